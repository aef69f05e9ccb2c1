//! Reading what users type, and wording what they are told. Nothing here knows of scheduling.

pub mod names;
pub mod number;
pub mod rounding;
pub mod words;
