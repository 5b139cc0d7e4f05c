//! Puts work off until the reader has seen the next frame.

use std::{cell::Cell, rc::Rc};

use gloo::{timers::callback::Timeout, utils::window};
use wasm_bindgen::{JsCast, closure::Closure};

/// Dropping it cancels the work.
pub struct AfterPaint {
    _timer: Rc<Cell<Option<Timeout>>>,
}

pub fn after_paint(work: Box<dyn FnOnce()>) -> AfterPaint {
    let timer = Rc::new(Cell::new(None));
    let slot = Rc::downgrade(&timer);
    // Not gloo's frame: it cancels by a 32-bit id, and throws under a mocked clock, whose ids are longer.
    let in_frame = Closure::once_into_js(move || {
        if let Some(slot) = slot.upgrade() {
            slot.set(Some(Timeout::new(0, work)));
        }
    });
    drop(window().request_animation_frame(in_frame.unchecked_ref()));
    AfterPaint { _timer: timer }
}
