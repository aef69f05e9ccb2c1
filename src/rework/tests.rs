//! The exact values against closed forms, and the simulation against the exact values.

use super::summary::compare_policies;
use super::{Expectations, MOST_RUNS, Measure, Policy, Sampling, Simulator, expectations, simulate};
use crate::error::ErrorKind;
use crate::model::{Instance, Rework};
use crate::numeric::Random;
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::testing::{instance, random_instance};

/// The jobs take the texts in turn.
fn with_rework(shop: &Instance, texts: &[&str]) -> Instance {
    let pairs = shop.jobs().iter().zip(texts.iter().cycle());
    let jobs = pairs.map(|(job, text)| job.clone().with_rework(Rework::read(text).unwrap()));
    shop.with_jobs(jobs.collect()).unwrap()
}

fn expected_with_rework(shop: &Instance, texts: &[&str]) -> Expectations {
    expectations(&with_rework(shop, texts)).unwrap()
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-8 * expected, "{found} is not {expected}");
}

#[test]
fn one_job_takes_m_times_its_expected_loops() {
    // L + p/(1 − p) = 2.25.
    let geometric = expected_with_rework(&instance(3, &[2], &[5]), &["0.2"]);
    assert_close(geometric.best.objective, 5.0 * 3.0 * 2.25);
    assert_close(geometric.policies[Policy::Wlerl].makespan, 3.0 * 2.25);

    let distributed = expected_with_rework(&instance(2, &[1], &[1]), &["1:0.5 4:0.5"]);
    assert_close(distributed.best.makespan, 2.0 * 2.5);
}

#[test]
fn on_one_machine_smiths_rule_on_the_means_is_optimal() {
    // The jobs are memoryless, with the means 2 and 4.
    let pair = expected_with_rework(&instance(1, &[1, 1], &[1, 3]), &["0.5", "0.75"]);
    assert_close(pair.policies[Policy::Wlerl].objective, 3.0 * 4.0 + 6.0);
    assert_close(pair.policies[Policy::Lerl].objective, 2.0 + 3.0 * 6.0);
    assert_close(pair.best.objective, 18.0);
}

#[test]
fn two_jobs_on_two_machines_have_a_lane_each() {
    // The makespan is max(2A, 1 + 2B), with A and B geometric.
    let mut makespan = 0.0;
    for a in 1..60 {
        for b in 1..60 {
            makespan += 0.5f64.powi(a + b) * f64::from((2 * a).max(1 + 2 * b));
        }
    }
    let lanes = expected_with_rework(&instance(2, &[1, 1], &[1, 1]), &["0.5"]);
    assert_close(lanes.policies[Policy::Merl].makespan, makespan);
}

#[test]
fn a_policy_updates_what_it_expects() {
    // Job 1 expects 2.8 loops, fewer than job 2's 3. If its first is not its last, it expects 9 more.
    let exact = expected_with_rework(&instance(1, &[1, 3], &[1, 1]), &["1:0.8 10:0.2", ""]);
    assert_close(exact.policies[Policy::Lerl].objective, 0.8 * (1.0 + 4.0) + 0.2 * (4.0 + 13.0));
}

#[test]
fn simulation_agrees_with_the_exact_values_and_no_policy_beats_the_best() {
    let mut random = Random::new(40);
    let sampling = Sampling { runs: 10_000, seed: 7 };
    for _ in 0..25 {
        let planned = random_instance(&mut random, 1..=3, 2..=4, 1..=3);
        let shop = with_rework(&planned, &["0.3", "1:0.6 2:0.1 5:0.3", "0", "0.6"]);
        let exact = expectations(&shop).unwrap();
        let summary = compare_policies(&shop, sampling, |_| {}).unwrap();
        for policy in Policy::ALL {
            let results = &summary.policies[policy];
            assert_eq!(simulate(&shop, policy, sampling).unwrap().estimates, results.estimates);
            assert_close(results.distributions.objective.iter().map(|bin| bin.share).sum(), 1.0);
            for measure in [Measure::Objective, Measure::Makespan] {
                let estimate = results.estimates[measure];
                let expected = exact.policies[policy][measure];
                assert!((estimate.mean - expected).abs() < 2.0 * estimate.margin(), "{shop:?}");
                assert!(estimate.margin() < 0.02 * expected);
                assert!(exact.best[measure] <= expected * (1.0 + 1e-9));
            }
        }
    }
}

#[test]
fn a_simulation_refuses_too_few_runs_and_too_many() {
    let shop = with_rework(&instance(2, &[1], &[1]), &["0.5"]);
    let with_runs = |runs: u32| simulate(&shop, Policy::Wlerl, Sampling { runs, seed: 1 });
    assert!(with_runs(2).is_ok());
    for runs in [0, 1, MOST_RUNS as u32 + 1] {
        assert_eq!(with_runs(runs).unwrap_err().kind(), ErrorKind::Invalid);
    }
}

#[test]
fn without_rework_the_policies_are_the_rules_and_the_best_is_the_optimum() {
    let counterparts =
        [(Policy::Wlerl, Solver::Wlrl), (Policy::Lerl, Solver::Lrl), (Policy::Merl, Solver::Mrl)];
    let mut random = Random::new(41);
    for _ in 0..200 {
        let shop = random_instance(&mut random, 1..=3, 1..=5, 1..=3);
        for (policy, rule) in counterparts {
            let schedule = Simulator::new(&shop, policy).unwrap().schedule(1, 1).unwrap();
            assert_eq!(&schedule, solve(&shop, rule, &patient()).unwrap().schedule());
        }
        let optimum = solve(&shop, Solver::Dp, &patient()).unwrap().schedule().objective();
        assert_close(expectations(&shop).unwrap().best.objective, optimum.to_f64());
    }
}

#[test]
fn every_policy_meets_the_same_luck() {
    let shop = with_rework(&instance(2, &[1, 2, 3], &[3, 1, 2]), &["0.5"]);
    let schedule = |policy, run| Simulator::new(&shop, policy).unwrap().schedule(3, run).unwrap();
    for run in 0..50 {
        for policy in Policy::ALL {
            assert_eq!(schedule(policy, run).instance(), schedule(Policy::Wlerl, run).instance());
        }
    }
    assert!((1..50).any(|run| schedule(Policy::Wlerl, run) != schedule(Policy::Wlerl, 0)));
}

#[test]
fn a_solver_refuses_rework_and_points_to_the_simulation() {
    let shop = with_rework(&instance(2, &[1, 2, 3], &[3, 1, 2]), &["0.5"]);
    let refusal = solve(&shop, Solver::Wlrl, &patient()).unwrap_err();
    assert!(refusal.to_string().contains("loopshop simulate"));
}
