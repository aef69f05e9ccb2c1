//! The dynamic program and the FPTAS, job by job, for the page to show.

use std::collections::HashSet;

use foldhash::fast::FixedState;

use super::layers::{self, Recurrence, Unfinished};
use super::monitor::WorkClock;
use super::options::Options;
use super::run::Run;
use super::{Solver, dp, fptas};
use crate::error::{Error, ErrorKind};
use crate::model::Instance;
use crate::numeric::Decimal;

/// Of a layer's states about this many are shown, which a reader can take in at a glance.
const MOST_SHOWN: usize = 8;
/// Of those, this many are trimmed ones if there are any, even if they are not among the cheapest.
const TRIMMED_SHOWN: usize = 2;
/// In seconds of counted work. It is short because the page does this between two frames.
const TIME_LIMIT: f64 = 0.04;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    /// The machines' end times, sorted.
    pub ends: Vec<u32>,
    pub cost: Decimal,
    /// False if it was merged into a cheaper state of its cell.
    pub is_kept: bool,
    /// Whether it is on the way to the solver's answer.
    pub is_on_path: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    /// The job that was placed.
    pub job: usize,
    pub kept: usize,
    pub trimmed: usize,
    /// The cheapest states, some trimmed ones, and the one on the path.
    pub shown: Vec<State>,
}

/// A layer for each job, by falling w/L. The FPTAS's dummies are placed before the first.
pub fn trace(instance: &Instance, solver: Solver, options: &Options) -> Result<Vec<Layer>, Error> {
    solver.admit(instance, options)?;
    let order = instance.by_ratio();
    let recurrence = match solver {
        Solver::Fptas => fptas::recurrence(instance, &order, options),
        _ => dp::recurrence(instance, &order),
    };

    let options = options.limited_to(TIME_LIMIT);
    let mut clock = WorkClock::default();
    let mut run = Run::new(instance, &options, &mut clock);
    follow(&recurrence, &order, &mut run).map_err(|_| too_many_states(solver))
}

fn too_many_states(solver: Solver) -> Error {
    let title = solver.about().title;
    Error::new(
        ErrorKind::Stopped,
        format!("{title} has too many states here to show one by one; try fewer jobs, loops or machines"),
    )
}

/// Runs the recurrence once to learn the path to its answer, and once more to see the layers along it.
fn follow(recurrence: &Recurrence, order: &[usize], run: &mut Run<'_>) -> Result<Vec<Layer>, Unfinished> {
    let machine_of = recurrence.solve(run)?;
    let untrimmed = Recurrence { grid: None, ..recurrence.clone() };
    let dummies = recurrence.jobs.len() - order.len();

    let mut kept = recurrence.first_layer();
    let mut ends = recurrence.first_ends.clone();
    let mut layers = Vec::new();
    for (index, (&job, machine)) in recurrence.jobs.iter().zip(machine_of).enumerate() {
        let reached = untrimmed.next_layer(&kept, job, run)?;
        kept = recurrence.next_layer(&kept, job, run)?;
        ends[machine] += job.length;
        if index >= dummies {
            let mut path = ends.clone();
            path.sort();
            layers.push(Layer::new(order[index - dummies], &reached, &kept, &path));
        }
    }
    Ok(layers)
}

impl Layer {
    /// `path` is the ends of the state that leads to the answer.
    fn new(job: usize, reached: &layers::Layer, kept: &layers::Layer, path: &[u32]) -> Self {
        let machines = path.len();
        let kept_ends: HashSet<&[u32], FixedState> = kept.ends.chunks(machines).collect();
        let kept_count = reached.ends.chunks(machines).filter(|ends| kept_ends.contains(ends)).count();
        let trimmed = reached.costs.len() - kept_count;
        let cheapest_shown = if trimmed == 0 { MOST_SHOWN } else { MOST_SHOWN - TRIMMED_SHOWN };

        let mut by_cost: Vec<usize> = (0..reached.costs.len()).collect();
        by_cost.sort_by_key(|&state| reached.costs[state]);

        let mut shown = Vec::new();
        let mut trimmed_so_far = 0;
        for (rank, state) in by_cost.into_iter().enumerate() {
            let ends = &reached.ends[state * machines..][..machines];
            let is_kept = kept_ends.contains(ends);
            let is_on_path = ends == path;
            if !is_kept {
                trimmed_so_far += 1;
            }
            if rank < cheapest_shown || is_on_path || (!is_kept && trimmed_so_far <= TRIMMED_SHOWN) {
                shown.push(State { ends: ends.into(), cost: reached.costs[state], is_kept, is_on_path });
            }
        }
        Self { job, kept: kept_count, trimmed, shown }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{instance, paper_instance};

    #[test]
    fn the_path_leads_to_the_optimum() {
        let layers = trace(&paper_instance(), Solver::Dp, &Options::default()).unwrap();
        assert_eq!(layers.iter().map(|layer| layer.job + 1).collect::<Vec<_>>(), [1, 4, 5, 2, 3]);

        // Job 1 takes 6 in a lane that opens at 0, 1 or 2, and weighs 2.
        let first = &layers[0].shown;
        let ends: Vec<&[u32]> = first.iter().map(|state| &state.ends[..]).collect();
        let costs: Vec<String> = first.iter().map(|state| state.cost.to_string()).collect();
        assert_eq!(ends, [[1, 2, 6], [0, 2, 7], [0, 1, 8]]);
        assert_eq!(costs, ["12", "14", "16"]);

        for layer in &layers {
            assert_eq!(layer.trimmed, 0);
            assert_eq!(layer.shown.iter().filter(|state| state.is_on_path).count(), 1);
        }
        let cheapest = &layers[4].shown[0];
        assert_eq!(cheapest.cost.to_string(), "124");
        assert!(cheapest.is_on_path);
    }

    #[test]
    fn the_fptas_shows_what_it_trims() {
        let shop = instance(2, &[31, 47, 29, 53, 41, 37, 59], &[30, 45, 25, 50, 44, 35, 52]);
        let options = Options::default().with_epsilon(1.0).unwrap();
        let last = trace(&shop, Solver::Fptas, &options).unwrap().remove(6);
        assert!(last.trimmed > 0);
        assert!(last.shown.iter().any(|state| !state.is_kept));
        assert!(last.shown.iter().any(|state| state.is_on_path && state.is_kept));
    }
}
