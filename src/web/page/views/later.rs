//! The views that the first chart does not need. The build moves all that only they use into a file of its
//! own (`scripts/lib/build-page`), which loads when it is first needed, or soon after the start.

use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::dialogs::{self, Content, DialogFrame};
use super::lab::Lab;
use super::lessons::{Contents, CoursePage, LessonPage, SheetPage};
use super::teach::{EditorPage, TeachPage};
use crate::web::page::platform::time::after;
use crate::web::page::state::{AppState, Dialog};
use crate::web::route::Route;

/// By then the first chart and its solvers have had the line to themselves.
const HEAD_START: Duration = Duration::from_millis(1500);
const NOT_LOADED: &str =
    "this part of Loopshop could not be loaded; check the connection, and reload the page";

#[derive(Clone, Copy)]
struct Views {
    of_route: fn(Route) -> AnyView,
    of_dialog: fn(Dialog) -> Content,
}

#[wasm_split(later, fallible)]
fn views() -> Result<Views, SplitLoaderError> {
    Ok(Views { of_route, of_dialog: dialogs::content })
}

fn of_route(route: Route) -> AnyView {
    match route {
        Route::Lessons => view! { <Contents /> }.into_any(),
        Route::Lesson(first, _) => view! { <LessonPage first /> }.into_any(),
        Route::Course(first) => view! { <CoursePage first /> }.into_any(),
        Route::Sheet(_) => view! { <SheetPage /> }.into_any(),
        Route::Teach(_) => view! { <TeachPage /> }.into_any(),
        Route::Editor(first) => view! { <EditorPage first /> }.into_any(),
        Route::Lab(_) => view! { <Lab /> }.into_any(),
        Route::Workbench | Route::Embedded | Route::BrokenEmbed(_) => ().into_any(),
    }
}

#[derive(Clone, Copy)]
pub struct Later {
    app: AppState,
    views: RwSignal<Option<Views>>,
}

impl Later {
    pub fn new(app: AppState) -> Self {
        let later = Self { app, views: RwSignal::new(None) };
        // An embedded chart leads nowhere. Elsewhere a failure is told once something is really missing.
        if !app.route.read_untracked().is_embedded() {
            after(HEAD_START, move || spawn_local(async move { _ = later.load().await }));
        }
        later
    }

    /// The calling closure runs again once the view is there.
    pub fn view_of(self, route: Route) -> AnyView {
        match self.needed() {
            Some(views) => (views.of_route)(route),
            None => view! { <p role="status" class="late waiting">"Loading…"</p> }.into_any(),
        }
    }

    pub fn dialogs(self) -> impl IntoView {
        let is_wanted = Memo::new(move |was: Option<&bool>| was == Some(&true) || self.app.dialog.is_open());
        move || {
            let views = is_wanted.get().then(|| self.needed()).flatten()?;
            Some(view! { <DialogFrame content=views.of_dialog /> })
        }
    }

    fn needed(self) -> Option<Views> {
        let views = self.views.get();
        if views.is_none() {
            spawn_local(async move {
                if self.load().await.is_err() {
                    self.app.dialog.close();
                    self.app.notices.error(NOT_LOADED);
                }
            });
        }
        views
    }

    async fn load(self) -> Result<(), SplitLoaderError> {
        let loaded = views().await?;
        if self.views.read_untracked().is_none() {
            self.views.set(Some(loaded));
        }
        Ok(())
    }
}
