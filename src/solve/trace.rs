//! The dynamic program and the FPTAS, job by job, for showing.

use super::layers::{Recurrence, Task};
use super::{Options, Run, Solver, WorkClock, dp, fptas};
use crate::error::Error;
use crate::model::Instance;
use crate::numeric::Decimal;

/// Of a layer's states, the cheapest are shown, and the one on the path.
const MOST_SHOWN: usize = 8;
/// Of work, as the page does this between two frames.
const SECONDS: f64 = 0.04;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    /// Sorted.
    pub ends: Vec<u32>,
    pub cost: Decimal,
    pub is_kept: bool,
    /// On the way to the solver's answer.
    pub is_on_path: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layer {
    /// The job that was placed.
    pub job: usize,
    pub kept: usize,
    pub trimmed: usize,
    pub shown: Vec<State>,
}

/// A layer for each job, by falling w/L. The FPTAS's dummies are placed before the first.
pub fn trace(instance: &Instance, solver: Solver, options: &Options) -> Result<Vec<Layer>, Error> {
    solver.admit(instance, options)?;
    let (order, grid) = (instance.by_ratio(), fptas::Grid::new(instance, options));
    let trims = solver == Solver::Fptas;
    let tasks: Vec<Task> =
        if trims { fptas::with_dummies(instance, &order) } else { dp::tasks(instance, &order) };
    let first: Vec<u32> =
        if trims { vec![0; instance.machines() as usize] } else { (0..instance.lanes() as u32).collect() };
    let recurrence = Recurrence {
        first: first.clone(),
        tasks: &tasks,
        cell: &|end| if trims { grid.cell(end) } else { end },
    };
    let (options, mut clock) = (options.limited_to(SECONDS), WorkClock::default());
    let run = &mut Run::new(instance, &options, &mut clock);
    let too_many = |_| {
        Error::invalid(format!(
            "{} has too many states here to show one by one; try fewer jobs, loops or machines",
            solver.about().title
        ))
    };

    let (machine_of, mut ends, mut layers) = (recurrence.solve(run).map_err(too_many)?, first, Vec::new());
    let mut steps = tasks.iter().zip(machine_of);
    let see = |states: &mut dyn Iterator<Item = (&[u32], Decimal, bool)>| {
        steps.next().into_iter().for_each(|(task, machine)| ends[machine] += task.length);
        let mut path = ends.clone();
        path.sort();
        let mut all: Vec<_> = states.collect();
        all.sort_by_key(|&(_, cost, _)| cost);
        let kept = all.iter().filter(|state| state.2).count();
        // Some that were trimmed are shown even if they are not among the cheapest.
        let mut trimmed_shown = 0;
        let shown = all.iter().enumerate().filter(|&(place, &(ends, _, is_kept))| {
            trimmed_shown += usize::from(!is_kept);
            place < MOST_SHOWN - 2
                || ends == path
                || if kept < all.len() { !is_kept && trimmed_shown <= 2 } else { place < MOST_SHOWN }
        });
        let shown = shown.map(|(_, &(ends, cost, is_kept))| State {
            ends: ends.into(),
            cost,
            is_kept,
            is_on_path: ends == path,
        });
        layers.push(Layer { job: 0, kept, trimmed: all.len() - kept, shown: shown.collect() });
    };
    recurrence.layers(run, see).map_err(too_many)?;
    let layers = layers.into_iter().skip(tasks.len() - order.len());
    Ok(layers.zip(order).map(|(layer, job)| Layer { job, ..layer }).collect())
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
        let first: Vec<_> =
            layers[0].shown.iter().map(|state| (state.ends.clone(), state.cost.to_string())).collect();
        assert_eq!(
            first,
            [(vec![1, 2, 6], "12".into()), (vec![0, 2, 7], "14".into()), (vec![0, 1, 8], "16".into())]
        );
        assert!(
            layers.iter().all(|layer| layer.trimmed == 0
                && layer.shown.iter().filter(|state| state.is_on_path).count() == 1)
        );
        assert_eq!(
            (layers[4].shown[0].cost.to_string(), layers[4].shown[0].is_on_path),
            ("124".into(), true)
        );
    }

    #[test]
    fn the_fptas_shows_what_it_trims() {
        let shop = instance(2, &[31, 47, 29, 53, 41, 37, 59], &[30, 45, 25, 50, 44, 35, 52]);
        let last =
            trace(&shop, Solver::Fptas, &Options::default().with_epsilon(1.0).unwrap()).unwrap().remove(6);
        assert!(last.trimmed > 0 && last.shown.iter().any(|state| !state.is_kept));
        assert!(last.shown.iter().any(|state| state.is_on_path && state.is_kept));
    }
}
