//! Where each card stands against the bottom of the screen.

use gloo::utils::document_element;
use web_sys::Element;
use yew::prelude::*;

/// The most cards that the page is wide enough to set side by side.
const MOST_IN_A_ROW: u32 = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fold {
    /// Among the cards, from 0.
    pub place: u32,
    pub is_below: bool,
}

/// The pixels from an edge at `y` down to the bottom of the screen.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "below the screen there are none")]
pub fn height_below(y: f64) -> usize {
    (f64::from(document_element().client_height()) - y) as usize
}

/// One for each place in the grid of cards. Measured before any card changes, since measuring forces a layout.
pub fn folds(cards: &NodeRef) -> impl Iterator<Item = Fold> + use<> {
    let mut card = cards.cast::<Element>().and_then(|cards| cards.first_element_child());
    (0..).map(move |place| {
        let top = card.as_ref().map(|card| card.get_bounding_client_rect().top());
        card = card.as_ref().and_then(Element::next_element_sibling);
        Fold { place, is_below: top.map_or(place >= MOST_IN_A_ROW, |top| height_below(top) == 0) }
    })
}
