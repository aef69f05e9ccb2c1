//! Tests of the exact solver on unit times, as a whole and part by part, against the dynamic program.

use std::ops::RangeInclusive;

use super::ascent::Ascent;
use super::certificate::Certificate;
use super::network::Network;
use super::pricing::Pricing;
use super::problem::Problem;
use super::sweep::Sweep;
use super::tree::{Node, Tree};
use super::{beam, fluid, rent, search, windows};
use crate::instances::generator::Generator;
use crate::model::{Instance, Job, Schedule};
use crate::numeric::{Decimal, Random};
use crate::solve::run::Run;
use crate::solve::tests::{Ticking, patient};
use crate::solve::{Solver, WorkClock, solve, solve_monitored};
use crate::testing::{instance, random_instance};

/// A pass of this width cuts nothing on these instances.
const FULL_WIDTH: usize = 1 << 20;

fn optimum(shop: &Instance) -> Decimal {
    solve(shop, Solver::Dp, &patient()).unwrap().schedule().objective()
}

/// Calls `work` with a run that no clock ends.
fn with_run<T>(shop: &Instance, work: impl FnOnce(&mut Run<'_>) -> T) -> T {
    work(&mut Run::new(shop, &patient(), &mut Ticking::default()))
}

fn whole_network(problem: &Problem, run: &mut Run<'_>) -> Option<Network> {
    Network::within(problem, &windows::all(problem, run).unwrap(), run).unwrap()
}

/// Kinds of instance that are hard on a solver in different ways.
#[derive(Clone, Copy)]
enum Awkward {
    Short,
    Middling,
    ManyIdentical,
    TiedRatios,
    NearlyAlike,
    VeryLong,
    ExtremeWeights,
    NineDecimals,
}

impl Awkward {
    const ALL: [Self; 8] = [
        Self::Short,
        Self::Middling,
        Self::ManyIdentical,
        Self::TiedRatios,
        Self::NearlyAlike,
        Self::VeryLong,
        Self::ExtremeWeights,
        Self::NineDecimals,
    ];

    fn loops(self) -> RangeInclusive<u32> {
        match self {
            Self::Short => 1..=6,
            Self::Middling => 1..=30,
            Self::ManyIdentical => 1..=2,
            Self::TiedRatios => 1..=12,
            Self::NearlyAlike => 90..=100,
            Self::VeryLong => 1..=120_000,
            Self::ExtremeWeights => 1..=9,
            Self::NineDecimals => 1..=40,
        }
    }

    fn weight(self, drawn: &Job, random: &mut Random) -> String {
        const EXTREMES: [&str; 4] = ["0.000000001", "1000000000", "999999999.999999999", "1"];
        match self {
            Self::Short | Self::Middling | Self::VeryLong => drawn.weight().to_string(),
            Self::ManyIdentical => random.within(1..=2).to_string(),
            Self::TiedRatios => (drawn.loops() * random.within(2..=3)).to_string(),
            Self::NearlyAlike => (drawn.loops() + random.within(0..=5)).to_string(),
            Self::ExtremeWeights => EXTREMES[random.index(EXTREMES.len())].into(),
            Self::NineDecimals => {
                format!("{}.{:09}", random.within(1..=999_999_999), random.within(0..=999_999_999))
            }
        }
    }
}

/// Small instances of every awkward kind and of four shapes, in turn.
fn awkward(random: &mut Random, round: usize) -> Instance {
    let kind = Awkward::ALL[round % Awkward::ALL.len()];
    let drawn = match round / Awkward::ALL.len() % 4 {
        0 => random_instance(random, 1..=1, 1..=14, kind.loops()),
        1 => random_instance(random, 2..=2, 3..=16, kind.loops()),
        2 => random_instance(random, 3..=3, 4..=11, kind.loops()),
        _ => random_instance(random, 4..=6, 2..=8, kind.loops()),
    };
    let loops: Vec<u32> = drawn.jobs().iter().map(Job::loops).collect();
    let weights: Vec<String> = drawn.jobs().iter().map(|job| kind.weight(job, random)).collect();
    instance(drawn.machines(), &loops, &weights)
}

fn has_more_jobs_than_lanes(shop: &Instance) -> bool {
    shop.jobs().len() > shop.machines() as usize
}

#[test]
fn equals_dp_on_every_kind_of_instance() {
    let mut random = Random::new(20);
    for round in 0..4000 {
        let shop = awkward(&mut random, round);
        let optimum = optimum(&shop);
        let outcome = solve(&shop, Solver::Exact, &patient()).unwrap();
        assert_eq!(outcome.schedule().objective(), optimum, "{shop:?}");
        assert_eq!(outcome.lower_bound(), Some(optimum), "{shop:?}");

        // The search must also be right on the instances that the subsets take from it.
        if has_more_jobs_than_lanes(&shop) {
            let found = with_run(&shop, |run| search::solve(&Problem::new(&shop), run)).unwrap();
            assert_eq!(found.schedule.objective(), optimum, "{shop:?}");
            assert_eq!(found.lower_bound, Some(optimum), "{shop:?}");
        }
    }
}

/// Local search finds these optima at once, which would hide an unsound proof. So this leaves it out.
#[test]
fn any_prices_bound_and_narrow_soundly() {
    const NOISES: [f64; 3] = [0.0, 0.01, 3.0];
    let mut random = Random::new(21);
    let mut narrowed_away = 0;
    for round in 0..3000 {
        let shop = awkward(&mut random, round);
        if !has_more_jobs_than_lanes(&shop) {
            continue;
        }
        let problem = Problem::new(&shop);
        let noise = NOISES[round % NOISES.len()];
        let mut prices = fluid::prices(&problem);
        for price in &mut prices {
            *price *= 1.0 + noise * (random.share() - 0.5);
        }
        narrowed_away += with_run(&shop, |run| narrow_and_check(&problem, &prices, run));
    }
    assert!(narrowed_away > 100_000);
}

/// Checks that the optimum outlives the bounds, narrowing and passes. Returns how many arcs were dropped.
fn narrow_and_check(problem: &Problem, prices: &[f64], run: &mut Run<'_>) -> usize {
    let shop = run.instance;
    let optimum = optimum(shop);
    assert!(problem.objective(fluid::lower_bound(problem)) <= optimum, "{shop:?}");

    // With an incumbent just above the optimum, narrowing is as sharp as it can be.
    let least_cost = optimum.billionths() / problem.objective(1).billionths();
    let best = least_cost + 1;
    let whole = whole_network(problem, run).unwrap();
    let network = Certificate::new(problem, &whole, prices, best, run).unwrap().narrowed(best, run).unwrap();
    let certificate = Certificate::new(problem, &network, prices, best, run).unwrap();
    assert!(certificate.bound() < best, "{shop:?}");

    let slacks = certificate.slacks(best, run).unwrap();
    let finds_optimum =
        |pass: &beam::Pass| pass.found.as_ref().is_some_and(|found| problem.cost(found) == least_cost);
    let narrow = beam::pass(problem, &network, &slacks, 2, run).unwrap();
    assert!(finds_optimum(&narrow) || narrow.cut.is_some_and(|cut| cut < best), "{shop:?}");
    let full = beam::pass(problem, &network, &slacks, FULL_WIDTH, run).unwrap();
    assert!(finds_optimum(&full), "{shop:?}");

    whole.arc_count() - network.arc_count()
}

#[test]
fn splitting_loses_no_optimum() {
    let mut random = Random::new(22);
    let mut leaves = 0;
    for _ in 0..400 {
        let shop = random_instance(&mut random, 2..=4, 6..=9, 1..=5);
        leaves += with_run(&shop, split_and_check);
    }
    assert!(leaves > 2000);
}

/// Splits five times and searches each side in full, so that no optimum may fall between them.
/// Returns the number of leaves.
fn split_and_check(run: &mut Run<'_>) -> usize {
    let shop = run.instance;
    let problem = Problem::new(shop);
    let prices = fluid::prices(&problem);
    let best = problem.cost(&problem.greedy(shop)) + 1;
    let network = whole_network(&problem, run).unwrap();
    let mut tree = Tree::new(Node { network, prices: prices.clone(), bound: 0, split: None });
    for _ in 0..5 {
        let node = tree.take(best).unwrap();
        let mut ascent = Ascent::after_split(&problem, &prices, 3.0, 0);
        ascent.climb(&mut Pricing::new(&problem, &node.network), 5, f64::MAX, run).unwrap();
        tree.split(&problem, node, &ascent.point.starts, 0.0);
    }

    let mut leaves = 0;
    let mut values = Vec::new();
    while let Some(Node { network, .. }) = tree.take(best) {
        leaves += 1;
        let certificate = Certificate::new(&problem, &network, &prices, best, run).unwrap();
        if certificate.bound() >= best {
            continue;
        }
        let slacks = certificate.slacks(best, run).unwrap();
        if let Some(found) = beam::pass(&problem, &network, &slacks, FULL_WIDTH, run).unwrap().found {
            values.push(problem.objective(problem.cost(&found)));
        }
    }
    assert_eq!(values.into_iter().min(), Some(optimum(shop)), "{shop:?}");
    leaves
}

fn research_size() -> Instance {
    let generator = Generator { machines: 10..=10, jobs: 70..=70, loops: 1..=100, weights: 1..=100 };
    generator.draw(&mut Random::new(23)).unwrap()
}

#[test]
fn streams_schedules_and_bounds_that_close_on_the_optimum() {
    let shop = research_size();
    let mut clock = Ticking::default();
    let outcome = solve_monitored(&shop, Solver::Exact, &patient(), &mut clock).unwrap();
    let reports = clock.reports;
    assert!(outcome.is_optimal());
    assert!(reports[0].better.is_some());
    assert!(reports[0].lower_bound.is_some());

    let values: Vec<Decimal> =
        reports.iter().filter_map(|report| report.better.as_ref()).map(Schedule::objective).collect();
    assert!(values.len() > 1);
    assert!(values.is_sorted_by(|a, b| a > b));

    let bounds: Vec<Decimal> = reports.iter().filter_map(|report| report.lower_bound).collect();
    assert!(bounds.is_sorted());
    assert!(bounds[0] < bounds[bounds.len() - 1]);
    assert!(bounds.last().copied() <= outcome.lower_bound());

    // Another clock gives the very same schedule.
    assert_eq!(solve(&shop, Solver::Exact, &patient()).unwrap().schedule(), outcome.schedule());
}

#[test]
fn a_run_that_is_cut_short_keeps_a_schedule_and_a_true_bound() {
    let shop = research_size();
    let optimum = solve(&shop, Solver::Exact, &patient()).unwrap().schedule().objective();
    for limit in [0.000_001, 0.003, 0.02, 0.1] {
        let options = patient().with_time_limit(limit).unwrap();
        let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut Ticking::default()).unwrap();
        assert!(!outcome.is_optimal());
        assert!(!outcome.found.complete);
        assert!(outcome.lower_bound().unwrap() <= optimum);
        assert!(optimum <= outcome.schedule().objective());
    }
}

#[test]
fn an_instance_too_large_for_tables_still_gets_a_close_bound() {
    let generator = Generator { machines: 8..=8, jobs: 400..=400, loops: 1..=9000, weights: 1..=100 };
    let shop = generator.draw(&mut Random::new(24)).unwrap();
    let network = with_run(&shop, |run| whole_network(&Problem::new(&shop), run));
    assert!(network.is_none());

    let options = patient().with_time_limit(2.0).unwrap();
    let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut Ticking::default()).unwrap();
    assert!(outcome.schedule().objective().excess_over(outcome.lower_bound().unwrap()) < 1e-3);
}

#[test]
fn a_sweep_bounds_at_any_prices_and_its_windows_keep_an_optimum() {
    let mut random = Random::new(25);
    let mut narrowed = 0;
    for round in 0..1500 {
        let shop = awkward(&mut random, round);
        if !has_more_jobs_than_lanes(&shop) || shop.total_loops() > 2000 {
            continue;
        }
        let problem = Problem::new(&shop);
        let greedy = problem.greedy(&shop);
        with_run(&shop, |run| {
            let mut prices = match round % 3 {
                0 => rent::prices(&problem, &problem.starts(&greedy), run).unwrap().unwrap(),
                _ => fluid::prices(&problem),
            };
            if round % 3 == 1 {
                for price in &mut prices {
                    *price *= 0.9 + 0.2 * random.share();
                }
            }
            let best = problem.cost(&greedy) + 1;
            let mut sweep = Sweep::new(&problem, windows::all(&problem, run).unwrap()).unwrap();
            let arcs = sweep.arc_count();
            let whole = whole_network(&problem, run).unwrap();
            let bound = sweep.narrow(&prices, best, run).unwrap();
            assert_eq!(bound, Certificate::new(&problem, &whole, &prices, best, run).unwrap().bound());
            assert!(problem.objective(bound) <= optimum(&shop), "{shop:?}");
            narrowed += usize::from(sweep.arc_count() < arcs);

            let network = Network::within(&problem, &sweep.windows, run).unwrap().unwrap();
            let slacks =
                Certificate::new(&problem, &network, &prices, best, run).unwrap().slacks(best, run).unwrap();
            let found = beam::pass(&problem, &network, &slacks, FULL_WIDTH, run).unwrap().found.unwrap();
            assert_eq!(problem.objective(problem.cost(&found)), optimum(&shop), "{shop:?}");
        });
    }
    assert!(narrowed > 300, "{narrowed}");
}

#[test]
fn many_lanes_and_long_jobs_get_a_close_bound() {
    for (machines, jobs, loops) in [(200, 600, 20), (6, 100, 4000)] {
        let generator = Generator {
            machines: machines..=machines,
            jobs: jobs..=jobs,
            loops: 1..=loops,
            weights: 1..=100,
        };
        let shop = generator.draw(&mut Random::new(26)).unwrap();
        let options = patient().with_time_limit(1.5).unwrap();
        let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut WorkClock::default()).unwrap();
        let gap = outcome.schedule().objective().excess_over(outcome.lower_bound().unwrap());
        assert!((0.0..1e-3).contains(&gap), "{machines} machines: {gap}");
    }
}

#[test]
fn agreeable_weights_are_proved_at_once() {
    let loops: Vec<u32> = (0..10_000).map(|job| 1 + job * 7 % 150).collect();
    let weights: Vec<String> = loops.iter().map(|loops| (200 - loops / 3).to_string()).collect();
    let shop = instance(30, &loops, &weights);
    let options = patient().with_time_limit(1e-9).unwrap();
    assert!(solve(&shop, Solver::Exact, &options).unwrap().is_optimal());
}
