//! The page's side of the web workers.

pub mod pool;
pub mod reader;
mod start;
