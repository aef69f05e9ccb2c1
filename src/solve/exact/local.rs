//! Local search: split pairs of lanes anew until no pair gains, then kick the schedule and do it again.

use super::pairs::Splitter;
use super::problem::{Assignment, Cost, Problem};
use super::record::Record;
use crate::numeric::Random;
use crate::solve::run::Stopped;

/// A kick may leave the schedule worse than the record by up to this share of the gap.
const TOLERANCE: f64 = 0.1;
/// A descent pauses after this much work, so that others get their turn on a very large instance.
const LONGEST_DESCENT: u64 = 50_000_000;

#[derive(Clone)]
struct Lane {
    jobs: Vec<usize>,
    weight: Cost,
    /// If it started at time 0.
    cost: Cost,
    /// Whether it has changed since it was last tried with the other lanes.
    changed: bool,
}

impl Lane {
    fn new(problem: &Problem, jobs: Vec<usize>) -> Self {
        let (mut end, mut weight, mut cost) = (0, 0, 0);
        for job in jobs.iter().map(|&job| &problem.jobs[job]) {
            end += job.length;
            (weight, cost) = (weight + Cost::from(job.weight), cost + job.cost(end));
        }
        Self { jobs, weight, cost, changed: true }
    }

    fn cost_from(&self, start: usize) -> Cost {
        self.cost + self.weight * start as Cost
    }
}

pub struct LocalSearch {
    lanes: Vec<Lane>,
    /// The record's cost when this search last took or set it.
    known: Cost,
    random: Random,
    splitter: Splitter,
}

impl LocalSearch {
    pub fn new() -> Self {
        Self { lanes: Vec::new(), known: Cost::MAX, random: Random::new(0), splitter: Splitter::default() }
    }

    /// Descends from this schedule, and goes on from there.
    pub fn restart(&mut self, record: &mut Record<'_, '_>, assignment: &[usize]) -> Result<(), Stopped> {
        let mut lanes = vec![Vec::new(); record.problem.lanes];
        assignment.iter().enumerate().for_each(|(job, &lane)| lanes[lane].push(job));
        self.lanes = lanes.into_iter().map(|jobs| Lane::new(record.problem, jobs)).collect();
        self.descend(record)
    }

    /// Goes on for about this much work, from the record if that has improved meanwhile.
    pub fn improve(&mut self, record: &mut Record<'_, '_>, work: u64) -> Result<(), Stopped> {
        let until = record.run.spent() + work;
        if record.cost() < self.known {
            let best: Assignment = record.best().into();
            self.restart(record, &best)?;
        }
        while record.run.spent() < until && record.gap() > 0 {
            let (before, cost) = (self.lanes.clone(), self.cost());
            if self.lanes.iter().all(|lane| !lane.changed) {
                (0..self.random.within(1..=2)).for_each(|_| self.kick(record.problem));
            }
            self.descend(record)?;
            let tolerance = record.gap() as f64 * TOLERANCE * self.random.share();
            if self.cost() > cost.max(record.cost() + tolerance as Cost) {
                self.lanes = before;
            }
            record.run.spend(4 * record.problem.jobs.len())?;
        }
        Ok(())
    }

    fn cost(&self) -> Cost {
        self.lanes.iter().enumerate().map(|(start, lane)| lane.cost_from(start)).sum()
    }

    /// Swaps two jobs of near ratio between their lanes.
    fn kick(&mut self, problem: &Problem) {
        let first = self.random.index(problem.jobs.len() - 1);
        let second = first + 1 + self.random.index((3 * problem.lanes).min(problem.jobs.len() - 1 - first));
        let swapped = |&job: &usize| if job == first || job == second { first + second - job } else { job };
        for lane in
            self.lanes.iter_mut().filter(|lane| lane.jobs.contains(&first) || lane.jobs.contains(&second))
        {
            let mut jobs: Vec<usize> = lane.jobs.iter().map(swapped).collect();
            jobs.sort_unstable();
            *lane = Lane::new(problem, jobs);
        }
    }

    fn descend(&mut self, record: &mut Record<'_, '_>) -> Result<(), Stopped> {
        let until = record.run.spent() + LONGEST_DESCENT;
        let mut in_time = Ok(());
        while in_time.is_ok() && record.run.spent() < until {
            // The heavier a lane, the earlier it should start.
            self.lanes.sort_by_key(|lane| -lane.weight);
            let Some(lane) = self.in_turn().find(|&lane| self.lanes[lane].changed) else { break };
            self.lanes[lane].changed = false;
            in_time = self.in_turn().try_for_each(|other| {
                if other == lane || self.lanes[other].changed {
                    return Ok(());
                }
                self.split(record.problem, lane.min(other), lane.max(other));
                record.run.spend(self.splitter.work())
            });
        }
        if self.cost() < record.cost() {
            let mut assignment = vec![0; record.problem.jobs.len()];
            for (index, lane) in self.lanes.iter().enumerate() {
                lane.jobs.iter().for_each(|&job| assignment[job] = index);
            }
            record.offer(&assignment);
        }
        self.known = record.cost();
        in_time
    }

    /// Every lane, from a random one on.
    fn in_turn(&mut self) -> impl Iterator<Item = usize> + use<> {
        let from = self.random.index(self.lanes.len());
        (from..self.lanes.len()).chain(0..from)
    }

    /// Splits the jobs of two lanes anew, and keeps the result unless it is worse.
    fn split(&mut self, problem: &Problem, a: usize, b: usize) {
        let mut jobs = [&self.lanes[a].jobs[..], &self.lanes[b].jobs[..]].concat();
        jobs.sort();
        let [first, second] =
            self.splitter.split(problem, &jobs, b - a, &mut self.random).map(|jobs| Lane::new(problem, jobs));
        let gain = self.lanes[a].cost_from(a) + self.lanes[b].cost_from(b)
            - first.cost_from(a)
            - second.cost_from(b);
        if gain >= 0 {
            self.lanes[a] = Lane { changed: gain > 0 || self.lanes[a].changed, ..first };
            self.lanes[b] = Lane { changed: gain > 0 || self.lanes[b].changed, ..second };
        }
    }
}
