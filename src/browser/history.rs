//! Keeps the address bar, Back and Forward in step with the page.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use gloo::{events::EventListener, utils::window};
use yew::prelude::*;

use super::address_bar;
use crate::address::Address;

thread_local! {
    static SHOW: RefCell<Callback<Address>> = RefCell::default();
    static LATEST: RefCell<Option<Address>> = const { RefCell::new(None) };
    static IS_TYPING: Cell<bool> = const { Cell::new(false) };
}

fn current() -> Address {
    Address::parse(&window().location().hash().unwrap_or_default())
}

/// The address that was last gone to. On a slow device a second key can come before the page has drawn
/// the first, so a move from "here" starts from this and not from a property.
pub fn latest() -> Address {
    LATEST.with_borrow(Clone::clone).unwrap_or_else(current)
}

/// The address now. Only the app's root uses this; pages receive it as a property.
#[hook]
pub fn use_address() -> Rc<Address> {
    let address = use_state(|| Rc::new(current()));
    let setter = address.setter();
    use_effect_with((), move |()| {
        let show = Callback::from(move |address: Address| {
            LATEST.set(Some(address.clone()));
            setter.set(Rc::new(address));
        });
        SHOW.set(show.clone());
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            IS_TYPING.set(false);
            show.emit(current());
        });
        let listeners = (listener, address_bar::listeners());
        move || drop(listeners)
    });
    (*address).clone()
}

fn show(address: Address) {
    SHOW.with_borrow(Clone::clone).emit(address);
}

/// Goes to `address` with a new history entry.
pub fn go(address: Address) {
    IS_TYPING.set(false);
    address_bar::write(address.href(), true);
    show(address);
}

/// Changes the current history entry.
pub fn replace(address: Address) {
    address_bar::write(address.href(), false);
    show(address);
}

/// A run of typing makes one history entry, so Back returns to what stood before it.
pub fn typed(address: Address) {
    if IS_TYPING.replace(true) {
        address_bar::write_after_key(address.href());
    } else {
        address_bar::write(address.href(), true);
    }
    show(address);
}

/// Whether the address last changed by typing.
pub fn is_typing() -> bool {
    IS_TYPING.get()
}

/// A handler that goes to `address`.
pub fn going_to<E>(address: Address) -> Callback<E> {
    Callback::from(move |_| go(address.clone()))
}

/// The full link to an address, for copying.
pub fn link_to(address: &Address) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}{}", here.split('#').next().unwrap_or_default(), address.href())
}
