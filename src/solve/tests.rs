//! Tests that hold the solvers against the paper and each other, and helpers that other tests share.

use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::ControlFlow;

use super::Solver::{Dp, Exact, Exhaustive, Fptas, Lrl, Mrl, Wlrl};
use super::monitor::Monitor;
use super::{Options, Outcome, Progress, Solver, solve, solve_monitored, solve_with_progress};
use crate::error::{Error, ErrorKind};
use crate::instances::generator::Generator;
use crate::model::{Instance, Job, Schedule, Time, Weight};
use crate::numeric::{Decimal, Random};
use crate::testing::{instance, paper_instance, random_instance, with_random_times};
use crate::text::words::grouped;

/// The time limit is out of reach, so that no test depends on the machine's speed.
pub fn patient() -> Options {
    Options::default().with_time_limit(1e6).unwrap()
}

/// The schedule of every sequence.
pub fn every_schedule(shop: &Instance) -> Vec<Schedule> {
    let mut schedules = Vec::new();
    complete_in_every_way(shop, &mut Vec::new(), &mut schedules);
    schedules
}

fn complete_in_every_way(shop: &Instance, sequence: &mut Vec<usize>, schedules: &mut Vec<Schedule>) {
    if let Ok(schedule) = Schedule::from_sequence(shop, sequence) {
        schedules.push(schedule);
        return;
    }
    for (index, job) in shop.jobs().iter().enumerate() {
        let started = sequence.iter().filter(|&&other| other == index).count();
        if started < job.loops() as usize {
            sequence.push(index);
            complete_in_every_way(shop, sequence, schedules);
            sequence.pop();
        }
    }
}

/// A clock that gains a millisecond whenever it is read.
#[derive(Default)]
pub struct Ticking {
    readings: Cell<u32>,
    pub reports: Vec<Progress>,
    /// It stops the run once it has this many reports.
    most_reports: Option<usize>,
}

impl Monitor for Ticking {
    fn seconds(&self) -> f64 {
        let readings = self.readings.get();
        self.readings.set(readings + 1);
        f64::from(readings) / 1000.0
    }

    fn report(&mut self, progress: Progress) -> ControlFlow<()> {
        self.reports.push(progress);
        match self.most_reports {
            Some(most) if self.reports.len() >= most => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    }
}

fn outcome(instance: &Instance, solver: Solver) -> Outcome {
    solve(instance, solver, &patient()).unwrap()
}

fn approximation(instance: &Instance, epsilon: f64) -> Outcome {
    solve(instance, Fptas, &patient().with_epsilon(epsilon).unwrap()).unwrap()
}

fn objective(instance: &Instance, solver: Solver) -> Decimal {
    outcome(instance, solver).schedule().objective()
}

fn values<const N: usize>(instance: &Instance, solvers: [Solver; N]) -> [String; N] {
    solvers.map(|solver| objective(instance, solver).to_string())
}

#[test]
fn the_papers_first_example() {
    let shop = paper_instance();
    assert_eq!(
        values(&shop, [Exact, Dp, Exhaustive, Wlrl, Lrl, Mrl]),
        ["124", "124", "124", "126", "148", "149"]
    );
    assert_eq!(outcome(&shop, Mrl).schedule().makespan(), 15);
    for solver in [Lrl, Wlrl, Mrl, Fptas] {
        assert!(!outcome(&shop, solver).is_optimal());
    }

    let unweighted = outcome(&instance(3, &[2, 2, 2, 3, 4], &[1; 5]), Lrl);
    assert_eq!(unweighted.schedule().objective().to_string(), "55");
    assert_eq!(unweighted.schedule().completions(), [6, 7, 8, 15, 19]);
    assert!(unweighted.is_optimal());
}

#[test]
fn the_papers_example_with_decimal_weights() {
    let shop = instance(2, &[2, 2, 6], &[2.2, 2.1, 6.0]);
    assert_eq!(values(&shop, [Wlrl, Exact, Dp, Exhaustive]), ["115.3", "101.9", "101.9", "101.9"]);
}

/// Jobs of one loop and then some long ones, all with w = L.
fn short_then_long(machines: u32, short_jobs: usize, long: &[u32]) -> Instance {
    let mut loops = vec![1; short_jobs];
    loops.extend(long);
    instance(machines, &loops, &loops)
}

#[test]
fn the_worst_cases_of_wlrl() {
    let small = short_then_long(3, 15, &[12]);
    assert_eq!(values(&small, [Wlrl, Exact]), ["762", "646"]);
    assert!(outcome(&small, Exact).is_optimal());

    let large = short_then_long(7, 490, &[170, 170]);
    assert_eq!(values(&large, [Wlrl, Exact]), ["694605", "576515"]);
    assert!(outcome(&large, Exact).is_optimal());
}

#[test]
fn exhaustive_and_mrl_match_plain_enumeration() {
    let mut random = Random::new(10);
    for _ in 0..200 {
        let shop = random_instance(&mut random, 1..=5, 1..=4, 1..=3);
        if shop.total_loops() > 9 {
            continue;
        }
        let all = every_schedule(&shop);
        assert_eq!(Some(objective(&shop, Exhaustive)), all.iter().map(Schedule::objective).min());
        assert_eq!(Some(outcome(&shop, Mrl).schedule().makespan()), all.iter().map(Schedule::makespan).min());
    }
}

#[test]
fn dp_equals_exhaustive() {
    let mut random = Random::new(11);
    for _ in 0..600 {
        let shop = random_instance(&mut random, 1..=5, 1..=6, 1..=3);
        assert_eq!(objective(&shop, Dp), objective(&shop, Exhaustive), "{shop:?}");
    }
}

#[test]
fn exhaustive_takes_fifteen_loops_of_any_shape() {
    for machines in [1, 3, 7, 1000] {
        for loops in [vec![1; 15], vec![2, 2, 2, 2, 2, 2, 2, 1], vec![3; 5], vec![15]] {
            let weights: Vec<usize> = (0..loops.len()).map(|job| 10 + job * 7 % 5).collect();
            let shop = instance(machines, &loops, &weights);
            assert!(outcome(&shop, Exhaustive).is_optimal());
            assert_eq!(objective(&shop, Exhaustive), objective(&shop, Exact));
        }
    }
}

/// A rule by its definition: in each slot, the waiting job that comes first by `order` starts a loop.
/// `order` sees each job with only its remaining loops.
fn slot_by_slot(shop: &Instance, order: fn(&Job, &Job) -> Ordering) -> Vec<Vec<Time>> {
    let mut left = shop.jobs().to_vec();
    let mut starts = vec![Vec::new(); left.len()];
    for time in 0..shop.loop_time() * shop.total_loops() as u64 {
        let is_back = |job: usize| starts[job].last().is_none_or(|last| last + shop.loop_time() <= time);
        let waiting = (0..left.len()).filter(|&job| left[job].loops() > 0 && is_back(job));
        if let Some(job) = waiting.min_by(|&a, &b| order(&left[a], &left[b])) {
            starts[job].push(time);
            left[job] = Job::new(left[job].loops() - 1, left[job].weight());
        }
    }
    starts
}

#[test]
fn the_rules_decide_slot_by_slot_as_defined() {
    let mut random = Random::new(12);
    for _ in 0..1000 {
        let shop = random_instance(&mut random, 1..=6, 1..=9, 1..=6);
        let lrl = slot_by_slot(&shop, |a, b| a.loops().cmp(&b.loops()).then(b.weight().cmp(&a.weight())));
        let wlrl = slot_by_slot(&shop, |a, b| b.cmp_ratio(a));
        let mrl = slot_by_slot(&shop, |a, b| b.loops().cmp(&a.loops()));
        assert_eq!(outcome(&shop, Lrl).schedule().starts(), lrl);
        assert_eq!(outcome(&shop, Wlrl).schedule().starts(), wlrl);
        assert_eq!(outcome(&shop, Mrl).schedule().starts(), mrl);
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
        assert_eq!(outcome(&shop, Lrl).lower_bound(), Some(objective(&shop, Dp)));
    }
}

#[test]
fn every_promise_and_every_claim_of_optimality_holds() {
    let mut random = Random::new(14);
    for round in 0..600 {
        let most_loops = if round % 2 == 0 { 6 } else { 500 };
        let shop = random_instance(&mut random, 1..=4, 1..=7, 1..=most_loops);
        let optimum = objective(&shop, Dp);
        assert!(objective(&shop, Wlrl).excess_over(optimum) <= (2f64.sqrt() - 1.0) / 2.0);
        for epsilon in [1e-9, 0.01, 0.3, 50.0] {
            let excess = approximation(&shop, epsilon).schedule().objective().excess_over(optimum);
            assert!((0.0..=epsilon).contains(&excess), "{shop:?}");
        }
        for solver in [Lrl, Wlrl, Mrl] {
            assert!(outcome(&shop, solver).lower_bound().is_none_or(|bound| bound == optimum));
        }
        assert_eq!(outcome(&shop, Wlrl).is_optimal(), shop.machines() == 1);
    }
}

#[test]
fn the_fptas_trims_more_as_epsilon_grows_and_goes_far_past_the_dp() {
    let generator = Generator { machines: 3..=3, jobs: 20..=20, loops: 1..=100_000, weights: 1..=100 };
    let shop = generator.draw(&mut Random::new(15)).unwrap();
    assert!(Dp.admit(&shop, &Options::default()).is_err());

    let fine = approximation(&shop, 0.5);
    let middling = approximation(&shop, 1.0);
    let coarse = approximation(&shop, 2.0);
    assert!(fine.states < 2_000_000, "{}", fine.states);
    assert!(fine.states > 2 * middling.states, "{} and {}", fine.states, middling.states);
    assert!(middling.states > 2 * coarse.states, "{} and {}", middling.states, coarse.states);
    assert!(fine.schedule().objective().excess_over(objective(&shop, Wlrl)) <= 0.5);
}

#[test]
fn a_solver_past_its_size_says_so_and_names_another() {
    let shop = random_instance(&mut Random::new(16), 12..=12, 100..=100, 1..=100);
    for solver in [Dp, Fptas, Exhaustive] {
        let mut clock = Ticking::default();
        let error = solve_monitored(&shop, solver, &Options::default(), &mut clock).unwrap_err();
        let message = error.to_string();
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        assert!(message.starts_with(solver.about().title), "{message}");
        assert!(message.contains("the exact solver can"), "{message}");
        assert_eq!(clock.readings.get(), 0);
    }
}

/// The DP and the FPTAS both admit it, and both take long on it.
fn slow_for_the_dp() -> Instance {
    random_instance(&mut Random::new(17), 3..=3, 24..=24, 20..=60)
}

#[test]
fn a_long_run_reports_and_keeps_to_its_time_limit() {
    let shop = slow_for_the_dp();
    let options = Options::default().with_time_limit(0.05).unwrap();
    for solver in [Dp, Fptas] {
        let mut clock = Ticking::default();
        let error = solve_monitored(&shop, solver, &options, &mut clock).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Stopped);
        assert!(error.to_string().contains("time limit of 0.05 s"), "{error}");
        assert_eq!(clock.readings.get(), 51);
        assert!(clock.reports.len() > 2);
        assert!(clock.reports.is_sorted_by_key(|report| report.done));
    }
}

/// A run that its caller stopped, and the report at which that happened.
struct StoppedRun {
    result: Result<Outcome, Error>,
    report: Progress,
}

/// The first report comes after a fixed amount of work, however fast the machine is.
fn stopped_at_first_report(shop: &Instance, solver: Solver) -> StoppedRun {
    let mut reports = Vec::new();
    let result = solve_with_progress(shop, solver, &patient(), |progress| {
        reports.push(progress);
        ControlFlow::Break(())
    });
    assert_eq!(reports.len(), 1);
    StoppedRun { result, report: reports.remove(0) }
}

/// One instance with unit times and one with others. The exact solver takes long on both.
fn slow_for_the_exact_solver() -> [Instance; 2] {
    let mut random = Random::new(23);
    let generator = Generator { machines: 10..=10, jobs: 70..=70, loops: 1..=100, weights: 1..=100 };
    let unit = generator.draw(&mut random).unwrap();
    let drawn = random_instance(&mut random, 5..=5, 30..=30, 1..=4);
    [unit, with_random_times(&mut random, &drawn, 2)]
}

#[test]
fn the_exact_solver_when_stopped_returns_what_it_reported() {
    for shop in slow_for_the_exact_solver() {
        let StoppedRun { result, report } = stopped_at_first_report(&shop, Exact);
        let outcome = result.unwrap();
        assert_eq!(Some(outcome.schedule()), report.better.as_ref());
        assert_eq!(outcome.lower_bound(), report.lower_bound);
        assert!(outcome.lower_bound().unwrap() < outcome.schedule().objective());
        assert!(!outcome.found.complete);
    }
}

#[test]
fn the_exact_solver_stops_at_any_report_and_loses_nothing() {
    for shop in slow_for_the_exact_solver() {
        for most in 2..=12 {
            let mut clock = Ticking { most_reports: Some(most), ..Ticking::default() };
            let outcome = solve_monitored(&shop, Exact, &patient(), &mut clock).unwrap();
            assert_eq!(clock.reports.len(), most);
            assert!(!outcome.found.complete);
            for report in &clock.reports {
                assert!(report.lower_bound <= outcome.lower_bound());
                if let Some(reported) = &report.better {
                    assert!(outcome.schedule().objective() <= reported.objective());
                }
            }
        }
    }
}

#[test]
fn the_dp_and_the_fptas_say_that_they_were_stopped() {
    for solver in [Dp, Fptas] {
        let StoppedRun { result, report } = stopped_at_first_report(&slow_for_the_dp(), solver);
        let error = result.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Stopped);
        assert_eq!(
            error.to_string(),
            format!("{} was stopped after {} states", solver.about().title, grouped(report.states))
        );
    }
}

#[test]
fn exhaustive_when_stopped_returns_a_schedule_and_claims_nothing() {
    let shop = instance(3, &[2, 2, 2, 2, 2, 2, 2, 1], &[10, 12, 14, 11, 13, 10, 12, 14]);
    let outcome = stopped_at_first_report(&shop, Exhaustive).result.unwrap();
    assert!(outcome.schedule().objective() >= objective(&shop, Exact));
    assert_eq!(outcome.lower_bound(), None);
    assert!(!outcome.found.complete);
}

#[test]
fn watching_a_run_does_not_change_it() {
    let shop = random_instance(&mut Random::new(18), 4..=4, 20..=20, 1..=30);
    let mut reports = 0;
    let watched = solve_with_progress(&shop, Exact, &patient(), |_| {
        reports += 1;
        ControlFlow::Continue(())
    });
    assert!(reports > 0);
    assert_eq!(watched.unwrap().found, outcome(&shop, Exact).found);
}

#[test]
fn values_stay_exact_at_the_limits() {
    let shop = instance(1000, &[1_999_999, 1], &["999999999.999999999", "0.000000001"]);
    // 1,999,999,000 · (10⁹ − 10⁻⁹) + 1,001 · 10⁻⁹
    let expected = "1999998999999999998.000002001";
    assert_eq!(values(&shop, [Wlrl, Mrl, Dp, Exact]), [expected; 4]);
}
