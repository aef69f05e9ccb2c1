//! Instances and schedules. Each type is validated on construction, so later code can trust it.

pub(crate) mod counts;
mod feasibility;
mod instance;
mod job;
mod lanes;
pub(crate) mod limits;
mod operations;
mod rework;
mod schedule;
mod timeline;
pub(crate) mod times;
mod weight;

pub(crate) use feasibility::Conflict;
pub use instance::Instance;
pub(crate) use instance::Kind;
pub use job::Job;
pub(crate) use lanes::Lanes;
pub(crate) use operations::flow;
pub(crate) use rework::Rework;
pub use schedule::Schedule;
pub(crate) use schedule::{LoopId, Time};
pub(crate) use timeline::Timeline;
pub(crate) use times::Times;
pub(crate) use weight::Rounding;
pub use weight::Weight;
