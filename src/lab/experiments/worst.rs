//! How near WLRL comes to its bound (Theorem 4.17) on the family of instances that is worst for it.

use std::f64::consts::FRAC_1_SQRT_2;

use serde::{Deserialize, Serialize};

use crate::chart::View;
use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::worst_case::WorstCase;
use crate::lab::about::About;
use crate::lab::plan::{Column, Plan, Trial};
use crate::lab::ratio::{WLRL_BOUND, beside_optimum, ratio_axis, ratio_text, ratio_to_optimum};
use crate::lab::report::{Finding, Report};
use crate::lab::setting::{Number, Setting};
use crate::lab::values::Values;
use crate::model::Instance;
use crate::scene::Scene;
use crate::solve::Solver;

/// There are only a few trials, so each can have much work for its proof.
const SECONDS_FOR_A_PROOF: f64 = 3.0;
/// The largest k, on the slider and in the plot.
const MOST_SHORT_JOBS: u32 = 70;
/// The values of k along the plot's curve. They are closest where it is steepest.
const CURVE: [u32; 12] = [1, 2, 3, 5, 7, 10, 15, 22, 30, 41, 55, MOST_SHORT_JOBS];
/// The sliders' own instance comes first, and the curve after it.
const OWN_TRIAL: u32 = 0;

const MACHINES: Setting<Number> = Setting::new("machines", "Machines, m", Number::slider(3, 2..=14));
const SHORT_JOBS: Setting<Number> =
    Setting::new("k", "Short jobs per lane, k", Number::slider(5, 1..=MOST_SHORT_JOBS));
const LONG_JOBS: Setting<Number> = Setting::new("long", "Long jobs, B", Number::slider(1, 1..=14));
const LONG_LOOPS: Setting<Number> = Setting::new("y", "Loops of a long job, y", Number::slider(12, 1..=200));

pub const ABOUT: About = About {
    name: "worst",
    title: "The worst case",
    description: "When every weight equals its job’s loops, WLRL cannot tell the jobs apart. List $k·m$ \
                  one-loop jobs first, then $B$ long jobs of $y$ loops: WLRL leaves the long ones for last, \
                  and most lanes stand empty while they run. The ratio nears its bound as $k$ grows, with \
                  $B$ near $(1 − 1/√2)·m$ and $y$ near $(1 + √2)·k$.",
    settings: &[&MACHINES, &SHORT_JOBS, &LONG_JOBS, &LONG_LOOPS],
    takes_instance: false,
    follow: Some(follow),
};

/// B follows m and y follows k, so that the instance stays near the worst.
fn follow(values: &mut Values, changed: &Setting) -> Result<(), Error> {
    if changed.is(&MACHINES) {
        values.set_number(&LONG_JOBS, worst_long_jobs(values.get(&MACHINES)?))?;
    }
    if changed.is(&SHORT_JOBS) {
        values.set_number(&LONG_LOOPS, worst_long_loops(values.get(&SHORT_JOBS)?))?;
    }
    Ok(())
}

/// (1 − 1/√2)·m, rounded.
fn worst_long_jobs(machines: u32) -> u32 {
    (f64::from(machines) * (1.0 - FRAC_1_SQRT_2)).round() as u32
}

/// (1 + √2)·k, rounded.
fn worst_long_loops(short_jobs_per_lane: u32) -> u32 {
    (f64::from(short_jobs_per_lane) * 2.0 * WLRL_BOUND).round() as u32
}

pub struct Worst {
    /// As the sliders stand.
    own: WorstCase,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub short_jobs_per_lane: u32,
    pub long_loops: u32,
    /// Known only if the optimum was proved.
    pub ratio: Option<f64>,
}

impl Plan for Worst {
    type Measurement = Measurement;

    const COLUMNS: &[Column<Measurement>] = &[
        Column { name: "k", value: |measured| Some(measured.short_jobs_per_lane.into()) },
        Column { name: "y", value: |measured| Some(measured.long_loops.into()) },
        Column { name: "ratio", value: |measured| measured.ratio },
    ];

    fn new(values: &Values, _: Option<&Instance>) -> Result<Self, Error> {
        let own = WorstCase {
            machines: values.get(&MACHINES)?,
            short_jobs_per_lane: values.get(&SHORT_JOBS)?,
            long_jobs: values.get(&LONG_JOBS)?,
            long_loops: values.get(&LONG_LOOPS)?,
        };
        Ok(Self { own })
    }

    fn trial_count(&self) -> u32 {
        1 + CURVE.len() as u32
    }

    fn measure(&self, number: u32) -> Result<Measurement, Error> {
        let case = self.case(number);
        Ok(Measurement {
            short_jobs_per_lane: case.short_jobs_per_lane,
            long_loops: case.long_loops,
            ratio: ratio_to_optimum(&case.instance()?, Solver::Wlrl, SECONDS_FOR_A_PROOF)?,
        })
    }

    fn report(&self, trials: &[Trial<Measurement>]) -> Report {
        let mut own = None;
        let mut curve = Vec::new();
        let mut unproved = 0;
        for trial in trials {
            match point(trial) {
                Some(point) if trial.number == OWN_TRIAL => own = Some(point),
                Some(point) => curve.push(point),
                None => unproved += 1,
            }
        }
        Report { findings: findings(own, unproved), plots: vec![plot(own, curve)] }
    }

    fn scene(&self, trial: &Trial<Measurement>) -> Result<Scene, Error> {
        scene_of(self.case(trial.number))
    }

    fn exhibit(&self) -> Option<Scene> {
        scene_of(self.own).ok()
    }
}

impl Worst {
    fn case(&self, number: u32) -> WorstCase {
        if number == OWN_TRIAL {
            return self.own;
        }
        let short_jobs_per_lane = CURVE[number as usize - 1];
        WorstCase { short_jobs_per_lane, long_loops: worst_long_loops(short_jobs_per_lane), ..self.own }
    }
}

fn scene_of(case: WorstCase) -> Result<Scene, Error> {
    Ok(Scene { view: View::Lanes, ..beside_optimum(case.instance()?, Solver::Wlrl) })
}

fn point(trial: &Trial<Measurement>) -> Option<Point> {
    let measured = &trial.measurement;
    Some(Point { x: measured.short_jobs_per_lane.into(), y: measured.ratio?, trial: Some(trial.number) })
}

fn findings(own: Option<Point>, unproved: u32) -> Vec<Finding> {
    let mut findings = Vec::new();
    if let Some(own) = own {
        let here = Finding::new("Ratio here", ratio_text(own.y), "WLRL over the proved optimum");
        findings.push(here.in_trial(OWN_TRIAL));
    }
    findings.push(Finding::new("The bound", ratio_text(WLRL_BOUND), "(1 + √2)/2, which no instance passes"));
    if unproved > 0 {
        findings.push(Finding::new("Left out", unproved.to_string(), "Without a proved optimum"));
    }
    findings
}

fn plot(own: Option<Point>, curve: Vec<Point>) -> Plot {
    let bound = [[1.0, WLRL_BOUND], [MOST_SHORT_JOBS.into(), WLRL_BOUND]];
    Plot {
        title: "The ratio as the instance grows".into(),
        x: Axis::new("Short jobs per lane, k", Scale::Whole),
        y: ratio_axis(),
        series: vec![
            Series { name: "With y near (1 + √2)·k".into(), shape: Shape::Marked, points: curve },
            Series { name: "Your sliders".into(), shape: Shape::Dots, points: own.into_iter().collect() },
            Series::new("The bound", Shape::Guide, bound),
        ],
    }
}
