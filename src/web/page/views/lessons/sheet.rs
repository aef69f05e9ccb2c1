//! A sheet of exercises. The answers so far are part of its route, and so of its link.

use std::time::Duration;

use leptos::prelude::*;

use super::assignment::{HandIn, Student};
use super::exercise::ExerciseCard;
use crate::keep::answers;
use crate::teach::exercise::Sheet;
use crate::text::number;
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::platform::time::after;
use crate::web::page::state::{AppState, Dialog, use_app};
use crate::web::page::widgets::{Faults, Field, FieldKind, button, checkbox};
use crate::web::route::Route;

/// Printing waits for the solutions to be shown or hidden.
const PRINT_DELAY: Duration = Duration::from_millis(50);
const ABOUT_PRACTICE: &str =
    "This is for practice, not for marks: the solver is in this page, and so are the solutions.";
const ABOUT_HOMEWORK: &str =
    "This is homework, and no exam: the solvers are in this page. You learn by working on paper.";
const NEEDS_NAME: &str = "Type your name to get your own sheet. \
                          To give each student their own, share the link now, while the name is empty.";

#[component]
pub fn SheetPage() -> impl IntoView {
    let app = use_app();
    // The route may move on a moment before this view goes.
    let sheet = Memo::new(move |last| match &*app.route.read() {
        Route::Sheet(sheet) => sheet.clone(),
        _ => last.cloned().unwrap_or_default(),
    });
    // The exercises follow the sheet without its answers, so that typing one does not draw them anew.
    let blank = Memo::new(move |_| Sheet { answers: Default::default(), ..sheet.get() });
    let prints_solutions = RwSignal::new(false);
    let is_assignment = Memo::new(move |_| sheet.read().assignment.is_some());
    let top = move || match is_assignment.get() {
        true => view! { <p class="lead">{ABOUT_HOMEWORK}</p><Student sheet /> }.into_any(),
        false => {
            view! { <p class="lead">{ABOUT_PRACTICE}</p><SheetSettings sheet prints_solutions /> }.into_any()
        }
    };
    let share = move || app.dialog.open(Dialog::Share(app.route.get_untracked()));
    let bottom = move || match is_assignment.get() {
        true => (!blank.read().needs_name()).then(|| view! { <HandIn sheet /> }).into_any(),
        false => {
            view! { <div class="unprinted">{button("Send my answers as a link", "primary", share)}</div> }
                .into_any()
        }
    };
    view! {
        <main class="sheet" class:with-solutions=prints_solutions>
            <h1>{move || sheet.read().title()}</h1>
            {top}
            <p class="printed">{move || format!("Name: {}", sheet.read().name())}</p>
            {move || exercises(app, &blank.get(), sheet)}
            {bottom}
        </main>
    }
}

fn update_sheet(app: AppState, change: impl FnOnce(&mut Sheet)) {
    if let Route::Sheet(mut sheet) = app.route.get_untracked() {
        change(&mut sheet);
        // Without storage, the address still holds the answers.
        _ = answers::save(&BrowserStorage::lasting(), &sheet);
        app.route.set(Route::Sheet(sheet));
    }
}

#[component]
fn SheetSettings(sheet: Memo<Sheet>, prints_solutions: RwSignal<bool>) -> impl IntoView {
    let app = use_app();
    let faults = Faults::default();
    let is_personal = Memo::new(move |_| sheet.read().student.is_some());
    let name_field = move || is_personal.get().then(|| name_field(app, sheet).under_label(faults));
    let set_personal = move |is_on: bool| update_sheet(app, |sheet| sheet.student = is_on.then(String::new));
    let print_blank = move || {
        prints_solutions.set(false);
        print();
    };
    let print_solved = move || {
        prints_solutions.set(true);
        print();
    };
    view! {
        <div class="card row ends unprinted">
            {seed_field(app, sheet).under_label(faults)}
            {name_field}
            {checkbox("Each student gets their own", move || is_personal.get(), set_personal)}
            {button("Print", "", print_blank)}
            {button("Print with solutions", "", print_solved)}
            {faults.view()}
        </div>
    }
}

fn print() {
    after(PRINT_DELAY, || _ = window().print());
}

fn seed_field(app: AppState, sheet: Memo<Sheet>) -> Field {
    let commit = move |text: &str| {
        let seed = number::seed(text)?;
        update_sheet(app, |sheet| {
            sheet.seed = seed;
            sheet.answers.fill(String::new());
        });
        Ok(())
    };
    Field::new("Sheet number", move || sheet.read().seed.to_string(), commit)
}

fn name_field(app: AppState, sheet: Memo<Sheet>) -> Field {
    let commit = move |text: &str| {
        update_sheet(app, |sheet| sheet.student = Some(text.into()));
        Ok(())
    };
    Field::new("Your name", move || sheet.get().student.unwrap_or_default(), commit).of_kind(FieldKind::Text)
}

fn exercises(app: AppState, blank: &Sheet, sheet: Memo<Sheet>) -> AnyView {
    if blank.needs_name() {
        return blank.assignment.is_none().then(|| view! { <p class="card">{NEEDS_NAME}</p> }).into_any();
    }
    let feedback = blank.feedback();
    let solutions = blank.solutions();
    let mut cards = Vec::new();
    for (index, (exercise, kind)) in blank.exercises().into_iter().zip(blank.kinds()).enumerate() {
        let answer = Memo::new(move |_| sheet.read().answers[index].clone());
        let set_answer = Callback::new(move |text| update_sheet(app, |sheet| sheet.answers[index] = text));
        cards.push(
            view! { <ExerciseCard number={index + 1} exercise kind feedback solutions answer set_answer /> },
        );
    }
    cards.into_any()
}
