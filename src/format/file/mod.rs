//! Opening a file of any kind that Loopshop reads. The page, the command line and the library all come
//! through [`open`].
//!
//! One rule holds for every reader: **each filled cell is used, asked about, or named in a notice.** What a
//! file leaves open becomes a [`Question`]. The page asks it beside a [`Preview`], and the command line
//! names the flag that answers it.
//!
//! Bytes become a [`grid::Grid`] of cells in `text` or `workbook`, and a grid becomes an instance in `table`.
//! Files that begin with their own size are read in `benchmark`.

mod benchmark;
mod encoding;
mod fence;
mod foreign;
mod grid;
mod headings;
mod numbers;
mod open;
mod options;
#[cfg(any(feature = "cli", feature = "worker"))]
mod plain;
mod refusal;
mod report;
mod role;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod workbook;

#[cfg(feature = "worker")]
pub use self::{open::Attempt, report::Preview};
pub use open::open;
pub use options::{DecimalMark, Direction, ReadOptions};
#[cfg(any(feature = "cli", feature = "worker"))]
pub use plain::plain_text;
#[cfg(any(feature = "cli", feature = "worker", test))]
pub use refusal::{Doubt, Question, Refusal};
#[cfg(feature = "page")]
pub use role::Role;
