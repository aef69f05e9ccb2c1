//! The exercise "Evaluate a schedule".

use super::blank::Blank;
use super::definition::{Exercise, Solution, scene_of};
use super::drawing::{first_good, shuffled, small_instance, whole};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip::{self, Fault};
use crate::analysis::interruptions::interruptions;
use crate::error::Error;
use crate::model::{Instance, Schedule};
use crate::numeric::{BILLION, Decimal, Random};
use crate::scene::Scene;
use crate::teach::notation::weighted_sum;
use crate::text::number;
use crate::text::words::joined;

pub const TITLE: &str = "Evaluate a schedule";

/// A job's last loop is easy to find among this many.
const MOST_LOOPS_PER_JOB: u32 = 3;

pub struct Evaluate {
    schedule: Schedule,
}

pub fn draw(random: &mut Random, size: Size) -> Evaluate {
    first_good(|| attempt(random, size).filter(Evaluate::is_worth_asking))
}

pub fn draw_for_practice(random: &mut Random) -> Evaluate {
    first_good(|| attempt(random, Size::Medium))
}

fn attempt(random: &mut Random, size: Size) -> Option<Evaluate> {
    let instance = small_instance(random, size, MOST_LOOPS_PER_JOB)?;
    let schedule = shuffled(random, size, &instance)?.schedule().clone();
    Some(Evaluate { schedule })
}

impl Evaluate {
    /// Some job waits, so that its end does not follow from its start, and the weights make a difference.
    fn is_worth_asking(&self) -> bool {
        let weights_differ = self.instance().jobs().array_windows().any(|[a, b]| a.weight() != b.weight());
        weights_differ && interruptions(&self.schedule).next().is_some()
    }
}

impl Exercise for Evaluate {
    fn title(&self) -> String {
        TITLE.into()
    }

    fn prompt(&self) -> String {
        let jobs = self.instance().jobs().len();
        format!("Read the completion times $C_1$ to $C_{jobs}$ off the chart, and work out $Σ w_j C_j$.")
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::text("The completion times in job order, then the total, as numbers with spaces between")]
    }

    fn instance(&self) -> &Instance {
        self.schedule.instance()
    }

    fn scene(&self, _answer: &str) -> Option<Scene> {
        Some(scene_of(&self.schedule))
    }

    fn judge(&self, _blank: usize, answer: &str) -> Result<String, Fault> {
        let given = read_numbers(answer)?;
        let completions = self.schedule.completions();
        let needed = completions.len() + 1;
        if given.len() != needed {
            let advice = format!("Give {needed} numbers: one for each job, and then the total.");
            return Err(slip::WRONG_LENGTH.advising(advice));
        }

        for (job, (time, &completion)) in given.iter().zip(&completions).enumerate() {
            if time.billionths() != i128::from(completion) * BILLION {
                let number = job + 1;
                return Err(slip::WRONG_COMPLETION.advising(format!(
                    "$C_{number}$ is not {time}. \
                     See where the last loop of job {number} leaves the last machine."
                )));
            }
        }

        if given.last() != Some(&self.schedule.objective()) {
            let advice = "The completion times are right, but the total is not. \
                          Multiply each by its job’s weight, then add.";
            return Err(slip::WRONG_TOTAL.advising(advice));
        }
        Ok(self.solution().explanation)
    }

    fn malformed(&self, blank: usize, answer: &str) -> Option<String> {
        let fault = self.judge(blank, answer).err()?;
        [slip::UNREADABLE, slip::WRONG_LENGTH].contains(&fault.slip).then_some(fault.advice)
    }

    fn solution(&self) -> Solution {
        let total = self.schedule.objective();
        Solution {
            answer: format!("{}, {total}", joined(self.schedule.completions(), ", ")),
            explanation: format!("$Σ w_j C_j = {} = {total}$.", weighted_sum(&self.schedule)),
        }
    }

    fn closed(&self) -> Closed {
        let loop_time = self.instance().loop_time() as i64;
        let mut questions = Vec::new();
        for (number, completion) in (1..).zip(self.schedule.completions()) {
            let completion = completion as i64;
            let question = Question::number(format!("$C_{number}$"), completion)
                .slip(completion - loop_time, slip::WRONG_COMPLETION, "That is when its last loop starts.")
                .hint(format!("See where the last loop of job {number} leaves the last machine."))
                .why(format!("$C_{number} = {completion}$."));
            questions.push(question);
        }
        let total = Question::number("$Σ w_j C_j$", whole(self.schedule.objective()))
            .hint("Multiply each completion time by its job’s weight, then add.")
            .why(self.solution().explanation);
        questions.push(total);
        Closed::new(self.prompt(), questions)
    }
}

fn read_numbers(answer: &str) -> Result<Vec<Decimal>, Error> {
    number::list(answer).map(|text| Ok(number::decimal(text, "each entry")?.value)).collect()
}
