//! From one layer to the next. The ways into each set of loops are taken together, from the cheapest, so that a state
//! is compared only with those that stay.

use std::ops::Range;

use super::jobs::{Jobs, LoopSet};
use super::layer::{Layer, State};
use super::outlook::Outlook;
use super::sieve::Sieve;
use crate::model::Time;
use crate::solve::run::{Run, Stopped};
use crate::solve::timed::shop::Cost;

/// The work of listing and sorting a way.
const WAY_WORK: usize = 40;
/// The work of a candidate's quick bound, apart from that for each machine and each open job.
const CANDIDATE_WORK: usize = 20;
/// The work of its full bound and of its place in the order, apart from that for each open job on each machine.
const TIGHTENING_WORK: usize = 150;
/// The work of a set's blends, for each loop of the shop and each blend.
const BLEND_WORK: usize = 2;

/// Some states of one set start a loop, and so reach another.
struct Way {
    into: LoopSet,
    parents: Range<u32>,
    /// Of that loop.
    index: u32,
}

struct Candidate {
    cost: Cost,
    parent: usize,
    job: u8,
    /// Where its row begins.
    row: usize,
}

pub struct Expansion<'a> {
    jobs: &'a Jobs<'a>,
    outlook: Outlook<'a>,
    layer: &'a Layer,
    /// Only what may cost less stays.
    best: Cost,
    next: Layer,
    /// For the set at hand.
    candidates: Vec<Candidate>,
    rows: Vec<Time>,
    sieve: Sieve,
    mean_time: f64,
}

impl<'a> Expansion<'a> {
    pub fn new(jobs: &'a Jobs<'a>, outlook: Outlook<'a>, layer: &'a Layer, best: Cost) -> Self {
        let next = Layer::empty(jobs.row_length, layer.depth + 1);
        Self {
            jobs,
            outlook,
            layer,
            best,
            next,
            candidates: Vec::new(),
            rows: Vec::new(),
            sieve: Sieve::default(),
            mean_time: jobs.shop.mean_time(),
        }
    }

    /// The next layer, unless it or its ways would take more bytes than `room`.
    pub fn run(mut self, room: usize, run: &mut Run<'_>) -> Result<Option<Layer>, Stopped> {
        let Some(ways) = self.ways(room, run)? else { return Ok(None) };
        for into_one_set in ways.chunk_by(|a, b| a.into == b.into) {
            let started = into_one_set[0].into;
            self.outlook.turn_to(started);
            self.candidates.clear();
            self.rows.clear();
            for way in into_one_set {
                self.list_candidates(way, run)?;
            }
            self.admit_candidates(started, run)?;
            if self.next.bytes() + size_of_val(&self.rows[..]) > room {
                return Ok(None);
            }
        }
        Ok(Some(self.next))
    }

    /// By the set that they lead into.
    fn ways(&self, room: usize, run: &mut Run<'_>) -> Result<Option<Vec<Way>>, Stopped> {
        let mut ways = Vec::new();
        let mut first = 0;
        for parents in self.layer.states.chunk_by(|a, b| a.started == b.started) {
            let started = parents[0].started;
            let parents = first..first + parents.len() as u32;
            first = parents.end;
            for open in self.jobs.open(started).filter(|&open| self.jobs.may_start(open, started)) {
                ways.push(Way {
                    into: started | 1 << open.index,
                    parents: parents.clone(),
                    index: open.index as u32,
                });
                run.spend(WAY_WORK)?;
            }
            if size_of_val(&ways[..]) > room {
                return Ok(None);
            }
        }
        ways.sort_unstable_by_key(|way| (way.into, way.index));
        Ok(Some(ways))
    }

    fn list_candidates(&mut self, way: &Way, run: &mut Run<'_>) -> Result<(), Stopped> {
        let shop = self.jobs.shop;
        let starting = self.jobs.at(way.index as usize);
        let is_last = starting.index + 1 == shop.loops(starting.job).end;
        for parent in way.parents.clone().map(|parent| parent as usize) {
            let State { mut cost, bound, .. } = self.layer.states[parent];
            if bound >= self.best {
                continue;
            }
            let place = self.rows.len();
            self.rows.extend_from_slice(self.layer.row(parent));
            let row = &mut self.rows[place..];
            let ready = row[starting.place];
            let end = shop.run_loop(&mut row[..shop.machines], starting.index, ready);
            if is_last {
                cost += shop.job_cost(starting.job, end);
            }
            if starting.place >= shop.machines {
                row[starting.place] = if is_last { 0 } else { end };
            }
            if cost + self.outlook.quick_bound(row) < self.best {
                self.candidates.push(Candidate { cost, parent, job: starting.job as u8, row: place });
            } else {
                self.rows.truncate(place);
            }
        }
        run.spend(way.parents.len() * (CANDIDATE_WORK + 3 * shop.machines + 2 * self.outlook.open.len()))
    }

    fn admit_candidates(&mut self, started: LoopSet, run: &mut Run<'_>) -> Result<(), Stopped> {
        let shop = self.jobs.shop;
        if self.candidates.is_empty() {
            return Ok(());
        }
        self.candidates.sort_unstable_by_key(|candidate| (candidate.cost, candidate.row));
        let under_way = self.outlook.open.iter().filter(|open| open.index > shop.first_loop[open.job]);
        self.sieve.reset((0..shop.machines).chain(under_way.map(|open| open.place)), self.mean_time);
        run.spend(BLEND_WORK * shop.loop_count() * shop.machines)?;

        let first = self.next.states.len();
        let least_cost = self.candidates[0].cost;
        let per_weight = 1.0 / self.outlook.open_weight.max(1) as f64;
        for &Candidate { cost, parent, job, row } in &self.candidates {
            run.spend(TIGHTENING_WORK + shop.machines * 2 * self.outlook.open.len() + self.sieve.work())?;
            let row = &mut self.rows[row..][..self.jobs.row_length];
            let bound = (cost + self.outlook.tighten(row)).max(self.layer.states[parent].bound);
            if bound >= self.best {
                continue;
            }
            self.sieve.take(u64::try_from(cost - least_cost).unwrap_or(u64::MAX) as f64 * per_weight, row);
            let dominates = |other: usize| {
                let saving = cost - self.next.states[first + other].cost;
                self.outlook.is_as_good(saving, self.next.row(first + other), row)
            };
            if !self.sieve.any(dominates) {
                self.sieve.keep();
                let path = self.layer.path(parent).iter().copied().chain([job]);
                self.next.push(State { started, cost, bound }, row, path);
            }
        }
        Ok(())
    }
}
