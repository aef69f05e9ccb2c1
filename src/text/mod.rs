//! Reading what users type, and wording what they are told. Nothing here knows of scheduling.

pub mod names;
pub mod number;
pub mod rounding;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod terms;
pub mod words;
