//! Buttons. A `class` is one or more of the style sheet's, such as `primary`, `quiet` or `link`.

use leptos::prelude::*;

use super::icons::Icon;

pub fn button(label: impl Into<String>, class: &'static str, action: impl Fn() + 'static) -> AnyView {
    view! {
        <button type="button" class=class on:click=move |_| action()>
            {label.into()}
        </button>
    }
    .into_any()
}

/// A button that shows and hides something.
pub fn disclosure(label: &'static str, class: &'static str, is_open: RwSignal<bool>) -> AnyView {
    let is_expanded = move || is_open.get().to_string();
    let toggle = move |_| is_open.set(!is_open.get_untracked());
    view! {
        <button type="button" class=class aria-expanded=is_expanded on:click=toggle>
            {label}
        </button>
    }
    .into_any()
}

pub fn icon_button(icon: Icon, label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    icon_button_when(|| true, icon, label, action)
}

/// It keeps the focus while it cannot be used, which a disabled button would lose.
pub fn icon_button_when(
    is_enabled: impl Fn() -> bool + Send + Sync + 'static,
    icon: Icon,
    label: impl Into<String>,
    action: impl Fn() + 'static,
) -> AnyView {
    let label = label.into();
    let is_enabled = Signal::derive(is_enabled);
    let is_disabled = move || (!is_enabled.get()).to_string();
    let click = move |_| {
        if is_enabled.get_untracked() {
            action();
        }
    };
    view! {
        <button
            type="button"
            class="quiet square"
            title=label.clone()
            aria-label=label
            aria-disabled=is_disabled
            on:click=click
        >
            {icon.view()}
        </button>
    }
    .into_any()
}
