//! Beat WLRL.

use super::{Exercise, Verdict, sequence_of, showing, small_instance, spaced};
use crate::analysis::interruptions::interruptions;
use crate::error::Error;
use crate::format::link::schedule::read_sequence;
use crate::model::{Instance, Schedule};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::dispatch::Rule;
use crate::solve::{Options, Solver, solve};

struct Beat {
    rule: Schedule,
    best: Schedule,
}

pub fn draw(random: &mut Random) -> Option<Box<dyn Exercise>> {
    let instance = small_instance(random, 4)?;
    let (rule, best) =
        (Rule::Wlrl.schedule(&instance).ok()?, solve(&instance, Solver::Dp, &Options::default()).ok()?);
    let best = best.schedule().clone();
    (best.objective().excess_over(rule.objective()) < -0.02)
        .then(|| Box::new(Beat { rule, best }) as Box<dyn Exercise>)
}

impl Exercise for Beat {
    fn title(&self) -> String {
        "Beat WLRL".into()
    }

    fn prompt(&self) -> String {
        let (sequence, value) = (sequence_of(&self.rule), self.rule.objective());
        format!(
            "WLRL’s sequence is **{sequence}**, with $Σ w_j C_j = {value}$. Find one that costs less. On screen, the chart follows your answer."
        )
    }

    fn asks_for(&self) -> &'static str {
        "Job numbers, one for each loop"
    }

    fn instance(&self) -> &Instance {
        self.rule.instance()
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        Some(showing(read_sequence(self.instance(), &spaced(answer)).as_ref().unwrap_or(&self.rule)))
    }

    fn judge(&self, answer: &str) -> Result<Verdict, Error> {
        let given = read_sequence(self.instance(), &spaced(answer))?;
        let (value, rule) = (given.objective(), self.rule.objective());
        if value < rule {
            let more = if value == self.best.objective() {
                "No schedule does better."
            } else {
                "An even better schedule exists."
            };
            return Ok(Verdict::Right(format!("Yours costs {value}, against WLRL’s {rule}. {more}")));
        }
        let advice = match interruptions(&given).min_by_key(|wait| wait.from) {
            Some(wait) => format!(
                "The first thing to mend: job {} waits from {} to {}, and no job ever needs to.",
                wait.resumed.job() + 1,
                wait.from,
                wait.until
            ),
            None => "Look at which jobs share a lane, and at which lane starts first.".into(),
        };
        Ok(Verdict::Wrong(format!("Yours costs {value}, which is not below {rule}. {advice}")))
    }

    fn solution(&self) -> (String, String) {
        (
            sequence_of(&self.best),
            format!("This costs {}, which the dynamic program proves optimal.", self.best.objective()),
        )
    }
}
