//! From a table's cells to an instance, in these steps:
//!
//! 1. `header` finds which way the jobs run, and where they begin; `columns` holds the result.
//! 2. `roles` says what each column holds, and `other_lines` sets notes and totals aside.
//! 3. `doubts` asks about whatever could be meant in two ways.
//! 4. `jobs` reads the rows, with `values` for single cells and `operations` for a row per operation.
//! 5. `leftovers` names all that was not used.

mod columns;
mod doubts;
mod header;
mod jobs;
mod leftovers;
mod operations;
mod other_lines;
mod read;
mod roles;
mod values;

pub use header::{Likeness, likeness};
pub use read::read;
