//! Draws a card in turns: its answer, then its bar and the steps on the screen, and the rest once typing has paused.
//!
//! Laying out formulas is nearly all that a keystroke costs, and most of them are in the steps.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use abaci_engine::{
    jobs::Card,
    notation::Notation,
    rules::{Derivation, Step},
};
use web_sys::Element;
use yew::prelude::*;

use super::{
    fold::{Fold, height_below},
    queue::{self, Ticket},
    room::steps_that_show,
};
use crate::{
    address::Notations,
    browser::history,
    components::{formula::use_notations, steps::MOST_STEPS_AT_FIRST},
};

/// Few enough to let a key through between turns.
const PIECES_IN_A_TURN: usize = 20;

/// How much of a card is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Turn {
    /// All there is of a card below the fold.
    Heading,
    /// For this one frame the earlier bar and steps stay: a blank in their place would flicker.
    Result,
    FirstSteps(usize),
    All,
}

/// What to draw now.
#[derive(Clone, Default)]
pub struct Drawn {
    pub has_result: bool,
    /// Whose steps, and how many of them: `None` for all.
    pub steps: Option<(Rc<Derivation>, Option<usize>)>,
}

impl Turn {
    fn draw(self, derivation: &Rc<Derivation>, earlier: &Drawn) -> Drawn {
        let first = |count| Some((derivation.clone(), count));
        let steps = match self {
            Self::Heading => first(Some(0)),
            Self::Result => earlier.steps.clone().or_else(|| first(Some(0))),
            Self::FirstSteps(count) => first(Some(count)),
            Self::All => first(None),
        };
        Drawn { has_result: self != Self::Heading, steps }
    }

    /// `list` is the card's list of steps, as last painted.
    fn next(self, steps: &[Step], notations: Notations, list: &Element) -> Self {
        let steps = &steps[..steps.len().min(MOST_STEPS_AT_FIRST)];
        let count = match self {
            Self::Heading => 0,
            Self::Result => steps_that_show(steps, notations, list),
            Self::FirstSteps(count) => one_turn_on(steps, count),
            Self::All => steps.len(),
        };
        if count < steps.len() { Self::FirstSteps(count) } else { Self::All }
    }
}

/// How many steps are drawn one turn after `drawn` were.
fn one_turn_on(steps: &[Step], drawn: usize) -> usize {
    let mut pieces = 0;
    let is_enough = |&count: &usize| {
        pieces += steps[count - 1].equation.lay_out(Notation::Modern).len();
        pieces >= PIECES_IN_A_TURN
    };
    (drawn + 1..steps.len()).find(is_enough).unwrap_or(steps.len())
}

/// Only typing and the worker's replies are drawn in turns: they come in quick runs.
#[hook]
pub fn use_turns(card: Option<&Rc<Card>>, fold: Option<Fold>, element: &NodeRef) -> Drawn {
    let (redraw, notations) = (use_force_update(), use_notations());
    let (was_waiting, drawn): (_, Rc<RefCell<Drawn>>) = (use_mut_ref(|| false), use_mut_ref(Drawn::default));
    let turn = use_memo(card.cloned(), |card| {
        let is_in_a_run = was_waiting.replace(card.is_none()) || history::is_typing();
        queue::start_pause();
        let first = |fold: Fold| if fold.is_below { Turn::Heading } else { Turn::Result };
        Cell::new(fold.filter(|_| is_in_a_run).map_or(Turn::All, first))
    });
    let now = card.map(|card| turn.get().draw(&card.derivation, &drawn.borrow())).unwrap_or_default();
    drawn.replace(now.clone());

    let (element, place) = (element.clone(), fold.map_or(0, |fold| fold.place));
    use_effect_with((card.cloned(), turn.get()), move |(card, this_turn)| {
        let this_turn = *this_turn;
        let list = move || element.cast::<Element>()?.query_selector(".steps").ok()?;
        let ticket = card.clone().filter(|_| this_turn != Turn::All).map(|card| {
            let shows_a_gap = {
                let list = list.clone();
                move || list().is_some_and(|list| height_below(list.get_bounding_client_rect().bottom()) > 0)
            };
            let take_turn = move || {
                turn.set(list().map_or(Turn::All, |list| this_turn.next(&card.derivation.steps, notations, &list)));
                redraw.force_update();
            };
            let is_urgent = move || this_turn == Turn::Result || shows_a_gap();
            queue::join(Ticket { place, is_urgent: Box::new(is_urgent), take_turn: Box::new(take_turn) })
        });
        move || drop(ticket)
    });
    now
}
