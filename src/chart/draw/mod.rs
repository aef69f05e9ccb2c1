//! From a chart to its figure, one layer at a time.

mod annotations;
mod axes;
mod bars;
mod completions;
mod labels;
mod layers;
mod merged;
mod preview;

#[cfg(feature = "page")]
pub use layers::height;
