//! A guess at when each job starts: a band about its start in the fluid schedule and in the incumbent. A band is wide
//! where the jobs about it have nearly its ratio, since moving past those costs little.

use std::ops::Range;

use super::problem::Problem;

/// Bands widen by this factor in their tolerance, until they hold enough starts.
const GROWTH: f64 = 1.2;
/// Past this tolerance, a band spans every time that an instance can have.
const HIGHEST_TOLERANCE: f64 = 1e12;

/// About `size` starts in all. Each band lies within its job's window, but for the start that the job has now.
pub fn guess(problem: &Problem, starts: &[u32], windows: &[Range<u32>], size: usize) -> Vec<Range<u32>> {
    let log_ratios: Vec<f64> =
        problem.jobs.iter().map(|job| libm::log(job.weight as f64 / f64::from(job.loops))).collect();
    let guesser =
        Guesser { problem, starts, windows, log_ratios, widest: 8.0 * size as f64 / starts.len() as f64 };
    let mut tolerance = 1.0;
    loop {
        let bands = guesser.bands(tolerance);
        if bands.iter().map(|band| band.len()).sum::<usize>() >= size || tolerance > HIGHEST_TOLERANCE {
            return bands;
        }
        tolerance *= GROWTH;
    }
}

struct Guesser<'a> {
    problem: &'a Problem,
    starts: &'a [u32],
    windows: &'a [Range<u32>],
    log_ratios: Vec<f64>,
    /// No band reaches further to one side, however many jobs have the same ratio.
    widest: f64,
}

impl Guesser<'_> {
    fn bands(&self, tolerance: f64) -> Vec<Range<u32>> {
        let jobs = &self.problem.jobs;
        let mut fluid_time = (self.problem.lanes as f64 - 1.0) / 2.0;
        let mut bands = Vec::with_capacity(jobs.len());
        for (index, (job, &start)) in jobs.iter().zip(self.starts).enumerate() {
            let fluid_start = fluid_time + (f64::from(job.loops) - f64::from(job.length)) / 2.0;
            fluid_time += f64::from(job.loops);
            let earliest = fluid_start.min(start.into()) - self.reach(index, (0..index).rev(), tolerance);
            let latest = fluid_start.max(start.into()) + self.reach(index, index + 1..jobs.len(), tolerance);
            let window = &self.windows[index];
            bands.push(
                (earliest as u32).max(window.start).min(start)
                    ..(latest as u32).min(window.end).max(start + 1),
            );
        }
        bands
    }

    /// How far a job can move past these others. Each takes from the tolerance by its loops and by how its ratio
    /// differs. A short job has more tolerance, since it fills the gaps that long ones leave.
    fn reach(&self, job: usize, others: impl Iterator<Item = usize>, tolerance: f64) -> f64 {
        let mut left = tolerance / f64::from(self.problem.jobs[job].loops).sqrt();
        let mut reach = 0.0;
        for other in others {
            let rate = (self.log_ratios[job] - self.log_ratios[other]).abs();
            let loops = f64::from(self.problem.jobs[other].loops);
            if rate * loops >= left || reach >= self.widest {
                return self.widest.min(reach + left / rate);
            }
            left -= rate * loops;
            reach += loops;
        }
        // There is no job beyond, so nothing stands in the way.
        self.widest
    }
}
