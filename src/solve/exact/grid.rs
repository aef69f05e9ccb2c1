//! The grid on which bounds are proved. Any prices give a valid bound, so they are rounded to it, and from there on
//! nothing is rounded in the wrong direction.

use super::problem::Cost;

/// A cost in grid steps.
pub type Fine = i128;

/// Sums of prices and costs stay below 2¹²⁰ in size, so whatever is above half of this stands for "no path".
pub const NO_PATH: Fine = 1 << 123;

/// A schedule's cost takes about this many bits on the grid at most, which leaves room for sums.
const COST_BITS: u32 = 90;
/// The grid has at most this many binary places. Rounding all prices to it loses far less than a cost of 1.
const FINEST_SHIFT: u32 = 20;
/// Prices are held to this many grid steps, so that no sum of them overflows.
const HIGHEST_PRICE: f64 = (1u128 << 95) as f64;

#[derive(Clone, Copy)]
pub struct Grid {
    /// A cost of 1 is 2^`shift` steps.
    shift: u32,
}

impl Grid {
    /// `cost` is that of some schedule.
    pub fn for_costs_like(cost: Cost) -> Self {
        Self { shift: COST_BITS.saturating_sub(cost.ilog2()).min(FINEST_SHIFT) }
    }

    pub fn fine(self, cost: Cost) -> Fine {
        cost << self.shift
    }

    pub fn price(self, price: f64) -> Fine {
        (price * f64::from(1 << self.shift)).clamp(-HIGHEST_PRICE, HIGHEST_PRICE) as Fine
    }

    pub fn rounded_up(self, fine: Fine) -> Cost {
        -(-fine >> self.shift)
    }
}
