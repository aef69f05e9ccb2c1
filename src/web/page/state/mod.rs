//! What the page knows, as signals, and every way to change it. There is no markup here.
//!
//! Each type is a `Copy` handle on signals that belong to the view that made it, and are disposed with it.
//! Reading a disposed signal panics, so whatever may run later (a timer, a worker's reply) is either
//! cancelled on cleanup or uses the `try_` methods.

mod app_state;
mod appearance;
mod dialect;
mod dialog;
mod experiment_run;
mod handling;
pub mod import;
mod import_review;
mod imported_file;
mod lesson_draft;
mod lesson_work;
pub mod marking;
mod navigation;
mod notices;
mod own_lessons;
mod player;
mod preparation;
mod proof_run;
mod quiz;
mod saved_scenes;
mod simulation_runs;
mod site_files;
mod solver_plan;
mod solver_runs;
mod workspace;

pub use app_state::{AppState, use_app};
pub use dialog::Dialog;
pub use experiment_run::{ExperimentRun, TrialCount};
pub use handling::Handling;
pub use import_review::ImportReview;
pub use imported_file::Import;
pub use lesson_draft::{LessonDraft, Review};
pub use notices::{Notice, Notices, Offer, Severity};
pub use player::{Direction, Player};
pub use preparation::Choices;
pub use quiz::{Posed, Quiz};
pub use saved_scenes::SavedScenes;
pub use simulation_runs::SimulationRuns;
pub use solver_runs::GapReport;
pub use workspace::{AutoSolve, SharedTimeline, Workspace};
