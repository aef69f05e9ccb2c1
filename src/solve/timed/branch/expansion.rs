//! From one layer to the next. The ways into each set of loops are taken together. Their states pass the quick bounds,
//! then the costly ones, and then the test of dominance.

use super::candidates::{Candidate, Candidates};
use super::credit::Credit;
use super::jobs::{Jobs, LoopSet};
use super::layer::Layer;
use super::outlook::Outlook;
use super::records::Records;
use super::sieve::Sieve;
use crate::model::Time;
use crate::solve::run::{Run, Stopped};
use crate::solve::timed::shop::Cost;

/// The work of listing and sorting a way.
const WAY_WORK: usize = 60;
/// The work of a candidate's quick bounds, apart from that for each machine and each open job.
const CANDIDATE_WORK: usize = 40;
/// The work of its full bound, apart from that for each open job on each machine.
const TIGHTENING_WORK: usize = 100;
/// The work of a set's blends, for each operation of the shop.
const BLEND_WORK: usize = 2;
/// The work of a step in fitting the bound by pairs, for each two open jobs, apart from that for each machine.
const PAIR_WORK: usize = 4;

/// That bound gets one step, and one more for each so many candidates that it may drop.
const CANDIDATES_PER_STEP: usize = 20;
const MOST_STEPS: usize = 20;

/// The states of one group start a loop, and so reach another set.
struct Way {
    into: LoopSet,
    /// Its place in the layer.
    group: u32,
    /// Of that loop.
    index: u32,
}

pub struct Expansion<'a> {
    jobs: &'a Jobs<'a>,
    outlook: Outlook<'a>,
    layer: &'a Layer,
    /// Only what may cost less stays.
    best: Cost,
    next: Layer,
    /// Of the quick bounds. A state that they let through still gets the full one.
    prices_credit: Credit,
    blends_credit: Credit,
    pairs_credit: Credit,
    /// For the set at hand.
    candidates: Candidates<'a>,
    sieve: Sieve,
    /// Of the candidate at hand.
    row: Vec<Time>,
}

impl<'a> Expansion<'a> {
    pub fn new(jobs: &'a Jobs<'a>, outlook: Outlook<'a>, layer: &'a Layer, best: Cost) -> Self {
        let next = Layer::empty(layer.format.next());
        let candidates = Candidates::new(jobs.row_length);
        Self {
            jobs,
            outlook,
            layer,
            best,
            next,
            prices_credit: Credit::full(),
            blends_credit: Credit::full(),
            pairs_credit: Credit::full(),
            candidates,
            sieve: Sieve::default(),
            row: vec![0; jobs.row_length],
        }
    }

    /// There is none if making it would take more bytes than `room`.
    pub fn next_layer(mut self, room: usize, run: &mut Run<'_>) -> Result<Option<Layer>, Stopped> {
        let Some(ways) = self.ways(room, run)? else { return Ok(None) };
        let room = room - size_of_val(&ways[..]);
        for into_one_set in ways.chunk_by(|a, b| a.into == b.into) {
            let started = into_one_set[0].into;
            self.outlook.turn_to(started);
            run.spend(BLEND_WORK * self.jobs.shop.operation_count())?;
            self.candidates.clear();
            for way in into_one_set {
                self.list_candidates(way, run)?;
                if self.next.bytes() + self.candidates.bytes() > room {
                    return Ok(None);
                }
            }
            if !self.candidates.list.is_empty() {
                self.tighten_candidates(run)?;
                self.admit_candidates(started, run)?;
            }
        }
        Ok(Some(self.next))
    }

    /// By the set that they lead into.
    fn ways(&self, room: usize, run: &mut Run<'_>) -> Result<Option<Vec<Way>>, Stopped> {
        let mut ways = Vec::new();
        for (group, started) in (0..).zip(self.layer.groups.iter().map(|group| group.started)) {
            for open in self.jobs.open(started).filter(|&open| self.jobs.may_start(open, started)) {
                ways.push(Way { into: started | 1 << open.index, group, index: open.index as u32 });
                run.spend(WAY_WORK)?;
            }
            // The vector grows by doubling.
            if 2 * size_of_val(&ways[..]) > room {
                return Ok(None);
            }
        }
        ways.sort_unstable_by_key(|way| (way.into, way.index));
        ways.shrink_to_fit();
        Ok(Some(ways))
    }

    fn list_candidates(&mut self, way: &Way, run: &mut Run<'_>) -> Result<(), Stopped> {
        let shop = self.jobs.shop;
        let starting = self.jobs.at(way.index as usize);
        let is_last = starting.index + 1 == shop.loops(starting.job).end;
        let work = CANDIDATE_WORK + 6 * shop.machines + 2 * self.outlook.open.len();
        for parent in self.layer.groups[way.group as usize].records.iter(&self.layer.format) {
            run.spend(work)?;
            let bound = parent.bound();
            if bound >= self.best {
                continue;
            }
            let row = &mut self.row;
            parent.read_row(row);
            let ready = row[starting.place];
            let end = shop.run_loop(&mut row[..shop.machines], starting.index, ready);
            let cost = parent.cost() + if is_last { shop.job_cost(starting.job, end) } else { 0 };
            if starting.place >= shop.machines {
                row[starting.place] = if is_last { 0 } else { end };
            }
            let enough = self.best.saturating_sub(cost);
            let is_dropped = enough == 0
                || self.prices_credit.try_to_drop(|| self.outlook.quickly_by_prices(row) >= enough)
                || self
                    .blends_credit
                    .try_to_drop(|| self.outlook.by_blends(row).any(|bound| bound >= enough));
            if !is_dropped {
                self.candidates.push(Candidate { cost, bound, parent, job: starting.job as u8 }, row);
            }
        }
        Ok(())
    }

    /// Gives each its full bound, and drops it if that is too high.
    fn tighten_candidates(&mut self, run: &mut Run<'_>) -> Result<(), Stopped> {
        let shop = self.jobs.shop;
        let steps = (1 + self.candidates.list.len() / CANDIDATES_PER_STEP).min(MOST_STEPS);
        self.outlook.fit_pairs(&self.candidates.mean_free_times(shop.machines), steps);
        run.spend((steps + 1) * self.outlook.open.len().pow(2) * (PAIR_WORK + shop.machines))?;

        let work = TIGHTENING_WORK + 2 * shop.machines * self.outlook.open.len();
        self.candidates.try_retain(|candidate, row| {
            let enough = self.best - candidate.cost;
            if self.pairs_credit.try_to_drop(|| self.outlook.by_pairs(row) >= enough) {
                return Ok(false);
            }
            run.spend(work)?;
            candidate.bound = candidate.bound.max(candidate.cost + self.outlook.tighten(row, enough));
            Ok(candidate.bound < self.best)
        })
    }

    /// Those that no other dominates go into the next layer.
    fn admit_candidates(&mut self, started: LoopSet, run: &mut Run<'_>) -> Result<(), Stopped> {
        let mut records = Records::default();
        for index in self.sieve.undominated(&self.candidates, &self.outlook, run)? {
            let Candidate { cost, bound, parent, job } = self.candidates.list[index];
            let path = parent.path().iter().copied().chain([job]);
            records.push(&self.next.format, cost, bound, self.candidates.state(index).1, path);
        }
        self.next.push(started, &records);
        Ok(())
    }
}
