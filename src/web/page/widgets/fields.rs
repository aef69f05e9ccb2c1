//! Text fields that are safe to type in. What is typed stays apart from the valid state: a refused
//! text keeps its place and its focus, is marked, and changes nothing.

use std::sync::atomic::{AtomicU32, Ordering};

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use crate::error::Error;
use crate::text::number;
use crate::text::words::sentence;

/// Ties a field to the message about its fault.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct FieldId(u32);

impl FieldId {
    fn unique() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }

    fn of_message(self) -> String {
        format!("fault-{}", self.0)
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Fault {
    field: FieldId,
    reason: String,
}

/// The reasons why some of a form's fields are refused. The form shows them together.
#[derive(Clone, Copy, Default)]
pub struct Faults(RwSignal<Vec<Fault>>);

impl Faults {
    /// For event handlers: it is not tracked.
    pub fn is_empty(self) -> bool {
        self.0.read_untracked().is_empty()
    }

    pub fn view(self) -> AnyView {
        let message = |fault: Fault| {
            view! { <p class="fault" role="alert" id=fault.field.of_message()>{fault.reason}</p> }
        };
        view! { <For each=move || self.0.get() key=Fault::clone children=message /> }.into_any()
    }

    /// A field clears its fault as it goes, and its form may have gone first.
    fn set(self, field: FieldId, reason: Option<String>) {
        self.0.try_update(|faults| {
            faults.retain(|fault| fault.field != field);
            if let Some(reason) = reason {
                faults.push(Fault { field, reason });
            }
        });
    }
}

/// What a field holds, which decides its width and the keyboard that a phone offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Number,
    Text,
    /// A few numbers, such as `1-5`.
    Range,
    /// As many numbers as fill a line.
    List,
}

impl FieldKind {
    fn class(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Text => "text",
            Self::Range => "range",
            Self::List => "list",
        }
    }

    /// A phone's keypad for numbers has only the decimal mark of its region.
    fn normalised(self, text: &str) -> Result<String, Error> {
        if self == Self::Number { number::with_decimal_point(text) } else { Ok(text.into()) }
    }

    fn input_mode(self) -> &'static str {
        if self == Self::Number { "decimal" } else { "text" }
    }
}

type Commit = Box<dyn Fn(&str) -> Result<(), Error>>;

pub struct Field {
    label: String,
    value: Signal<String>,
    commit: Commit,
    kind: FieldKind,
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
            commit: Box::new(commit),
            kind: FieldKind::Number,
            placeholder: String::new(),
        }
    }

    pub fn of_kind(self, kind: FieldKind) -> Self {
        Self { kind, ..self }
    }

    pub fn with_placeholder(self, placeholder: impl Into<String>) -> Self {
        Self { placeholder: placeholder.into(), ..self }
    }

    pub fn under_label(self, faults: Faults) -> AnyView {
        let label = self.label.clone();
        let is_wide = self.kind == FieldKind::List;
        view! {
            <label class="labelled" class:wide=is_wide>
                <span>{label}</span>
                {self.view(faults)}
            </label>
        }
        .into_any()
    }

    pub fn beside_label(self, faults: Faults) -> AnyView {
        let label = self.label.clone();
        view! {
            <label class="row">
                <span>{label}</span>
                {self.view(faults)}
            </label>
        }
        .into_any()
    }

    /// The field alone. Only a screen reader gets its label.
    pub fn view(self, faults: Faults) -> AnyView {
        let Self { label, value, commit, kind, placeholder } = self;
        let entry = Entry::new(value, faults);
        let is_invalid = move || entry.is_refused.get().to_string();
        let message_id = move || entry.is_refused.get().then(|| entry.id.of_message());
        let input = move |event| {
            let text = event_target_value(&event);
            let result = kind.normalised(&text).and_then(|text| commit(&text));
            entry.record(text, result);
        };
        view! {
            <input
                type="text"
                class=kind.class()
                inputmode=kind.input_mode()
                autocomplete="off"
                spellcheck="false"
                placeholder=placeholder
                aria-label=label
                aria-invalid=is_invalid
                aria-describedby=message_id
                prop:value=move || entry.text()
                on:input=input
                on:blur=move |_| entry.leave()
                on:keydown=move |event| entry.press(&event)
            />
        }
        .into_any()
    }
}

#[derive(Clone)]
struct Typed {
    text: String,
    /// The value that stood after it. Another value, as after Undo, replaces the text.
    value_after: String,
}

/// What a field shows while it is being typed in. A commit may remove the very field that made it, so the
/// methods that follow one do not count on these signals.
#[derive(Clone, Copy)]
struct Entry {
    id: FieldId,
    value: Memo<String>,
    typed: RwSignal<Option<Typed>>,
    is_refused: RwSignal<bool>,
    faults: Faults,
}

impl Entry {
    fn new(value: Signal<String>, faults: Faults) -> Self {
        let entry = Self {
            id: FieldId::unique(),
            value: Memo::new(move |_| value.get()),
            typed: RwSignal::new(None),
            is_refused: RwSignal::new(false),
            faults,
        };
        Effect::new(move || {
            let value = entry.value.get();
            if entry.typed.read_untracked().as_ref().is_some_and(|typed| typed.value_after != value) {
                entry.discard();
            }
        });
        on_cleanup(move || faults.set(entry.id, None));
        entry
    }

    fn text(self) -> String {
        match self.typed.get() {
            Some(typed) => typed.text,
            None => self.value.get(),
        }
    }

    fn record(self, text: String, result: Result<(), Error>) {
        self.set_fault(result.err().map(sentence));
        self.typed.try_set(self.value.try_get_untracked().map(|value_after| Typed { text, value_after }));
    }

    /// An accepted text gives way to the value as the page writes it.
    fn leave(self) {
        if self.is_refused.try_get_untracked() == Some(false) {
            self.typed.set(None);
        }
    }

    fn press(self, event: &KeyboardEvent) {
        if event.key() == "Escape" && self.is_refused.get_untracked() {
            event.prevent_default();
            self.discard();
        }
    }

    fn discard(self) {
        self.typed.set(None);
        self.set_fault(None);
    }

    fn set_fault(self, reason: Option<String>) {
        self.is_refused.try_set(reason.is_some());
        self.faults.set(self.id, reason);
    }
}
