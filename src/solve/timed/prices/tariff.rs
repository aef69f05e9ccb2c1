//! The prices of the machines' time. Each is constant over a period, and after the last period all time is free.

use crate::model::Time;

#[derive(Clone, Debug)]
pub struct Tariff {
    /// A period has 2 to this power of ticks.
    pub period_bits: u32,
    pub periods: usize,
    /// Period by period, machine by machine, as shares of the total weight for each tick. A price counts by its size,
    /// so that a search may pass through 0 and need not stop there.
    pub prices: Vec<f64>,
}

impl Tariff {
    pub fn period_length(&self) -> Time {
        1 << self.period_bits
    }

    /// The end of the last period.
    pub fn horizon(&self) -> Time {
        (self.periods as Time) << self.period_bits
    }

    pub fn price(&self, period: usize, machine: usize) -> f64 {
        self.prices[period * (self.prices.len() / self.periods) + machine].abs()
    }

    /// The same prices over twice as many periods. There is none once a period is one tick.
    pub fn refined(&self) -> Option<Self> {
        let rows = self.prices.chunks(self.prices.len() / self.periods);
        Some(Self {
            period_bits: self.period_bits.checked_sub(1)?,
            periods: 2 * self.periods,
            prices: rows.flat_map(|row| row.iter().chain(row)).copied().collect(),
        })
    }
}
