//! The paper's tools for reading and changing a schedule.

pub mod adapt;
pub mod floor;
pub mod handmade;
pub mod idling;
pub mod interchange;
pub mod interruptions;
pub mod progression;
pub mod reduction;
mod remap;
#[cfg(test)]
mod tests;
