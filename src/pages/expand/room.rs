//! Guesses how many steps will be on the screen, without laying them out.

use abaci_engine::rules::Step;
use web_sys::Element;

use super::fold::height_below;
use crate::{
    address::Notations,
    components::{formula::abridged, mathml::width},
};

// In pixels, a little lower than the style sheets make them. A wrong guess costs only time.
const DIGIT_WIDTH: usize = 9;
const ROW_HEIGHT: usize = 42;
const SENTENCE_HEIGHT: usize = 48;
/// In a narrower list the two notations stand one above the other.
const PAIRED_FROM: usize = 470;

fn height_of(step: &Step, notations: Notations, list_width: usize) -> usize {
    let columns = if list_width < PAIRED_FROM { 1 } else { notations.shown().len() };
    let rows = notations.shown().iter().map(|&notation| {
        let digits: usize =
            abridged(&step.equation.lay_out(notation)).iter().flat_map(|(run, _)| *run).map(width).sum();
        (digits * DIGIT_WIDTH * columns).div_ceil(list_width)
    });
    SENTENCE_HEIGHT + ROW_HEIGHT * if columns == 1 { rows.sum() } else { rows.max().unwrap_or(0) }
}

/// How many of `steps` would begin above the fold, if `list` held them.
pub fn steps_that_show(steps: &[Step], notations: Notations, list: &Element) -> usize {
    let mut left = height_below(list.get_bounding_client_rect().top());
    let list_width = usize::try_from(list.client_width()).unwrap_or(0).max(1);
    let shows = |step: &&Step| {
        let has_room = left > 0;
        left = left.saturating_sub(height_of(step, notations, list_width));
        has_room
    };
    steps.iter().take_while(shows).count()
}
