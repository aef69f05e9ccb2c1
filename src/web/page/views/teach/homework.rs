//! Setting homework: the choices, and the one link that they give.

use leptos::prelude::*;

use super::choosing;
use crate::teach::exercise::{Disclosure, MOST_EXERCISES, Sheet};
use crate::text::number;
use crate::web::page::platform::browser::page_url;
use crate::web::page::state::{AppState, Choices, Dialog, use_app};
use crate::web::page::views::copying::copyable;
use crate::web::page::widgets::{Faults, Field, FieldKind, alert, aside, button, checkbox};
use crate::web::route::Route;

const NO_EXAM: &str = "The page holds the solvers, so a student can have any exercise solved here. \
                       This is homework, and no exam.";

#[component]
pub fn SetHomework() -> impl IntoView {
    let app = use_app();
    let choices = app.preparation.choices;
    Effect::new(move || choices.read().store());
    let faults = Faults::default();
    let set_title = move |text: &str| {
        choices.write().title = text.into();
        Ok(())
    };
    let title = Field::new("Title", move || choices.read().title.clone(), set_title).of_kind(FieldKind::Text);
    let set_count = move |text: &str| {
        let count = number::count(text, "the number of exercises", MOST_EXERCISES as u32)?;
        choices.write().count = Some(count as usize);
        Ok(())
    };
    let count = Field::new("Exercises", move || choices.read().count().to_string(), set_count);
    let outcome = move || choices.get().handout().map_or_else(alert, |sheet| handout(app, sheet));
    view! {
        <h1>"Set homework"</h1>
        <p class="lead">
            "One link gives each student their own exercises, from the name that they type. \
             They hand in a link with their answers, which you paste under Mark."
        </p>
        <div class="setting">
            {choosing::kinds(choices)}
            <section class="card stack" aria-label="The assignment">
                {title.with_placeholder("Week 3").under_label(faults)}
                <div class="form thirds">
                    {count.under_label(faults)}
                    {choosing::size(choices)}
                    {choosing::seed(choices, faults)}
                </div>
                {faults.view()}
                <div>
                    {disclosure("Tell students whether an answer is right", choices, |choices| &mut choices.feedback)}
                    {disclosure("Let them see the worked solutions", choices, |choices| &mut choices.solutions)}
                </div>
                {outcome}
                <p class="aside">
                    "The seed picks the exercises, so each assignment needs its own. "
                    {button("Begin the next assignment", "link", move || choices.write().begin_another())}
                </p>
                {aside(NO_EXAM)}
            </section>
        </div>
    }
}

fn disclosure(
    label: &'static str,
    choices: RwSignal<Choices>,
    part: fn(&mut Choices) -> &mut Disclosure,
) -> AnyView {
    let check = move |is_shown| {
        *part(&mut choices.write()) = if is_shown { Disclosure::Shown } else { Disclosure::Withheld }
    };
    checkbox(label, move || *part(&mut choices.get()) == Disclosure::Shown, check)
}

fn handout(app: AppState, sheet: Sheet) -> AnyView {
    let route = Route::Sheet(sheet);
    let link = page_url(&route.link(&app.workspace.scene.read_untracked()));
    let status = RwSignal::new("");
    view! {
        <div class="inset stack">
            {copyable("The link for the whole class", link.clone(), status)}
            <div class="row spread">
                <a href=link target="_blank" rel="noopener">"Try it as a student"</a>
                <strong role="status">{status}</strong>
                {button("QR code", "link", move || app.dialog.open(Dialog::Share(route.clone())))}
            </div>
        </div>
    }
    .into_any()
}
