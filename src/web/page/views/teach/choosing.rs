//! The choices that an assignment and a quiz share.

use leptos::prelude::*;

use crate::teach::exercise::{Kind, Size};
use crate::text::number;
use crate::web::page::state::Choices;
use crate::web::page::widgets::{Choice, Faults, Field, checkbox, select};

pub fn kinds(choices: RwSignal<Choices>) -> AnyView {
    let entry = move |kind: Kind| {
        let about = kind.about();
        let label = view! { <span><strong>{about.title}</strong><small>{about.description}</small></span> };
        let check = move |is_checked: bool| {
            let kinds = &mut choices.write().kinds;
            kinds.retain(|&other| other != kind);
            kinds.extend(is_checked.then_some(kind));
            kinds.sort();
        };
        checkbox(label, move || choices.read().kinds.contains(&kind), check)
    };
    view! {
        <fieldset class="card kinds">
            <legend class="unseen">"Kinds of exercise"</legend>
            {Kind::ALL.map(entry)}
        </fieldset>
    }
    .into_any()
}

pub fn size(choices: RwSignal<Choices>) -> AnyView {
    let sizes = Size::ALL.map(|size| Choice::new(size, size.name()));
    select("Size", sizes, move || choices.read().size, move |size| choices.write().size = size)
}

pub fn seed(choices: RwSignal<Choices>, faults: Faults) -> AnyView {
    let commit = move |text: &str| number::seed(text).map(|seed| choices.write().seed = seed);
    Field::new("Seed", move || choices.read().seed.to_string(), commit).under_label(faults)
}
