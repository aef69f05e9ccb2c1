//! A student's answers to an assignment, so that they can go on from the lecturer's link on another day.

use super::store::Store;
use crate::error::Error;
use crate::format::link;
use crate::teach::exercise::{Sheet, StudentKey};

/// The assignment's seed and the checksum of the name follow it. The value is the link to hand in.
const KEY_PREFIX: &str = "loopshop/answers/";

fn key_of(sheet: &Sheet) -> Option<String> {
    sheet.assignment.as_ref()?;
    Some(format!("{KEY_PREFIX}{}/{:08x}", sheet.seed, StudentKey::of(sheet.name())?.checksum()))
}

/// A practice sheet is not kept.
pub fn save(store: &dyn Store, sheet: &Sheet) -> Result<(), Error> {
    key_of(sheet).map_or(Ok(()), |key| store.set(&key, &link::write(&sheet.fields())))
}

/// The sheet, with whatever its student has answered to these exercises before.
pub fn restored(store: &dyn Store, sheet: Sheet) -> Sheet {
    let read = || Sheet::read(&mut link::read(&store.get(&key_of(&sheet)?)?).ok()?).ok();
    match read().filter(|earlier| earlier.has_exercises_of(&sheet)) {
        Some(earlier) => Sheet { answers: earlier.answers, ..sheet },
        None => sheet,
    }
}
