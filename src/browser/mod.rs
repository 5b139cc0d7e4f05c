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

/// Like `on_enter`, but acts after the next drawing. On a slow device Enter can come before the page has drawn
/// the key before it, when `act` still holds the earlier text.
#[hook]
pub fn use_enter(act: Option<Callback<()>>) -> Option<Callback<KeyboardEvent>> {
    let (redraw, is_pressed) = (use_force_update(), use_mut_ref(|| false));
    let press = {
        let is_pressed = is_pressed.clone();
        Callback::from(move |()| {
            is_pressed.replace(true);
            redraw.force_update();
        })
    };
    let handler = act.is_some().then(|| on_enter(press));
    use_effect(move || {
        if let Some(act) = act.filter(|_| is_pressed.take()) {
            act.emit(());
        }
    });
    handler
}

/// Names the tab, and with it bookmarks and the history list.
#[hook]
pub fn use_title(title: &str) {
    use_effect_with(crate::words::site::title(title), |title| address_bar::set_title(title.clone()));
}
