//! The paper's approximation scheme (Theorem 5.5): at most (1 + ε) × optimum.
//!
//! 1. Add m − 1 dummy jobs, of lengths 1, …, m − 1 and the largest weight (Definition 5.3). They stand for
//!    the lanes' staggered starts, and leave a problem on m identical parallel machines.
//! 2. Solve that within 1 + ε′ by a dynamic program that is trimmed on a [`Grid`], after Sahni (1976).
//! 3. Repair the result so that each dummy is first on a machine of its own (Lemma 5.4), and drop the dummies.
//!
//! The dummies then cost Δ = w_max·m(m − 1)/2, which is at most (m − 1)/2 times the optimum, since
//! the heaviest job alone costs m·w_max. The error ε′·(optimum + Δ) is thus at most
//! ε′·(m + 1)/2 × optimum, and ε′ = 2ε/(m + 1) keeps the user's ε.

use super::about::About;
use super::dp::parallel_job;
use super::estimate::{compositions, memory_share, untrimmed_sizes};
use super::found::Found;
use super::grid::Grid;
use super::layers::{ParallelJob, Recurrence};
use super::options::Options;
use super::run::Run;
use crate::error::Error;
use crate::model::{Instance, Job, Lanes, Weight};
use crate::numeric::Decimal;

/// The estimate is a generous one, so an instance gets its try up to this many times the memory budget.
const MOST_MEMORY_SHARE: f64 = 40.0;
/// The machines' order does not count, so the estimate lets dummy k multiply the states not by m, but by
/// k to this power.
const DUMMY_GROWTH: f64 = 0.62;
/// The dummies of this many machines already put the estimate far past any budget.
const MOST_MACHINES_ESTIMATED: usize = 40;

pub const ABOUT: About = About {
    title: "FPTAS",
    meaning: "The paper’s approximation: a DP that trims its states.",
    promise: "≤ (1 + ε) × optimum",
    timed_promise: None,
    refusal,
    rule: None,
};

fn refusal(instance: &Instance, options: &Options) -> Option<String> {
    let share = memory_share(instance.machines() as usize, trimmed_sizes(instance, options));
    (share > MOST_MEMORY_SHARE).then(|| format!("would need too many states at ε = {}", options.epsilon()))
}

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let order = instance.by_ratio();
    let recurrence = recurrence(instance, &order, run.options);
    let machine_of = recurrence.solve(run).map_err(|why| why.explain(&ABOUT, run))?;

    let mut machines = vec![Vec::new(); instance.machines() as usize];
    for (job, machine) in machine_of.into_iter().enumerate() {
        machines[machine].push(job);
    }
    separate_dummies(&mut machines, &recurrence.jobs);
    let lanes = without_dummies(&machines, &recurrence.jobs, &order);
    Ok(Found::unproved(lanes.schedule(instance)?))
}

/// ε′, for the scheme on parallel machines.
pub fn inner_epsilon(instance: &Instance, options: &Options) -> f64 {
    f64::min(2.0 * options.epsilon() / (f64::from(instance.machines()) + 1.0), 1.0)
}

/// By at most this factor do the loads of two states differ, if they are merged.
#[cfg_attr(not(any(feature = "cli", feature = "page")), allow(dead_code))]
pub fn trimming_factor(instance: &Instance, options: &Options) -> f64 {
    grid(instance, options).ratio()
}

pub(super) fn recurrence(instance: &Instance, order: &[usize], options: &Options) -> Recurrence {
    Recurrence {
        first_ends: vec![0; instance.machines() as usize],
        jobs: with_dummies(instance, order),
        grid: Some(grid(instance, options)),
    }
}

fn grid(instance: &Instance, options: &Options) -> Grid {
    let dummies = instance.machines() as usize - 1;
    Grid::new(inner_epsilon(instance, options), instance.jobs().len() + dummies)
}

/// The dummies come first by falling weight per length, being shorter and no lighter than any job.
fn with_dummies(instance: &Instance, order: &[usize]) -> Vec<ParallelJob> {
    let weight = instance.jobs().iter().map(Job::weight).max().unwrap_or(Weight::ONE);
    let dummies = (1..instance.machines()).map(|length| ParallelJob { length, weight });
    dummies.chain(order.iter().map(|&job| parallel_job(instance, job))).collect()
}

/// The paper's repair. While a machine begins with two dummies, some other machine has none; the
/// weights behind them decide which of two moves does not raise the cost.
fn separate_dummies(machines: &mut [Vec<usize>], jobs: &[ParallelJob]) {
    let dummies = machines.len() - 1;
    let dummies_on = |machine: &[usize]| machine.partition_point(|&job| job < dummies);
    let weight = |list: &[usize]| list.iter().map(|&job| jobs[job].weight.value()).sum::<Decimal>();
    while let Some(crowded) = machines.iter().position(|machine| dummies_on(machine) >= 2)
        && let Some(bare) = machines.iter().position(|machine| dummies_on(machine) == 0)
    {
        let behind_second_dummy = &machines[crowded][2..];
        let behind_first_job = machines[bare].get(1..).unwrap_or_default();
        if weight(behind_second_dummy) >= weight(behind_first_job) {
            let first_dummy = machines[crowded].remove(0);
            machines[bare].insert(0, first_dummy);
        } else {
            let second_dummy = machines[crowded][1];
            machines[crowded][1] = machines[bare][0];
            machines[bare][0] = second_dummy;
            machines[crowded].sort_unstable();
        }
    }
}

/// The machine behind the dummy of length i becomes lane i, and the one without a dummy becomes lane 0.
fn without_dummies(machines: &[Vec<usize>], jobs: &[ParallelJob], order: &[usize]) -> Lanes {
    let dummies = machines.len() - 1;
    let mut lanes = vec![Vec::new(); machines.len()];
    for machine in machines {
        let lane = match machine.first() {
            Some(&first) if first < dummies => jobs[first].length as usize,
            _ => 0,
        };
        let real_jobs = machine.iter().filter(|&&job| job >= dummies);
        lanes[lane] = real_jobs.map(|&job| order[job - dummies]).collect();
    }
    Lanes(lanes)
}

/// A generous estimate of each layer's states: all but the largest load range over the cells.
fn trimmed_sizes(instance: &Instance, options: &Options) -> impl Iterator<Item = f64> {
    let grid = grid(instance, options);
    let machines = instance.machines() as usize;
    let dummies = 1..machines.min(MOST_MACHINES_ESTIMATED);
    let dummy_states: f64 = dummies.map(|dummy| (dummy as f64).powf(DUMMY_GROWTH)).product();
    let mut load = (machines * (machines - 1) / 2) as u32;
    untrimmed_sizes(instance).zip(instance.by_ratio()).map(move |(untrimmed, job)| {
        load += instance.length(job) as u32;
        compositions(grid.cell(load / 2).into(), machines).min(untrimmed * dummy_states)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::Random;
    use crate::testing::random_instance;

    fn cost(machines: &[Vec<usize>], jobs: &[ParallelJob]) -> Decimal {
        let mut cost = Decimal::ZERO;
        for machine in machines {
            let mut end = 0;
            for &job in machine {
                end += u64::from(jobs[job].length);
                cost = cost + jobs[job].weight.value() * end;
            }
        }
        cost
    }

    #[test]
    fn the_repair_separates_the_dummies_at_no_cost() {
        let mut random = Random::new(4);
        for _ in 0..3000 {
            let shop = random_instance(&mut random, 2..=6, 1..=8, 1..=5);
            let jobs = with_dummies(&shop, &shop.by_ratio());
            let count = shop.machines() as usize;
            let dummies = count - 1;
            let mut machines = vec![Vec::new(); count];
            for job in 0..jobs.len() {
                machines[random.index(count)].push(job);
            }
            let before = cost(&machines, &jobs);

            separate_dummies(&mut machines, &jobs);

            assert!(cost(&machines, &jobs) <= before);
            assert!(machines.iter().all(|machine| machine.iter().skip(1).all(|&job| job >= dummies)));
            assert_eq!(machines.concat().len(), jobs.len());
        }
    }
}
