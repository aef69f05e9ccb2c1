//! A few jobs: the best split of every subset over the first lanes, in O(m·3ⁿ) whatever the loops.

use super::problem::{Assignment, Cost, Problem};

/// Up to here this is quicker than a search, and takes under a millisecond.
pub const MOST_JOBS: usize = 9;

pub fn solve(problem: &Problem) -> Assignment {
    let sets = 1usize << problem.jobs.len();
    // A set's length, weight, and cost in lane 0. Its last job is its highest bit.
    let mut alone: Vec<(u32, Cost, Cost)> = vec![(0, 0, 0); sets];
    for set in 1..sets {
        let last = set.ilog2() as usize;
        let (job, (length, weight, cost)) = (problem.jobs[last], alone[set ^ (1 << last)]);
        alone[set] =
            (length + job.length, weight + Cost::from(job.weight), cost + job.cost(length + job.length));
    }
    let mut in_lane: Vec<Cost> = alone.iter().map(|&(.., cost)| cost).collect();
    let mut best = in_lane.clone();
    let mut parts = vec![vec![0; sets]; problem.lanes];
    for (lane, parts) in parts.iter_mut().enumerate().skip(1) {
        in_lane.iter_mut().zip(&alone).for_each(|(cost, (_, weight, _))| *cost += weight);
        // With more jobs than lanes, an optimal schedule leaves no lane empty.
        let sizes = lane + 1..=problem.jobs.len() - (problem.lanes - 1 - lane);
        for set in (1..sets).rev().filter(|set| sizes.contains(&(set.count_ones() as usize))) {
            let mut part = set;
            while part > 0 {
                let cost = best[set ^ part] + in_lane[part];
                if cost < best[set] {
                    (best[set], parts[set]) = (cost, part);
                }
                part = (part - 1) & set;
            }
        }
    }
    let (mut assignment, mut left) = (vec![0; problem.jobs.len()], sets - 1);
    for lane in (1..problem.lanes).rev() {
        let part = parts[lane][left];
        (0..assignment.len()).filter(|job| part >> job & 1 == 1).for_each(|job| assignment[job] = lane);
        left ^= part;
    }
    assignment
}
