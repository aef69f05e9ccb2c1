//! A program written against the first release, using all of its API. It must compile unchanged, and give
//! the same results.

use std::collections::{BTreeSet, HashSet};

use loopshop::{Decimal, Error, Instance, Job, Options, Outcome, Schedule, Solver, Weight, solve};

fn trap() -> Result<Instance, Error> {
    let first = Job::new(2, "2.2".parse::<Weight>()?).named("A");
    Instance::new(2, vec![first, Job::new(2, "2.1".parse()?), Job::new(6, "6".parse()?)])
}

#[test]
fn instances_and_schedules() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let shop = trap()?;
    let machines: u32 = shop.machines();
    let job: &Job = &shop.jobs()[0];
    assert_eq!((machines, job.name(), job.loops()), (2, Some("A"), 2u32));
    assert_eq!(job.weight().to_string(), "2.2");

    let schedule = Schedule::from_sequence(&shop, &[0, 1, 0, 1, 2, 2, 2, 2, 2, 2])?;
    let starts: &[Vec<u64>] = schedule.starts();
    let completions: Vec<u64> = schedule.completions();
    assert_eq!((completions, schedule.makespan()), (vec![4, 5, 16], 16u64));
    assert_eq!(Schedule::from_starts(schedule.instance(), starts.to_vec())?, schedule);
    let error: Error = Schedule::from_starts(&shop, vec![vec![0, 1], vec![2, 4], vec![]]).unwrap_err();
    assert_eq!(error.clone(), error);
    Ok(())
}

#[test]
fn solving() -> Result<(), Error> {
    let options = Options::default().with_epsilon(0.5)?.with_time_limit(600.0)?;
    let solvers = [Solver::Lrl, Solver::Wlrl, Solver::WlrlWait, Solver::Mrl, Solver::Fptas];
    assert_eq!(HashSet::from(solvers).len(), 5);
    assert_eq!("wlrl".parse::<Solver>()?.name(), "wlrl");
    assert_eq!(solve(&trap()?, Solver::Wlrl, &options)?.schedule().objective().to_string(), "115.3");
    for solver in [Solver::Exact, Solver::Dp, Solver::Exhaustive] {
        let outcome: Outcome = solve(&trap()?, solver, &options)?;
        assert!(outcome.is_optimal() && outcome.seconds() >= 0.0);
        assert_eq!(outcome.lower_bound().map(Decimal::to_f64), Some(101.9));
    }
    Ok(())
}

#[test]
fn arithmetic() -> Result<(), Error> {
    let values: BTreeSet<Decimal> = trap()?.jobs().iter().map(|job| job.weight().value()).collect();
    let sum: Decimal = values.iter().copied().sum();
    assert_eq!((sum * 3u64 + Decimal::default() - sum).to_string(), "20.6");
    Ok(())
}
