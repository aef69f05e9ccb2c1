use super::Policy;
use super::expectation::expectations;
use super::simulation::{Simulator, simulate};
use super::summary::Results;
use crate::model::{Instance, Rework};
use crate::numeric::Random;
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::testing::{instance, random_instance};

fn with_rework(shop: &Instance, texts: &[&str]) -> Instance {
    let jobs = shop.jobs().iter().zip(texts.iter().cycle());
    shop.with_jobs(jobs.map(|(job, text)| job.clone().with_rework(Rework::read(text).unwrap())).collect())
        .unwrap()
}

fn assert_close(a: f64, b: f64) {
    assert!((a - b).abs() <= 1e-8 * b, "{a} is not {b}");
}

#[test]
fn closed_forms() {
    // One job: m·(L + p/(1 − p)), and m times the mean of a distribution.
    let alone = expectations(&with_rework(&instance(3, &[2], &[5]), &["0.2"])).unwrap();
    assert_close(alone.best[0], 5.0 * 3.0 * 2.25);
    assert_close(alone.policies[0][1], 3.0 * 2.25);
    assert_close(
        expectations(&with_rework(&instance(2, &[1], &[1]), &["1:0.5 4:0.5"])).unwrap().best[1],
        5.0,
    );

    // One machine and memoryless jobs, of means 2 and 4: Smith's rule on the means is optimal.
    let pair = expectations(&with_rework(&instance(1, &[1, 1], &[1, 3]), &["0.5", "0.75"])).unwrap();
    assert_close(pair.policies[0][0], 3.0 * 4.0 + 6.0);
    assert_close(pair.policies[1][0], 2.0 + 3.0 * 6.0);
    assert_close(pair.best[0], 18.0);

    // Two machines, so a lane each: the makespan is max(2A, 1 + 2B), with A and B geometric.
    let lanes = expectations(&with_rework(&instance(2, &[1, 1], &[1, 1]), &["0.5"])).unwrap();
    let outcomes =
        (1..60).flat_map(|a| (1..60).map(move |b| 0.5f64.powi(a + b) * f64::from((2 * a).max(1 + 2 * b))));
    assert_close(lanes.policies[2][1], outcomes.sum());
}

#[test]
fn a_policy_updates_what_it_expects() {
    // Job 1 expects 2.8 loops, fewer than job 2's 3. If its first is not its last, it expects 9 more.
    let shop = with_rework(&instance(1, &[1, 3], &[1, 1]), &["1:0.8 10:0.2", ""]);
    assert_close(expectations(&shop).unwrap().policies[1][0], 0.8 * (1.0 + 4.0) + 0.2 * (4.0 + 13.0));
}

#[test]
fn simulation_agrees_with_the_exact_values_and_no_policy_beats_the_best() {
    let mut random = Random::new(40);
    for _ in 0..25 {
        let shop = with_rework(
            &random_instance(&mut random, 1..=3, 2..=4, 1..=3),
            &["0.3", "1:0.6 2:0.1 5:0.3", "0", "0.6"],
        );
        let exact = expectations(&shop).unwrap();
        for (policy, values) in Policy::ALL.into_iter().zip(&exact.policies) {
            let Results { estimates, distributions, .. } =
                simulate(&shop, &[policy], 7, 10_000, &mut |_| {}).unwrap().policies.remove(0);
            assert_close(distributions[0].iter().map(|bin| bin[1]).sum(), 1.0);
            for measure in 0..2 {
                assert!(
                    (estimates[measure].mean - values[measure]).abs() < 2.0 * estimates[measure].margin(),
                    "{shop:?}"
                );
                assert!(estimates[measure].margin() < 0.02 * values[measure]);
                assert!(exact.best[measure] <= values[measure] * (1.0 + 1e-9));
            }
        }
    }
}

#[test]
fn without_rework_the_policies_are_the_rules_and_the_best_is_the_optimum() {
    let mut random = Random::new(41);
    for _ in 0..200 {
        let shop = random_instance(&mut random, 1..=3, 1..=5, 1..=3);
        for (policy, solver) in Policy::ALL.into_iter().zip([Solver::Wlrl, Solver::Lrl, Solver::Mrl]) {
            let schedule = Simulator::new(&shop, policy).unwrap().schedule(1, 1).unwrap();
            assert_eq!(&schedule, solve(&shop, solver, &patient()).unwrap().schedule());
        }
        let optimum = solve(&shop, Solver::Dp, &patient()).unwrap().schedule().objective();
        assert_close(expectations(&shop).unwrap().best[0], optimum.to_f64());
    }
}

#[test]
fn every_policy_meets_the_same_luck() {
    let shop = with_rework(&instance(2, &[1, 2, 3], &[3, 1, 2]), &["0.5"]);
    let runs =
        |run| Policy::ALL.map(|policy| Simulator::new(&shop, policy).unwrap().schedule(3, run).unwrap());
    assert!((0..50).map(runs).all(|[a, b, c]| a.instance() == b.instance() && b.instance() == c.instance()));
    assert!((1..50).any(|run| runs(run)[0] != runs(0)[0]));
    assert!(solve(&shop, Solver::Wlrl, &patient()).unwrap_err().to_string().contains("loopshop simulate"));
}
