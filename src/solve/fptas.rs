//! The paper's approximation scheme: at most (1 + ε) × optimum.
//!
//! 1. Add m − 1 dummy jobs, of lengths 1, …, m − 1 and the largest weight. They stand for the lanes'
//!    staggered starts, and leave a problem on m identical parallel machines.
//! 2. Solve that within 1 + ε′ by a trimmed dynamic program, after Sahni (1976).
//! 3. Repair the result so that each dummy is first on a machine of its own, and drop the dummies.
//!
//! The dummies then cost Δ = w_max·m(m − 1)/2, which is at most (m − 1)/2 times the optimum, since
//! the heaviest job alone costs m·w_max. The error ε′·(optimum + Δ) is thus at most
//! ε′·(m + 1)/2 × optimum, and ε′ = 2ε/(m + 1) keeps the user's ε.

use super::layers::{Recurrence, Task, compositions, memory_share};
use super::{About, Found, Options, Run, Solver, dp};
use crate::error::Error;
use crate::model::{Instance, Lanes, Weight};
use crate::numeric::Decimal;

pub const ABOUT: About = About {
    title: "FPTAS",
    meaning: "The paper’s approximation: a DP that trims its states.",
    promise: "≤ (1 + ε) × optimum",
    timed_promise: None,
    refusal: |instance, options| {
        let too_large = memory_share(instance.machines() as usize, layer_sizes(instance, options)) > 40.0;
        too_large.then(|| format!("would need too many states at ε = {}", options.epsilon()))
    },
    rule: None,
};

pub fn run(run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let (order, machines) = (instance.by_ratio(), instance.machines() as usize);
    let tasks = with_dummies(instance, &order);
    let grid = Grid::new(instance, run.options);
    let recurrence = Recurrence { first: vec![0; machines], tasks: &tasks, cell: &|load| grid.cell(load) };
    let machine_of = recurrence.solve(run).map_err(|overrun| overrun.explain(Solver::Fptas, run))?;

    let mut parallel = vec![Vec::new(); machines];
    for (task, machine) in machine_of.into_iter().enumerate() {
        parallel[machine].push(task);
    }
    let dummies = machines - 1;
    separate_dummies(&mut parallel, &tasks, dummies);
    let mut lanes = vec![Vec::new(); machines];
    for machine in parallel {
        let lane = machine.first().filter(|&&task| task < dummies).map_or(0, |&task| tasks[task].length);
        lanes[lane as usize] =
            machine.iter().filter_map(|task| Some(order[task.checked_sub(dummies)?])).collect();
    }
    Ok(Found::new(Lanes(lanes).schedule(instance)?, false))
}

/// ε′, for the scheme on parallel machines.
pub fn inner_epsilon(instance: &Instance, options: &Options) -> f64 {
    f64::min(2.0 * options.epsilon() / (f64::from(instance.machines()) + 1.0), 1.0)
}

/// The dummies come first in the order of falling weight per length, being shorter and no lighter than any job.
pub(super) fn with_dummies(instance: &Instance, order: &[usize]) -> Vec<Task> {
    let weight = instance.jobs().iter().map(|job| job.weight()).max().unwrap_or(Weight::ONE);
    (1..instance.machines()).map(|length| Task { length, weight }).chain(dp::tasks(instance, order)).collect()
}

/// The paper's repair. While a machine begins with two dummies, some other machine has none; the
/// weights behind them decide which of two moves does not raise the cost.
fn separate_dummies(machines: &mut [Vec<usize>], tasks: &[Task], dummies: usize) {
    let count = |machine: &Vec<usize>| machine.partition_point(|&task| task < dummies);
    let weight = |list: &[usize]| list.iter().map(|&task| tasks[task].weight.value()).sum::<Decimal>();
    while let Some(crowded) = machines.iter().position(|machine| count(machine) >= 2)
        && let Some(bare) = machines.iter().position(|machine| count(machine) == 0)
    {
        let behind_first_job = machines[bare].get(1..).unwrap_or_default();
        if weight(&machines[crowded][2..]) >= weight(behind_first_job) {
            let dummy = machines[crowded].remove(0);
            machines[bare].insert(0, dummy);
        } else {
            (machines[crowded][1], machines[bare][0]) = (machines[bare][0], machines[crowded][1]);
            machines[crowded].sort_unstable();
        }
    }
}

/// A geometric grid on machine loads, with ratio r = 1 + ε′/2N for N jobs and dummies.
///
/// Keeping the cheapest state of each cell loses little. By induction, after k jobs some kept state
/// has loads and cost at most rᵏ times those of the optimal path: it makes the optimal path's next
/// move, and the state kept in its place costs no more and has loads at most r times as large.
/// In the end r^N ≤ e^(ε′/2) ≤ 1 + 0.65·ε′ for ε′ ≤ 1, which leaves room for rounding in the logarithm.
pub(super) struct Grid {
    /// Up to here a cell is too narrow for two whole numbers.
    exact_up_to: f64,
    log_ratio: f64,
}

impl Grid {
    pub fn new(instance: &Instance, options: &Options) -> Self {
        let machines = f64::from(instance.machines());
        let step = inner_epsilon(instance, options) / (2.0 * (instance.jobs().len() as f64 + machines - 1.0));
        Self { exact_up_to: (1.0 / step).floor(), log_ratio: libm::log1p(step) }
    }

    /// `libm` gives the same logarithm on every platform.
    pub fn cell(&self, load: u32) -> u32 {
        if f64::from(load) <= self.exact_up_to {
            return load;
        }
        (self.exact_up_to + 1.0 + libm::log(f64::from(load) / self.exact_up_to) / self.log_ratio) as u32
    }
}

/// A generous estimate of each layer's states: all but the largest load range over the cells.
fn layer_sizes(instance: &Instance, options: &Options) -> impl Iterator<Item = f64> {
    let (grid, machines) = (Grid::new(instance, options), instance.machines() as usize);
    let order = instance.by_ratio();
    // The machines' order does not count, so there are fewer ways to place the dummies than m^(m−1).
    let dummy_states: f64 = (1..machines.min(40)).map(|dummy| (dummy as f64).powf(0.62)).product();
    let mut load = (machines * (machines - 1) / 2) as u32;
    dp::layer_sizes(instance).zip(order).map(move |(untrimmed, job)| {
        load += instance.length(job) as u32;
        compositions(grid.cell(load / 2).into(), machines.min(32)).min(untrimmed * dummy_states)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::Random;
    use crate::testing::random_instance;

    #[test]
    fn the_repair_separates_the_dummies_at_no_cost() {
        let mut random = Random::new(4);
        for _ in 0..3000 {
            let shop = random_instance(&mut random, 2..=6, 1..=8, 1..=5);
            let (tasks, count) = (with_dummies(&shop, &shop.by_ratio()), shop.machines() as usize);
            let cost = |machines: &[Vec<usize>]| -> Decimal {
                let end =
                    |list: &[usize]| list.iter().map(|&task| u64::from(tasks[task].length)).sum::<u64>();
                let all = machines.iter().flat_map(|list| (0..list.len()).map(move |k| &list[..=k]));
                all.map(|list| tasks[list[list.len() - 1]].weight.value() * end(list)).sum()
            };
            let mut machines = vec![Vec::new(); count];
            (0..tasks.len()).for_each(|task| machines[random.index(count)].push(task));
            let before = cost(&machines);
            separate_dummies(&mut machines, &tasks, count - 1);
            assert!(cost(&machines) <= before);
            assert!(machines.iter().all(|list| list.iter().skip(1).all(|&task| task >= count - 1)));
            assert_eq!(machines.concat().len(), tasks.len());
        }
    }
}
