//! Schedules for reentrant flow shops, in which each job passes through the same machines several times.
//! The solvers minimise the total weighted completion time, Σ wⱼCⱼ, and all arithmetic is exact.
//!
//! ```
//! use loopshop::{Instance, Job, Options, Solver, solve};
//!
//! let jobs = vec![Job::new(2, "2.2".parse()?), Job::new(2, "2.1".parse()?), Job::new(6, "6".parse()?)];
//! let shop = Instance::new(2, jobs)?;
//!
//! let rule = solve(&shop, Solver::Wlrl, &Options::default())?;
//! assert_eq!(rule.schedule().objective().to_string(), "115.3");
//!
//! let best = solve(&shop, Solver::Exact, &Options::default().with_time_limit(60.0)?)?;
//! assert!(best.is_optimal());
//! assert_eq!(best.schedule().objective().to_string(), "101.9");
//! # Ok::<(), loopshop::Error>(())
//! ```
//!
//! | to | see |
//! | --- | --- |
//! | build an instance, also with times or rework | [`Instance::new`] and [`Job`] |
//! | read one from a file's bytes or a link | [`Instance::read`], [`Instance::from_link`] |
//! | watch a solver, and stop it early | [`solve_with_progress`] |
//! | check a schedule of your own | [`Schedule::from_starts`], [`Schedule::from_sequence`] |
//! | find progressions and interchanges | [`Progression`], [`Interchange`] |
//! | simulate a policy | [`simulate`] |
//! | draw the chart | [`Schedule::to_svg`] |
//! | tell an error's kind and place | [`Error`] |
//!
//! Depend on it with `default-features = false` to leave out the command line's crates.

// Each layer imports only from those above it.
mod error;

mod numeric;

mod text;

mod model;

mod analysis;

mod solve;

mod rework;

mod instances;

mod chart;

mod format;

// The layers with this attribute serve the package's programs, so a build of fewer programs uses only a part
// of them. The build with every feature checks them for dead code.
#[cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]
mod proof;

#[cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]
mod scene;

mod api;

#[cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]
mod export;

#[cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]
mod lab;

#[cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]
mod teach;

#[cfg(any(feature = "page", test))]
mod keep;

#[cfg(feature = "cli")]
mod cli;

#[cfg(any(feature = "worker", test))]
mod web;

#[cfg(test)]
mod testing;

pub use api::{Interchange, Progression};
pub use chart::View;
pub use chart::palette::Style;
pub use error::{Error, ErrorKind, Place};
pub use format::Noted;
pub use format::file::{DecimalMark, Direction, ReadOptions};
pub use model::{Instance, Job, LoopId, ProcessingTime, Schedule, Weight};
pub use numeric::Decimal;
pub use rework::{Policy, Sampling, Simulation, simulate};
pub use solve::{Options, Outcome, Progress, Solver, solve, solve_with_progress};

/// The bodies of this package's own binaries. They are no part of the library's API.
#[doc(hidden)]
pub mod binaries {
    #[cfg(feature = "cli")]
    pub use crate::cli::main as command_line;
    #[cfg(feature = "page")]
    pub use crate::web::page::main as page;
    #[cfg(feature = "worker")]
    pub use crate::web::worker::{reader, solver as worker};
}
