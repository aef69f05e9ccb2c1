//! The question that ends a lesson.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::teach::lesson::Question;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{rich, verdict};

#[component]
pub fn QuestionForm(workspace: Workspace, question: Question) -> impl IntoView {
    let answer = RwSignal::new(String::new());
    let is_checked = RwSignal::new(false);
    let set_answer = move |text: String| {
        answer.set(text);
        is_checked.set(false);
    };
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        is_checked.set(true);
    };

    let asked = filled(workspace, question.text);
    let mut choices = Vec::new();
    for (index, &(text, _)) in question.choices.iter().enumerate() {
        choices.push(view! {
            <label class="choice">
                <input type="radio" name="answer" on:change=move |_| set_answer(index.to_string()) />
                {filled(workspace, text)}
            </label>
        });
    }
    let number_input = choices.is_empty().then(|| {
        view! {
            <input
                type="text"
                class="number"
                aria-label="Your answer"
                autocomplete="off"
                on:input=move |event| set_answer(event_target_value(&event))
            />
        }
    });
    let result = move || {
        is_checked.get().then(|| verdict(workspace.with_facts(|facts| question.check(&answer.get(), facts))))
    };

    view! {
        <form class="task" on:submit=check>
            <fieldset>
                <legend>{asked}</legend>
                {choices}
                <div class="row">
                    {number_input}
                    <button>"Check"</button>
                </div>
            </fieldset>
            <div role="status">{result}</div>
        </form>
    }
}

fn filled(workspace: Workspace, template: &'static str) -> impl IntoView {
    move || rich(&workspace.with_facts(|facts| facts.fill(template)))
}
