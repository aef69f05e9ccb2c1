//! A text to copy, such as a link.

use leptos::ev::FocusEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::HtmlInputElement;

use crate::web::page::platform::clipboard;
use crate::web::page::widgets::button;

/// `status` then says how it went.
pub fn copy(text: String, status: RwSignal<&'static str>) {
    spawn_local(async move {
        let message = match clipboard::copy(&text).await {
            Ok(()) => "Copied.",
            Err(_) => "Select the text and copy it.",
        };
        status.try_set(message);
    });
}

pub fn copyable(label: &'static str, text: String, status: RwSignal<&'static str>) -> impl IntoView {
    let select_all = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
    let value = text.clone();
    let copy_button = button("Copy", "", move || copy(text.clone(), status));
    view! {
        <div class="row copyable">
            <label class="labelled wide">
                <span>{label}</span>
                <input type="text" readonly prop:value=value on:focus=select_all />
            </label>
            {copy_button.attr("aria-label", format!("Copy: {label}"))}
        </div>
    }
}
