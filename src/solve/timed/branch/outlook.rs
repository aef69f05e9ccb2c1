//! What lies ahead of the states that have started one set of loops.

use super::jobs::{Jobs, LoopSet, OpenJob};
use crate::model::Time;
use crate::solve::timed::blend::Blend;
use crate::solve::timed::prices::Certificate;
use crate::solve::timed::shop::{Cost, weighted};

/// Its buffers are kept from set to set.
pub struct Outlook<'a> {
    jobs: &'a Jobs<'a>,
    blends: &'a [Blend],
    certificate: Option<&'a Certificate>,
    pub open: Vec<OpenJob>,
    pub open_weight: Cost,
    /// For each blend. It is empty until it is needed.
    costs_from_zero: Vec<Cost>,
    /// For the state at hand: when each machine can first have a loop, and when each open job's next can end.
    earliest: Vec<Time>,
    ends: Vec<Time>,
}

impl<'a> Outlook<'a> {
    pub fn new(jobs: &'a Jobs<'a>, blends: &'a [Blend], certificate: Option<&'a Certificate>) -> Self {
        let earliest = vec![0; jobs.shop.machines];
        Self {
            jobs,
            blends,
            certificate,
            open: Vec::new(),
            open_weight: 0,
            costs_from_zero: Vec::new(),
            earliest,
            ends: Vec::new(),
        }
    }

    pub fn turn_to(&mut self, started: LoopSet) {
        self.open.clear();
        self.open.extend(self.jobs.open(started));
        self.open_weight = self.open.iter().map(|open| Cost::from(self.jobs.shop.weights[open.job])).sum();
        self.costs_from_zero.clear();
    }

    /// The least that the open jobs cost, by the prices alone.
    #[inline]
    pub fn quick_bound(&self, row: &[Time]) -> Cost {
        let starts = self.open.iter().map(|open| (open.index, row[open.place].max(row[0])));
        self.certificate.map_or(0, |certificate| certificate.to_come(starts, &row[..self.earliest.len()]))
    }

    /// The same by all bounds. This also raises each time of the row to the first moment at which it matters.
    pub fn tighten(&mut self, row: &mut [Time]) -> Cost {
        if self.open.is_empty() {
            return 0;
        }
        let shop = self.jobs.shop;
        let mut by_jobs = 0;
        self.ends.clear();
        self.earliest.fill(Time::MAX);
        for open in &self.open {
            // The job goes next, and never waits again.
            let mut time = row[open.place];
            for ((earliest, &free), &length) in
                self.earliest.iter_mut().zip(&*row).zip(shop.times(open.index))
            {
                time = time.max(free);
                *earliest = time.min(*earliest);
                time += Time::from(length);
            }
            self.ends.push(time);
            by_jobs += shop.job_cost(open.job, time + open.later_length);
        }
        row[..shop.machines].copy_from_slice(&self.earliest);
        for open in &self.open {
            row[open.place] = row[open.place].max(row[0]);
        }
        let next_loops =
            self.open.iter().zip(&self.ends).map(|(open, &end)| (open.index, row[open.place], end));
        let by_prices =
            self.certificate.map_or(0, |certificate| certificate.to_come_after(next_loops, &self.earliest));
        by_jobs.max(by_prices).max(self.by_blends())
    }

    fn by_blends(&mut self) -> Cost {
        if self.costs_from_zero.is_empty() {
            let next_loops: LoopSet = self.open.iter().map(|open| 1 << open.index).sum();
            let is_next = |_, index| next_loops >> index & 1 == 1;
            self.costs_from_zero
                .extend(self.blends.iter().map(|blend| blend.cost_from_zero(self.jobs.shop, is_next)));
        }
        let blends = self.blends.iter().zip(&self.costs_from_zero);
        blends
            .map(|(blend, &from_zero)| blend.to_come(from_zero, self.open_weight, &self.earliest))
            .max()
            .unwrap_or(0)
    }

    /// Whether a state that has saved so much over another is as good, whatever follows. If no time of its row is more
    /// than d later, no open job ends more than d later.
    #[inline]
    pub fn is_as_good(&self, saving: Cost, row: &[Time], other_row: &[Time]) -> bool {
        let delay =
            row.iter().zip(other_row).map(|(time, other)| time.saturating_sub(*other)).fold(0, Time::max);
        weighted(self.open_weight, delay) <= saving
    }
}
