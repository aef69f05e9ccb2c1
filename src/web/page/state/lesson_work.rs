//! The reader's work in each lesson step, for as long as the visit lasts. That of the open step is also part
//! of the route, and so of the address and of a shared link.

use std::collections::HashMap;

use leptos::prelude::*;

use crate::web::route::{Route, StepId, StepWork};

#[derive(Clone, Copy)]
pub struct LessonWork {
    route: RwSignal<Route>,
    by_step: StoredValue<HashMap<StepId, StepWork>>,
}

impl LessonWork {
    pub fn new(route: RwSignal<Route>) -> Self {
        Self { route, by_step: StoredValue::default() }
    }

    /// The work that the route brings, or else what the reader left in this step.
    pub fn at_start(self, id: StepId) -> StepWork {
        match self.route.get_untracked() {
            Route::Lesson(routed, work) if routed == id && work != StepWork::default() => work,
            _ => self.by_step.read_value().get(&id).cloned().unwrap_or_default(),
        }
    }

    pub fn record(self, id: StepId, work: StepWork) {
        self.by_step.write_value().insert(id, work.clone());
        // The route may have moved on a moment before the step's view goes.
        if matches!(self.route.get_untracked(), Route::Lesson(routed, before) if routed == id && before != work)
        {
            self.route.set(Route::Lesson(id, work));
        }
    }
}
