//! The browser's storage. What cannot be stored lasts for the visit, and the page can say so.

use std::{cell::RefCell, collections::BTreeMap};

use gloo::{events::EventListener, timers::callback::Timeout, utils::window};
use web_sys::Storage;

use crate::prelude::*;

/// Another tab may write hundreds of items in a row.
const SETTLE_MILLISECONDS: u32 = 100;

thread_local! {
    static UNSAVED: RefCell<BTreeMap<String, String>> = const { RefCell::new(BTreeMap::new()) };
}

pub(super) fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub(super) fn stored_items(prefix: &str) -> Vec<(String, String)> {
    let Some(storage) = local_storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let item = |key: String| storage.get_item(&key).ok()?.map(|value| (key, value));
    keys.filter(|key| key.starts_with(prefix)).filter_map(item).collect()
}

pub fn get(key: &str) -> Option<String> {
    UNSAVED.with_borrow(|unsaved| unsaved.get(key).cloned()).or_else(|| local_storage()?.get_item(key).ok()?)
}

pub fn items(prefix: &str) -> BTreeMap<String, String> {
    let unsaved = UNSAVED.with_borrow(Clone::clone).into_iter().filter(|(key, _)| key.starts_with(prefix));
    stored_items(prefix).into_iter().chain(unsaved).collect()
}

pub fn set(key: String, value: String) {
    if local_storage().is_some_and(|storage| storage.set_item(&key, &value).is_ok()) {
        UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(&key));
    } else {
        hold(key, value);
    }
}

/// Keeps an item for the visit, and leaves the stored one as it is.
pub fn hold(key: String, value: String) {
    UNSAVED.with_borrow_mut(|unsaved| unsaved.insert(key, value));
}

pub fn remove(key: &str) {
    UNSAVED.with_borrow_mut(|unsaved| unsaved.remove(key));
    drop(local_storage().map(|storage| storage.remove_item(key)));
}

/// How many items with this prefix last only for the visit.
pub fn unsaved(prefix: &str) -> usize {
    UNSAVED.with_borrow(|unsaved| unsaved.keys().filter(|key| key.starts_with(prefix)).count())
}

/// Tries again, now that there may be room.
pub fn retry(prefix: &str) {
    let unsaved = UNSAVED.with_borrow(Clone::clone).into_iter().filter(|(key, _)| key.starts_with(prefix));
    unsaved.for_each(|(key, value)| set(key, value));
}

/// Calls the first `on_change` that it is given, after another tab has written.
#[hook]
pub fn use_other_tabs(on_change: Callback<()>) {
    use_effect_with((), move |()| {
        let mut pause = None;
        let listener = EventListener::new(&window(), "storage", move |_| {
            let on_change = on_change.clone();
            pause.replace(Timeout::new(SETTLE_MILLISECONDS, move || on_change.emit(())));
        });
        move || drop(listener)
    });
}
