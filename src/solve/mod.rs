//! The solvers, behind one entry point. The page, its workers and the command line all come through here.

mod about;
#[cfg(feature = "page")]
pub(crate) mod decision;
pub(crate) mod dispatch;
mod entry;
mod estimate;
mod float;
mod found;
mod grid;
mod hashing;
mod layers;
mod metric;
mod monitor;
mod options;
mod outcome;
mod registry;
mod run;
mod shor;
mod solver;
#[cfg(test)]
pub(crate) mod tests;
mod timed;
#[cfg(any(feature = "page", test))]
pub(crate) mod trace;

pub(crate) use entry::solve_monitored;
pub use entry::{solve, solve_with_progress};
#[cfg(feature = "page")]
pub(crate) use found::Found;
pub use monitor::Progress;
pub(crate) use monitor::WorkClock;
pub use options::Options;
pub use outcome::Outcome;

// Each line registers the file of that name, which has an `ABOUT` and a `run`.
// The page lists them in this order.
registry::solvers! {
    /// Least remaining loops first.
    Lrl in lrl as "lrl",
    /// Highest weight per remaining loop first.
    Wlrl in wlrl as "wlrl",
    /// WLRL that may wait for a running job, for times other than 1.
    WlrlWait in wlrl_wait as "wlrl-wait",
    /// Most remaining loops first.
    Mrl in mrl as "mrl",
    /// A proved optimum, or the best schedule found within the time limit and a proved bound.
    Exact in exact as "exact",
    /// The paper's dynamic program.
    Dp in dp as "dp",
    /// The paper's approximation scheme.
    Fptas in fptas as "fptas",
    /// A search over all schedules of a tiny instance.
    Exhaustive in exhaustive as "exhaustive",
}
