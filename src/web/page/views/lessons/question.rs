//! The form for a step's questions.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::teach::lesson::Response;
use crate::web::page::platform::dom;
use crate::web::page::state::{Posed, Quiz};
use crate::web::page::widgets::{alert, button, phrase, verdict};

#[component]
pub fn QuestionForm(quiz: Quiz, on_done: Callback<()>) -> impl IntoView {
    Effect::new(move || {
        if quiz.is_solved.get() && quiz.is_last_part() {
            on_done.run(());
        }
    });
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        quiz.check();
        keep_focus(quiz);
    };
    let fields = move || match quiz.posed.get() {
        Ok(posed) => untrack(|| fields(quiz, &posed)),
        Err(error) => alert(error),
    };
    let go_on = move || {
        quiz.go_on();
        dom::focus(".task input");
    };
    let onward = move || {
        (quiz.is_solved.get() && !quiz.is_last_part()).then(|| button("Go on", "primary onward", go_on))
    };
    view! {
        <form class="task" class:done=quiz.is_solved data-testid="task" on:submit=check>
            {fields}
            <div role="status">{move || quiz.verdict.get().map(verdict)}</div>
            {onward}
        </form>
    }
}

/// The buttons go once the answer is right, so the focus moves to what comes next.
fn keep_focus(quiz: Quiz) {
    if untrack(|| quiz.is_solved.get()) {
        dom::focus(".task .onward, .turner .primary");
    }
}

fn fields(quiz: Quiz, posed: &Posed) -> AnyView {
    let counter = (quiz.parts > 1)
        .then(|| view! { <small>{format!("{} of {}. ", quiz.attempt.read().part + 1, quiz.parts)}</small> });
    let choices =
        posed.choices.iter().enumerate().map(|(index, text)| radio(quiz, phrase(text), index)).collect_view();
    let number = posed.choices.is_empty().then(|| number_input(quiz));
    let give_up = move || {
        quiz.give_up();
        keep_focus(quiz);
    };
    view! {
        <fieldset>
            <legend>{counter}{phrase(&posed.text)}</legend>
            <div class="answers" data-testid="control">
                {choices}
                <div class="row">
                    {number}
                    <Show when=move || !quiz.is_solved.get()>
                        <button>"Check"</button>
                        {button("Show me", "link", give_up)}
                    </Show>
                </div>
            </div>
        </fieldset>
    }
    .into_any()
}

/// Once the question is answered, only the right choice stays.
fn radio(quiz: Quiz, text: AnyView, index: usize) -> AnyView {
    let is_chosen = move || quiz.attempt.read().response == Response::Chosen(index);
    view! {
        <label class="choice" hidden=move || quiz.is_solved.get() && !is_chosen()>
            <input type="radio" name="answer" prop:checked=is_chosen on:change=move |_| quiz.respond(Response::Chosen(index)) />
            {text}
        </label>
    }
    .into_any()
}

fn number_input(quiz: Quiz) -> impl IntoView {
    let typed = move || match &quiz.attempt.read().response {
        Response::Typed(text) => text.clone(),
        Response::Nothing | Response::Chosen(_) => String::new(),
    };
    view! {
        <input
            type="text"
            class="number"
            aria-label="Your answer"
            autocomplete="off"
            readonly=quiz.is_solved
            prop:value=typed
            on:input=move |event| quiz.respond(Response::Typed(event_target_value(&event)))
        />
    }
}
