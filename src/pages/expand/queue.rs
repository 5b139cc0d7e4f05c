//! Decides which card draws more of itself next.
//!
//! What is on the screen goes at once. The rest waits for a pause in the typing, and then goes one turn
//! to a frame, so that a key can always get through.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use gloo::timers::callback::Timeout;

use crate::browser::frame::after_paint;

const LOOK_MILLISECONDS: u32 = 40;
const LOOKS_IN_A_PAUSE: u32 = 5;

/// A card's wish for a turn. Dropping it leaves the queue.
pub struct Ticket {
    /// The lowest goes first.
    pub place: u32,
    pub is_urgent: Box<dyn Fn() -> bool>,
    pub take_turn: Box<dyn Fn()>,
}

thread_local! {
    static WAITING: RefCell<Vec<Weak<Ticket>>> = const { RefCell::new(Vec::new()) };
    static NEXT_LOOK: RefCell<Option<Box<dyn Any>>> = const { RefCell::new(None) };
    static LOOKS_LEFT: Cell<u32> = const { Cell::new(0) };
}

/// Holds back all that is not urgent for another pause.
pub fn start_pause() {
    LOOKS_LEFT.set(LOOKS_IN_A_PAUSE);
}

pub fn join(ticket: Ticket) -> Rc<Ticket> {
    let ticket = Rc::new(ticket);
    WAITING.with_borrow_mut(|waiting| waiting.push(Rc::downgrade(&ticket)));
    look_after_paint();
    ticket
}

fn look_after_paint() {
    NEXT_LOOK.set(Some(Box::new(after_paint(Box::new(look)))));
}

/// Cards redraw only after this returns, so all their measuring shares one layout.
fn look() {
    let tickets = WAITING.take().into_iter().filter_map(|ticket| ticket.upgrade());
    let (mut going, mut staying): (Vec<_>, Vec<_>) = tickets.partition(|ticket| (ticket.is_urgent)());
    let is_paused = LOOKS_LEFT.replace(LOOKS_LEFT.get().saturating_sub(1)) > 0;
    if going.is_empty() && !is_paused {
        let first = (0..staying.len()).min_by_key(|&index| staying[index].place);
        going.extend(first.map(|index| staying.swap_remove(index)));
    }
    WAITING.set(staying.iter().map(Rc::downgrade).collect());
    for ticket in &going {
        (ticket.take_turn)();
    }
    if !going.is_empty() {
        look_after_paint();
    } else if !staying.is_empty() {
        NEXT_LOOK.set(Some(Box::new(Timeout::new(LOOK_MILLISECONDS, look))));
    }
}
