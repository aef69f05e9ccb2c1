use std::cell::Cell;
use std::cmp::Ordering;

use super::*;
use crate::instances::generator::Generator;
use crate::model::{Job, Schedule, Weight};
use crate::numeric::Decimal;
use crate::numeric::Random;
use crate::testing::{instance, paper_instance, random_instance};

fn outcome(instance: &Instance, solver: Solver) -> Outcome {
    with_epsilon(instance, solver, 0.1)
}

/// The time limit is out of reach, so that no test depends on the machine's speed.
pub fn patient() -> Options {
    Options::default().with_time_limit(1e6).unwrap()
}

fn with_epsilon(instance: &Instance, solver: Solver, epsilon: f64) -> Outcome {
    solve(instance, solver, &patient().with_epsilon(epsilon).unwrap()).unwrap()
}

fn objective(instance: &Instance, solver: Solver) -> Decimal {
    outcome(instance, solver).schedule().objective()
}

fn values<const N: usize>(instance: &Instance, solvers: [Solver; N]) -> [String; N] {
    solvers.map(|solver| objective(instance, solver).to_string())
}

/// Calls `visit` on the schedule of every sequence.
pub fn every_schedule(shop: &Instance, sequence: &mut Vec<usize>, visit: &mut impl FnMut(Schedule)) {
    if let Ok(schedule) = Schedule::from_sequence(shop, sequence) {
        return visit(schedule);
    }
    for (index, job) in shop.jobs().iter().enumerate() {
        if sequence.iter().filter(|&&other| other == index).count() < job.loops() as usize {
            sequence.push(index);
            every_schedule(shop, sequence, visit);
            sequence.pop();
        }
    }
}

/// A clock that gains a millisecond whenever it is read.
#[derive(Default)]
pub struct Ticking {
    readings: Cell<u32>,
    pub reports: Vec<Progress>,
}

impl Monitor for Ticking {
    fn seconds(&self) -> f64 {
        f64::from(self.readings.replace(self.readings.get() + 1)) / 1000.0
    }

    fn report(&mut self, progress: Progress) {
        self.reports.push(progress);
    }
}

#[test]
fn the_papers_first_example() {
    use Solver::*;
    let shop = paper_instance();
    assert_eq!(
        values(&shop, [Exact, Dp, Exhaustive, Wlrl, Lrl, Mrl]),
        ["124", "124", "124", "126", "148", "149"]
    );
    assert_eq!(outcome(&shop, Mrl).schedule().makespan(), 15);
    assert!([Lrl, Wlrl, Mrl, Fptas].iter().all(|&solver| !outcome(&shop, solver).is_optimal()));

    let unweighted = outcome(&instance(3, &[2, 2, 2, 3, 4], &[1; 5]), Lrl);
    assert_eq!(unweighted.schedule().objective().to_string(), "55");
    assert_eq!(unweighted.schedule().completions(), [6, 7, 8, 15, 19]);
    assert!(unweighted.is_optimal());
}

#[test]
fn the_papers_example_with_decimal_weights() {
    use Solver::*;
    let shop = instance(2, &[2, 2, 6], &[2.2, 2.1, 6.0]);
    assert_eq!(values(&shop, [Wlrl, Exact, Dp, Exhaustive]), ["115.3", "101.9", "101.9", "101.9"]);
}

#[test]
fn the_worst_cases_of_wlrl() {
    for (machines, short, long, expected) in
        [(3, 15, vec![12], ["762", "646"]), (7, 490, vec![170, 170], ["694605", "576515"])]
    {
        let loops = [vec![1; short], long].concat();
        let shop = instance(machines, &loops, &loops);
        assert_eq!(values(&shop, [Solver::Wlrl, Solver::Exact]), expected);
        assert!(outcome(&shop, Solver::Exact).is_optimal());
    }
}

#[test]
fn exhaustive_and_mrl_match_plain_enumeration() {
    let mut random = Random::new(10);
    for _ in 0..200 {
        let shop = random_instance(&mut random, 1..=5, 1..=4, 1..=3);
        if shop.total_loops() > 9 {
            continue;
        }
        let mut all = Vec::new();
        every_schedule(&shop, &mut Vec::new(), &mut |s| all.push((s.objective(), s.makespan())));
        assert_eq!(Some(objective(&shop, Solver::Exhaustive)), all.iter().map(|s| s.0).min());
        assert_eq!(Some(outcome(&shop, Solver::Mrl).schedule().makespan()), all.iter().map(|s| s.1).min());
    }
}

#[test]
fn dp_equals_exhaustive() {
    let mut random = Random::new(11);
    for _ in 0..600 {
        let shop = random_instance(&mut random, 1..=5, 1..=6, 1..=3);
        assert_eq!(objective(&shop, Solver::Dp), objective(&shop, Solver::Exhaustive), "{shop:?}");
    }
}

#[test]
fn exhaustive_takes_fifteen_loops_of_any_shape() {
    for machines in [1, 3, 7, 1000] {
        for loops in [vec![1; 15], vec![2, 2, 2, 2, 2, 2, 2, 1], vec![3; 5], vec![15]] {
            let weights: Vec<usize> = (0..loops.len()).map(|job| 10 + job * 7 % 5).collect();
            let shop = instance(machines, &loops, &weights);
            assert!(outcome(&shop, Solver::Exhaustive).is_optimal());
            assert_eq!(objective(&shop, Solver::Exhaustive), objective(&shop, Solver::Exact));
        }
    }
}

#[test]
fn the_rules_decide_slot_by_slot_as_defined() {
    type Before = fn(&Job, &Job) -> Ordering;
    let rules: [(Solver, Before); 3] = [
        (Solver::Lrl, |a, b| a.loops().cmp(&b.loops()).then(b.weight().cmp(&a.weight()))),
        (Solver::Wlrl, |a, b| b.cmp_ratio(a)),
        (Solver::Mrl, |a, b| b.loops().cmp(&a.loops())),
    ];
    let mut random = Random::new(12);
    for _ in 0..1000 {
        let shop = random_instance(&mut random, 1..=6, 1..=9, 1..=6);
        for (solver, before) in rules {
            let mut left = shop.jobs().to_vec();
            let mut starts = vec![Vec::new(); left.len()];
            for time in 0..shop.loop_time() * shop.total_loops() as u64 {
                let is_back =
                    |job: usize| starts[job].last().is_none_or(|last| last + shop.loop_time() <= time);
                let waiting = (0..left.len()).filter(|&job| left[job].loops() > 0 && is_back(job));
                if let Some(job) = waiting.min_by(|&a, &b| before(&left[a], &left[b])) {
                    starts[job].push(time);
                    left[job] = Job::new(left[job].loops() - 1, left[job].weight());
                }
            }
            assert_eq!(outcome(&shop, solver).schedule().starts(), starts);
        }
    }
}

#[test]
fn lrl_is_optimal_on_agreeable_weights() {
    let mut random = Random::new(13);
    for _ in 0..500 {
        let drawn = random_instance(&mut random, 1..=4, 1..=7, 1..=6);
        let mut weights: Vec<Weight> = drawn.jobs().iter().map(Job::weight).collect();
        let mut loops: Vec<u32> = drawn.jobs().iter().map(Job::loops).collect();
        weights.sort();
        loops.sort_by(|a, b| b.cmp(a));
        let shop = instance(drawn.machines(), &loops, &weights);
        assert_eq!(outcome(&shop, Solver::Lrl).lower_bound(), Some(objective(&shop, Solver::Dp)));
    }
}

#[test]
fn every_promise_and_every_claim_of_optimality_holds() {
    let mut random = Random::new(14);
    for round in 0..600 {
        let shop = random_instance(&mut random, 1..=4, 1..=7, 1..=[6, 500][round % 2]);
        let optimum = objective(&shop, Solver::Dp);
        assert!(objective(&shop, Solver::Wlrl).excess_over(optimum) <= (2f64.sqrt() - 1.0) / 2.0);
        for epsilon in [1e-9, 0.01, 0.3, 50.0] {
            let excess =
                with_epsilon(&shop, Solver::Fptas, epsilon).schedule().objective().excess_over(optimum);
            assert!((0.0..=epsilon).contains(&excess), "{shop:?}");
        }
        for solver in [Solver::Lrl, Solver::Wlrl, Solver::Mrl] {
            assert!(outcome(&shop, solver).lower_bound().is_none_or(|bound| bound == optimum));
        }
        assert_eq!(outcome(&shop, Solver::Wlrl).is_optimal(), shop.machines() == 1);
    }
}

#[test]
fn the_fptas_trims_more_as_epsilon_grows_and_goes_far_past_the_dp() {
    let generator = Generator { machines: 3..=3, jobs: 20..=20, loops: 1..=100_000, weights: 1..=100 };
    let shop = generator.draw(&mut Random::new(15)).unwrap();
    assert!(Solver::Dp.admit(&shop, &Options::default()).is_err());
    let outcomes = [0.5, 1.0, 2.0].map(|epsilon| with_epsilon(&shop, Solver::Fptas, epsilon));
    let states = outcomes.each_ref().map(|outcome| outcome.states);
    assert!(states[0] < 2_000_000 && states[0] > 2 * states[1] && states[1] > 2 * states[2], "{states:?}");
    assert!(outcomes[0].schedule().objective().excess_over(objective(&shop, Solver::Wlrl)) <= 0.5);
}

#[test]
fn a_solver_past_its_size_says_so_and_names_another() {
    let shop = random_instance(&mut Random::new(16), 12..=12, 100..=100, 1..=100);
    for solver in [Solver::Dp, Solver::Fptas, Solver::Exhaustive] {
        let mut clock = Ticking::default();
        let refusal =
            solve_monitored(&shop, solver, &Options::default(), &mut clock).unwrap_err().to_string();
        assert!(
            refusal.starts_with(solver.about().title) && refusal.contains("the exact solver can"),
            "{refusal}"
        );
        assert_eq!(clock.readings.get(), 0);
    }
}

#[test]
fn a_long_run_reports_and_keeps_to_its_time_limit() {
    let shop = random_instance(&mut Random::new(17), 3..=3, 24..=24, 20..=60);
    let options = Options::default().with_time_limit(0.05).unwrap();
    for solver in [Solver::Dp, Solver::Fptas] {
        let mut clock = Ticking::default();
        let refusal = solve_monitored(&shop, solver, &options, &mut clock).unwrap_err().to_string();
        assert!(refusal.contains("time limit of 0.05 s"), "{refusal}");
        assert_eq!(clock.readings.get(), 51);
        assert!(clock.reports.len() > 2 && clock.reports.is_sorted_by_key(|report| report.done));
    }
}

#[test]
fn values_stay_exact_at_the_limits() {
    let shop = instance(1000, &[1_999_999, 1], &["999999999.999999999", "0.000000001"]);
    // 1,999,999,000 · (10⁹ − 10⁻⁹) + 1,001 · 10⁻⁹
    let expected = "1999998999999999998.000002001";
    assert_eq!(values(&shop, [Solver::Wlrl, Solver::Mrl, Solver::Dp, Solver::Exact]), [expected; 4]);
}
