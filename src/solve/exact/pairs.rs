//! The best split of two lanes' jobs, by a dynamic program over one lane's load.
//!
//! The two lanes' ends always sum to the same time, so a job costs a constant plus half its weight times
//! its own lane's lead over the other. The table keeps the loads within one longest job of an even split.

use super::problem::Problem;
use crate::numeric::Random;
use crate::solve::float::lesser;

/// Longer jobs are scaled down to this many loops. The split is then only near the best.
const MOST_LOOPS: usize = 200;
/// Jobs are scaled down further if the table would be larger than this, which keeps one split short.
const MOST_CELLS: usize = 1 << 20;
/// A row takes at most this many cells for each loop of the longest job, with its padding.
const CELLS_PER_LOOP: usize = 4;

/// The work of setting up a row and tracing back through it. Each cell adds one step.
const ROW_WORK: usize = 40;
/// The work of setting up a split.
const SPLIT_WORK: usize = 200;

/// The jobs of two lanes, each in the problem's order.
pub struct Pair {
    pub first: Vec<usize>,
    pub second: Vec<usize>,
}

/// Its buffers are kept between splits.
#[derive(Default)]
pub struct Splitter {
    /// Row k has the least cost of each load after k jobs. Rows are padded apart with infinities.
    table: Vec<f64>,
    /// How much the lead grows from a row's first cell to each of the others.
    ramp: Vec<f64>,
}

impl Splitter {
    /// `jobs` are in the problem's order, and the second lane starts `delay` after the first.
    pub fn split(&mut self, problem: &Problem, jobs: &[usize], delay: usize, random: &mut Random) -> Pair {
        let layout = Layout::new(problem, jobs);
        self.reset(layout, jobs.len());
        let transitions = self.fill(problem, jobs, delay, layout);
        self.trace_back(jobs, &transitions, layout, random)
    }

    /// The work of the last split.
    pub fn work(&self) -> usize {
        self.table.len() + ROW_WORK * self.table.len() / self.ramp.len().max(1) + SPLIT_WORK
    }

    /// Leaves only the empty split, in the middle of row 0.
    fn reset(&mut self, layout: Layout, jobs: usize) {
        self.ramp.clear();
        self.ramp.extend((0..layout.width()).map(|cell| 2.0 * layout.unit * cell as f64));
        self.table.clear();
        self.table.resize(layout.row_start(jobs + 1), f64::INFINITY);
        self.table[layout.row_start(0) + layout.reach] = 0.0;
    }

    fn fill(&mut self, problem: &Problem, jobs: &[usize], delay: usize, layout: Layout) -> Vec<Transition> {
        let Layout { shrink, reach, unit } = layout;
        let mut transitions = Vec::with_capacity(jobs.len());
        let mut total = 0;
        for (row, &job) in jobs.iter().enumerate() {
            let job = &problem.jobs[job];
            let loops = (job.loops as usize + shrink / 2) / shrink;
            // Each row is centred on half the loops so far, so it slides along the one before.
            let slide = (total + loops) / 2 - total / 2;
            let lead = (2.0 * (slide as f64 - reach as f64) - (total % 2) as f64) * unit - delay as f64;
            let transition = Transition {
                loops,
                weight: job.weight as f64,
                from: layout.row_start(row) + slide,
                lead_if_second: lead,
                lead_if_first: lead - 2.0 * unit * loops as f64,
            };

            // The zipped slices leave no bounds check in the loop, so it compiles to SIMD.
            let (old, new) = self.table.split_at_mut(layout.row_start(row + 1));
            let lighter = &old[transition.from - loops..];
            let same = &old[transition.from..];
            for (((cell, &lighter), &same), &ramp) in new.iter_mut().zip(lighter).zip(same).zip(&self.ramp) {
                *cell =
                    lesser(transition.cost_in_first(lighter, ramp), transition.cost_in_second(same, ramp));
            }
            transitions.push(transition);
            total += loops;
        }
        transitions
    }

    /// Follows the cheapest cell of the last row back. Ties are broken at random, so that splits vary.
    fn trace_back(
        &self,
        jobs: &[usize],
        transitions: &[Transition],
        layout: Layout,
        random: &mut Random,
    ) -> Pair {
        let last_row = &self.table[layout.row_start(jobs.len())..][..layout.width()];
        let mut cell = (0..last_row.len()).min_by(|&a, &b| last_row[a].total_cmp(&last_row[b])).unwrap_or(0);
        let mut first = Vec::with_capacity(jobs.len());
        let mut second = Vec::with_capacity(jobs.len());
        for (row, (&job, transition)) in jobs.iter().zip(transitions).enumerate().rev() {
            let same = transition.from + cell;
            let lighter = same - transition.loops;
            let in_first = transition.cost_in_first(self.table[lighter], self.ramp[cell]);
            let in_second = transition.cost_in_second(self.table[same], self.ramp[cell]);
            if in_first < in_second || (in_first == in_second && random.index(2) == 0) {
                first.push(job);
                cell = lighter - layout.row_start(row);
            } else {
                second.push(job);
                cell = same - layout.row_start(row);
            }
        }
        first.reverse();
        second.reverse();
        Pair { first, second }
    }
}

/// The shape of the table for one split.
#[derive(Clone, Copy)]
struct Layout {
    /// This many loops count as one.
    shrink: usize,
    /// A row has this many cells to either side of an even split, and as many of padding before it.
    reach: usize,
    /// The time that one scaled loop takes.
    unit: f64,
}

impl Layout {
    fn new(problem: &Problem, jobs: &[usize]) -> Self {
        let longest = jobs.iter().map(|&job| problem.jobs[job].loops as usize).max().unwrap_or(1);
        let rows = jobs.len() + 1;
        let shrink = longest.div_ceil(MOST_LOOPS.min(MOST_CELLS / (CELLS_PER_LOOP * rows)));
        Self { shrink, reach: longest.div_ceil(shrink) + 1, unit: (shrink * problem.lanes) as f64 }
    }

    fn width(self) -> usize {
        2 * self.reach + 1
    }

    fn row_start(self, row: usize) -> usize {
        self.reach + (self.width() + self.reach) * row
    }
}

/// How one job leads from a row to the next.
struct Transition {
    loops: usize,
    weight: f64,
    /// Where the next row's first load stands in the table, in the row before.
    from: usize,
    /// The first lane's lead at that load.
    lead_if_second: f64,
    /// Its lead at the load that the job lifts to that one.
    lead_if_first: f64,
}

impl Transition {
    #[inline]
    fn cost_in_first(&self, before: f64, ramp: f64) -> f64 {
        before + self.weight * (self.lead_if_first + ramp)
    }

    #[inline]
    fn cost_in_second(&self, before: f64, ramp: f64) -> f64 {
        before - self.weight * (self.lead_if_second + ramp)
    }
}
