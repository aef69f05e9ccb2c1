//! What the whole page shares. It lasts as long as the page does.

use leptos::prelude::*;

use super::appearance::Appearance;
use super::dialect::ChosenDialect;
use super::dialog::ActiveDialog;
use super::experiment_run::PastRuns;
use super::lesson_work::LessonWork;
use super::navigation::Navigation;
use super::notices::Notices;
use super::own_lessons::OwnLessons;
use super::preparation::Preparation;
use super::site_files::SiteFiles;
use super::workspace::{AutoSolve, Workspace};
use crate::scene::Scene;
use crate::teach::LessonSource;
use crate::web::route::Route;

#[derive(Clone, Copy)]
pub struct AppState {
    /// Setting it changes the current entry of the history. [`Navigation::go`] makes a new one.
    pub route: RwSignal<Route>,
    /// The workbench's workspace, which stays while other routes are shown.
    pub workspace: Workspace,
    pub navigation: Navigation,
    pub notices: Notices,
    pub dialog: ActiveDialog,
    pub appearance: Appearance,
    pub dialect: ChosenDialect,
    pub lesson_work: LessonWork,
    pub own_lessons: OwnLessons,
    pub preparation: Preparation,
    pub site_files: SiteFiles,
    pub past_runs: PastRuns,
}

/// The state that the root has provided. Call it while a view is made, not from an event handler.
pub fn use_app() -> AppState {
    expect_context()
}

impl AppState {
    /// `first` is shown unless the address or a draft has another scene.
    pub fn new(first: Scene) -> Self {
        let notices = Notices::default();
        let route = RwSignal::new(Route::Workbench);
        let workspace = Workspace::new(first, AutoSolve::Nothing, notices);
        Self {
            route,
            workspace,
            navigation: Navigation::start(route, workspace),
            notices,
            dialog: ActiveDialog::default(),
            appearance: Appearance::of_document(),
            dialect: ChosenDialect::restored(),
            lesson_work: LessonWork::new(route),
            own_lessons: OwnLessons::new(),
            preparation: Preparation::new(),
            site_files: SiteFiles::default(),
            past_runs: PastRuns::default(),
        }
    }

    /// Opens the editor on a new lesson of the user's own, or on the one that has this very text.
    pub fn edit_lesson(self, text: &str) {
        match self.own_lessons.with_text(text).map_or_else(|| self.own_lessons.create(text), Ok) {
            Ok(lesson) => self.navigation.go(Route::Editor(lesson.id)),
            Err(error) => self.notices.error(format!("no lesson can be kept, since {error}")),
        }
    }

    pub fn show_lesson(self, text: &str) {
        self.navigation.go(Route::start_of_lesson(LessonSource::Linked(text.into())));
    }
}
