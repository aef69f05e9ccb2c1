//! Everything that the workbench shows, as one plain value. Undo, links and drafts all keep scenes.

// A scene, and its link.
mod definition;
mod hiding;
pub mod link;
mod panel;
pub mod proving;
mod simulation;
mod source;

// What the command line and the page both do with one.
pub mod best_known;
mod machines;
pub mod moment;
pub mod search;
pub mod selection;
mod showing;
pub mod status;

// What only the page does with one.
mod asking;
pub mod edit;
mod example;
pub mod grid;
pub mod history;
mod kinds;
mod live_status;
mod opening;
mod pinning;
pub mod quality;

#[cfg(test)]
pub mod tests;

pub use definition::Scene;
pub use hiding::Hidden;
pub use panel::Panel;
pub use simulation::SimulationSettings;
pub use source::Source;
