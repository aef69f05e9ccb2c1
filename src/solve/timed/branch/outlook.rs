//! What lies ahead of the states that have started one set of loops.

use std::cell::OnceCell;

use super::jobs::{Jobs, LoopSet, OpenJob};
use crate::model::Time;
use crate::solve::timed::blend::Blend;
use crate::solve::timed::pairs::{PairBound, Rest, Tuner};
use crate::solve::timed::prices::Certificate;
use crate::solve::timed::shop::{Cost, weighted};

/// Its buffers are kept from set to set.
pub struct Outlook<'a> {
    jobs: &'a Jobs<'a>,
    blends: &'a [Blend],
    certificate: Option<&'a Certificate>,
    pub open: Vec<OpenJob>,
    pub open_weight: Cost,
    /// The places of a row in which these states can differ: the machines, and the jobs that are under way.
    pub places: Vec<usize>,
    next_loops: LoopSet,
    /// For each blend.
    costs_from_zero: OnceCell<Vec<Cost>>,
    tuner: Tuner<'a>,
    /// Once it has been fitted to this set.
    pairs: Option<PairBound>,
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
            places: Vec::new(),
            next_loops: 0,
            costs_from_zero: OnceCell::new(),
            tuner: Tuner::new(jobs.shop),
            pairs: None,
            earliest,
            ends: Vec::new(),
        }
    }

    pub fn turn_to(&mut self, started: LoopSet) {
        self.open.clear();
        self.open.extend(self.jobs.open(started));
        self.open_weight = self.open.iter().map(|open| Cost::from(self.jobs.shop.weights[open.job])).sum();
        let under_way = self.open.iter().filter(|open| open.index > self.jobs.shop.first_loop[open.job]);
        self.places.clear();
        self.places.extend((0..self.earliest.len()).chain(under_way.map(|open| open.place)));
        self.next_loops = self.open.iter().map(|open| 1 << open.index).sum();
        self.costs_from_zero.take();
        self.pairs = None;
    }

    /// Whether the quick bounds show that the open jobs cost at least so much.
    #[inline]
    pub fn surely_costs(&self, cost: Cost, row: &[Time]) -> bool {
        let free = &row[..self.jobs.shop.machines];
        let starts = self.open.iter().map(|open| (open.index, row[open.place].max(row[0])));
        self.certificate.is_some_and(|certificate| certificate.to_come(starts, free) >= cost)
            || self.by_blends(free).any(|bound| bound >= cost)
    }

    /// The least that the open jobs cost, by all bounds. This also raises each time of the row to the first moment at
    /// which it matters.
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
        self.by_blends(&self.earliest).fold(by_jobs.max(by_prices).max(self.by_pairs(row)), Cost::max)
    }

    /// The bound of each blend that serves all sets, if no loop is on a machine before `free` says.
    #[inline]
    fn by_blends(&self, free: &[Time]) -> impl Iterator<Item = Cost> {
        let is_next = |_, index: usize| self.next_loops >> index & 1 == 1;
        let from_zero = |blend: &Blend| blend.cost_from_zero(self.jobs.shop, is_next);
        let costs_from_zero =
            self.costs_from_zero.get_or_init(|| self.blends.iter().map(from_zero).collect());
        let blends = self.blends.iter().zip(costs_from_zero);
        blends.map(move |(blend, &from_zero)| blend.to_come(from_zero, self.open_weight, free))
    }

    /// Fits the bound by pairs to this set, where the machines are free at about these times.
    pub fn fit_pairs(&mut self, free: &[f64], steps: usize) {
        let rests: Vec<&Rest> = self.open.iter().map(|open| &self.jobs.rests[open.index]).collect();
        let shares = self.tuner.fit(&rests, free, steps);
        self.pairs = Some(PairBound::new(self.jobs.shop, &rests, &shares));
    }

    /// The least that the open jobs cost by that bound, if it has been fitted.
    #[inline]
    pub fn by_pairs(&self, row: &[Time]) -> Cost {
        self.pairs.as_ref().map_or(0, |pairs| pairs.to_come(&row[..self.jobs.shop.machines]))
    }

    /// Whether one state is as good as another, whatever follows. Each is its cost and its tightened row. If no time is
    /// more than d later, no open job ends more than d later, also where d is below 0.
    #[inline]
    pub fn is_as_good(&self, (cost, row): (Cost, &[Time]), (other_cost, other_row): (Cost, &[Time])) -> bool {
        let delays =
            self.places.iter().map(|&place| row[place].cast_signed() - other_row[place].cast_signed());
        let delay = delays.fold(i64::MIN, i64::max);
        let worth = weighted(self.open_weight, delay.unsigned_abs());
        if delay >= 0 { cost + worth <= other_cost } else { cost <= other_cost + worth }
    }
}
