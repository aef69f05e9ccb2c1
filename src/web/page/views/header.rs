//! The bar at the top: the page's four sections, and what can be done in the present one.

use leptos::prelude::*;

use super::history::{redo_button, undo_button};
use super::links::route_link;
use crate::lab::Settings;
use crate::web::page::state::{AppState, Dialog, use_app};
use crate::web::page::widgets::{Icon, button, icon_button};
use crate::web::route::{Route, TeachTab};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Workbench,
    Lessons,
    Teach,
    Lab,
}

impl Section {
    const ALL: [Self; 4] = [Self::Workbench, Self::Lessons, Self::Lab, Self::Teach];

    fn of(route: &Route) -> Self {
        match route {
            Route::Workbench | Route::Embedded | Route::BrokenEmbed(_) => Self::Workbench,
            Route::Lessons | Route::Lesson(..) | Route::Course(_) | Route::Sheet(_) => Self::Lessons,
            Route::Teach(_) | Route::Editor(_) => Self::Teach,
            Route::Lab(_) => Self::Lab,
        }
    }

    fn title(self) -> &'static str {
        match self {
            Self::Workbench => "Workbench",
            Self::Lessons => "Lessons",
            Self::Lab => "Lab",
            Self::Teach => "Teach",
        }
    }

    fn entrance(self) -> Route {
        match self {
            Self::Workbench => Route::Workbench,
            Self::Lessons => Route::Lessons,
            Self::Teach => Route::Teach(TeachTab::default()),
            Self::Lab => Route::Lab(Settings::default()),
        }
    }
}

#[component]
pub fn Header() -> impl IntoView {
    let app = use_app();
    let current = Memo::new(move |_| Section::of(&app.route.read()));
    Effect::new(move || document().set_title(&format!("{} · Loopshop", current.get().title())));

    let tab = move |section: Section| {
        route_link(section.entrance(), "", section.title())
            .attr("aria-current", move || (current.get() == section).then_some("page"))
    };
    let is_workbench = move || current.get() == Section::Workbench;
    // What is prepared under Teach has its own links.
    let share = move || {
        let label = if app.appearance.is_lecture() { "QR code" } else { "Share" };
        let open = move || app.dialog.open(Dialog::Share(app.route.get_untracked()));
        (current.get() != Section::Teach).then(|| button(label, "primary", open))
    };

    view! {
        <header>
            <span class="brand">
                <svg viewBox="0 0 24 24" aria-hidden="true">
                    <path d="M9 6h7a6 6 0 0 1 0 12H8a6 6 0 0 1-5.2-9M9.5 2.5 13 6 9.5 9.5" />
                </svg>
                "Loopshop"
            </span>
            <nav aria-label="Places">{Section::ALL.map(tab)}</nav>
            <div class="actions">
                <Show when=is_workbench>
                    {undo_button(app)}
                    {redo_button(app)}
                    {dialog_button(app, "Open", "quiet", Dialog::Open)}
                    {dialog_button(app, "Export", "quiet offstage", Dialog::Export)}
                </Show>
                {theme_button(app)}
                {lecture_button(app)}
                {share}
            </div>
        </header>
    }
}

fn dialog_button(app: AppState, label: &str, class: &'static str, dialog: Dialog) -> AnyView {
    button(label, class, move || app.dialog.open(dialog.clone()))
}

fn theme_button(app: AppState) -> AnyView {
    icon_button(Icon::THEME, "Switch between light and dark", move || app.appearance.switch_theme())
}

fn lecture_button(app: AppState) -> impl IntoView {
    view! {
        <button
            type="button"
            class="quiet square roomy"
            title="Lecture mode"
            aria-label="Lecture mode"
            aria-pressed=move || app.appearance.is_lecture().to_string()
            on:click=move |_| app.appearance.toggle_lecture()
        >
            {Icon::SCREEN.view()}
        </button>
    }
}
