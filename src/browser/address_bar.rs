//! Writes the address bar and the tab's title.
//!
//! Each keeps the browser about as busy as an answer does. So while a key is down they wait, and its answer goes first.
//! Waiting any longer would race with Back and Reload.

use std::cell::{Cell, RefCell};

use gloo::{
    events::{EventListener, EventListenerOptions},
    timers::callback::Timeout,
    utils::{document, window},
};
use wasm_bindgen::JsValue;
use web_sys::History;

const RETRY_MILLISECONDS: u32 = 1000;
/// A page that loses the focus never hears the key come up.
const LONGEST_WAIT_MILLISECONDS: u32 = 150;

struct Waiting {
    href: Option<String>,
    title: Option<String>,
    _deadline: Timeout,
}

thread_local! {
    static IS_KEY_DOWN: Cell<bool> = const { Cell::new(false) };
    static WAITING: RefCell<Option<Waiting>> = const { RefCell::new(None) };
    static RETRY: RefCell<Option<Timeout>> = const { RefCell::new(None) };
}

/// Follows the keys, and moves to other history entries, for as long as these are kept.
pub fn listeners() -> [EventListener; 3] {
    let on = |event, act: fn()| {
        EventListener::new_with_options(&window(), event, EventListenerOptions::run_in_capture_phase(), move |_| act())
    };
    // Not hashchange, which comes a moment after the move.
    [on("keydown", || note_key(true)), on("keyup", || note_key(false)), on("popstate", forget_href)]
}

fn note_key(is_down: bool) {
    IS_KEY_DOWN.set(is_down);
    catch_up();
}

/// What was meant for the entry that has been left must not land on this one.
fn forget_href() {
    RETRY.take();
    WAITING.with_borrow_mut(|waiting| waiting.as_mut().map(|waiting| waiting.href.take()));
}

fn catch_up() {
    let Some(Waiting { href, title, .. }) = WAITING.take() else { return };
    if let Some(href) = href {
        write(href, false);
    }
    if let Some(title) = title {
        set_title(title);
    }
}

/// With `new_entry`, Back returns to the present address, unless that is `href` already.
pub fn write(href: String, new_entry: bool) {
    catch_up();
    let adds = new_entry && window().location().hash().ok().as_ref() != Some(&href);
    let change = if adds { History::push_state_with_url } else { History::replace_state_with_url };
    let written = window().history().and_then(|history| change(&history, &JsValue::NULL, "", Some(&href)));
    // Safari refuses more than a hundred writes in a few seconds, which a held key can reach.
    RETRY.set(written.is_err().then(|| Timeout::new(RETRY_MILLISECONDS, move || write(href, new_entry))));
}

/// Changes the current entry, once no key is down.
pub fn write_after_key(href: String) {
    if !IS_KEY_DOWN.get() {
        return write(href, false);
    }
    let title = WAITING.take().and_then(|waiting| waiting.title);
    RETRY.take();
    WAITING.set(Some(Waiting {
        href: Some(href),
        title,
        _deadline: Timeout::new(LONGEST_WAIT_MILLISECONDS, catch_up),
    }));
}

pub fn set_title(title: String) {
    WAITING.with_borrow_mut(|waiting| match waiting {
        Some(waiting) => waiting.title = Some(title),
        None => document().set_title(&title),
    });
}
