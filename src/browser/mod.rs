//! The browser's services: history, workers, files and the clipboard.

mod address_bar;
pub mod files;
pub mod frame;
pub mod history;
pub mod host;
pub mod jobs;
pub mod progress;
mod worker;

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};
use yew::prelude::*;

/// The text of the field that an event came from.
pub fn field_value(event: &Event) -> String {
    event.target().map(|target| target.unchecked_into::<HtmlInputElement>().value()).unwrap_or_default()
}

/// A key handler that acts on Enter alone.
pub fn on_enter(act: Callback<()>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() {
            // Otherwise the same press would also click a button that takes the focus.
            event.prevent_default();
            act.emit(());
        }
    })
}

/// Names the tab, and with it bookmarks and the history list.
#[hook]
pub fn use_title(title: &str) {
    use_effect_with(crate::words::site::title(title), |title| address_bar::set_title(title.clone()));
}
