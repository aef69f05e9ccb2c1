//! Files that state their size, `n m`, and then give a matrix of times, as flow shop benchmarks do. Each job
//! has one loop. `blocks` cuts a file into its instances, and `matrix` reads one.
//!
//! | after the size | is |
//! | --- | --- |
//! | m rows of n times | Taillard's layout, with a row for each machine |
//! | n rows of m times | a row for each job, perhaps after its number |
//! | n rows of m pairs, a machine and a time | OR-Library's layout, which job shops share |

mod blocks;
mod matrix;
mod read;

pub use read::{may_be_in, read};
