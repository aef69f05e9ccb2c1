//! The WebAssembly programs: the page, and its workers.

#[cfg(feature = "page")]
pub mod page;
#[cfg(feature = "worker")]
#[cfg_attr(not(feature = "page"), allow(dead_code))]
mod protocol;
#[cfg(any(feature = "page", test))]
pub mod route;
#[cfg(any(feature = "page", test))]
mod tab;
#[cfg(feature = "worker")]
pub mod worker;
