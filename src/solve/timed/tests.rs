use super::bound::Bound;
use super::shop::{Cost, Shop, State};
use super::{Best, branch};
use crate::model::{Instance, Job, Schedule, Times, Weight};
use crate::numeric::Random;
use crate::solve::dispatch::Rule;
use crate::solve::tests::{Ticking, every_schedule, patient};
use crate::solve::{Run, Solver, solve, solve_monitored};
use crate::testing::{random_instance, with_random_times};

fn by_machine(times: &[u32], jobs: &[(u32, u32)]) -> Instance {
    let jobs = jobs.iter().map(|&(loops, weight)| Job::new(loops, Weight::whole(weight))).collect();
    Instance::with_times(times.len() as u32, jobs, Some(times.into())).unwrap()
}

#[test]
fn a_schedule_worked_by_hand() {
    let jobs = [vec![vec![3, 1], vec![2, 2]], vec![vec![1, 4]]]
        .map(|rows| Job::new(2, Weight::ONE).with_times(Times::Table(rows.into())));
    let shop = Instance::new(2, jobs.into()).unwrap();
    let schedule = Schedule::from_sequence(&shop, &[0, 1, 0, 1]).unwrap();
    // Machine 1: 0–3, 3–4, 4–6, 8–9. Machine 2: 3–4, 4–8, 8–10, 10–14.
    assert_eq!((schedule.starts(), schedule.completions()), (&[vec![0, 4], vec![3, 8]][..], vec![10, 14]));
    assert_eq!(Schedule::from_starts(&shop, schedule.starts().into()), Ok(schedule));
    let refusal = |starts| Schedule::from_starts(&shop, starts).unwrap_err().to_string();
    assert_eq!(
        refusal(vec![vec![0, 4], vec![3, 7]]),
        "loop 2 of job 2 would start at 7, before its loop 1 ends at 8"
    );
    assert_eq!(
        refusal(vec![vec![0, 4], vec![2, 8]]),
        "loop 1 of job 2 would start while loop 1 of job 1 is still on machine 1"
    );
}

#[test]
fn equals_plain_enumeration() {
    let mut random = Random::new(30);
    for round in 0..900 {
        let drawn = random_instance(&mut random, 1..=4, 1..=5, 1..=3);
        let shop = with_random_times(&mut random, &drawn, round);
        if shop.total_loops() > 8 || shop.is_unit() {
            continue;
        }
        let mut values = Vec::new();
        every_schedule(&shop, &mut Vec::new(), &mut |schedule| values.push(schedule.objective()));
        let optimum = values.into_iter().min();
        let outcome = solve(&shop, Solver::Exact, &patient()).unwrap();
        assert_eq!(
            (Some(outcome.schedule().objective()), outcome.lower_bound()),
            (optimum, optimum),
            "{shop:?}"
        );

        // Branch and bound alone, with no schedule to start from.
        let (tables, options, mut clock) = (Shop::new(&shop), patient(), Ticking::default());
        let mut best = Best { sequence: vec![0; shop.total_loops()], cost: Cost::MAX };
        let run = &mut Run::new(&shop, &options, &mut clock);
        assert_eq!(branch::exhausts(&tables, &Bound::new(&tables, true), &mut best, 1 << 50, run), Ok(true));
        assert_eq!(Some(tables.objective(best.cost)), optimum, "{shop:?}");
        assert!(Bound::new(&tables, false).of(&tables, &State::first(&tables)) <= best.cost);
    }
}

#[test]
fn proves_fifteen_loops_and_bounds_more() {
    let mut random = Random::new(31);
    for (round, (jobs, loops)) in [(5, 3), (3, 5), (15, 1), (5, 3), (15, 1), (15, 1)].into_iter().enumerate()
    {
        let drawn = random_instance(&mut random, 4..=4, jobs..=jobs, loops..=loops);
        assert!(
            solve(&with_random_times(&mut random, &drawn, round), Solver::Exact, &patient())
                .unwrap()
                .is_optimal()
        );
    }
    let drawn = random_instance(&mut random, 5..=5, 30..=30, 1..=4);
    let (shop, options) =
        (with_random_times(&mut random, &drawn, 2), patient().with_time_limit(0.3).unwrap());
    let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut Ticking::default()).unwrap();
    assert!(outcome.lower_bound().unwrap() < outcome.schedule().objective());
    assert!(outcome.schedule().objective() < Rule::Wlrl.schedule(&shop).unwrap().objective());
}

#[test]
fn waiting_can_pay() {
    // Job 1 is back at 4. Starting job 2 at 3 would hold machine 1 until 6.
    let shop = by_machine(&[3, 1], &[(2, 10), (1, 1)]);
    let values = [Solver::Wlrl, Solver::WlrlWait, Solver::Exact]
        .map(|solver| solve(&shop, solver, &patient()).unwrap());
    assert_eq!(
        values.each_ref().map(|outcome| outcome.schedule().objective().to_string()),
        ["107", "91", "91"]
    );
    assert_eq!(values.map(|outcome| outcome.is_optimal()), [false, false, true]);
}

#[test]
fn with_unit_times_dispatching_gives_the_rules_schedules() {
    let mut random = Random::new(32);
    for _ in 0..500 {
        let shop = random_instance(&mut random, 1..=5, 1..=9, 1..=5);
        for solver in [Solver::Lrl, Solver::Wlrl, Solver::Mrl] {
            let dispatched = solver.about().rule.unwrap().schedule(&shop).unwrap();
            assert_eq!(&dispatched, solve(&shop, solver, &patient()).unwrap().schedule());
        }
    }
}

#[test]
fn what_rests_on_unit_times_says_so() {
    let shop = by_machine(&[3, 1], &[(2, 1), (1, 1)]);
    for solver in [Solver::Dp, Solver::Fptas, Solver::Exhaustive] {
        assert!(solve(&shop, solver, &patient()).unwrap_err().to_string().contains("one time unit"));
    }
    assert!(!solve(&shop, Solver::Lrl, &patient()).unwrap().is_optimal());
    let huge = by_machine(&[3, 1, 2], &[(2_000_000, 1)]);
    assert!(
        solve(&huge, Solver::Exact, &patient()).unwrap_err().to_string().contains("4,000,000 operations")
    );
}
