//! The fluid relaxation, in which a job may use all lanes at once. It needs no table over time.

use super::problem::{Cost, Problem};

/// The better of two bounds that take O(n log n).
pub fn lower_bound(problem: &Problem) -> Cost {
    staggered_fluid(problem).max(distinct_starts(problem))
}

/// The bound of Eastman, Even and Isaacs (1964), with staggered starts.
///
/// A job ends pⱼ/2 after the mean time at which it is worked on, and those means cost least if work
/// is done by falling ratio at full capacity. Unit q of the work is then done at (q + m(m − 1)/2)/m,
/// except while lanes are still opening: that gains (m³ − m)/24 in all, at the best ratio at most.
fn staggered_fluid(problem: &Problem) -> Cost {
    let m = problem.lanes as Cost;
    // Costs are doubled, so that they stay whole.
    let mut doubled = 0;
    let mut loops_before = 0;
    for job in &problem.jobs {
        let loops = Cost::from(job.loops);
        doubled += Cost::from(job.weight) * (2 * loops_before + loops + m - 1 + m * loops);
        loops_before += loops;
    }
    let first = problem.jobs[0];
    let doubled_gain =
        (u128::from(first.weight) * (m * m - 1) as u128).div_ceil(12 * u128::from(first.loops));
    (doubled - doubled_gain as Cost + 1).div_euclid(2)
}

/// No two jobs start together, and none takes less than pⱼ.
fn distinct_starts(problem: &Problem) -> Cost {
    let mut jobs = problem.jobs.clone();
    jobs.sort_unstable_by_key(|job| job.weight);
    jobs.iter().rev().zip(0..).map(|(job, start)| job.cost(start + job.length)).sum()
}

/// What each job costs in the fluid schedule, itself and by delaying the others.
pub fn prices(problem: &Problem) -> Vec<f64> {
    let m = problem.lanes as f64;
    let mut start = (m - 1.0) / 2.0;
    let mut weight_left: f64 = problem.jobs.iter().map(|job| job.weight as f64).sum();
    let mut prices = Vec::with_capacity(problem.jobs.len());
    for job in &problem.jobs {
        let loops = f64::from(job.loops);
        let weight = job.weight as f64;
        let own_cost = weight * (start + loops / 2.0 + m * loops / 2.0);
        let delay_cost = loops * (weight_left - weight / 2.0);
        prices.push(own_cost + delay_cost);
        start += loops;
        weight_left -= weight;
    }
    prices
}
