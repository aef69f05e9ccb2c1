//! Local search: split pairs of lanes anew until no pair gains, then kick the schedule and do it again.

use super::incumbent::Incumbent;
use super::pairs::Splitter;
use super::problem::{Assignment, Cost, Problem};
use crate::numeric::Random;
use crate::solve::run::{Run, Stopped};

/// A kick may leave the schedule worse than the incumbent by up to this share of the gap.
const TOLERANCE: f64 = 0.1;
/// A descent pauses after this much work, so that others get their turn on a very large instance.
const LONGEST_DESCENT: u64 = 50_000_000;
/// Up to this many kicks come together, since a descent often just undoes a single one.
const MOST_KICKS: u32 = 2;
/// A kick swaps jobs that are at most this many times m apart in the order, and so run at about the same time.
const KICK_REACH: usize = 3;
/// The work of saving the lanes before a kick, for each job.
const SAVE_WORK: usize = 4;

#[derive(Clone)]
struct Lane {
    /// In the problem's order.
    jobs: Vec<usize>,
    weight: Cost,
    /// Its cost if it started at time 0.
    cost: Cost,
    /// Whether it has changed since it was last tried with the other lanes.
    changed: bool,
}

impl Lane {
    fn new(problem: &Problem, jobs: Vec<usize>) -> Self {
        let mut end = 0;
        let mut weight = 0;
        let mut cost = 0;
        for &job in &jobs {
            let job = &problem.jobs[job];
            end += job.length;
            weight += Cost::from(job.weight);
            cost += job.cost(end);
        }
        Self { jobs, weight, cost, changed: true }
    }

    fn cost_from(&self, start: usize) -> Cost {
        self.cost + self.weight * start as Cost
    }
}

pub struct LocalSearch {
    /// Lane i starts at time i.
    lanes: Vec<Lane>,
    /// The incumbent's cost at the end of the last descent.
    known_cost: Option<Cost>,
    random: Random,
    splitter: Splitter,
}

impl LocalSearch {
    pub fn new() -> Self {
        Self { lanes: Vec::new(), known_cost: None, random: Random::new(0), splitter: Splitter::default() }
    }

    /// Descends from this schedule, and goes on from there.
    pub fn restart(
        &mut self,
        incumbent: &mut Incumbent<'_, '_>,
        assignment: &[usize],
    ) -> Result<(), Stopped> {
        self.load(incumbent.problem, assignment);
        self.descend(incumbent)
    }

    /// Goes on for about this much work, from the incumbent if that has improved meanwhile.
    pub fn improve(&mut self, incumbent: &mut Incumbent<'_, '_>, work: u64) -> Result<(), Stopped> {
        let problem = incumbent.problem;
        let until = incumbent.run.spent() + work;
        if self.known_cost.is_none_or(|known| incumbent.cost() < known) {
            self.load(problem, incumbent.assignment());
            self.descend(incumbent)?;
        }

        while incumbent.run.spent() < until && incumbent.gap() > 0 {
            let lanes_before = self.lanes.clone();
            let cost_before = self.cost();
            // A descent that only paused goes on without a kick.
            if self.lanes.iter().all(|lane| !lane.changed) {
                for _ in 0..self.random.within(1..=MOST_KICKS) {
                    self.kick(problem);
                }
            }
            self.descend(incumbent)?;

            let tolerance = incumbent.gap() as f64 * TOLERANCE * self.random.share();
            if self.cost() > cost_before.max(incumbent.cost() + tolerance as Cost) {
                self.lanes = lanes_before;
            }
            incumbent.run.spend(SAVE_WORK * problem.jobs.len())?;
        }
        Ok(())
    }

    fn load(&mut self, problem: &Problem, assignment: &[usize]) {
        let mut lanes = vec![Vec::new(); problem.lanes];
        for (job, &lane) in assignment.iter().enumerate() {
            lanes[lane].push(job);
        }
        self.lanes = lanes.into_iter().map(|jobs| Lane::new(problem, jobs)).collect();
    }

    fn assignment(&self, problem: &Problem) -> Assignment {
        let mut assignment = vec![0; problem.jobs.len()];
        for (index, lane) in self.lanes.iter().enumerate() {
            for &job in &lane.jobs {
                assignment[job] = index;
            }
        }
        assignment
    }

    fn cost(&self) -> Cost {
        self.lanes.iter().enumerate().map(|(start, lane)| lane.cost_from(start)).sum()
    }

    /// Swaps two jobs of near ratio between their lanes.
    fn kick(&mut self, problem: &Problem) {
        let last = problem.jobs.len() - 1;
        let first = self.random.index(last);
        let reach = (KICK_REACH * problem.lanes).min(last - first);
        let second = first + 1 + self.random.index(reach);
        let swapped = |&job: &usize| match job {
            _ if job == first => second,
            _ if job == second => first,
            _ => job,
        };
        for lane in &mut self.lanes {
            if lane.jobs.contains(&first) || lane.jobs.contains(&second) {
                let mut jobs: Vec<usize> = lane.jobs.iter().map(swapped).collect();
                jobs.sort_unstable();
                *lane = Lane::new(problem, jobs);
            }
        }
    }

    /// Improves the lanes, and offers the result even if the run was stopped on the way.
    fn descend(&mut self, incumbent: &mut Incumbent<'_, '_>) -> Result<(), Stopped> {
        let ending = self.split_changed_lanes(incumbent.problem, incumbent.run);
        if self.cost() < incumbent.cost() {
            incumbent.offer(&self.assignment(incumbent.problem));
        }
        self.known_cost = Some(incumbent.cost());
        ending
    }

    /// Tries each changed lane with every unchanged one, until none is changed or it is time to pause.
    fn split_changed_lanes(&mut self, problem: &Problem, run: &mut Run<'_>) -> Result<(), Stopped> {
        let until = run.spent() + LONGEST_DESCENT;
        while run.spent() < until {
            // The heavier a lane, the earlier it should start.
            self.lanes.sort_by_key(|lane| -lane.weight);
            let Some(lane) = self.in_turn().find(|&lane| self.lanes[lane].changed) else {
                break;
            };
            self.lanes[lane].changed = false;
            for other in self.in_turn() {
                if other != lane && !self.lanes[other].changed {
                    self.split(problem, lane.min(other), lane.max(other));
                    run.spend(self.splitter.work())?;
                }
            }
        }
        Ok(())
    }

    /// Every lane, from a random one on.
    fn in_turn(&mut self) -> impl Iterator<Item = usize> + use<> {
        let from = self.random.index(self.lanes.len());
        (from..self.lanes.len()).chain(0..from)
    }

    /// Splits the jobs of two lanes anew, and keeps the result unless it is worse.
    fn split(&mut self, problem: &Problem, early: usize, late: usize) {
        let mut jobs = [&self.lanes[early].jobs[..], &self.lanes[late].jobs[..]].concat();
        jobs.sort();
        let pair = self.splitter.split(problem, &jobs, late - early, &mut self.random);
        let first = Lane::new(problem, pair.first);
        let second = Lane::new(problem, pair.second);

        let old_cost = self.lanes[early].cost_from(early) + self.lanes[late].cost_from(late);
        let new_cost = first.cost_from(early) + second.cost_from(late);
        if new_cost <= old_cost {
            // A tie does not count as a change, or the descent would never end.
            let gained = new_cost < old_cost;
            self.lanes[early] = Lane { changed: gained || self.lanes[early].changed, ..first };
            self.lanes[late] = Lane { changed: gained || self.lanes[late].changed, ..second };
        }
    }
}
