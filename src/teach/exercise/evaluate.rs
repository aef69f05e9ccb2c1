//! The exercise "Evaluate a schedule".

use super::definition::{Exercise, Solution, scene_of};
use super::drawing::{shuffled, small_instance};
use crate::error::Error;
use crate::model::{Instance, Schedule};
use crate::numeric::BILLION;
use crate::numeric::{Decimal, Random};
use crate::scene::Scene;
use crate::teach::notation::weighted_sum;
use crate::teach::verdict::Verdict;
use crate::text::number;
use crate::text::words::joined;

/// A job's last loop is easy to find among this many.
const MOST_LOOPS_PER_JOB: u32 = 3;

struct Evaluate {
    schedule: Schedule,
}

pub fn draw(random: &mut Random) -> Option<Box<dyn Exercise>> {
    let instance = small_instance(random, MOST_LOOPS_PER_JOB)?;
    let schedule = shuffled(random, &instance)?.schedule().clone();
    Some(Box::new(Evaluate { schedule }))
}

impl Exercise for Evaluate {
    fn title(&self) -> String {
        "Evaluate a schedule".into()
    }

    fn prompt(&self) -> String {
        let jobs = self.instance().jobs().len();
        format!("Read the completion times $C_1$ to $C_{jobs}$ off the chart, and work out $Σ w_j C_j$.")
    }

    fn asks_for(&self) -> &'static str {
        "The completion times in job order, then the total"
    }

    fn instance(&self) -> &Instance {
        self.schedule.instance()
    }

    fn scene(&self, _answer: &str) -> Option<Scene> {
        Some(scene_of(&self.schedule))
    }

    fn judge(&self, answer: &str) -> Result<Verdict, Error> {
        let given = read_numbers(answer)?;
        let completions = self.schedule.completions();
        let needed = completions.len() + 1;
        if given.len() != needed {
            let advice = format!("Give {needed} numbers: one for each job, and then the total.");
            return Ok(Verdict::Wrong(advice));
        }

        for (job, (time, &completion)) in given.iter().zip(&completions).enumerate() {
            if time.billionths() != i128::from(completion) * BILLION {
                let number = job + 1;
                return Ok(Verdict::Wrong(format!(
                    "$C_{number}$ is not {time}. \
                     See where the last loop of job {number} leaves the last machine."
                )));
            }
        }

        if given.last() != Some(&self.schedule.objective()) {
            let advice = "The completion times are right, but the total is not. \
                          Multiply each by its job’s weight, then add.";
            return Ok(Verdict::Wrong(advice.into()));
        }
        Ok(Verdict::Right(self.solution().explanation))
    }

    fn solution(&self) -> Solution {
        let total = self.schedule.objective();
        Solution {
            answer: format!("{}, {total}", joined(self.schedule.completions(), ", ")),
            explanation: format!("$Σ w_j C_j = {} = {total}$.", weighted_sum(&self.schedule)),
        }
    }
}

fn read_numbers(answer: &str) -> Result<Vec<Decimal>, Error> {
    number::list(answer).map(|text| Ok(number::decimal(text, "each entry")?.value)).collect()
}
