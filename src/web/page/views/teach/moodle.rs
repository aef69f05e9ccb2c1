//! Writing exercises as a file for Moodle's question bank.

use leptos::prelude::*;

use super::choosing;
use crate::teach::homework::{MOST_VARIANTS, Quiz};
use crate::text::number;
use crate::text::words::counted;
use crate::web::page::platform::download;
use crate::web::page::platform::workers::pool::{self, Urgency};
use crate::web::page::state::{AppState, Choices, use_app};
use crate::web::page::widgets::{Faults, Field, aside, button};
use crate::web::protocol::{Reply, Task};

const HOW_TO_IMPORT: &str = "In Moodle’s question bank, choose Import, the format Moodle XML, and “Get category from \
                             file”. A quiz can then draw a random question from each category. The file follows \
                             Moodle’s documented format, but we have not tried a real import: begin with a small one.";

#[component]
pub fn MoodleQuiz() -> impl IntoView {
    let app = use_app();
    let choices = app.preparation.choices;
    let faults = Faults::default();
    let set_variants = move |text: &str| {
        number::count(text, "the number of variants", MOST_VARIANTS)
            .map(|variants| choices.write().variants = variants)
    };
    let variants = Field::new("Variants", move || choices.read().variants.to_string(), set_variants);
    let total =
        move || choices.with(|choices| counted(choices.kinds.len() * choices.variants as usize, "question"));
    let is_writing = RwSignal::new(false);
    let write = move || {
        if faults.is_empty() && !is_writing.get_untracked() {
            write_quiz(app, is_writing);
        }
    };
    view! {
        <h1>"A quiz for Moodle"</h1>
        <p class="lead">"Many variants of each kind, with their charts, feedback on the usual slips, and worked solutions."</p>
        <div class="setting">
            {choosing::kinds(choices)}
            <section class="card stack" aria-label="The quiz">
                <div class="form thirds">
                    {variants.under_label(faults)}
                    {choosing::size(choices)}
                    {choosing::seed(choices, faults)}
                </div>
                {faults.view()}
                <div class="row">
                    {button("Download Moodle XML", "primary", write)}
                    <span role="status">{move || if is_writing.get() { "Writing…".into() } else { total() }}</span>
                </div>
                {aside(HOW_TO_IMPORT)}
            </section>
        </div>
    }
}

/// The file comes even if the user has gone elsewhere by then.
fn write_quiz(app: AppState, is_writing: RwSignal<bool>) {
    let Choices { kinds, size, variants, seed, .. } = app.preparation.choices.get_untracked();
    is_writing.set(true);
    let hear = move |reply| {
        is_writing.try_set(false);
        match reply {
            Reply::Text { text, .. } => {
                if let Err(error) =
                    download::text(&format!("loopshop-quiz-{seed}.xml"), "application/xml", &text)
                {
                    app.notices.error(error);
                }
            }
            Reply::Failed(cause) | Reply::Lost(cause) => app.notices.error(cause),
            _ => {}
        }
    };
    pool::submit(Urgency::Urgent, move || Task::WriteQuiz(Quiz { kinds, size, variants, seed }), hear);
}
