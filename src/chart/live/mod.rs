//! What only the page needs of charts and plots. No file that is exported depends on it.

pub mod legend;
pub mod markup;
mod navigation;
mod pointer;
#[cfg(test)]
mod tests;
pub mod ticks;
