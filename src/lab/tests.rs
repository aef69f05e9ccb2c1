use super::study::statistics;
use super::*;
use crate::scene::status::Status;
use crate::solve::{solve, solve_monitored};
use crate::testing::instance;

fn settings(link: &str) -> Settings {
    let mut fields = link.parse().unwrap();
    let settings = Settings::read(&mut fields).unwrap();
    fields.finish().unwrap();
    assert!(Settings::read(&mut settings.fields()).unwrap() == settings);
    settings
}

fn run(settings: &Settings) -> (Box<dyn Plan>, Vec<(u32, Row)>) {
    let plan = (settings.experiment.prepare)(settings).unwrap();
    let rows = (0..plan.trials()).map(|trial| (trial, plan.run(trial, solve_monitored).unwrap())).collect();
    (plan, rows)
}

/// The ratio of a scene's two schedules, with the optimum from the DP.
fn ratio_shown(scene: &Scene) -> f64 {
    let value = |source| {
        scene.status(source, |solver| solve(&scene.instance, solver, &crate::solve::tests::patient()))
    };
    let [rule, best] = [scene.shown, Source::Solver(Solver::Dp)].map(value);
    let objective = |status: Status| status.schedule().unwrap().objective();
    1.0 + objective(rule).excess_over(objective(best))
}

#[test]
fn the_study_agrees_with_the_paper_and_opens_its_worst_instance() {
    let (plan, rows) = run(&settings("lab=study"));
    let found = statistics(rows.iter()).unwrap();
    assert_eq!(found.proved, 20_000);
    assert!((1.0053..1.006).contains(&found.mean) && (1.08..1.14).contains(&found.worst.1));
    assert!((0.23..0.26).contains(&found.optimal_share));
    assert_eq!(ratio_shown(&plan.scene(found.worst.0, &[]).unwrap()), found.worst.1);
    assert_eq!(plan.report(&rows).plots[0].series[0].points.iter().map(|bar| bar.y).sum::<f64>(), 20_000.0);
}

#[test]
fn an_instance_without_a_proof_is_counted_and_has_no_ratio() {
    let (plan, rows) = run(&settings("lab=study&kind=job&count=1&jobs=30&loops=2"));
    assert!(rows[0].1[2].is_nan());
    assert!(plan.report(&rows).findings[0].remark.contains("1 without a proved optimum"));
    let (plan, rows) = run(&settings("lab=study&kind=job&count=20"));
    assert!(plan.report(&rows).findings[0].remark.contains("does not state: 1.15"));
}

#[test]
fn the_worst_case_climbs_toward_its_bound() {
    assert!((run(&settings("lab=worst")).1[0].1[2] - 762.0 / 646.0).abs() < 1e-12);
    let (_, rows) = run(&settings("lab=worst&machines=7&k=70&y=170"));
    assert!((rows[0].1[2] - 694_605.0 / 576_515.0).abs() < 1e-12);
    assert!(rows.iter().all(|(_, row)| row[2] < WLRL_BOUND) && rows[1].1[2] < 1.15 && rows[12].1[2] > 1.2);
}

#[test]
fn the_hunt_finds_worse_than_chance_does() {
    let (plan, rows) = run(&settings("lab=hunt&count=8"));
    let (trial, worst) = highest(rows.iter(), 0).unwrap();
    assert!((1.12..WLRL_BOUND).contains(&worst), "{worst}");
    assert_eq!(ratio_shown(&plan.scene(trial, &rows[trial as usize].1).unwrap()), worst);
}

#[test]
fn accuracy_keeps_its_promise_and_costs_states() {
    let loops = [311, 470, 293, 538, 412, 377, 595, 101, 260, 333];
    let mut settings = settings("lab=accuracy");
    settings.instance = Some(instance(2, &loops, &loops));
    let (_, rows) = run(&settings);
    assert!(rows.iter().all(|(_, row)| row[1] <= row[0]));
    assert!(rows[0].1[2] < rows[7].1[2] / 4.0);
    settings.instance = Some(instance(8, &[20; 200], &[1; 200]));
    assert!((settings.experiment.prepare)(&settings).err().unwrap().to_string().contains("too large"));
}

#[test]
fn scaling_runs_each_solver_on_each_size() {
    let (plan, rows) = run(&settings("lab=scaling&axis=machines&sizes=2-3&other=6&limit=600"));
    let sizes: Vec<_> =
        rows.iter().map(|(_, row)| [row[0], row[1], row[2]].map(|number| number as u32)).collect();
    assert_eq!(sizes, [[6, 2, 0], [6, 2, 1], [6, 2, 2], [6, 3, 0], [6, 3, 1], [6, 3, 2]]);
    assert!(plan.report(&rows).plots[1].series.iter().all(|series| series.points[0].y < series.points[1].y));
}

#[test]
fn a_bad_setting_is_named() {
    let refusal = |link: &str| Settings::read(&mut link.parse().unwrap()).err().unwrap().to_string();
    assert_eq!(
        refusal("lab=study&jobs=8-4"),
        "the link’s jobs=: “Jobs”: put the smaller number first, not “8-4”"
    );
    assert!(refusal("lab=study&rule=dp").contains("must be wlrl, lrl, mrl or wlrl-wait"));
}
