//! The Expand page and its cards.

use abaci_engine::rules::{MOST_WAYS, Method};

use super::{methods::in_sentence, site::clipped};

pub const HEADING: &str = "Split a fraction into unit fractions";
pub const METHODS: &str = "Methods";
pub const MORE_METHODS: &str = "More methods";
pub const FEWER_METHODS: &str = "Fewer methods";
pub const NO_METHOD: &str = "Choose a method above to see it worked out.";
pub const BETTER: &str = "Can it be done better?";
pub const WHOLE_NUMBER: &str =
    "That is a whole number, so there is nothing to split. But even 1 can be written in unit fractions.";
pub const SPLIT_ONE: &str = "See how to split 1";
pub const NO_COMPOSITE_EITHER: &str = "Reading it as a composite does not help either.";
pub const REMAINDERS: &str = "Remainder table";
pub const REMAINDER_STEP: &str = "Part";
pub const REMAINDER_LEFT: &str = "Left to split";
pub const REMAINDER_TAKEN: &str = "Denominator taken";
pub const COPY_TEXT: &str = "Copy as text";
pub const COPY_LATEX: &str = "Copy as LaTeX";
pub const PICTURE: &str = "Save picture";
pub const PICTURE_FAILED: &str = "This browser could not make the picture. Copy as text instead.";
pub const MULTIPLIER: &str = "Choose m";
pub const ANY_MULTIPLIER: &str = "Auto";
pub const OTHER_MULTIPLIER: &str = "Another m";
pub const MULTIPLIER_IS_ZERO: &str = "m must be 1 or more.";
pub const MULTIPLIER_HINT: &str = "Fibonacci takes an m between half the bottom and twice the bottom.";

pub fn title(typed: &str) -> String {
    format!("Expand {}", clipped(typed))
}

pub fn show_instead(method: Method) -> String {
    format!("Show {} instead", in_sentence(method))
}

pub fn ways(count: usize, more: bool) -> String {
    if more { format!("Other ways (more than {MOST_WAYS})") } else { format!("Other ways ({})", count - 1) }
}

pub fn ways_note(more: bool) -> String {
    let order = "Fewest parts first, then smallest denominators.";
    if more { format!("{order} These are the first {MOST_WAYS}; there are more.") } else { order.into() }
}

pub fn way_number(place: usize, count: usize) -> String {
    format!("way {} of {count}", place + 1)
}

pub fn rows_left_out(count: usize) -> String {
    format!("The other {count} rows are left out.")
}

pub fn announcement(fraction: &str, comparison: &str) -> String {
    format!("Results for {fraction}. {comparison}")
}
