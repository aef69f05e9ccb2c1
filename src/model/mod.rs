//! Instances and schedules. Each type is validated on construction, so later code can trust it.

mod conflict;
pub(crate) mod counts;
mod feasibility;
mod instance;
mod job;
mod kind;
mod lanes;
pub(crate) mod limits;
mod loop_id;
mod operations;
mod rework;
mod schedule;
mod staircases;
mod time;
mod timeline;
pub(crate) mod times;
mod weight;

pub(crate) use conflict::Conflict;
pub use instance::Instance;
pub use job::Job;
pub(crate) use kind::Kind;
pub(crate) use lanes::Lanes;
pub use loop_id::LoopId;
pub(crate) use operations::flow;
pub(crate) use rework::{LoopChance, Rework};
pub use schedule::Schedule;
pub(crate) use staircases::{Staircase, Staircases};
pub use time::ProcessingTime;
pub(crate) use time::{Time, TimeScale};
pub(crate) use timeline::{Slot, Timeline};
pub(crate) use times::Times;
pub(crate) use weight::Rounding;
pub use weight::Weight;
