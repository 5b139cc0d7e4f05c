//! Puts work off until the reader has seen the next frame.

use std::{cell::Cell, rc::Rc};

use gloo::{
    render::{AnimationFrame, request_animation_frame},
    timers::callback::Timeout,
};

/// Dropping it cancels the work.
pub struct AfterPaint {
    _frame: AnimationFrame,
    _timer: Rc<Cell<Option<Timeout>>>,
}

pub fn after_paint(work: Box<dyn FnOnce()>) -> AfterPaint {
    let timer = Rc::new(Cell::new(None));
    let slot = timer.clone();
    AfterPaint { _frame: request_animation_frame(move |_| slot.set(Some(Timeout::new(0, work)))), _timer: timer }
}
