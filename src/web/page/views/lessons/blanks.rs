//! One place in which a student enters part of an answer.

use leptos::prelude::*;

use crate::teach::exercise::{Blank, Form};
use crate::web::page::widgets::rich;

/// `name` is another for each blank of the page.
pub fn blank_view(blank: Blank, name: String, entry: Memo<String>, enter: Callback<String>) -> AnyView {
    let label = rich(&blank.label);
    let Form::Choice(choices) = blank.form else {
        return view! {
            <label class="labelled">
                <span>{label}</span>
                <input
                    type="text"
                    class:number=blank.form == Form::Number
                    autocomplete="off"
                    maxlength="90"
                    prop:value=entry
                    on:input=move |event| enter.run(event_target_value(&event))
                />
            </label>
        }
        .into_any();
    };
    let radios = choices.into_iter().map(|choice| {
        let is_chosen = move || entry.get() == choice.key;
        view! {
            <label class="choice">
                <input type="radio" name=name.clone() prop:checked=is_chosen on:change=move |_| enter.run(choice.key.into()) />
                {choice.text}
            </label>
        }
    });
    view! { <fieldset><legend>{label}</legend>{radios.collect_view()}</fieldset> }.into_any()
}
