//! From a table's cells to an instance, in these steps:
//!
//! 1. `header` finds which way the jobs run, and where they begin; `columns` holds the result.
//! 2. `roles` says what each column holds, with `long_form` for several rows per job. `other_lines` sets notes
//!    and `totals` aside.
//! 3. `routes` refuses a job shop, and `doubts` asks about whatever could be meant in two ways.
//! 4. `jobs` reads the rows, with `values` for single cells, `machine_columns` for a column per machine, and
//!    `operations` for a row per loop or operation.
//! 5. `leftovers` names all that was not used, and `assumptions` tells of what may have been meant otherwise.

mod assumptions;
mod columns;
mod doubts;
mod header;
mod jobs;
mod leftovers;
mod long_form;
mod machine_columns;
mod operations;
mod other_lines;
mod read;
mod roles;
mod routes;
mod totals;
mod values;

pub use header::{Likeness, likeness};
pub use read::read;
