//! How a file is read: its first rows, what it leaves open, and the controls that change the reading.

mod cells;
mod controls;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::text::words::{joined, sentence};
use crate::web::page::state::{Import, ImportReview, use_app};
use crate::web::page::widgets::{Faults, alert, aside};
use crate::web::protocol::Reading;
use cells::Cells;
use controls::Controls;

#[component]
pub fn ImportDialog(first: Import) -> impl IntoView {
    let name = first.file.name.clone();
    let review = ImportReview::new(use_app(), first);
    let faults = Faults::default();
    let questions = move || {
        let question =
            |cause: &String| view! { <p class="question">{sentence(format!("in {name}, {cause}"))}</p> };
        review.questions.read().iter().map(question).collect_view()
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if faults.is_empty() {
            review.accept();
        }
    };
    view! {
        {questions}
        <Cells review />
        <form class="import" on:submit=submit>
            <Controls review faults />
            {faults.view()}
            <div class="row spread outcome">
                <div aria-live="polite">{move || outcome(review)}</div>
                <button class="primary">"Open it"</button>
            </div>
        </form>
    }
}

/// What would be opened, or why nothing would.
fn outcome(review: ImportReview) -> Option<AnyView> {
    match &review.latest.read().reading {
        Reading::Instance { notices, .. } => Some(aside(joined(notices.iter().map(sentence), " "))),
        Reading::Question { cause, .. } if review.questions.read().contains(cause) => None,
        Reading::Question { cause, .. } | Reading::Refused(cause) => Some(alert(cause)),
    }
}
