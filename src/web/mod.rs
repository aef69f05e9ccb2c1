//! The WebAssembly programs: the page, and its workers.

#[cfg(feature = "page")]
pub mod page;
pub mod worker;
