//! `loopshop simulate`.

use super::input::{Input, flag};
use super::json;
use super::progress::Bar;
use super::stderr::Notes;
use crate::error::Error;
use crate::format::result::{object, strings};
use crate::rework::{Expectations, Policy, Sampling, Simulation, expectations, simulate_with_progress};
use crate::scene::SimulationSettings;
use crate::text::number;
use crate::text::words::grouped;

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
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        let policy = self.policy.parse::<Policy>().map_err(|error| error.within("--policy"))?;
        let scene = self.input.read(notes)?;
        let sampling = self.sampling(scene.simulation)?;
        let bar = Bar::new();
        let show_progress = |done: u32| bar.show_count(done, sampling.runs, "run");
        let output = Output {
            policy,
            sampling,
            simulation: simulate_with_progress(&scene.instance, policy, sampling, show_progress)?,
            exact: expectations(&scene.instance),
        };
        Ok(if self.json { output.json(notes.all()) } else { output.text() })
    }

    /// The flags override what a link says.
    fn sampling(&self, of_input: SimulationSettings) -> Result<Sampling, Error> {
        let runs = flag("--runs", self.runs.as_deref(), SimulationSettings::read_runs)?;
        let seed = flag("--seed", self.seed.as_deref(), number::seed)?;
        Ok(Sampling { runs: runs.unwrap_or(of_input.runs), seed: seed.unwrap_or(of_input.seed) })
    }
}

struct Output {
    policy: Policy,
    sampling: Sampling,
    simulation: Simulation,
    /// The exact values, or why they are not known.
    exact: Result<Expectations, Error>,
}

impl Output {
    fn text(&self) -> String {
        let Sampling { runs, seed } = self.sampling;
        let estimates = self.simulation.estimates;
        let mut lines = vec![
            format!("policy     {} ({} runs, seed {seed})", self.policy.name(), grouped(runs)),
            format!("objective  {} (mean, with its 95% confidence interval)", estimates.objective),
            format!("makespan   {}", estimates.makespan),
        ];
        match &self.exact {
            Ok(Expectations { policies, best, .. }) => {
                let own = policies[self.policy];
                lines
                    .push(format!("exact      objective {:.4}, makespan {:.4}", own.objective, own.makespan));
                lines.push(format!(
                    "best       objective {:.4}, makespan {:.4} (of any policy)",
                    best.objective, best.makespan
                ));
            }
            Err(error) => lines.push(format!("exact      not known: {error}")),
        }
        lines.join("\n")
    }

    fn json(&self, notes: &[String]) -> String {
        let exact = self.exact.as_ref().ok();
        let own = exact.map(|exact| exact.policies[self.policy]);
        let best = exact.map(|exact| exact.best);
        object(&[
            ("policy", json::name(self.policy.name())),
            ("runs", self.sampling.runs.to_string()),
            ("seed", self.sampling.seed.to_string()),
            ("mean_objective", self.simulation.mean_objective().to_string()),
            ("mean_makespan", self.simulation.mean_makespan().to_string()),
            ("objective_interval", json::interval(self.simulation.objective_interval())),
            ("makespan_interval", json::interval(self.simulation.makespan_interval())),
            ("expected_objective", json::number_or_null(own.map(|own| own.objective))),
            ("expected_makespan", json::number_or_null(own.map(|own| own.makespan))),
            ("best_expected_objective", json::number_or_null(best.map(|best| best.objective))),
            ("best_expected_makespan", json::number_or_null(best.map(|best| best.makespan))),
            ("notes", strings(notes)),
        ])
    }
}
