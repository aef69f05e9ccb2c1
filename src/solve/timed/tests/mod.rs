//! Tests of the solvers on times other than 1.

mod parts;

use crate::error::ErrorKind;
use crate::model::{Instance, Job, ProcessingTime, Schedule, Weight};
use crate::numeric::Random;
use crate::solve::dispatch::Rule;
use crate::solve::tests::{Ticking, every_schedule, patient};
use crate::solve::{Solver, WorkClock, solve, solve_monitored};
use crate::testing::{random_instance, with_random_times, with_times_divided};

/// An instance whose times depend on the machine alone.
fn by_machine(times: &[u32], loops: &[u32], weights: &[u32]) -> Instance {
    let jobs = loops.iter().zip(weights).map(|(&loops, &weight)| Job::new(loops, Weight::whole(weight)));
    Instance::with_machine_times(times.iter().copied(), jobs.collect()).unwrap()
}

#[test]
fn a_schedule_worked_by_hand() {
    let job = |rows: Vec<Vec<u32>>| Job::new(2, Weight::ONE).with_time_per_loop(rows);
    let shop = Instance::new(2, vec![job(vec![vec![3, 1], vec![2, 2]]), job(vec![vec![1, 4]])]).unwrap();
    let schedule = Schedule::from_sequence(&shop, &[0, 1, 0, 1]).unwrap();

    // Machine 1: 0–3, 3–4, 4–6, 8–9. Machine 2: 3–4, 4–8, 8–10, 10–14.
    assert_eq!(schedule.starts(), [vec![0, 4], vec![3, 8]]);
    assert_eq!(schedule.completions(), [10, 14]);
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
        let instance = with_random_times(&mut random, &drawn, round);
        if instance.total_loops() > 8 || instance.is_unit() {
            continue;
        }
        let optimum = every_schedule(&instance).iter().map(Schedule::objective).min().unwrap();
        let outcome = solve(&instance, Solver::Exact, &patient()).unwrap();
        assert_eq!(outcome.schedule().objective(), optimum, "{instance:?}");
        assert_eq!(outcome.lower_bound(), Some(optimum), "{instance:?}");
    }
}

#[test]
fn proves_fifteen_loops_and_bounds_more() {
    let mut random = Random::new(31);
    for (round, jobs) in [5, 3, 15, 5, 15, 15].into_iter().enumerate() {
        let loops = 15 / jobs;
        let drawn = random_instance(&mut random, 4..=4, jobs..=jobs, loops..=loops);
        let shop = with_random_times(&mut random, &drawn, round);
        assert!(solve(&shop, Solver::Exact, &patient()).unwrap().is_optimal());
    }

    let drawn = random_instance(&mut random, 5..=5, 30..=30, 1..=4);
    let shop = with_random_times(&mut random, &drawn, 2);
    let options = patient().with_time_limit(0.3).unwrap();
    let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut Ticking::default()).unwrap();
    assert!(outcome.lower_bound().unwrap() < outcome.schedule().objective());
    assert!(outcome.schedule().objective() < Rule::Wlrl.schedule(&shop).unwrap().objective());
}

#[test]
fn waiting_can_pay() {
    // Job 1 is back at 4. Starting job 2 at 3 would hold machine 1 until 6.
    let shop = by_machine(&[3, 1], &[2, 1], &[10, 1]);
    let eager = solve(&shop, Solver::Wlrl, &patient()).unwrap();
    let waiting = solve(&shop, Solver::WlrlWait, &patient()).unwrap();
    let exact = solve(&shop, Solver::Exact, &patient()).unwrap();

    assert_eq!(eager.schedule().objective().to_string(), "107");
    assert_eq!(waiting.schedule().objective().to_string(), "91");
    assert_eq!(exact.schedule().objective().to_string(), "91");
    assert!(!eager.is_optimal());
    assert!(!waiting.is_optimal());
    assert!(exact.is_optimal());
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
    let shop = by_machine(&[3, 1], &[2, 1], &[1, 1]);
    for solver in [Solver::Dp, Solver::Fptas, Solver::Exhaustive] {
        let error = solve(&shop, solver, &patient()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        assert!(error.to_string().contains("one time unit"));
    }
    assert!(!solve(&shop, Solver::Lrl, &patient()).unwrap().is_optimal());

    let huge = by_machine(&[3, 1, 2], &[2_000_000], &[1]);
    let error = solve(&huge, Solver::Exact, &patient()).unwrap_err();
    assert!(error.to_string().contains("4,000,000 operations"));
}

#[test]
fn decimal_times_give_the_same_schedules_on_a_finer_scale() {
    let mut random = Random::new(33);
    for round in 0..300 {
        let drawn = random_instance(&mut random, 2..=4, 2..=4, 1..=2);
        let whole = with_random_times(&mut random, &drawn, round);
        let divisor = [10, 100, 1000][round % 3];
        let fine = with_times_divided(&whole, divisor);
        for solver in [Solver::Exact, Solver::WlrlWait, Solver::Mrl].into_iter().filter(|_| !whole.is_unit())
        {
            let expected = solve(&whole, solver, &patient()).unwrap();
            let found = solve(&fine, solver, &patient()).unwrap();
            assert_eq!(found.schedule().objective() * divisor.into(), expected.schedule().objective());
            assert_eq!(
                found.schedule().exact_makespan() * divisor.into(),
                expected.schedule().exact_makespan()
            );
            assert_eq!(found.is_optimal(), expected.is_optimal());
        }
    }
}

#[test]
fn decimal_times_stay_exact_at_the_limits() {
    let time: ProcessingTime = "999999.999".parse().unwrap();
    let jobs = ["999999999.999999999", "0.000000001"]
        .map(|weight| Job::new(1, weight.parse().unwrap()).with_time(time));
    let outcome = solve(&Instance::new(1000, jobs.into()).unwrap(), Solver::Exact, &patient()).unwrap();
    // 999,999,999 · (10⁹ − 10⁻⁹) + 1,000,999,998.999 · 10⁻⁹
    assert_eq!(outcome.lower_bound().unwrap().to_string(), "999999999000000000.000999999999");
    assert_eq!((outcome.schedule().makespan(), outcome.schedule().starts()[1][0]), (1_000_999_999, 999_999));
}

/// From the generator of Taillard (1993), which is the minimal standard of Park and Miller.
fn taillard(jobs: usize, machines: u32, mut state: u64) -> Instance {
    const MODULUS: u64 = (1 << 31) - 1;
    let mut times = vec![Vec::new(); jobs];
    for _ in 0..machines {
        for row in &mut times {
            state = state * 16_807 % MODULUS;
            row.push(1 + (state * 99 / MODULUS) as u32);
        }
    }
    Instance::new(
        machines,
        times.into_iter().map(|row| Job::new(1, Weight::ONE).with_time_per_machine(row)).collect(),
    )
    .unwrap()
}

#[test]
fn proves_the_published_optimum_of_ta002_and_repeats_its_schedule() {
    let shop = taillard(20, 5, 379_008_056);
    let outcome = solve(&shop, Solver::Exact, &patient()).unwrap();
    assert!(outcome.is_optimal());
    assert_eq!(outcome.schedule().objective().to_string(), "15151");
    let again = solve_monitored(&shop, Solver::Exact, &patient(), &mut Ticking::default()).unwrap();
    assert_eq!(again.schedule(), outcome.schedule());
}

#[test]
fn comes_close_to_the_best_known_value_of_ta031_from_both_sides() {
    let options = patient().with_time_limit(0.3).unwrap();
    let outcome =
        solve_monitored(&taillard(50, 5, 1_328_042_058), Solver::Exact, &options, &mut WorkClock::default())
            .unwrap();
    let share = |value: crate::numeric::Decimal| value.to_f64() / 64_802.0;
    assert!((1.0..1.005).contains(&share(outcome.schedule().objective())));
    assert!((0.95..1.0).contains(&share(outcome.lower_bound().unwrap())));
}

#[test]
fn a_run_on_any_shape_beats_the_rules_and_keeps_a_true_bound() {
    let mut random = Random::new(34);
    let shapes = [(1, 300, 2), (40, 5, 3), (2, 1, 200), (3, 3, 150), (4, 250, 3), (7, 120, 1)];
    for (round, (machines, jobs, loops)) in shapes.into_iter().cycle().take(24).enumerate() {
        let drawn = random_instance(&mut random, machines..=machines, jobs..=jobs, 1..=loops);
        let shop = with_random_times(&mut random, &drawn, round / shapes.len());
        let options = patient().with_time_limit(0.03).unwrap();
        let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut WorkClock::default()).unwrap();
        assert!(outcome.lower_bound().unwrap() <= outcome.schedule().objective());
        for rule in [Rule::Lrl, Rule::Mrl, Rule::Wlrl, Rule::WlrlWait] {
            assert!(outcome.schedule().objective() <= rule.schedule(&shop).unwrap().objective());
        }
    }
}
