//! Instances and schedules. Each type is validated on construction, so later code can trust it.

mod decimal;
mod error;
mod feasibility;
mod instance;
mod job;
mod lanes;
pub(crate) mod limits;
pub(crate) mod names;
pub(crate) mod number;
mod operations;
pub(crate) mod random;
mod ratio;
mod rework;
mod schedule;
pub(crate) mod sorting;
mod timeline;
pub(crate) mod times;
mod weight;
pub(crate) mod words;

pub use decimal::Decimal;
pub use error::Error;
pub(crate) use feasibility::Conflict;
pub use instance::Instance;
pub(crate) use instance::Kind;
pub use job::Job;
pub(crate) use lanes::Lanes;
pub(crate) use operations::flow;
pub(crate) use ratio::Ratio;
pub(crate) use rework::Rework;
pub use schedule::Schedule;
pub(crate) use schedule::{LoopId, Time};
pub(crate) use timeline::Timeline;
pub(crate) use times::Times;
pub(crate) use weight::Rounding;
pub use weight::Weight;
