//! The best split of two lanes' jobs, by a dynamic program over one lane's load.
//!
//! The two lanes' ends always sum to the same time, so a job costs a constant plus half its weight times
//! its own lane's lead over the other. The table keeps the loads within one longest job of an even split.

use super::pricing::lesser;
use super::problem::Problem;
use crate::numeric::Random;

/// Longer jobs are scaled down to this many loops. The split is then only near the best.
const MOST_LOOPS: usize = 200;
const MOST_CELLS: usize = 1 << 20;

/// Its buffers are kept between splits.
#[derive(Default)]
pub struct Splitter {
    /// Row k has the least cost of each load after k jobs. Rows are padded apart with infinities.
    table: Vec<f64>,
    /// How much the lead grows from a row's first cell to each of the others.
    ramp: Vec<f64>,
}

/// One job's step from a row to the next.
struct Step {
    loops: usize,
    weight: f64,
    /// Where the next row's first load stands in the table, in the row before.
    from: usize,
    /// The first lane's lead at that load, and at the load that the job lifts to it.
    lead_if_second: f64,
    lead_if_first: f64,
}

impl Splitter {
    /// `jobs` are in the problem's order, and the second lane starts `delay` after the first.
    pub fn split(
        &mut self,
        problem: &Problem,
        jobs: &[usize],
        delay: usize,
        random: &mut Random,
    ) -> [Vec<usize>; 2] {
        let longest = jobs.iter().map(|&job| problem.jobs[job].loops as usize).max().unwrap_or(1);
        let shrink = longest.div_ceil(MOST_LOOPS.min(MOST_CELLS / (4 * jobs.len() + 4)));
        let (reach, unit) = (longest.div_ceil(shrink) + 1, (shrink * problem.lanes) as f64);
        let (width, stride) = (2 * reach + 1, 3 * reach + 1);
        self.ramp.clear();
        self.ramp.extend((0..width).map(|cell| 2.0 * unit * cell as f64));
        self.table.clear();
        self.table.resize(reach + stride * (jobs.len() + 1), f64::INFINITY);
        self.table[2 * reach] = 0.0;

        let (mut steps, mut total) = (Vec::with_capacity(jobs.len()), 0);
        for (row, job) in jobs.iter().map(|&job| &problem.jobs[job]).enumerate() {
            let loops = (job.loops as usize + shrink / 2) / shrink;
            let slide = (total + loops) / 2 - total / 2;
            let lead = (2.0 * (slide as f64 - reach as f64) - (total % 2) as f64) * unit - delay as f64;
            let (weight, from) = (job.weight as f64, reach + stride * row + slide);
            let step = Step {
                loops,
                weight,
                from,
                lead_if_second: lead,
                lead_if_first: lead - 2.0 * unit * loops as f64,
            };
            let (old, new) = self.table.split_at_mut(reach + stride * (row + 1));
            let cells = new.iter_mut().zip(&old[from - loops..]).zip(&old[from..]).zip(&self.ramp);
            for (((cell, &first), &second), &ramp) in cells {
                let [first, second] = step.costs(first, second, ramp);
                *cell = lesser(first, second);
            }
            steps.push(step);
            total += loops;
        }

        let last = &self.table[reach + stride * jobs.len()..][..width];
        let mut cell = (0..width).min_by(|&a, &b| last[a].total_cmp(&last[b])).unwrap_or(0);
        let mut lanes = [Vec::with_capacity(jobs.len()), Vec::with_capacity(jobs.len())];
        for (row, (&job, step)) in jobs.iter().zip(&steps).enumerate().rev() {
            let at = step.from + cell;
            let [first, second] = step.costs(self.table[at - step.loops], self.table[at], self.ramp[cell]);
            let is_first = first < second || (first == second && random.index(2) == 0);
            lanes[usize::from(!is_first)].push(job);
            cell = at - (reach + stride * row) - if is_first { step.loops } else { 0 };
        }
        lanes.iter_mut().for_each(|lane| lane.reverse());
        lanes
    }

    /// Of the last split.
    pub fn work(&self) -> usize {
        self.table.len() + 40 * self.table.len() / self.ramp.len().max(1) + 200
    }
}

impl Step {
    /// With the job in the first lane, and in the second.
    #[inline]
    fn costs(&self, first: f64, second: f64, ramp: f64) -> [f64; 2] {
        [
            first + self.weight * (self.lead_if_first + ramp),
            second - self.weight * (self.lead_if_second + ramp),
        ]
    }
}
