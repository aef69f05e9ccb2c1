//! How this user wants CSV files written. It depends on their Excel, so it is kept between visits.

use leptos::prelude::*;

use crate::format::csv::Dialect;
use crate::keep::Store;
use crate::web::page::platform::storage::BrowserStorage;

/// It is there while semicolons are wanted.
const SEMICOLONS_KEY: &str = "loopshop/semicolons";

#[derive(Clone, Copy)]
pub struct ChosenDialect(RwSignal<Dialect>);

impl ChosenDialect {
    pub fn restored() -> Self {
        let wants_semicolons = BrowserStorage::lasting().get(SEMICOLONS_KEY).is_some();
        Self(RwSignal::new(if wants_semicolons { Dialect::Semicolons } else { Dialect::Commas }))
    }

    pub fn get(self) -> Dialect {
        self.0.get()
    }

    pub fn set(self, dialect: Dialect) {
        self.0.set(dialect);
        let store = BrowserStorage::lasting();
        match dialect {
            // Without storage the choice lasts for this visit.
            Dialect::Semicolons => _ = store.set(SEMICOLONS_KEY, "1"),
            Dialect::Commas => store.remove(SEMICOLONS_KEY),
        }
    }
}
