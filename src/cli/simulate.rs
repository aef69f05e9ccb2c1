//! `loopshop simulate`.

use super::input::{Input, flag};
use super::progress::Bar;
use crate::error::Error;
use crate::format::result::{list, object};
use crate::rework::Policy;
use crate::rework::expectation::expectations;
use crate::rework::simulation::simulate;
use crate::scene::SimulationSettings;
use crate::text::number;
use crate::text::words::{counted, grouped};

/// Simulates a policy on an instance with random rework
#[derive(clap::Args)]
pub struct Simulate {
    /// One of wlerl, lerl, merl
    #[arg(long, value_name = "NAME")]
    policy: String,
    /// [default: 10000]
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    runs: Option<String>,
    /// [default: 1]
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    seed: Option<String>,
    /// Prints the result as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: Input,
}

impl Simulate {
    pub fn run(&self) -> Result<String, Error> {
        let policy: Policy = self.policy.parse().map_err(|error: Error| error.within("--policy"))?;
        let scene = self.input.read()?;
        let runs = flag("--runs", self.runs.as_deref(), SimulationSettings::read_runs)?
            .unwrap_or(scene.simulation.runs);
        let seed = flag("--seed", self.seed.as_deref(), number::seed)?.unwrap_or(scene.simulation.seed);
        let bar = Bar::new();
        let report = |done: u32| bar.show(f64::from(done) / f64::from(runs), || counted(done, "run"));
        let [objective, makespan] =
            simulate(&scene.instance, &[policy], seed, runs, &mut |so_far| report(so_far.runs))?.policies[0]
                .estimates;
        let exact = expectations(&scene.instance);
        let own = exact.as_ref().map(|exact| exact.policies[policy as usize]);
        if !self.json {
            let exact = match (&exact, own) {
                (Ok(exact), Ok([objective, makespan])) => format!(
                    "objective {objective:.4}, makespan {makespan:.4}\nbest       objective {:.4}, makespan {:.4} (of any policy)",
                    exact.best[0], exact.best[1]
                ),
                (Err(error), _) | (_, Err(error)) => format!("not known: {error}"),
            };
            return Ok(format!(
                "policy     {} ({} runs, seed {seed})\nobjective  {objective} (mean, with its 95% confidence interval)\nmakespan   {makespan}\nexact      {exact}",
                policy.name(),
                grouped(runs),
            ));
        }
        let known = |value: Option<f64>| value.map_or("null".into(), |value| value.to_string());
        let (exact, own) = (exact.as_ref().ok(), own.ok());
        Ok(object(&[
            ("policy", format!("\"{}\"", policy.name())),
            ("runs", runs.to_string()),
            ("seed", seed.to_string()),
            ("mean_objective", objective.mean.to_string()),
            ("mean_makespan", makespan.mean.to_string()),
            ("objective_interval", list(objective.interval())),
            ("makespan_interval", list(makespan.interval())),
            ("expected_objective", known(own.map(|own| own[0]))),
            ("expected_makespan", known(own.map(|own| own[1]))),
            ("best_expected_objective", known(exact.map(|exact| exact.best[0]))),
            ("best_expected_makespan", known(exact.map(|exact| exact.best[1]))),
        ]))
    }
}
