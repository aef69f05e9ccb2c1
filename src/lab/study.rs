//! The paper's study: a rule's ratio to the optimum on random instances.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{
    Control, Experiment, Finding, Plan, Report, Row, Setting, Settings, Solve, beside_optimum, highest, ratio,
};
use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::instances::generator::{Generator, with_times};
use crate::model::{Instance, Kind};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::Solver;
use crate::text::words::{grouped, percent};

/// The work that each instance gets for its proof.
const SECONDS: f64 = 0.5;
const KINDS: [Kind; 4] = [Kind::Unit, Kind::MachineOrdered, Kind::Proportionate, Kind::Arbitrary];
const PAPERS_RANGES: [(&str, &str); 4] =
    [("jobs", "4-8"), ("machines", "2-6"), ("loops", "1-20"), ("weights", "1-20")];
const RATIO: usize = 2;

pub const EXPERIMENT: Experiment = Experiment {
    name: "study",
    title: "The WLRL study",
    about: "How far from the optimum is a rule on ordinary instances? The paper drew 20,000 at random and divided \
            WLRL’s $Σ w_j C_j$ by the optimum’s. These are its settings: run them again, or change them.",
    settings: &[
        Setting::RULE,
        Setting::new(
            "kind",
            "Processing times",
            "unit",
            Control::Choice(&[
                ("unit", "All 1"),
                ("machine", "By machine"),
                ("job", "By job"),
                ("any", "By job and machine"),
            ]),
        ),
        Setting::new("count", "Instances", "20000", Control::Number(1, 1_000_000)),
        Setting::SEED,
        Setting::new("jobs", "Jobs", "4-8", Control::Range(1, 1000)),
        Setting::new("machines", "Machines", "2-6", Control::Range(1, 100)),
        Setting::new("loops", "Loops", "1-20", Control::Range(1, 2000)),
        Setting::new("weights", "Weights", "1-20", Control::Range(1, 1_000_000_000)),
        Setting::new("lengths", "Times, unless all 1", "1-10", Control::Range(1, 1000)),
    ],
    takes_instance: false,
    follow,
    columns: &["jobs", "machines", "ratio"],
    prepare: |settings| Ok(Box::new(Study::new(settings)?)),
};

/// With other times, proofs need small instances.
fn follow(settings: &mut Settings, key: &str) {
    let (unit, timed) = (
        [("count", "20000"), ("jobs", "4-8"), ("loops", "1-20")],
        [("count", "2000"), ("jobs", "3-5"), ("loops", "1-3")],
    );
    let (old, new) = if settings.text("kind") == "unit" { (timed, unit) } else { (unit, timed) };
    for ((other, old), (_, new)) in old.into_iter().zip(new).filter(|_| key == "kind") {
        if settings.text(other) == old {
            settings.set(other, new);
        }
    }
}

pub struct Study {
    rule: Solver,
    kind: Kind,
    count: u32,
    seed: u32,
    generator: Generator,
    times: RangeInclusive<u32>,
    is_the_papers: bool,
}

/// Over the instances with a proved optimum.
pub struct Statistics {
    pub proved: usize,
    pub mean: f64,
    pub worst: (u32, f64),
    pub optimal_share: f64,
}

pub fn statistics<'a>(rows: impl Iterator<Item = &'a (u32, Row)> + Clone) -> Option<Statistics> {
    let ratios = rows.clone().map(|(_, row)| row[RATIO]).filter(|ratio| !ratio.is_nan());
    let (worst, proved) = (highest(rows, RATIO)?, ratios.clone().count());
    let optimal_share = ratios.clone().filter(|&ratio| ratio == 1.0).count() as f64 / proved as f64;
    Some(Statistics { proved, mean: ratios.sum::<f64>() / proved as f64, worst, optimal_share })
}

impl Study {
    fn new(settings: &Settings) -> Result<Self, Error> {
        let generator = Generator {
            machines: settings.range("machines")?,
            jobs: settings.range("jobs")?,
            loops: settings.range("loops")?,
            weights: settings.range("weights")?,
        };
        Ok(Self {
            rule: settings.rule()?,
            kind: KINDS[settings.number("kind")? as usize],
            count: settings.number("count")?,
            seed: settings.number("seed")?,
            generator,
            times: settings.range("lengths")?,
            is_the_papers: PAPERS_RANGES.iter().all(|&(key, range)| settings.text(key) == range),
        })
    }

    fn instance(&self, trial: u32) -> Result<Instance, Error> {
        let random = &mut Random::part(self.seed.into(), trial.into());
        with_times(&self.generator.draw(random)?, self.kind, &self.times, random)
    }

    /// What the paper reports for the mean and the worst ratio.
    fn papers_figures(&self) -> [String; 2] {
        match (self.rule, self.kind) {
            (Solver::Wlrl, Kind::Unit) if self.is_the_papers => {
                ["1.01", "1.11"].map(|figure| format!("The paper: {figure}"))
            }
            (Solver::Wlrl, Kind::Unit) => {
                ["1.01", "1.11"].map(|figure| format!("The paper, on its own ranges: {figure}"))
            }
            (Solver::Wlrl, Kind::Proportionate) => ["1.15", "2.09"]
                .map(|figure| format!("The paper, on a distribution that it does not state: {figure}")),
            _ => Default::default(),
        }
    }
}

impl Plan for Study {
    fn trials(&self) -> u32 {
        self.count
    }

    fn batch(&self) -> u32 {
        if self.kind == Kind::Unit && *self.generator.jobs.end() <= 9 { 1000 } else { 10 }
    }

    fn run(&self, trial: u32, solve: Solve) -> Result<Row, Error> {
        let instance = self.instance(trial)?;
        Ok(vec![
            instance.jobs().len() as f64,
            instance.machines().into(),
            ratio(solve, &instance, self.rule, SECONDS)?,
        ])
    }

    fn report(&self, rows: &[(u32, Row)]) -> Report {
        let found = statistics(rows.iter());
        let proved = found.as_ref().map_or(0, |found| found.proved);
        let remark = match rows.len() - proved {
            0 => "Each with a proved optimum".into(),
            open => format!("And {} without a proved optimum, left out", grouped(open)),
        };
        let counted = Finding::new("Instances", grouped(proved), remark);
        let Some(Statistics { mean, worst: (trial, worst), optimal_share, .. }) = found else {
            return Report { findings: vec![counted], plots: Vec::new() };
        };
        let [papers_mean, papers_worst] = self.papers_figures();
        let findings = vec![
            Finding::new("Mean ratio", format!("{mean:.4}"), papers_mean),
            Finding {
                trial: Some(trial),
                ..Finding::new("Worst ratio", format!("{worst:.4}"), papers_worst)
            },
            Finding::new("Rule is optimal", percent(optimal_share), "Of the instances"),
            counted,
        ];
        Report {
            findings,
            plots: vec![histogram(rows, worst), against(rows, 0, "jobs"), against(rows, 1, "machines")],
        }
    }

    fn scene(&self, trial: u32, _: &[f64]) -> Result<Scene, Error> {
        Ok(beside_optimum(self.instance(trial)?, self.rule))
    }
}

fn histogram(rows: &[(u32, Row)], worst: f64) -> Plot {
    let widths = (-4..9).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(power)));
    let width = widths.into_iter().find(|width| (worst - 1.0) / width < 40.0).unwrap_or(worst);
    let mut bins: BTreeMap<u32, Point> = BTreeMap::new();
    for (trial, row) in rows.iter().filter(|(_, row)| !row[RATIO].is_nan()) {
        let bin = ((row[RATIO] - 1.0) / width) as u32;
        let point = bins.entry(bin).or_insert(Point {
            x: 1.0 + (f64::from(bin) + 0.5) * width,
            y: 0.0,
            trial: Some(*trial),
        });
        point.y += 1.0;
        point.trial = point.trial.filter(|_| point.y == 1.0);
    }
    Plot {
        title: "How the ratios are spread".into(),
        x: Axis::new("Ratio to the optimum", Scale::Linear),
        y: Axis::new("Instances", Scale::Whole),
        series: vec![Series {
            name: "Instances".into(),
            shape: Shape::Bars(width),
            points: bins.into_values().collect(),
        }],
    }
}

fn against(rows: &[(u32, Row)], column: usize, what: &str) -> Plot {
    let mut groups: BTreeMap<u32, Vec<&(u32, Row)>> = BTreeMap::new();
    rows.iter().for_each(|row| groups.entry(row.1[column] as u32).or_default().push(row));
    let found: Vec<(f64, Statistics)> =
        groups.iter().filter_map(|(&x, rows)| Some((x.into(), statistics(rows.iter().copied())?))).collect();
    let worst =
        found.iter().map(|&(x, Statistics { worst: (trial, y), .. })| Point { x, y, trial: Some(trial) });
    Plot {
        title: format!("The ratio by number of {what}"),
        x: Axis::new(&format!("Number of {what}"), Scale::Whole),
        y: Axis::new("Ratio to the optimum", Scale::Linear),
        series: vec![
            Series::new("Mean", Shape::Marked, found.iter().map(|(x, found)| [*x, found.mean])),
            Series { name: "Worst".into(), shape: Shape::Marked, points: worst.collect() },
        ],
    }
}
