//! Progress in the browser's storage. Nothing here can fail: what cannot be stored lasts for the visit.

use std::{cell::RefCell, rc::Rc};

use crate::prelude::*;
use abaci_engine::{
    achievements::{ACHIEVEMENT_PREFIX, Achievement, Achievements, Item},
    practice::{KEY_PREFIX, Progress, Record, Stored},
};

use super::storage::{local_storage, stored_items, use_other_tabs};

/// Something solved, in one of the two stored formats.
#[derive(Clone)]
pub enum Solved {
    Exercise(Record),
    Other(Achievement),
}

thread_local! {
    static UNSAVED: RefCell<Vec<Solved>> = const { RefCell::new(Vec::new()) };
}

/// Progress as it stands, and the means to change it.
#[derive(Clone, PartialEq)]
pub struct Keeper {
    pub progress: Rc<Progress>,
    pub achievements: Rc<Achievements>,
    /// The storage is blocked, or has refused something.
    pub is_forgetful: bool,
    pub record: Callback<Solved>,
    pub reset: Callback<()>,
}

/// Looks at the item itself first, since another tab or a newer release may have written it.
fn store(solved: &Solved) -> Option<()> {
    let storage = local_storage()?;
    let (key, value) = match solved {
        Solved::Exercise(record) => (record.key(), record.value()),
        Solved::Other(achievement) => (achievement.key(), achievement.value()),
    };
    let is_better = match (storage.get_item(&key).ok()?, solved) {
        (None, _) => true,
        (Some(old), Solved::Exercise(record)) => {
            let Stored::Record(old) = Stored::read(&key, &old)? else { return None };
            old.help < record.help
        }
        (Some(old), Solved::Other(achievement)) => {
            let Item::Known(old) = Item::read(&key, &old)? else { return None };
            achievement.improves_on(&old)
        }
    };
    if is_better { storage.set_item(&key, &value).ok() } else { Some(()) }
}

fn current() -> (Rc<Progress>, Rc<Achievements>) {
    let (mut progress, mut achievements) =
        (Progress::read(stored_items(KEY_PREFIX)), Achievements::read(stored_items(ACHIEVEMENT_PREFIX)));
    for solved in UNSAVED.with_borrow(Clone::clone) {
        match solved {
            Solved::Exercise(record) => progress.add(record),
            Solved::Other(achievement) => achievements.add(achievement),
        }
    }
    (progress.into(), achievements.into())
}

#[hook]
pub fn use_progress() -> Keeper {
    let progress = use_state(current);
    let setter = progress.setter();
    let refresh = Callback::from(move |()| setter.set(current()));
    use_other_tabs(refresh.clone());
    let record = refresh.reform(|record| {
        UNSAVED.with_borrow_mut(|unsaved| {
            unsaved.push(record);
            unsaved.retain(|record| store(record).is_none());
        });
    });
    let reset = refresh.reform(|()| {
        UNSAVED.take();
        let (progress, achievements) = current();
        for key in progress.records.iter().map(Record::key).chain(achievements.all().iter().map(Achievement::key)) {
            drop(local_storage().map(|storage| storage.remove_item(&key)));
        }
    });
    let is_forgetful = local_storage().is_none() || UNSAVED.with_borrow(|unsaved| !unsaved.is_empty());
    let (progress, achievements) = (*progress).clone();
    Keeper { progress, achievements, is_forgetful, record, reset }
}
