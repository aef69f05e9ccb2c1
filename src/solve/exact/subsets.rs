//! A few jobs: the best split of every subset over the first lanes, in O(m·3ⁿ) whatever the loops.

use super::problem::{Assignment, Cost, Problem};

/// Up to here this is quicker than a search, and takes under a millisecond.
pub const MOST_JOBS: usize = 9;

/// A set of jobs, with a bit for each. Its highest bit is the job that runs last.
type JobSet = usize;

/// A set of jobs that has lane 0 to itself.
#[derive(Clone, Copy, Default)]
struct Alone {
    length: u32,
    weight: Cost,
    cost: Cost,
}

/// The recurrence has a state for each lane and set.
pub fn state_count(problem: &Problem) -> u64 {
    (problem.lanes as u64) << problem.jobs.len()
}

pub fn solve(problem: &Problem) -> Assignment {
    let sets = 1usize << problem.jobs.len();
    let alone = every_set_alone(problem);
    // Each set's cost in the present lane alone, and its least cost in all lanes up to that one.
    let mut in_lane: Vec<Cost> = alone.iter().map(|set| set.cost).collect();
    let mut best = in_lane.clone();
    // For each lane and set, the part of the set that goes to that lane.
    let mut parts: Vec<Vec<JobSet>> = vec![vec![0; sets]; problem.lanes];

    for (lane, parts) in parts.iter_mut().enumerate().skip(1) {
        // This lane opens one time unit later than the last.
        for (cost, set) in in_lane.iter_mut().zip(&alone) {
            *cost += set.weight;
        }
        // With more jobs than lanes, an optimal schedule leaves no lane empty.
        let later_lanes = problem.lanes - 1 - lane;
        let sizes = lane + 1..=problem.jobs.len() - later_lanes;
        // Going down, a set's subsets still have their costs without this lane.
        for set in (1..sets).rev().filter(|set| sizes.contains(&(set.count_ones() as usize))) {
            let mut part = set;
            while part > 0 {
                let cost = best[set ^ part] + in_lane[part];
                if cost < best[set] {
                    best[set] = cost;
                    parts[set] = part;
                }
                part = (part - 1) & set;
            }
        }
    }
    assignment(problem, &parts)
}

fn every_set_alone(problem: &Problem) -> Vec<Alone> {
    let mut alone = vec![Alone::default(); 1 << problem.jobs.len()];
    for set in 1..alone.len() {
        let last = set.ilog2() as usize;
        let job = problem.jobs[last];
        let before = alone[set ^ (1 << last)];
        let length = before.length + job.length;
        alone[set] = Alone {
            length,
            weight: before.weight + Cost::from(job.weight),
            cost: before.cost + job.cost(length),
        };
    }
    alone
}

/// Takes each lane's part off the set of all jobs, from the last lane down. Lane 0 has what is left.
fn assignment(problem: &Problem, parts: &[Vec<JobSet>]) -> Assignment {
    let mut assignment = vec![0; problem.jobs.len()];
    let mut left: JobSet = (1 << problem.jobs.len()) - 1;
    for lane in (1..problem.lanes).rev() {
        let part = parts[lane][left];
        for (job, lane_of_job) in assignment.iter_mut().enumerate() {
            if part & (1 << job) != 0 {
                *lane_of_job = lane;
            }
        }
        left ^= part;
    }
    assignment
}
