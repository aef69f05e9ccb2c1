//! A file whose reading the user is checking. It is read again after each change, so that what "Open it"
//! would open is always in sight.

use leptos::prelude::*;

use super::app_state::AppState;
use super::import;
use super::imported_file::Import;
use crate::format::file::{Doubt, Preview, ReadOptions};
use crate::web::page::platform::workers::reader::Reader;
use crate::web::protocol::Reading;

#[derive(Clone, Copy)]
pub struct ImportReview {
    app: AppState,
    /// As the controls stand. `latest` may be a moment behind them.
    options: RwSignal<ReadOptions>,
    pub latest: RwSignal<Import>,
    /// What the file has left open. The controls hold a suggestion for each.
    pub questions: RwSignal<Vec<String>>,
    reader: StoredValue<Option<Reader>, LocalStorage>,
}

impl ImportReview {
    /// The reading is cancelled when the calling view goes.
    pub fn new(app: AppState, first: Import) -> Self {
        let review = Self {
            app,
            options: RwSignal::new(first.options.clone()),
            latest: RwSignal::new(first.clone()),
            questions: RwSignal::default(),
            reader: StoredValue::new_local(None),
        };
        on_cleanup(move || review.cancel());
        review.show(first);
        review
    }

    pub fn option<T>(self, get: impl FnOnce(&ReadOptions) -> T) -> T {
        get(&self.options.read())
    }

    /// A part of the preview, which notifies only when that part changes.
    pub fn preview<T: PartialEq + Send + Sync + 'static>(self, get: fn(&Preview) -> T) -> Memo<T> {
        Memo::new(move |_| get(&self.latest.read().preview))
    }

    pub fn change(self, change: impl FnOnce(&mut ReadOptions)) {
        self.options.update(change);
        self.read(Self::show);
    }

    /// For a change that gives the table other columns, to which the roles and questions so far do not apply.
    pub fn change_columns(self, change: impl FnOnce(&mut ReadOptions)) {
        self.questions.set(Vec::new());
        self.change(|options| {
            options.roles = None;
            change(options);
        });
    }

    /// Opens the instance. If there is none, the dialog stays and says why.
    pub fn accept(self) {
        self.read(|review, import| match import.reading {
            Reading::Instance { .. } => import::conclude(review.app, import),
            Reading::Question { .. } | Reading::Refused(_) => review.show(import),
        });
    }

    fn read(self, then: fn(Self, Import)) {
        self.cancel();
        let file = self.latest.read_untracked().file.clone();
        let reader = file.read(self.options.get_untracked(), move |import| then(self, import));
        self.reader.try_set_value(Some(reader));
    }

    fn cancel(self) {
        if let Some(reader) = self.reader.try_update_value(Option::take).flatten() {
            reader.cancel();
        }
    }

    fn show(self, import: Import) {
        self.latest.set(import.clone());
        let Reading::Question { doubt, cause } = import.reading else { return };
        let machines = self.app.workspace.scene.read_untracked().instance.machines();
        let suggested = with_suggestion(import.options.clone(), doubt, &import.preview, machines);
        if suggested != import.options {
            self.questions.write().push(cause);
            self.change(|options| *options = suggested);
        }
    }
}

/// Fills in the answer to start from, unless there is one. `machines` is the open instance's number of them.
fn with_suggestion(mut options: ReadOptions, doubt: Doubt, preview: &Preview, machines: u32) -> ReadOptions {
    match doubt {
        Doubt::Machines => _ = options.machines.get_or_insert(machines),
        Doubt::Columns => _ = options.roles.get_or_insert_with(|| preview.roles.clone()),
        Doubt::Direction => _ = options.direction.get_or_insert(preview.direction.unwrap_or_default()),
        Doubt::DecimalMark => {
            _ = options.decimal_mark.get_or_insert(preview.decimal_mark.unwrap_or_default())
        }
        Doubt::Part => _ = options.part.get_or_insert_with(|| "1".into()),
    }
    options
}
