//! Text and its small ornaments.

use std::fmt::Display;

use leptos::prelude::*;

use super::colours::css_colour;
use crate::chart::Ink;
use crate::teach::{Verdict, markdown, markup};
use crate::text::words::sentence;

pub fn text(value: impl Display) -> AnyView {
    value.to_string().into_any()
}

/// Text in the lessons' markup, which escapes all that it does not know.
pub fn rich(text: &str) -> AnyView {
    view! { <span inner_html=markup::html(text)></span> }.into_any()
}

/// A line of a lesson's Markdown.
pub fn phrase(text: &str) -> AnyView {
    view! { <span inner_html=markdown::inline_html(text)></span> }.into_any()
}

/// Paragraphs of a lesson's Markdown.
pub fn paragraphs(text: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    view! { <div class="prose" inner_html=move || markdown::html(&text())></div> }.into_any()
}

/// A remark in muted type.
pub fn aside(content: impl IntoView + 'static) -> AnyView {
    view! { <p class="aside">{content}</p> }.into_any()
}

/// An error, as a sentence that a screen reader speaks at once.
pub fn alert(message: impl Display) -> AnyView {
    view! { <p class="fault" role="alert">{sentence(message)}</p> }.into_any()
}

pub fn verdict(verdict: Verdict) -> AnyView {
    let (class, word, why) = match verdict {
        Verdict::Right(why) => ("verdict right", "Right. ", why),
        Verdict::Wrong(why) => ("verdict wrong", "Not yet. ", why),
    };
    view! {
        <p class=class>
            <strong>{word}</strong>
            {phrase(&why)}
        </p>
    }
    .into_any()
}

/// A job's number on its colour.
pub fn chip(job: usize, colour: Signal<Ink>) -> AnyView {
    let fill = move || css_colour(colour.get());
    let text = move || css_colour(colour.get().for_text());
    view! { <span class="chip" style:background=fill style:color=text>{job + 1}</span> }.into_any()
}
