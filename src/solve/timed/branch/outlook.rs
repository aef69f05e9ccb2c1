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
    /// Machine by machine, how long each open job's next loop takes.
    next_lengths: Vec<Time>,
    /// For the state at hand, when each of those loops can end.
    ends: Vec<Time>,
}

impl<'a> Outlook<'a> {
    pub fn new(jobs: &'a Jobs<'a>, blends: &'a [Blend], certificate: Option<&'a Certificate>) -> Self {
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
            next_lengths: Vec::new(),
            ends: Vec::new(),
        }
    }

    pub fn turn_to(&mut self, started: LoopSet) {
        self.open.clear();
        self.open.extend(self.jobs.open(started));
        self.open_weight = self.open.iter().map(|open| Cost::from(self.jobs.shop.weights[open.job])).sum();
        let under_way = self.open.iter().filter(|open| open.index > self.jobs.shop.first_loop[open.job]);
        self.places.clear();
        self.places.extend((0..self.jobs.shop.machines).chain(under_way.map(|open| open.place)));
        self.next_loops = self.open.iter().map(|open| 1 << open.index).sum();
        self.next_lengths.clear();
        for machine in 0..self.jobs.shop.machines {
            self.next_lengths
                .extend(self.open.iter().map(|open| Time::from(self.jobs.shop.times(open.index)[machine])));
        }
        self.costs_from_zero.take();
        self.pairs = None;
    }

    /// The least that the open jobs cost by the prices, without a look at each of them on each machine.
    #[inline]
    pub fn quickly_by_prices(&self, row: &[Time]) -> Cost {
        let starts = self.open.iter().map(|open| (open.index, row[open.place].max(row[0])));
        self.certificate.map_or(0, |certificate| certificate.to_come(starts, &row[..self.jobs.shop.machines]))
    }

    /// The least that the open jobs cost by all bounds, or by the first that reaches `enough`. This also raises each
    /// time of the row to the first moment at which it matters.
    pub fn tighten(&mut self, row: &mut [Time], enough: Cost) -> Cost {
        if self.open.is_empty() {
            return 0;
        }
        self.send_each_job_next(row);
        let shop = self.jobs.shop;
        let ends = || self.open.iter().zip(self.ends.iter().copied());
        let next_loops = ends().map(|(open, end)| (open.index, row[open.place], end));
        let by_prices = self
            .certificate
            .map_or(0, |certificate| certificate.to_come_after(next_loops, &row[..shop.machines]));
        if by_prices >= enough {
            return by_prices;
        }
        let by_jobs: Cost = ends().map(|(open, end)| shop.job_cost(open.job, end + open.later_length)).sum();
        let bound = by_prices.max(by_jobs).max(self.by_pairs(row));
        if bound >= enough { bound } else { self.by_blends(row).fold(bound, Cost::max) }
    }

    /// Finds when each open job's loop would end if it went next, and raises the row to the earliest of their starts.
    #[inline]
    fn send_each_job_next(&mut self, row: &mut [Time]) {
        self.ends.clear();
        self.ends.extend(self.open.iter().map(|open| row[open.place]));
        for (free, lengths) in row.iter_mut().zip(self.next_lengths.chunks_exact(self.open.len())) {
            let mut earliest = Time::MAX;
            for (time, &length) in self.ends.iter_mut().zip(lengths) {
                earliest = earliest.min(*time);
                *time = (*time).max(*free) + length;
            }
            *free = earliest.max(*free);
        }
        for open in &self.open {
            row[open.place] = row[open.place].max(row[0]);
        }
    }

    /// The least that the open jobs cost by each blend.
    #[inline]
    pub fn by_blends(&self, row: &[Time]) -> impl Iterator<Item = Cost> {
        let free = &row[..self.jobs.shop.machines];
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
