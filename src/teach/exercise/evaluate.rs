//! Evaluate a schedule.

use super::{Exercise, Verdict, showing, shuffled, small_instance};
use crate::error::Error;
use crate::model::{Instance, Schedule};
use crate::numeric::Decimal;
use crate::numeric::Random;
use crate::scene::Scene;
use crate::text::number;
use crate::text::words::joined;

struct Evaluate(Schedule);

pub fn draw(random: &mut Random) -> Option<Box<dyn Exercise>> {
    let instance = small_instance(random, 3)?;
    Some(Box::new(Evaluate(shuffled(random, &instance)?.schedule().clone())))
}

impl Evaluate {
    fn sum(&self) -> String {
        let terms = self
            .instance()
            .jobs()
            .iter()
            .zip(self.0.completions())
            .map(|(job, end)| format!("{}·{end}", job.weight()));
        format!("$Σ w_j C_j = {} = {}$.", joined(terms, " + "), self.0.objective())
    }
}

impl Exercise for Evaluate {
    fn title(&self) -> String {
        "Evaluate a schedule".into()
    }

    fn prompt(&self) -> String {
        format!(
            "Read the completion times $C_1$ to $C_{}$ off the chart, and work out $Σ w_j C_j$.",
            self.instance().jobs().len()
        )
    }

    fn asks_for(&self) -> &'static str {
        "The completion times in job order, then the total"
    }

    fn instance(&self) -> &Instance {
        self.0.instance()
    }

    fn scene(&self, _: &str) -> Option<Scene> {
        Some(showing(&self.0))
    }

    fn judge(&self, answer: &str) -> Result<Verdict, Error> {
        let given =
            number::list(answer).map(|text| number::decimal(text, "each entry").map(|read| read.value));
        let (given, ends) = (given.collect::<Result<Vec<Decimal>, Error>>()?, self.0.completions());
        let wrong = given
            .iter()
            .zip(&ends)
            .position(|(given, &end)| given.billionths() != i128::from(end) * Decimal::ONE);
        Ok(match wrong {
            _ if given.len() != ends.len() + 1 => Verdict::Wrong(format!("Give {} numbers: one for each job, and then the total.", ends.len() + 1)),
            Some(job) => Verdict::Wrong(format!("$C_{0}$ is not {1}. See where the last loop of job {0} leaves the last machine.", job + 1, given[job])),
            None if given[ends.len()] == self.0.objective() => Verdict::Right(self.sum()),
            None => Verdict::Wrong("The completion times are right, but the total is not. Multiply each by its job’s weight, then add.".into()),
        })
    }

    fn solution(&self) -> (String, String) {
        (format!("{}, {}", joined(self.0.completions(), ", "), self.0.objective()), self.sum())
    }
}
