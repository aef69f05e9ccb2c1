//! What the whole page shares. It lasts as long as the page does.

use leptos::prelude::*;

use super::appearance::Appearance;
use super::dialect::ChosenDialect;
use super::dialog::ActiveDialog;
use super::experiment_run::PastRuns;
use super::lesson_work::LessonWork;
use super::navigation::Navigation;
use super::notices::Notices;
use super::workspace::{AutoSolve, Workspace};
use crate::scene::Scene;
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
            past_runs: PastRuns::default(),
        }
    }
}
