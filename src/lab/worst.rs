//! The family of instances on which WLRL nears its bound.

use super::{
    Control, Experiment, Finding, Plan, Report, Row, Setting, Settings, Solve, WLRL_BOUND, beside_optimum,
    ratio,
};
use crate::chart::View;
use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::examples::worst_case;
use crate::scene::Scene;
use crate::solve::Solver;

const SIZES: [u32; 12] = [1, 2, 3, 5, 7, 10, 15, 22, 30, 41, 55, 70];

pub const EXPERIMENT: Experiment = Experiment {
    name: "worst",
    title: "The worst case",
    about: "When every weight equals its job’s loops, WLRL cannot tell the jobs apart. List $k·m$ one-loop jobs first, \
            then $B$ long jobs of $y$ loops: WLRL leaves the long ones for last, and most lanes stand empty while they run. \
            The ratio nears its bound as $k$ grows, with $B$ near $(1 − 1/√2)·m$ and $y$ near $(1 + √2)·k$.",
    settings: &[
        Setting::new("machines", "Machines, m", "3", Control::Slider(2, 14)),
        Setting::new("k", "Short jobs per lane, k", "5", Control::Slider(1, 70)),
        Setting::new("long", "Long jobs, B", "1", Control::Slider(1, 14)),
        Setting::new("y", "Loops of a long job, y", "12", Control::Slider(1, 200)),
    ],
    takes_instance: false,
    follow,
    columns: &["k", "y", "ratio"],
    prepare: |settings| {
        let [machines, k, long, y] = ["machines", "k", "long", "y"].map(|key| settings.number(key));
        Ok(Box::new(Family { machines: machines?, k: k?, long: long?, y: y? }))
    },
};

fn follow(settings: &mut Settings, key: &str) {
    match (key, settings.number(key)) {
        ("machines", Ok(machines)) => {
            settings.set("long", (f64::from(machines) * (1.0 - std::f64::consts::FRAC_1_SQRT_2)).round())
        }
        ("k", Ok(k)) => settings.set("y", worst_length(k)),
        _ => {}
    }
}

fn worst_length(k: u32) -> u32 {
    (f64::from(k) * 2.0 * WLRL_BOUND).round() as u32
}

struct Family {
    machines: u32,
    k: u32,
    long: u32,
    y: u32,
}

impl Family {
    /// Trial 0 is the user's own.
    fn sizes(&self, trial: u32) -> (u32, u32) {
        SIZES.get((trial as usize).wrapping_sub(1)).map_or((self.k, self.y), |&k| (k, worst_length(k)))
    }
}

impl Plan for Family {
    fn trials(&self) -> u32 {
        SIZES.len() as u32 + 1
    }

    fn run(&self, trial: u32, solve: Solve) -> Result<Row, Error> {
        let (k, y) = self.sizes(trial);
        Ok(vec![
            k.into(),
            y.into(),
            ratio(solve, &worst_case(self.machines, k, self.long, y)?, Solver::Wlrl, 3.0)?,
        ])
    }

    fn report(&self, rows: &[(u32, Row)]) -> Report {
        let known = rows.iter().filter(|(_, row)| !row[2].is_nan());
        let (own, others): (Vec<Point>, Vec<Point>) = known
            .map(|(trial, row)| Point { x: row[0], y: row[2], trial: Some(*trial) })
            .partition(|point| point.trial == Some(0));
        let mut findings: Vec<Finding> = Vec::new();
        findings.extend(own.first().map(|own| Finding {
            trial: own.trial,
            ..Finding::new("Ratio here", format!("{:.4}", own.y), "WLRL over the proved optimum")
        }));
        findings.push(Finding::new(
            "The bound",
            format!("{WLRL_BOUND:.4}"),
            "(1 + √2)/2, which no instance passes",
        ));
        let open = rows.len() - own.len() - others.len();
        findings.extend(
            (open > 0).then(|| Finding::new("Left out", open.to_string(), "Without a proved optimum")),
        );
        let series = vec![
            Series { name: "With y near (1 + √2)·k".into(), shape: Shape::Marked, points: others },
            Series { name: "Your sliders".into(), shape: Shape::Dots, points: own },
            Series::new("The bound", Shape::Guide, [[1.0, WLRL_BOUND], [70.0, WLRL_BOUND]]),
        ];
        let (x, y) = (
            Axis::new("Short jobs per lane, k", Scale::Whole),
            Axis::new("Ratio to the optimum", Scale::Linear),
        );
        Report {
            findings,
            plots: vec![Plot { title: "The ratio as the instance grows".into(), x, y, series }],
        }
    }

    fn scene(&self, trial: u32, _: &[f64]) -> Result<Scene, Error> {
        let (k, y) = self.sizes(trial);
        Ok(Scene {
            view: View::Progressions,
            ..beside_optimum(worst_case(self.machines, k, self.long, y)?, Solver::Wlrl)
        })
    }

    fn exhibit(&self) -> Option<Scene> {
        self.scene(0, &[]).ok()
    }
}
