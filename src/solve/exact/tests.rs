use super::certificate::Certificate;
use super::network::Network;
use super::problem::Problem;
use super::{beam, by_search, fluid};
use crate::instances::generator::Generator;
use crate::model::Instance;
use crate::numeric::Decimal;
use crate::numeric::Random;
use crate::solve::tests::{Ticking, patient};
use crate::solve::{Run, Solver, solve, solve_monitored};
use crate::testing::{instance, random_instance};

fn optimum(shop: &Instance) -> Decimal {
    solve(shop, Solver::Dp, &patient()).unwrap().schedule().objective()
}

/// Small instances of every awkward kind, in turn.
fn awkward(random: &mut Random, round: usize) -> Instance {
    let (machines, jobs) =
        [(1..=1, 1..=14), (2..=2, 3..=16), (3..=3, 4..=11), (4..=6, 2..=8)][round / 8 % 4].clone();
    let loops = [1..=6, 1..=30, 1..=2, 1..=12, 90..=100, 1..=120_000, 1..=9, 1..=40][round % 8].clone();
    let drawn = random_instance(random, machines, jobs, loops);
    let loops: Vec<u32> = drawn.jobs().iter().map(|job| job.loops()).collect();
    let mut weight = |index: usize| match round % 8 {
        2 => random.within(1..=2).to_string(),
        3 => (loops[index] * random.within(2..=3)).to_string(),
        4 => (loops[index] + random.within(0..=5)).to_string(),
        6 => ["0.000000001", "1000000000", "999999999.999999999", "1"][random.index(4)].into(),
        7 => format!("{}.{:09}", random.within(1..=999_999_999), random.within(0..=999_999_999)),
        _ => drawn.jobs()[index].weight().to_string(),
    };
    instance(drawn.machines(), &loops, &(0..loops.len()).map(&mut weight).collect::<Vec<_>>())
}

#[test]
fn equals_dp_on_every_kind_of_instance() {
    let mut random = Random::new(20);
    for round in 0..4000 {
        let shop = awkward(&mut random, round);
        let (optimum, outcome) = (optimum(&shop), solve(&shop, Solver::Exact, &patient()).unwrap());
        assert_eq!(
            (outcome.schedule().objective(), outcome.lower_bound()),
            (optimum, Some(optimum)),
            "{shop:?}"
        );
        if shop.jobs().len() > shop.machines() as usize {
            // The search, on instances that the subsets would take too.
            let found =
                by_search(&Problem::new(&shop), &mut Run::new(&shop, &patient(), &mut Ticking::default()));
            let found = found.unwrap();
            assert_eq!((found.schedule.objective(), found.lower_bound), (optimum, Some(optimum)), "{shop:?}");
        }
    }
}

/// Local search finds these optima at once, which would hide an unsound proof. So this leaves it out.
#[test]
fn any_prices_bound_and_narrow_soundly() {
    let (mut random, mut narrowed_away) = (Random::new(21), 0);
    for round in 0..3000 {
        let shop = awkward(&mut random, round);
        if shop.jobs().len() <= shop.machines() as usize {
            continue;
        }
        let (problem, optimum, options, mut clock) =
            (Problem::new(&shop), optimum(&shop), patient(), Ticking::default());
        let run = &mut Run::new(&shop, &options, &mut clock);
        assert!(problem.objective(fluid::lower_bound(&problem)) <= optimum, "{shop:?}");

        let best = optimum.billionths() / problem.objective(1).billionths() + 1;
        let noise = [0.0, 0.01, 3.0][round % 3];
        let prices: Vec<f64> =
            fluid::prices(&problem).iter().map(|p| p * (1.0 + noise * (random.share() - 0.5))).collect();
        let whole = Network::new(&problem, run).unwrap().unwrap();
        let network =
            Certificate::new(&problem, &whole, &prices, best, run).unwrap().narrowed(best, run).unwrap();
        narrowed_away += whole.arc_count() - network.arc_count();
        let certificate = Certificate::new(&problem, &network, &prices, best, run).unwrap();
        assert!(certificate.bound() < best, "{shop:?}");
        let slacks = certificate.slacks(best, run).unwrap();
        for width in [2, 1 << 20] {
            let pass = beam::pass(&problem, &network, &slacks, width, run).unwrap();
            let found = pass.found.map(|found| problem.cost(&found));
            assert!(
                found == Some(best - 1) || pass.cut.is_some_and(|cut| cut < best && width == 2),
                "{shop:?}"
            );
        }
    }
    assert!(narrowed_away > 100_000);
}

/// Each side of a split is searched in full here, so that no optimum may fall between them.
#[test]
fn splitting_loses_no_optimum() {
    use super::ascent::Ascent;
    use super::pricing::Pricing;
    use super::tree::{Node, Tree};
    let (mut random, mut leaves) = (Random::new(22), 0);
    for _ in 0..400 {
        let shop = random_instance(&mut random, 2..=4, 6..=9, 1..=5);
        let (problem, options, mut clock) = (Problem::new(&shop), patient(), Ticking::default());
        let run = &mut Run::new(&shop, &options, &mut clock);
        let (prices, best) = (fluid::prices(&problem), problem.cost(&problem.greedy(&shop)) + 1);
        let network = Network::new(&problem, run).unwrap().unwrap();
        let mut tree = Tree::new(Node { network, prices: prices.clone(), bound: 0, split: None });
        for _ in 0..5 {
            let node = tree.take(best).unwrap();
            let mut ascent = Ascent::new(&problem, &prices, false, 1.0);
            ascent.climb(&mut Pricing::new(&problem, &node.network), 5, f64::MAX, run).unwrap();
            tree.split(&problem, node, &ascent.starts, 0.0);
        }
        let mut costs = Vec::new();
        while let Some(Node { network, .. }) = tree.take(best) {
            leaves += 1;
            let certificate = Certificate::new(&problem, &network, &prices, best, run).unwrap();
            if certificate.bound() < best {
                let pass =
                    beam::pass(&problem, &network, &certificate.slacks(best, run).unwrap(), 1 << 20, run);
                costs.extend(pass.unwrap().found.map(|found| problem.objective(problem.cost(&found))));
            }
        }
        assert_eq!(costs.into_iter().min(), Some(optimum(&shop)), "{shop:?}");
    }
    assert!(leaves > 2000);
}

fn research_size() -> Instance {
    Generator { machines: 10..=10, jobs: 70..=70, loops: 1..=100, weights: 1..=100 }
        .draw(&mut Random::new(23))
        .unwrap()
}

#[test]
fn streams_schedules_and_bounds_that_close_on_the_optimum() {
    let (shop, mut clock) = (research_size(), Ticking::default());
    let outcome = solve_monitored(&shop, Solver::Exact, &patient(), &mut clock).unwrap();
    assert!(outcome.is_optimal());
    assert!(clock.reports[0].better.is_some() && clock.reports[0].lower_bound.is_some());
    let values: Vec<Decimal> =
        clock.reports.iter().filter_map(|r| Some(r.better.as_ref()?.objective())).collect();
    let bounds: Vec<Decimal> = clock.reports.iter().filter_map(|report| report.lower_bound).collect();
    assert!(values.len() > 1 && values.is_sorted_by(|a, b| a > b));
    assert!(bounds.is_sorted() && bounds[0] < bounds[bounds.len() - 1]);
    assert!(bounds.last().copied() <= outcome.lower_bound());
    // Another clock, and the very same schedule.
    assert_eq!(solve(&shop, Solver::Exact, &patient()).unwrap().schedule(), outcome.schedule());
}

#[test]
fn a_run_that_is_cut_short_keeps_a_schedule_and_a_true_bound() {
    let shop = research_size();
    let optimum = solve(&shop, Solver::Exact, &patient()).unwrap().schedule().objective();
    for limit in [0.000_001, 0.003, 0.02, 0.1] {
        let options = patient().with_time_limit(limit).unwrap();
        let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut Ticking::default()).unwrap();
        assert!(!outcome.is_optimal() && !outcome.found.complete);
        assert!(outcome.lower_bound().unwrap() <= optimum && optimum <= outcome.schedule().objective());
    }
}

#[test]
fn an_instance_too_large_for_tables_still_gets_a_close_bound() {
    let generator = Generator { machines: 8..=8, jobs: 400..=400, loops: 1..=9000, weights: 1..=100 };
    let shop = generator.draw(&mut Random::new(24)).unwrap();
    let options = patient().with_time_limit(2.0).unwrap();
    assert!(
        Network::new(&Problem::new(&shop), &mut Run::new(&shop, &patient(), &mut Ticking::default()))
            .unwrap()
            .is_none()
    );
    let outcome = solve_monitored(&shop, Solver::Exact, &options, &mut Ticking::default()).unwrap();
    assert!(outcome.schedule().objective().excess_over(outcome.lower_bound().unwrap()) < 1e-3);
}
