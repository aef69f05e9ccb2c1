//! The instance as cells to type in: what each holds, how they lie in rows and columns, and pasting a block.

mod cell;
mod layout;
mod paste;
#[cfg(test)]
mod tests;
mod values;

pub use cell::{Cell, Column};
pub use layout::{Arrow, Grid, Row};
pub use paste::Block;
