//! A search for a rule's worst instance of some size, by hill climbing from random starts.

use super::{
    Control, Experiment, Finding, Plan, Report, Row, Setting, Solve, WLRL_BOUND, beside_optimum, highest,
    ratio,
};
use crate::chart::plot::{Axis, Plot, Point, Scale, Series, Shape};
use crate::error::Error;
use crate::model::{Instance, Job, Weight};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::Solver;
use crate::text::words::grouped;

const STEPS: u32 = 600;

pub const EXPERIMENT: Experiment = Experiment {
    name: "hunt",
    title: "Hunt for a bad case",
    about: "Each climb starts from a random instance, changes one job at a time, and keeps the change unless the rule’s \
            ratio to the proved optimum falls. It finds bad instances; it cannot show that there is no worse one.",
    settings: &[
        Setting::RULE,
        Setting::new("machines", "Machines", "3", Control::Number(1, 20)),
        Setting::new("jobs", "Jobs", "7", Control::Number(2, 30)),
        Setting::new("loops", "Most loops", "20", Control::Number(1, 1000)),
        Setting::new("weights", "Largest weight", "20", Control::Number(1, 1_000_000)),
        Setting::new("count", "Climbs", "60", Control::Number(1, 10_000)),
        Setting::SEED,
    ],
    takes_instance: false,
    follow: |_, _| {},
    columns: &["ratio", "instances_without_proof"],
    prepare: |settings| {
        let [machines, jobs, loops, weight, count, seed] =
            ["machines", "jobs", "loops", "weights", "count", "seed"].map(|key| settings.number(key));
        Ok(Box::new(Hunt {
            rule: settings.rule()?,
            machines: machines?,
            jobs: jobs?,
            most: [loops?, weight?],
            count: count?,
            seed: seed?,
        }))
    },
};

struct Hunt {
    rule: Solver,
    machines: u32,
    jobs: u32,
    /// Of a job's loops, and of its weight.
    most: [u32; 2],
    count: u32,
    seed: u32,
}

impl Hunt {
    fn instance(&self, jobs: impl Iterator<Item = [u32; 2]>) -> Result<Instance, Error> {
        Instance::new(
            self.machines,
            jobs.map(|[loops, weight]| Job::new(loops, Weight::whole(weight))).collect(),
        )
    }

    fn changed(&self, jobs: &[[u32; 2]], random: &mut Random) -> Vec<[u32; 2]> {
        let (mut jobs, job, other, part) =
            (jobs.to_vec(), random.index(jobs.len()), random.index(jobs.len()), random.index(2));
        let nudged =
            |value: u32, up: bool, most: u32| if up { most.min(value + 1) } else { 1.max(value - 1) };
        let up = random.index(2) == 0;
        match random.index(5) {
            0 => jobs[job] = jobs[other],
            1 => jobs.swap(job, other),
            2 => jobs[job][part] = random.within(1..=self.most[part]),
            3 => jobs[job][part] = nudged(jobs[job][part], up, self.most[part]),
            _ => jobs[job] = [0, 1].map(|part| nudged(jobs[job][part], up, self.most[part])),
        }
        jobs
    }
}

impl Plan for Hunt {
    fn trials(&self) -> u32 {
        self.count
    }

    /// The row goes on with the loops and the weight of each job.
    fn run(&self, trial: u32, solve: Solve) -> Result<Row, Error> {
        let random = &mut Random::part(self.seed.into(), trial.into());
        let mut jobs: Vec<[u32; 2]> =
            (0..self.jobs).map(|_| self.most.map(|most| random.within(1..=most))).collect();
        let (mut worst, mut open) = (f64::NAN, 0.0);
        for _ in 0..STEPS {
            let changed = self.changed(&jobs, random);
            let ratio = ratio(solve, &self.instance(changed.iter().copied())?, self.rule, 0.05)?;
            if ratio.is_nan() {
                open += 1.0;
            } else if worst.is_nan() || ratio >= worst {
                (jobs, worst) = (changed, ratio);
            }
        }
        Ok([worst, open].into_iter().chain(jobs.into_iter().flatten().map(f64::from)).collect())
    }

    fn report(&self, rows: &[(u32, Row)]) -> Report {
        let open: f64 = rows.iter().map(|(_, row)| row[1]).sum();
        let remark = if open > 0.0 {
            format!("{} had no proved optimum, and were left out", grouped(open))
        } else {
            "Each with a proved optimum".into()
        };
        let bound = if self.rule == Solver::Wlrl {
            format!("WLRL’s bound is {WLRL_BOUND:.4}")
        } else {
            String::new()
        };
        let worst = highest(rows.iter(), 0).map(|(trial, ratio)| Finding {
            trial: Some(trial),
            ..Finding::new("Worst ratio found", format!("{ratio:.4}"), bound)
        });
        let findings = worst
            .into_iter()
            .chain([Finding::new("Instances tried", grouped(rows.len() as u32 * STEPS), remark)])
            .collect();
        let known = rows.iter().filter(|(_, row)| !row[0].is_nan());
        let points: Vec<Point> = known
            .map(|(trial, row)| Point { x: (trial + 1).into(), y: row[0], trial: Some(*trial) })
            .collect();
        let record = points.iter().scan(1.0, |record: &mut f64, point| {
            *record = record.max(point.y);
            Some([point.x, *record])
        });
        let record = Series::new("Worst so far", Shape::Steps, record);
        let series = vec![Series { name: "End of a climb".into(), shape: Shape::Dots, points }, record];
        let (x, y) = (Axis::new("Climb", Scale::Whole), Axis::new("Ratio to the optimum", Scale::Linear));
        Report { findings, plots: vec![Plot { title: "Where each climb ended".into(), x, y, series }] }
    }

    fn scene(&self, _: u32, row: &[f64]) -> Result<Scene, Error> {
        let jobs = row.as_chunks::<2>().0.iter().skip(1).map(|job| job.map(|number| number as u32));
        Ok(beside_optimum(self.instance(jobs)?, self.rule))
    }
}
