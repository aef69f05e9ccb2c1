//! The bound over all arcs, where they would not fit in memory. A pass needs only one row over time, and finds the
//! arcs from the jobs' windows as it goes. It is in integers, like the [certificate](super::certificate).

use std::ops::Range;

use super::grid::{Fine, Grid, NO_PATH};
use super::problem::{Cost, Problem};
use super::windows;
use crate::solve::run::{Run, Stopped};

/// A pass over more arcs would take many seconds.
const MOST_ARCS: u64 = 1_500_000_000;
/// Nor may a row be longer than this.
const MOST_TIMES: u32 = 3_000_000;
/// In 128-bit arithmetic.
const ARC_WORK: usize = 2;
/// A pass counts its work after so many arcs.
const STRETCH: usize = 1 << 14;

pub struct Sweep<'a> {
    problem: &'a Problem,
    /// Job by job, the starts that a better schedule may need.
    pub windows: Vec<Range<u32>>,
    /// Later than any job can end.
    horizon: usize,
    first_end: usize,
}

impl<'a> Sweep<'a> {
    /// There is none if it would take too long.
    pub fn new(problem: &'a Problem, windows: Vec<Range<u32>>) -> Option<Self> {
        let ends = windows.iter().zip(&problem.jobs).map(|(window, job)| window.end + job.length);
        let horizon = ends.max()?.max(problem.lanes as u32);
        let first_end = windows::earliest_end(problem).min(horizon) as usize;
        let sweep = Self { problem, windows, horizon: horizon as usize, first_end };
        (horizon <= MOST_TIMES && sweep.arc_count() <= MOST_ARCS).then_some(sweep)
    }

    pub fn arc_count(&self) -> u64 {
        self.windows.iter().map(|window| window.len() as u64).sum()
    }

    /// Of one [`Self::narrow`].
    pub fn work(&self) -> u64 {
        3 * ARC_WORK as u64 * self.arc_count()
    }

    /// No schedule that is cheaper than `best` costs less.
    pub fn bound(&self, prices: &[f64], best: Cost, run: &mut Run<'_>) -> Result<Cost, Stopped> {
        let grid = Grid::for_costs_like(best);
        let prices: Vec<Fine> = prices.iter().map(|&price| grid.price(price)).collect();
        let shortest = self.backward(grid, &prices, |_, _, _| {}, run)?;
        Ok(bound_of(&prices, &shortest).map_or(best, |bound| grid.rounded_up(bound)))
    }

    /// The same, and it also drops from the ends of each window the starts that no such schedule uses.
    pub fn narrow(&mut self, prices: &[f64], best: Cost, run: &mut Run<'_>) -> Result<Cost, Stopped> {
        let grid = Grid::for_costs_like(best);
        let prices: Vec<Fine> = prices.iter().map(|&price| grid.price(price)).collect();
        let shortest = self.backward(grid, &prices, |_, _, _| {}, run)?;
        let Some(bound) = bound_of(&prices, &shortest) else { return Ok(best) };

        // The paths to an arc have only earlier jobs. These may have any, so they are no longer.
        let so_far = self.forward(grid, &prices, &shortest, run)?;
        let room = grid.fine(best - 1) - bound;
        let mut kept: Vec<Option<Range<u32>>> = vec![None; prices.len()];
        let keep = |job: usize, start: usize, through: Fine| {
            if so_far[start] + through <= room {
                let start = start as u32;
                kept[job].get_or_insert(start..start).end = start + 1;
            }
        };
        self.backward(grid, &prices, keep, run)?;
        let Some(windows) = kept.into_iter().collect() else { return Ok(best) };
        self.windows = windows;
        Ok(grid.rounded_up(bound))
    }

    /// Returns each lane's shortest path. `visit` sees each job and start, by rising start, with the shortest path
    /// that begins with that arc.
    fn backward(
        &self,
        grid: Grid,
        prices: &[Fine],
        mut visit: impl FnMut(usize, usize, Fine),
        run: &mut Run<'_>,
    ) -> Result<Vec<Fine>, Stopped> {
        let mut to_go = vec![0; self.horizon];
        to_go[..self.first_end].fill(NO_PATH);
        for (index, (job, window)) in self.problem.jobs.iter().zip(&self.windows).enumerate().rev() {
            let rise = grid.fine(job.weight.into());
            let mut cost = grid.fine(job.cost(window.start + job.length)) - prices[index];
            for starts in stretches(window) {
                for start in starts.clone() {
                    let through = cost + to_go[start + job.length as usize];
                    to_go[start] = to_go[start].min(through);
                    visit(index, start, through);
                    cost += rise;
                }
                run.spend(ARC_WORK * starts.len())?;
            }
        }
        to_go.truncate(self.problem.lanes);
        Ok(to_go)
    }

    /// The shortest path to each time, less its lane's shortest path in all.
    fn forward(
        &self,
        grid: Grid,
        prices: &[Fine],
        shortest: &[Fine],
        run: &mut Run<'_>,
    ) -> Result<Vec<Fine>, Stopped> {
        let mut so_far = vec![NO_PATH; self.horizon];
        for (opening, shortest) in so_far.iter_mut().zip(shortest) {
            *opening = -shortest;
        }
        for ((job, window), price) in self.problem.jobs.iter().zip(&self.windows).zip(prices) {
            let rise = grid.fine(job.weight.into());
            let mut cost = grid.fine(job.cost(window.end + job.length)) - price;
            // Later arcs come first, so that no path takes the job twice.
            for starts in stretches(window).rev() {
                for start in starts.clone().rev() {
                    cost -= rise;
                    let end = start + job.length as usize;
                    so_far[end] = so_far[end].min(so_far[start] + cost);
                }
                run.spend(ARC_WORK * starts.len())?;
            }
        }
        Ok(so_far)
    }
}

/// There is none if some lane has no path.
fn bound_of(prices: &[Fine], shortest: &[Fine]) -> Option<Fine> {
    shortest.iter().all(|&path| path < NO_PATH / 2).then(|| prices.iter().chain(shortest).sum())
}

fn stretches(window: &Range<u32>) -> impl DoubleEndedIterator<Item = Range<usize>> {
    let end = window.end as usize;
    (window.start as usize..end).step_by(STRETCH).map(move |start| start..end.min(start + STRETCH))
}
