//! Keeps the rest of the page out of the first card's way.

use std::{cell::Cell, rc::Rc};

use crate::prelude::*;
use gloo::timers::callback::Timeout;

use super::{rules, state::Target};
use crate::words::search as words;

/// Long enough for the browser to paint the first card's answer.
const PAINT_MILLISECONDS: u32 = 30;

/// Whether a later card may start on `target`: at once if the first needs no worker, and otherwise when it is no
/// longer busy, or after `patience` milliseconds.
#[hook]
pub fn use_turn(target: &Rc<Target>, is_first_busy: bool, patience: u32) -> bool {
    let redraw = use_force_update();
    let has_turn = use_memo(target.clone(), |_| Cell::new(!is_first_busy));
    let waiting = has_turn.clone();
    use_effect_with((target.clone(), is_first_busy), move |_| {
        let wait = (!waiting.get()).then(|| {
            Timeout::new(if is_first_busy { patience } else { PAINT_MILLISECONDS }, move || {
                waiting.set(true);
                redraw.force_update();
            })
        });
        move || drop(wait)
    });
    has_turn.get()
}

/// Stands for the plot and the count until it is their turn.
pub fn held_cards(target: &Target) -> Html {
    let waiting = |heading: &'static str| html!(<><h2>{heading}</h2><p class="working-on-it">{words::waiting()}</p></>);
    let rules = rules::heading(target);
    html! {
        <>
            <section class="card rules" data-plot="" data-state="running" aria-label={rules}>{waiting(rules)}</section>
            <section class="card count" data-result="count" data-state="running" aria-label={words::how_many()}>{waiting(words::how_many())}</section>
        </>
    }
}
