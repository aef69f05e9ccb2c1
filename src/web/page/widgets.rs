//! Small parts that every place uses.

use std::fmt::Display;

use leptos::ev::MouseEvent;
use leptos::prelude::*;

use super::app::app;
use super::browser::after;
use super::keyed::keyed;
use crate::chart::palette;
use crate::teach::{Verdict, markup};
use crate::text::words::sentence;
use crate::web::route::Route;

/// The strokes of an icon, on a grid of 20.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const UNDO: Self = Self("M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9");
    pub const REDO: Self = Self("m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3");
    pub const MINUS: Self = Self("M5 10h10");
    pub const PLUS: Self = Self("M5 10h10M10 5v10");
    pub const CLOSE: Self = Self("m6 6 8 8m0-8-8 8");
    pub const PLAY: Self = Self("M6.5 4v12l9.5-6z");
    pub const PAUSE: Self = Self("M7 4.5v11m6-11v11");
    pub const BACK: Self = Self("m12 5-5 5 5 5");
    pub const FORWARD: Self = Self("m8 5 5 5-5 5");
    pub const SCREEN: Self = Self("M2.5 4h15v10h-15zM7 17h6");
    pub const THEME: Self = Self("M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5z");

    pub fn view(self) -> impl IntoView {
        view! {
            <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
                <path d=self.0 />
            </svg>
        }
    }
}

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
    view! {
        <button
            type="button"
            class=class
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.update(|is| *is = !*is)
        >
            {label}
        </button>
    }
    .into_any()
}

/// It keeps the focus while it cannot be used, which a disabled button would lose.
pub fn icon_button(
    icon: Icon,
    label: impl Into<String>,
    is_on: impl Fn() -> bool + Send + Sync + 'static,
    action: impl Fn() + 'static,
) -> AnyView {
    let (label, is_on) = (label.into(), Signal::derive(is_on));
    let click = move |_| {
        if is_on.get_untracked() {
            action();
        }
    };
    view! {
        <button
            type="button"
            class="quiet square"
            title=label.clone()
            aria-label=label
            aria-disabled=move || (!is_on.get()).to_string()
            on:click=click
        >
            {icon.view()}
        </button>
    }
    .into_any()
}

/// A row of buttons of which one is pressed.
pub fn segments(
    label: &'static str,
    choices: Vec<String>,
    chosen: Signal<Option<usize>>,
    choose: Callback<usize>,
) -> AnyView {
    let choice = |(index, text): (usize, String)| {
        let is_pressed = move || (chosen.get() == Some(index)).to_string();
        view! {
            <button type="button" aria-pressed=is_pressed on:click=move |_| choose.run(index)>
                {text}
            </button>
        }
    };
    view! {
        <div class="segments" role="group" aria-label=label>
            {choices.into_iter().enumerate().map(choice).collect_view()}
        </div>
    }
    .into_any()
}

/// A labelled list to choose from.
pub fn select(
    label: impl Into<String>,
    choices: Vec<String>,
    chosen: Signal<usize>,
    choose: Callback<usize>,
) -> AnyView {
    let option = |(index, text): (usize, String)| {
        view! {
            <option value=index prop:selected=move || chosen.get() == index>
                {text}
            </option>
        }
    };
    view! {
        <label class="labelled">
            <span>{label.into()}</span>
            <select on:change=move |event| {
                choose.run(event_target_value(&event).parse().unwrap_or(0))
            }>{choices.into_iter().enumerate().map(option).collect_view()}</select>
        </label>
    }
    .into_any()
}

/// Text in the lessons' markup, which escapes all that it does not know.
pub fn rich(text: &str) -> AnyView {
    view! { <span inner_html=markup::html(text)></span> }.into_any()
}

pub fn verdict(verdict: Verdict) -> AnyView {
    let (class, word, why) = match verdict {
        Verdict::Right(why) => ("verdict right", "Right. ", why),
        Verdict::Wrong(why) => ("verdict wrong", "Not yet. ", why),
    };
    view! {
        <p class=class>
            <strong>{word}</strong>
            {rich(&why)}
        </p>
    }
    .into_any()
}

pub fn alert(message: impl Display) -> AnyView {
    view! {
        <p class="fault" role="alert">
            {sentence(message)}
        </p>
    }
    .into_any()
}

/// A job's number on its colour.
pub fn chip(job: usize, key: u32) -> AnyView {
    view! {
        <span class="chip" style:background=format!("#{}", palette::JOBS[palette::index(key)])>
            {job + 1}
        </span>
    }
    .into_any()
}

/// A table with a header row. Each row's first cell heads it.
pub fn table(
    caption: impl Into<String>,
    header: &[&str],
    rows: Vec<(&'static str, Vec<AnyView>)>,
) -> AnyView {
    let cell = |(index, cell): (usize, AnyView)| {
        if index == 0 {
            view! { <th scope="row">{cell}</th> }.into_any()
        } else {
            view! { <td>{cell}</td> }.into_any()
        }
    };
    let row = |(class, cells): (&'static str, Vec<AnyView>)| view! { <tr class=class>{cells.into_iter().enumerate().map(cell).collect_view()}</tr> };
    view! {
        <table>
            <caption class="unseen">{caption.into()}</caption>
            <thead>
                <tr>
                    {header.iter().map(|text| view! { <th scope="col">{rich(text)}</th> }).collect_view()}
                </tr>
            </thead>
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

pub fn text(value: impl Display) -> AnyView {
    value.to_string().into_any()
}

/// A link within the page. It also opens in a new tab.
pub fn place_link(place: Route, class: &'static str, content: impl IntoView + 'static) -> impl IntoView {
    let app = app();
    let href = if place == Route::Workbench {
        "#".into()
    } else {
        format!("#{}", place.link(&app.bench.scene.read_untracked()))
    };
    let click = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            app.address.go(place.clone());
        }
    };
    view! {
        <a class=class href=href on:click=click>
            {content}
        </a>
    }
}

/// Messages about the whole page, each with whether it is an error. Errors stay until they are dismissed.
#[derive(Clone, Copy, Default)]
pub struct Notices(RwSignal<Vec<(bool, String)>>);

const MOST_NOTICES: usize = 3;
const NOTE_LASTS: u64 = 20_000;

impl Notices {
    pub fn note(self, message: impl Display) {
        let note = self.add(false, message);
        after(NOTE_LASTS, move || self.remove(&note));
    }

    pub fn error(self, message: impl Display) {
        self.add(true, message);
    }

    pub fn clear(self) {
        self.0.set(Vec::new());
    }

    fn add(self, is_error: bool, message: impl Display) -> (bool, String) {
        let notice = (is_error, sentence(message));
        self.remove(&notice);
        self.0.update(|notices| {
            notices.push(notice.clone());
            notices.drain(..notices.len().saturating_sub(MOST_NOTICES));
        });
        notice
    }

    fn remove(self, notice: &(bool, String)) {
        self.0.update(|notices| notices.retain(|other| other != notice));
    }

    pub fn view(self) -> impl IntoView {
        let notice = move |notice: (bool, String)| {
            let (is_error, message) = notice.clone();
            view! {
                <div class="notice" class:error=is_error>
                    <p role=if is_error { "alert" } else { "status" }>{message}</p>
                    {icon_button(Icon::CLOSE, "Dismiss", || true, move || self.remove(&notice))}
                </div>
            }
            .into_any()
        };
        view! {
            <section class="notices" aria-label="Notices" aria-live="polite">
                {keyed(move || self.0.get(), notice)}
            </section>
        }
    }
}
