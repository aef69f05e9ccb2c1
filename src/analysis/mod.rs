//! The paper's tools for reading and changing a schedule.

pub mod adapt;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod comparison;
#[cfg(any(feature = "page", test))]
pub mod floor;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod handmade;
pub mod idling;
pub mod interchange;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod interruptions;
pub mod progression;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod reduction;
mod remap;
#[cfg(test)]
mod tests;
