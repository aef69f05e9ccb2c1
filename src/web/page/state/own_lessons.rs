//! The lessons that the user is writing, as a list that follows its own changes and those of other tabs.

use leptos::ev;
use leptos::prelude::*;

use crate::error::Error;
use crate::keep::lessons::{LessonId, OwnLesson};
use crate::web::page::platform::storage::{self, BrowserStorage};

#[derive(Clone, Copy)]
pub struct OwnLessons {
    changed: Trigger,
    /// The one that was written to last in this visit, and so is likely to get the next step.
    pub latest: StoredValue<Option<LessonId>>,
}

impl OwnLessons {
    pub fn new() -> Self {
        let changed = Trigger::new();
        window_event_listener(ev::storage, move |_| changed.notify());
        Self { changed, latest: StoredValue::new(None) }
    }

    pub fn all(self) -> Vec<OwnLesson> {
        self.changed.track();
        OwnLesson::newest_first(&BrowserStorage::lasting())
    }

    pub fn get(self, id: LessonId) -> Option<OwnLesson> {
        self.changed.track();
        OwnLesson::get(&BrowserStorage::lasting(), id)
    }

    pub fn with_text(self, text: &str) -> Option<OwnLesson> {
        OwnLesson::with_text(&BrowserStorage::lasting(), text)
    }

    pub fn create(self, text: &str) -> Result<OwnLesson, Error> {
        storage::ask_to_persist();
        self.written(OwnLesson::create(&BrowserStorage::lasting(), text))
    }

    pub fn change(self, lesson: &OwnLesson, text: &str) -> Result<OwnLesson, Error> {
        self.written(lesson.changed_to(&BrowserStorage::lasting(), text))
    }

    pub fn delete(self, lesson: &OwnLesson) {
        lesson.delete(&BrowserStorage::lasting());
        self.changed.notify();
    }

    /// For when a backup has been restored.
    pub fn read_anew(self) {
        self.changed.notify();
    }

    fn written(self, result: Result<OwnLesson, Error>) -> Result<OwnLesson, Error> {
        let lesson = result?;
        self.latest.set_value(Some(lesson.id));
        self.changed.notify();
        Ok(lesson)
    }
}
