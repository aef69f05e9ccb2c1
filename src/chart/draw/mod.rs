//! From a chart to its figure, one layer at a time.

mod annotations;
mod area;
mod axes;
mod bars;
mod completions;
mod found;
mod labels;
mod layers;
mod margin;
mod merged;
mod preview;

pub use axes::round_step;
#[cfg(feature = "page")]
pub use layers::height;
