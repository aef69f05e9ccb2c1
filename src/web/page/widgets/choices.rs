//! Choosing one of several values. Callers deal in the values, and only the markup in their positions.

use std::rc::Rc;

use leptos::prelude::*;

pub struct Choice<T> {
    value: T,
    label: Label,
}

struct Label {
    text: String,
    /// The heading that it stands under in a list.
    group: Option<&'static str>,
}

impl<T> Choice<T> {
    pub fn new(value: T, label: impl Into<String>) -> Self {
        Self { value, label: Label { text: label.into(), group: None } }
    }

    pub fn in_group(mut self, group: &'static str) -> Self {
        self.label.group = Some(group);
        self
    }
}

/// A row of buttons, of which the chosen one is pressed.
pub fn segments<T: Copy + PartialEq + Send + Sync + 'static>(
    label: &'static str,
    choices: impl IntoIterator<Item = Choice<T>>,
    chosen: impl Fn() -> T + Send + Sync + 'static,
    choose: impl Fn(T) + 'static,
) -> AnyView {
    Positions::of(choices, chosen, choose).segments(label)
}

pub fn checkbox(
    label: impl IntoView + 'static,
    is_checked: impl Fn() -> bool + Send + Sync + 'static,
    check: impl Fn(bool) + 'static,
) -> AnyView {
    view! {
        <label class="choice">
            <input type="checkbox" prop:checked=is_checked on:change=move |event| check(event_target_checked(&event)) />
            {label}
        </label>
    }
    .into_any()
}

/// A labelled list. It shows its first entry while the chosen value is not on it.
pub fn select<T: Copy + PartialEq + Send + Sync + 'static>(
    label: impl Into<String>,
    choices: impl IntoIterator<Item = Choice<T>>,
    chosen: impl Fn() -> T + Send + Sync + 'static,
    choose: impl Fn(T) + 'static,
) -> AnyView {
    Positions::of(choices, chosen, choose).select(label.into())
}

/// A list of things to do. Its label is also its first entry, to which it returns after each choice.
pub fn menu<T: Copy + 'static>(
    label: &'static str,
    choices: impl IntoIterator<Item = Choice<T>>,
    choose: impl Fn(T) + 'static,
) -> AnyView {
    let (values, mut labels) = split(choices);
    labels.insert(0, Label { text: label.into(), group: None });
    let reset = Trigger::new();
    let chosen = Signal::derive(move || {
        reset.track();
        Some(0)
    });
    let choose = Rc::new(move |position: usize| {
        if let Some(index) = position.checked_sub(1) {
            choose(values[index]);
        }
        reset.notify();
    });
    Positions { labels, chosen, choose }.select(label.into())
}

fn split<T>(choices: impl IntoIterator<Item = Choice<T>>) -> (Vec<T>, Vec<Label>) {
    choices.into_iter().map(|choice| (choice.value, choice.label)).unzip()
}

/// Choices by their positions, so that the markup is compiled once for all types of value.
struct Positions {
    labels: Vec<Label>,
    chosen: Signal<Option<usize>>,
    choose: Rc<dyn Fn(usize)>,
}

impl Positions {
    fn of<T: Copy + PartialEq + Send + Sync + 'static>(
        choices: impl IntoIterator<Item = Choice<T>>,
        chosen: impl Fn() -> T + Send + Sync + 'static,
        choose: impl Fn(T) + 'static,
    ) -> Self {
        let (values, labels) = split(choices);
        let offered = values.clone();
        let chosen = Signal::derive(move || {
            let chosen = chosen();
            values.iter().position(|&value| value == chosen)
        });
        Self { labels, chosen, choose: Rc::new(move |position| choose(offered[position])) }
    }

    fn segments(self, label: &'static str) -> AnyView {
        let Self { labels, chosen, choose } = self;
        let segment = |(position, Label { text, .. }): (usize, Label)| {
            let is_pressed = move || (chosen.get() == Some(position)).to_string();
            let choose = choose.clone();
            view! {
                <button type="button" aria-pressed=is_pressed on:click=move |_| choose(position)>
                    {text}
                </button>
            }
        };
        let buttons = labels.into_iter().enumerate().map(segment).collect_view();
        view! { <div class="segments" role="group" aria-label=label>{buttons}</div> }.into_any()
    }

    fn select(self, label: String) -> AnyView {
        let Self { labels, chosen, choose } = self;
        let option = |(position, label): &(usize, Label)| {
            let position = *position;
            let is_selected = move || chosen.get().unwrap_or(0) == position;
            view! { <option value=position prop:selected=is_selected>{label.text.clone()}</option> }
        };
        let group = |members: &[(usize, Label)]| {
            let options = members.iter().map(option).collect_view();
            match members[0].1.group {
                Some(heading) => view! { <optgroup label=heading>{options}</optgroup> }.into_any(),
                None => options.into_any(),
            }
        };
        let labels: Vec<(usize, Label)> = labels.into_iter().enumerate().collect();
        let options = labels.chunk_by(|(_, a), (_, b)| a.group == b.group).map(group).collect_view();
        let change = move |event| choose(event_target_value(&event).parse().unwrap_or(0));
        view! {
            <label class="labelled">
                <span>{label}</span>
                <select on:change=change>{options}</select>
            </label>
        }
        .into_any()
    }
}
