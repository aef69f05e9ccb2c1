//! The reader's work in each lesson step, for as long as the visit lasts. That of the open step is also part
//! of the route, and so of the address and of a shared link.

use std::collections::HashMap;

use leptos::prelude::*;

use super::workspace::Workspace;
use crate::keep::Progress;
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::route::{Route, StepId, StepWork};

#[derive(Clone, Copy)]
pub struct LessonWork {
    route: RwSignal<Route>,
    by_step: StoredValue<HashMap<StepId, StepWork>>,
    /// Of the built-in lessons. This lasts beyond the visit.
    pub progress: RwSignal<Progress>,
    /// That of the open step, unless it asks questions.
    pub workspace: StoredValue<Option<Workspace>>,
}

impl LessonWork {
    pub fn new(route: RwSignal<Route>) -> Self {
        let progress = RwSignal::new(Progress::read(&BrowserStorage::lasting()));
        Self { route, by_step: StoredValue::default(), progress, workspace: StoredValue::default() }
    }

    pub fn mark_done(self, id: &StepId) {
        if let Some(lesson) = id.lesson.index() {
            self.progress.write().mark_done(&BrowserStorage::lasting(), lesson, id.step);
        }
    }

    pub fn is_done(self, id: &StepId) -> bool {
        id.lesson.index().is_some_and(|lesson| self.progress.read().is_done(lesson, id.step))
    }

    /// The work that the route brings, or else what the reader left in this step.
    pub fn at_start(self, id: &StepId) -> StepWork {
        match self.route.get_untracked() {
            Route::Lesson(routed, work) if routed == *id && work != StepWork::default() => work,
            _ => self.by_step.read_value().get(id).cloned().unwrap_or_default(),
        }
    }

    pub fn record(self, id: StepId, work: StepWork) {
        self.by_step.write_value().insert(id.clone(), work.clone());
        // The route may have moved on a moment before the step's view goes.
        if matches!(self.route.get_untracked(), Route::Lesson(routed, before) if routed == id && before != work)
        {
            self.route.set(Route::Lesson(id, work));
        }
    }
}
