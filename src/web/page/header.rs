//! The bar at the top: the three places, and what can be done in the present one.

use leptos::prelude::*;

use super::app::app;
use super::browser::effect;
use super::dialogs::Dialog;
use super::widgets::{Icon, button, icon_button, place_link};
use crate::lab::{EXPERIMENTS, Settings};
use crate::web::route::Route;

#[component]
pub fn Header() -> impl IntoView {
    let app = app();
    let section = Memo::new(move |_| match *app.place.read() {
        Route::Workbench | Route::Embedded => "Workbench",
        Route::Lessons | Route::Lesson { .. } | Route::Sheet(_) => "Lessons",
        Route::Lab(_) => "Lab",
    });
    effect(move || document().set_title(&format!("{} · Loopshop", section.get())));
    let tab = move |(name, place): (&'static str, Route)| {
        place_link(place, "", name).attr("aria-current", move || (section.get() == name).then_some("page"))
    };
    let tabs = [
        ("Workbench", Route::Workbench),
        ("Lessons", Route::Lessons),
        ("Lab", Route::Lab(Settings::new(EXPERIMENTS[0]))),
    ];
    let opener = move |label: &str, class: &'static str, dialog: Dialog| {
        button(label, class, move || app.dialog.set(Some(dialog.clone())))
    };
    let bench = app.bench;
    view! {
        <header>
            <span class="brand">
                <svg viewBox="0 0 24 24" aria-hidden="true">
                    <path d="M9 6h7a6 6 0 0 1 0 12H8a6 6 0 0 1-5.2-9M9.5 2.5 13 6 9.5 9.5" />
                </svg>
                "Loopshop"
            </span>
            <nav aria-label="Places">{tabs.map(tab)}</nav>
            <div class="actions">
                <Show when=move || {
                    section.get() == "Workbench"
                }>
                    {icon_button(
                        Icon::UNDO,
                        "Undo",
                        move || bench.can_travel(true),
                        move || bench.travel(true),
                    )}
                    {icon_button(
                        Icon::REDO,
                        "Redo",
                        move || bench.can_travel(false),
                        move || bench.travel(false),
                    )} {opener("Open", "quiet offstage", Dialog::Open)}
                    {opener("Export", "quiet offstage", Dialog::Export)}
                </Show>
                {icon_button(
                    Icon::THEME,
                    "Switch between light and dark",
                    || true,
                    move || app.switch_theme(),
                )}
                <button
                    type="button"
                    class="quiet square roomy"
                    title="Lecture mode"
                    aria-label="Lecture mode"
                    aria-pressed=move || app.is_lecture.get().to_string()
                    on:click=move |_| app.present(!app.is_lecture.get_untracked())
                >
                    {Icon::SCREEN.view()}
                </button>
                {move || opener(
                    if app.is_lecture.get() { "QR code" } else { "Share" },
                    "primary",
                    Dialog::Share,
                )}
            </div>
        </header>
    }
}
