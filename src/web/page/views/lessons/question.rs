//! The question that ends a lesson.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::teach::Verdict;
use crate::teach::lesson::{Answer, Question, Response};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{rich, verdict};

#[component]
pub fn QuestionForm(
    workspace: Workspace,
    question: Question,
    response: RwSignal<Response>,
    on_done: Callback<()>,
) -> impl IntoView {
    // A response that came with the link is checked at once, for whoever was sent it.
    let checked = RwSignal::new(Some(response.get()).filter(|first| *first != Response::Nothing));
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        checked.set(Some(response.get_untracked()));
    };

    let asked = filled(workspace, question.text);
    let mut choices = Vec::new();
    if let Answer::Choices(offered) = &question.answer {
        for (index, choice) in offered.iter().enumerate() {
            choices.push(radio(workspace, choice.text, Response::Chosen(index), response));
        }
    }
    let number_input = choices.is_empty().then(|| number_input(response));
    let result = Memo::new(move |_| {
        let checked = checked.get().filter(|checked| *checked == *response.read())?;
        Some(workspace.with_facts(|facts| question.check(&checked, facts)))
    });
    Effect::new(move || {
        if matches!(*result.read(), Some(Verdict::Right(_))) {
            on_done.run(());
        }
    });

    view! {
        <form class="task" data-testid="task" on:submit=check>
            <fieldset>
                <legend>{asked}</legend>
                <div class="answers" data-testid="control">
                    {choices}
                    <div class="row">
                        {number_input}
                        <button>"Check"</button>
                    </div>
                </div>
            </fieldset>
            <div role="status">{move || result.get().map(verdict)}</div>
        </form>
    }
}

fn radio(
    workspace: Workspace,
    text: &'static str,
    own: Response,
    response: RwSignal<Response>,
) -> impl IntoView {
    let is_chosen = response.get_untracked() == own;
    view! {
        <label class="choice">
            <input type="radio" name="answer" prop:checked=is_chosen on:change=move |_| response.set(own.clone()) />
            {filled(workspace, text)}
        </label>
    }
}

fn number_input(response: RwSignal<Response>) -> impl IntoView {
    let first = match response.get_untracked() {
        Response::Typed(text) => text,
        Response::Nothing | Response::Chosen(_) => String::new(),
    };
    view! {
        <input
            type="text"
            class="number"
            aria-label="Your answer"
            autocomplete="off"
            prop:value=first
            on:input=move |event| response.set(Response::Typed(event_target_value(&event)))
        />
    }
}

fn filled(workspace: Workspace, template: &'static str) -> impl IntoView {
    move || rich(&workspace.with_facts(|facts| facts.fill(template)).text)
}
