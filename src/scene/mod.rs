//! Everything that the workbench shows, as one plain value. Undo, links and drafts all keep scenes.

// A scene, and its link.
mod definition;
pub mod link;
mod simulation;
mod source;

// What the command line and the page both do with one.
pub mod best_known;
mod machines;
pub mod selection;
mod showing;
pub mod status;

// What only the page does with one.
pub mod column;
pub mod edit;
mod example;
pub mod history;
mod kinds;
mod live_status;
mod pinning;
pub mod quality;

#[cfg(test)]
pub mod tests;

pub use definition::Scene;
pub use simulation::SimulationSettings;
pub use source::Source;
