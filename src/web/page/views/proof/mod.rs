//! A proof that runs in a workspace: its picture in the chart's place, and its argument under it.

mod argument;
mod panel;
mod picture;
mod prices;
mod side;

pub use argument::Argument;
pub use panel::{ProofPanel, ProofPlayer};
pub use picture::ProofStage;
pub use side::SidePart;
