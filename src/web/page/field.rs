//! Text fields that are safe to type in. What is typed stays apart from the valid state: a refused
//! text keeps its place and its focus, is marked, and changes nothing.

use std::rc::Rc;

use leptos::prelude::*;

use super::browser::effect;
use super::keyed::keyed;
use crate::error::Error;
use crate::text::words::sentence;

/// The reasons why some of a form's fields are refused, by the field's id.
#[derive(Clone, Copy, Default)]
pub struct Faults(RwSignal<Vec<(u32, String)>>);

thread_local! {
    static FIELDS: std::cell::Cell<u32> = const { std::cell::Cell::new(0) };
}

impl Faults {
    fn set(self, id: u32, reason: Option<String>) {
        self.0.try_update(|faults| {
            faults.retain(|(other, _)| *other != id);
            faults.extend(reason.map(|reason| (id, reason)));
        });
    }

    pub fn any(self) -> bool {
        !self.0.read().is_empty()
    }

    pub fn view(self) -> impl IntoView {
        let fault = |(id, reason): (u32, String)| {
            view! {
                <p class="fault" role="alert" id=format!("fault-{id}")>
                    {reason}
                </p>
            }
            .into_any()
        };
        keyed(move || self.0.get(), fault)
    }
}

type Commit = Rc<dyn Fn(&str) -> Result<(), Error>>;

pub struct Field {
    label: String,
    value: Signal<String>,
    commit: Commit,
    class: &'static str,
    placeholder: String,
}

impl Field {
    /// A field for a number. `commit` is called at every key.
    pub fn new(
        label: impl Into<String>,
        value: impl Fn() -> String + Send + Sync + 'static,
        commit: impl Fn(&str) -> Result<(), Error> + 'static,
    ) -> Self {
        Self {
            label: label.into(),
            value: Signal::derive(value),
            commit: Rc::new(commit),
            class: "number",
            placeholder: String::new(),
        }
    }

    /// For anything but one number. Its class is `text`, `range` or `list`.
    pub fn of_class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn with_placeholder(self, placeholder: impl Into<String>) -> Self {
        Self { placeholder: placeholder.into(), ..self }
    }

    /// With its label above it.
    pub fn labelled(self, faults: Faults) -> AnyView {
        let (label, is_wide) = (self.label.clone(), self.class == "list");
        view! {
            <label class="labelled" class:wide=is_wide>
                <span>{label}</span>
                {self.view(faults)}
            </label>
        }
        .into_any()
    }

    pub fn view(self, faults: Faults) -> AnyView {
        let Self { label, value, commit, class, placeholder } = self;
        let id = FIELDS.replace(FIELDS.get() + 1);
        let value = Memo::new(move |_| value.get());
        // The text as typed, with the value that stood after it. Another value, as after Undo, replaces it.
        let typed: RwSignal<Option<(String, String)>> = RwSignal::new(None);
        let is_refused = RwSignal::new(false);
        let settle = move |reason: Option<String>| {
            is_refused.try_set(reason.is_some());
            faults.set(id, reason);
        };
        effect(move || {
            let value = value.get();
            if typed.read_untracked().as_ref().is_some_and(|(_, after)| *after != value) {
                typed.set(None);
                settle(None);
            }
        });
        on_cleanup(move || faults.set(id, None));
        let input = move |event| {
            let text = event_target_value(&event);
            settle(commit(&text).err().map(sentence));
            typed.try_set(value.try_get_untracked().map(|value| (text, value)));
        };
        let leave = move |_| {
            if is_refused.try_get_untracked() == Some(false) {
                typed.set(None);
            }
        };
        let key = move |event: leptos::ev::KeyboardEvent| {
            if event.key() == "Escape" && is_refused.get_untracked() {
                event.prevent_default();
                typed.set(None);
                settle(None);
            }
        };
        view! {
            <input
                type="text"
                class=class
                inputmode=if class == "number" { "decimal" } else { "text" }
                autocomplete="off"
                spellcheck="false"
                placeholder=placeholder
                aria-label=label
                aria-invalid=move || is_refused.get().to_string()
                aria-describedby=move || is_refused.get().then(|| format!("fault-{id}"))
                prop:value=move || typed.get().map_or_else(|| value.get(), |(text, _)| text)
                on:input=input
                on:blur=leave
                on:keydown=key
            />
        }
        .into_any()
    }
}
