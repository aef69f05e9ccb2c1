//! The question that ends a lesson.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::scene::Scene;
use crate::teach::facts::Facts;
use crate::teach::lesson::Question;
use crate::web::page::widgets::{rich, verdict};

pub fn question(question: Question, scene: Scene) -> impl IntoView {
    let (given, told, facts) =
        (RwSignal::new(String::new()), RwSignal::new(None), Facts::new(&scene, [0, 0]));
    let answer = move |text: String| {
        given.set(text);
        told.set(None);
    };
    let choice = |(index, (text, _)): (usize, &(&str, _))| {
        view! { <label class="choice"><input type="radio" name="answer" on:change=move |_| answer(index.to_string()) />{rich(&facts.fill(text))}</label> }
    };
    let (asked, choices) =
        (rich(&facts.fill(question.text)), question.choices.iter().enumerate().map(choice).collect_view());
    let is_number = question.choices.is_empty();
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        told.set(Some(question.check(&given.get_untracked(), &Facts::new(&scene, [0, 0]))));
    };
    view! {
        <form class="task" on:submit=check>
            <fieldset>
                <legend>{asked}</legend>
                {choices}
                <div class="row">
                    {is_number.then(|| view! { <input type="text" class="number" aria-label="Your answer" autocomplete="off" on:input=move |event| answer(event_target_value(&event)) /> })}
                    <button>"Check"</button>
                </div>
            </fieldset>
            <div role="status">{move || told.get().map(verdict)}</div>
        </form>
    }
}
