//! The WebAssembly programs: the page, and its workers.

#[cfg(feature = "page")]
pub mod page;
#[cfg(feature = "worker")]
mod protocol;
#[cfg(any(feature = "page", test))]
pub mod route;
#[cfg(feature = "worker")]
pub mod worker;
