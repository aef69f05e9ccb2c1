//! The two WebAssembly programs: the page, and its worker.

#[cfg(feature = "page")]
pub mod page;
pub mod worker;
