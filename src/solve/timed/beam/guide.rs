//! How the beam ranks its states.
//!
//! The best order on a blend of the machines is Smith's. A guide charges a loop for what it loses against that: the
//! machines' idle time, the jobs that it overtakes, and its own queueing. No one guide suits every shop.

use crate::solve::timed::blend;
use crate::solve::timed::shop::Shop;

/// A guide as a point in a space where 0 suits most shops, and a step of 1 changes much.
pub type Traits = [f64; 7];

/// Up to this share of the loops, a drift takes from the tilt, and from there on it adds.
const DRIFT_PIVOT: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub struct Guide {
    /// A machine's share goes with its load to this power.
    load_power: f64,
    /// Of the blend in whose Smith's order jobs overtake each other.
    work_tilt: f64,
    /// Of the shares of idle time, and by how much that changes from the first loop to the last.
    idle_tilt: f64,
    idle_drift: f64,
    /// The charge for overtaking, where that for idle time is 1.
    pub overtaking: f32,
    /// The charge for a loop's queueing at the machines, in its job's weight.
    pub queueing: f32,
    /// The same for a job's last loop.
    pub last_queueing: f32,
}

impl Guide {
    /// The numbers are the middle and the spread of what won on shops of many kinds.
    pub fn new([power, tilt, work_tilt, drift, overtaking, queueing, last_queueing]: Traits) -> Self {
        let idle_tilt = -0.8 + 1.2 * tilt;
        Self {
            load_power: 4.0 * libm::exp(1.5 * power),
            work_tilt: idle_tilt + 0.3 + work_tilt,
            idle_tilt,
            idle_drift: 0.6 + 2.0 * drift,
            overtaking: libm::exp(0.4 * overtaking) as f32,
            queueing: (0.2 + 0.25 * queueing).max(0.0) as f32,
            last_queueing: (0.45 * libm::exp(0.7 * last_queueing)) as f32,
        }
    }

    pub fn work_shares(&self, shop: &Shop) -> Vec<f64> {
        blend::shares(shop, self.load_power, self.work_tilt)
    }

    /// `progress` is the share of the loops that is behind.
    pub fn idle_shares(&self, shop: &Shop, progress: f64) -> Vec<f32> {
        let tilt = self.idle_tilt + self.idle_drift * (progress - DRIFT_PIVOT);
        blend::shares(shop, self.load_power, tilt).into_iter().map(|share| share as f32).collect()
    }
}
