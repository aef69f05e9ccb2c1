//! The panels that go with a chart. Each works on any workspace, so the workbench and the lessons share them.

mod clock;
mod decision;
mod editor;
mod floor;
mod hints;
mod job_list;
mod options;
mod player_controls;
mod policies;
mod reduction;
mod runs;
mod selection;
mod sequence;
mod source_row;
mod states;

pub use clock::Clock;
pub use editor::Editor;
pub use job_list::JobList;
pub use options::{EpsilonField, TimeLimitField};
pub use player_controls::PlayerControls;
pub use policies::Policies;
pub use reduction::ReductionField;
pub use runs::Runs;
pub use selection::SelectionPanel;
pub use sequence::Sequence;
pub use states::States;
