//! A lesson in the editor. Each key is saved at once; reading and checking wait for a pause.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;

use super::app_state::AppState;
use crate::error::Error;
use crate::keep::lessons::OwnLesson;
use crate::teach::lesson::Lesson;
use crate::web::page::platform::time::after;
use crate::web::page::platform::workers::pool::{self, Urgency};
use crate::web::protocol::{Fault, Reply, Task};
use crate::web::route::Route;

const PAUSE: Duration = Duration::from_millis(300);

/// What is known of the text as it was at the last pause.
#[derive(Clone, PartialEq)]
pub enum Review {
    Checking,
    /// With its notices.
    Sound(Vec<String>),
    Faulty(Fault),
}

#[derive(Clone, Copy)]
pub struct LessonDraft {
    app: AppState,
    saved: StoredValue<OwnLesson>,
    pub text: RwSignal<String>,
    /// Why the text is not saved, if it is not.
    pub unsaved: RwSignal<Option<Error>>,
    /// The last text that could be read.
    pub readable: Memo<Option<Arc<Lesson>>>,
    /// Whether that is the present text.
    pub is_readable: Memo<bool>,
    pub review: RwSignal<Review>,
}

impl LessonDraft {
    pub fn new(app: AppState, first: OwnLesson) -> Self {
        let text = RwSignal::new(first.text.clone());
        let settled = after_a_pause(text);
        let reading = Memo::new(move |_| Lesson::read(&settled.read()).map(Arc::new));
        let readable =
            Memo::new(move |last: Option<&Option<_>>| reading.get().ok().or(last.cloned().flatten()));
        let is_readable = Memo::new(move |_| reading.read().is_ok());
        let review = RwSignal::new(Review::Checking);
        Effect::new(move || match reading.get() {
            Ok(_) => check(settled.get(), review),
            Err(error) => review.set(Review::Faulty(error.into())),
        });
        let draft = Self {
            app,
            saved: StoredValue::new(first),
            text,
            unsaved: RwSignal::new(None),
            readable,
            is_readable,
            review,
        };
        Effect::new(move || draft.follow_other_tabs());
        draft
    }

    pub fn type_text(self, text: String) {
        let before = self.saved.get_value();
        let result = self.app.own_lessons.change(&before, &text);
        self.text.set(text);
        self.unsaved.set(result.as_ref().err().cloned());
        let Ok(saved) = result else { return };
        if saved.id != before.id {
            self.app.notices.note("another tab had changed this lesson, so you are now writing in a copy");
            self.app.route.set(Route::Editor(saved.id));
        }
        self.saved.set_value(saved);
    }

    fn follow_other_tabs(self) {
        let Some(stored) = self.app.own_lessons.get(self.saved.read_value().id) else { return };
        if stored != *self.saved.read_value() && self.unsaved.read_untracked().is_none() {
            self.text.set(stored.text.clone());
            self.saved.set_value(stored);
        }
    }
}

fn after_a_pause(text: RwSignal<String>) -> Memo<String> {
    let settled = RwSignal::new(text.get_untracked());
    Effect::new(move || {
        let typed = text.get();
        after(PAUSE, move || {
            if text.try_with_untracked(|now| *now == typed) == Some(true) {
                settled.set(typed);
            }
        });
    });
    Memo::new(move |_| settled.get())
}

/// A worker does it, until the calling effect runs again.
fn check(text: String, review: RwSignal<Review>) {
    review.set(Review::Checking);
    let hear = move |reply| match reply {
        Reply::Checked(Ok(notices)) => review.set(Review::Sound(notices)),
        Reply::Checked(Err(fault)) => review.set(Review::Faulty(fault)),
        Reply::Failed(cause) | Reply::Lost(cause) => {
            review.set(Review::Faulty(Fault {
                line: None,
                message: format!("it could not be checked: {cause}"),
            }));
        }
        _ => {}
    };
    let ticket = pool::submit(Urgency::Usual, move || Task::CheckLesson { text }, hear);
    on_cleanup(move || pool::cancel(ticket));
}
