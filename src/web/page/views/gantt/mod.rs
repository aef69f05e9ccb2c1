//! A workspace's live Gantt chart: what it shows, and how it answers the pointer and the keys.
//! The painting itself is in `widgets/gantt`.

mod chart;
mod controls;
mod finder;
mod gestures;
mod headline;
mod keys;
mod overview;
mod reveal;
mod stage;
mod surface;

pub use stage::Stage;
