//! `loopshop study`.

use std::num::NonZero;
use std::sync::atomic::{AtomicU32, Ordering};
use std::thread;

use super::input::flag;
use super::progress::Bar;
use crate::error::Error;
use crate::format::result::object;
use crate::lab::study::{EXPERIMENT, statistics};
use crate::lab::{Plan, Row, Settings};
use crate::solve::solve_monitored;
use crate::text::words::{counted, joined};

/// Measures a rule against the proved optimum on random instances. The defaults are the paper's study
#[derive(clap::Args)]
pub struct Study {
    /// wlrl, lrl, mrl or wlrl-wait
    rule: String,
    /// Processing times: unit, machine, job or any. All but unit default to fewer, smaller instances
    #[arg(long)]
    kind: Option<String>,
    /// [default: 20000]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    count: Option<String>,
    /// [default: 1]
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    seed: Option<String>,
    /// [default: 4-8]
    #[arg(long, value_name = "RANGE")]
    jobs: Option<String>,
    /// [default: 2-6]
    #[arg(long, value_name = "RANGE")]
    machines: Option<String>,
    /// [default: 1-20]
    #[arg(long, value_name = "RANGE")]
    loops: Option<String>,
    /// [default: 1-20]
    #[arg(long, value_name = "RANGE")]
    weights: Option<String>,
    /// Processing times, unless the kind is unit [default: 1-10]
    #[arg(long, value_name = "RANGE")]
    lengths: Option<String>,
    /// Prints the summary as JSON
    #[arg(long)]
    json: bool,
    /// Prints every instance's ratio as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

impl Study {
    pub fn run(&self) -> Result<String, Error> {
        let mut settings = Settings::new(&EXPERIMENT);
        settings.change("rule", &self.rule)?;
        let Self { kind, count, seed, jobs, machines, loops, weights, lengths, .. } = self;
        for (setting, text) in
            EXPERIMENT.settings[1..].iter().zip([kind, count, seed, jobs, machines, loops, weights, lengths])
        {
            flag(&format!("--{}", setting.key), text.as_deref(), |text| settings.change(setting.key, text))?;
        }
        let plan = (EXPERIMENT.prepare)(&settings)?;
        let rows = run_all(&*plan)?;
        if self.csv {
            return Ok(EXPERIMENT.csv(&rows));
        }
        if !self.json {
            let findings = plan.report(&rows).findings.into_iter();
            return Ok(joined(
                findings.map(|found| {
                    format!("{:16} {:8} {}", found.label, found.value, found.remark).trim_end().to_string()
                }),
                "\n",
            ));
        }
        let found = statistics(rows.iter());
        let known = |value: Option<f64>| value.map_or("null".into(), |value| value.to_string());
        Ok(object(&[
            ("rule", format!("\"{}\"", settings.text("rule"))),
            ("count", rows.len().to_string()),
            ("unproved", (rows.len() - found.as_ref().map_or(0, |found| found.proved)).to_string()),
            ("mean_ratio", known(found.as_ref().map(|found| found.mean))),
            ("worst_ratio", known(found.as_ref().map(|found| found.worst.1))),
            ("optimal_share", known(found.as_ref().map(|found| found.optimal_share))),
        ]))
    }
}

/// On every core.
fn run_all(plan: &dyn Plan) -> Result<Vec<(u32, Row)>, Error> {
    let (next, bar) = (AtomicU32::new(0), Bar::new());
    let work = || {
        let trials = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
            .take_while(|&trial| trial < plan.trials());
        let shown = trials.inspect(|&trial| {
            bar.show(f64::from(trial) / f64::from(plan.trials()), || counted(trial, "instance"))
        });
        shown.map(|trial| Ok((trial, plan.run(trial, solve_monitored)?))).collect::<Result<Vec<_>, Error>>()
    };
    let parts: Vec<_> = thread::scope(|scope| {
        let threads: Vec<_> =
            (0..thread::available_parallelism().map_or(1, NonZero::get)).map(|_| scope.spawn(work)).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    let mut rows = parts.into_iter().collect::<Result<Vec<_>, Error>>()?.concat();
    rows.sort_by_key(|&(trial, _)| trial);
    Ok(rows)
}
