//! Cost as area: what the view of areas draws around the bars.

pub mod names;
pub mod strips;
pub mod sums;
