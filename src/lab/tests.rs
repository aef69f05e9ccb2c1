//! Each experiment, run from a link as the page would run it.

use super::experiments::accuracy::Accuracy;
use super::experiments::hunt::Hunt;
use super::experiments::scaling::{Contender, Scaling};
use super::experiments::study::{Statistics, Study};
use super::experiments::worst::Worst;
use super::{AnyTrial, Experiment, Plan, Settings, Trial, WLRL_BOUND};
use crate::format::csv::Dialect;
use crate::numeric::Decimal;
use crate::scene::{Scene, Source};
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::testing::instance;

/// Also checks that the settings' own link leads back to them.
fn settings(link: &str) -> Settings {
    let mut fields = link.parse().unwrap();
    let settings = Settings::read(&mut fields).unwrap();
    fields.finish().unwrap();
    assert_eq!(Settings::read(&mut settings.fields()).unwrap(), settings);
    settings
}

fn plan<P: Plan>(settings: &Settings) -> P {
    P::new(settings.values(), settings.instance.as_ref()).unwrap()
}

fn run_all<P: Plan>(plan: &P) -> Vec<Trial<P::Measurement>> {
    (0..plan.trial_count()).map(|number| plan.run(number).unwrap()).collect()
}

fn objective(scene: &Scene, source: Source) -> Decimal {
    let status = scene.status(source, |solver| solve(&scene.instance, solver, &patient()));
    status.schedule().unwrap().objective()
}

/// The ratio of a scene's two schedules, with the optimum from the DP.
fn ratio_shown(scene: &Scene) -> f64 {
    let optimum = objective(scene, Source::Solver(Solver::Dp));
    1.0 + objective(scene, scene.shown).excess_over(optimum)
}

#[test]
fn the_study_agrees_with_the_paper_and_opens_its_worst_instance() {
    let study: Study = plan(&settings("lab=study"));
    let trials = run_all(&study);
    let Statistics { proved, mean, worst, optimal_share } = Statistics::of(&trials).unwrap();
    assert_eq!(proved, 20_000);
    assert!((1.0053..1.006).contains(&mean));
    assert!((1.08..1.14).contains(&worst.ratio));
    assert!((0.23..0.26).contains(&optimal_share));

    let scene = study.scene(&trials[worst.trial as usize]).unwrap();
    assert_eq!(ratio_shown(&scene), worst.ratio);

    let histogram = &study.report(&trials).plots[0];
    let counted: f64 = histogram.series[0].points.iter().map(|bar| bar.y).sum();
    assert_eq!(counted, 20_000.0);
}

#[test]
fn an_instance_without_a_proof_is_counted_and_has_no_ratio() {
    let study: Study = plan(&settings("lab=study&kind=job&count=1&jobs=30&loops=2"));
    let trials = run_all(&study);
    assert_eq!(trials[0].measurement.ratio, None);
    assert!(study.report(&trials).findings[0].remark.contains("1 without a proved optimum"));
    assert!(study.csv(&trials, Dialect::Commas).ends_with(",\r\n"));
}

#[test]
fn the_papers_figures_come_with_their_caveat() {
    let study: Study = plan(&settings("lab=study&kind=job&count=20"));
    assert!(study.report(&run_all(&study)).findings[0].remark.contains("does not state: 1.15"));
}

#[test]
fn the_worst_case_climbs_toward_its_bound() {
    let ratios = |link: &str| -> Vec<f64> {
        let worst: Worst = plan(&settings(link));
        run_all(&worst).iter().map(|trial| trial.measurement.ratio.unwrap()).collect()
    };
    assert!((ratios("lab=worst")[0] - 762.0 / 646.0).abs() < 1e-12);

    let large = ratios("lab=worst&machines=7&k=70&y=170");
    assert!((large[0] - 694_605.0 / 576_515.0).abs() < 1e-12);
    assert!(large.iter().all(|&ratio| ratio < WLRL_BOUND));
    assert!(large[1] < 1.15);
    assert!(large[12] > 1.2);
}

#[test]
fn the_hunt_finds_worse_than_chance_does() {
    let hunt: Hunt = plan(&settings("lab=hunt&count=8"));
    let trials = run_all(&hunt);
    let worst_trial = &trials[hunt.report(&trials).findings[0].trial.unwrap() as usize];
    let worst = worst_trial.measurement.ratio.unwrap();
    assert!((1.12..WLRL_BOUND).contains(&worst), "{worst}");
    assert_eq!(ratio_shown(&hunt.scene(worst_trial).unwrap()), worst);
}

#[test]
fn accuracy_keeps_its_promise_and_costs_states() {
    let loops = [311, 470, 293, 538, 412, 377, 595, 101, 260, 333];
    let mut settings = settings("lab=accuracy");
    settings.instance = Some(instance(2, &loops, &loops));
    let trials = run_all(&plan::<Accuracy>(&settings));
    for Trial { measurement, .. } in &trials {
        assert!(measurement.true_error.unwrap() <= measurement.method.epsilon().unwrap_or(0.0));
    }
    let coarsest = trials[0].measurement.states.unwrap();
    let finest = trials[7].measurement.states.unwrap();
    assert!(4 * coarsest < finest);

    settings.instance = Some(instance(8, &[20; 200], &[1; 200]));
    assert!(settings.plan().err().unwrap().to_string().contains("too large"));
}

#[test]
fn scaling_runs_each_solver_on_each_size() {
    use Contender::{Dp, Exact, Fptas};

    let scaling: Scaling = plan(&settings("lab=scaling&axis=machines&sizes=2-3&other=6&limit=600"));
    let trials = run_all(&scaling);
    let runs: Vec<_> = trials
        .iter()
        .map(|trial| &trial.measurement)
        .map(|run| (run.jobs, run.machines, run.contender))
        .collect();
    assert_eq!(runs, [(6, 2, Dp), (6, 2, Fptas), (6, 2, Exact), (6, 3, Dp), (6, 3, Fptas), (6, 3, Exact)]);

    let states = &scaling.report(&trials).plots[1];
    assert!(states.series.iter().all(|series| series.points[0].y < series.points[1].y));
}

#[test]
fn every_experiment_takes_back_a_trial_that_was_sent() {
    for &experiment in Experiment::ALL {
        let mut settings = Settings::new(experiment);
        settings.instance = Some(instance(2, &[2, 2, 6], &[2, 2, 6]));
        let plan = settings.plan().unwrap();
        let sent = plan.run(0).unwrap();
        let received: AnyTrial = serde_json::from_value(serde_json::to_value(&sent).unwrap()).unwrap();
        assert_eq!(received, sent);
        assert!(plan.scene(&received).is_ok());
        assert_eq!(plan.csv(&[received], Dialect::Commas).lines().count(), 2);
    }
}

#[test]
fn a_bad_setting_is_named() {
    let refusal = |link: &str| Settings::read(&mut link.parse().unwrap()).unwrap_err().to_string();
    assert_eq!(
        refusal("lab=study&jobs=8-4"),
        "the link’s jobs=: “Jobs”: put the smaller number first, not “8-4”"
    );
    assert!(refusal("lab=study&rule=dp").contains("must be wlrl, lrl, mrl or wlrl-wait"));
}
