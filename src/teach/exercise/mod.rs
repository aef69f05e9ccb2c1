//! Practice sheets. A seed gives four exercises, and each is drawn again until it has a solution worth
//! finding.
//!
//! Links to sheets have been handed out, so a change to any draw or to its order changes someone's sheet.

mod beat;
mod definition;
mod drawing;
mod evaluate;
mod improve;
mod rule;
mod sequence;
mod sheet;

pub use definition::{Exercise, Solution};
pub use sheet::Sheet;
