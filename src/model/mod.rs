//! Instances and schedules. Each type is validated on construction, so later code can trust it.

mod decimal;
mod error;
mod feasibility;
mod instance;
mod lanes;
pub(crate) mod limits;
pub(crate) mod number;
pub(crate) mod random;
mod schedule;
mod timeline;
mod weight;
pub(crate) mod words;

pub use decimal::Decimal;
pub use error::Error;
pub(crate) use feasibility::{Conflict, check};
pub use instance::{Instance, Job};
pub(crate) use lanes::Lanes;
pub use schedule::Schedule;
pub(crate) use schedule::{LoopId, Time};
pub(crate) use timeline::Timeline;
pub(crate) use weight::Rounding;
pub use weight::Weight;
