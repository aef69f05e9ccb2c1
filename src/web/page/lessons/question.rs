//! The question that ends a lesson.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::teach::lesson::Question;
use crate::web::page::bench::Bench;
use crate::web::page::widgets::{rich, verdict};

pub fn question(question: Question, bench: Bench) -> impl IntoView {
    let (given, is_checked) = (RwSignal::new(String::new()), RwSignal::new(false));
    let answer = move |text: String| {
        given.set(text);
        is_checked.set(false);
    };
    let filled = move |text: &'static str| move || rich(&bench.with_facts(|facts| facts.fill(text)));
    let choice = |(index, &(text, _)): (usize, &(&'static str, _))| {
        view! {
            <label class="choice">
                <input type="radio" name="answer" on:change=move |_| answer(index.to_string()) />
                {filled(text)}
            </label>
        }
    };
    let (asked, choices) =
        (filled(question.text), question.choices.iter().enumerate().map(choice).collect_view());
    let is_number = question.choices.is_empty();
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        is_checked.set(true);
    };
    let told = move || {
        is_checked.get().then(|| verdict(bench.with_facts(|facts| question.check(&given.get(), facts))))
    };
    view! {
        <form class="task" on:submit=check>
            <fieldset>
                <legend>{asked}</legend>
                {choices}
                <div class="row">
                    {is_number
                        .then(|| {
                            view! {
                                <input
                                    type="text"
                                    class="number"
                                    aria-label="Your answer"
                                    autocomplete="off"
                                    on:input=move |event| answer(event_target_value(&event))
                                />
                            }
                        })} <button>"Check"</button>
                </div>
            </fieldset>
            <div role="status">{told}</div>
        </form>
    }
}
