//! The exercise "Beat WLRL".

use super::definition::{Exercise, Solution, scene_of};
use super::drawing::small_instance;
use super::sequence;
use crate::analysis::interruptions::interruptions;
use crate::error::Error;
use crate::model::{Instance, Schedule};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::dispatch::Rule;
use crate::solve::{Options, Solver, solve};
use crate::teach::verdict::Verdict;

/// One more than in the other exercises, since WLRL goes wrong where a long job starts late.
const MOST_LOOPS_PER_JOB: u32 = 4;
/// The optimum must save more than this share of WLRL's cost, so that there is something to find.
const LEAST_SAVING: f64 = 0.02;

struct Beat {
    wlrl: Schedule,
    optimal: Schedule,
}

pub fn draw(random: &mut Random) -> Option<Box<dyn Exercise>> {
    let instance = small_instance(random, MOST_LOOPS_PER_JOB)?;
    let wlrl = Rule::Wlrl.schedule(&instance).ok()?;
    let optimal = solve(&instance, Solver::Dp, &Options::default()).ok()?.schedule().clone();
    let saving = -optimal.objective().excess_over(wlrl.objective());
    if saving <= LEAST_SAVING {
        return None;
    }
    Some(Box::new(Beat { wlrl, optimal }))
}

impl Exercise for Beat {
    fn title(&self) -> String {
        "Beat WLRL".into()
    }

    fn prompt(&self) -> String {
        let sequence = sequence::text(&self.wlrl);
        let cost = self.wlrl.objective();
        format!(
            "WLRL’s sequence is **{sequence}**, with $Σ w_j C_j = {cost}$. Find one that costs less. \
             On screen, the chart follows your answer."
        )
    }

    fn asks_for(&self) -> &'static str {
        sequence::LABEL
    }

    fn instance(&self) -> &Instance {
        self.wlrl.instance()
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        let given = sequence::schedule(self.instance(), answer);
        Some(scene_of(given.as_ref().unwrap_or(&self.wlrl)))
    }

    fn judge(&self, answer: &str) -> Result<Verdict, Error> {
        let given = sequence::schedule(self.instance(), answer)?;
        let cost = given.objective();
        let to_beat = self.wlrl.objective();
        if cost >= to_beat {
            let advice = advice(&given);
            return Ok(Verdict::Wrong(format!("Yours costs {cost}, which is not below {to_beat}. {advice}")));
        }
        let outlook = if cost == self.optimal.objective() {
            "No schedule does better."
        } else {
            "An even better schedule exists."
        };
        Ok(Verdict::Right(format!("Yours costs {cost}, against WLRL’s {to_beat}. {outlook}")))
    }

    fn solution(&self) -> Solution {
        let cost = self.optimal.objective();
        Solution {
            answer: sequence::text(&self.optimal),
            explanation: format!("This costs {cost}, which the dynamic program proves optimal."),
        }
    }
}

/// Some optimal schedule has no interruption (Theorem 3.6), so the first one is a safe thing to mend.
fn advice(given: &Schedule) -> String {
    match interruptions(given).min_by_key(|wait| wait.from) {
        Some(wait) => format!(
            "The first thing to mend: job {} waits from {} to {}, and no job ever needs to.",
            wait.resumed.job() + 1,
            wait.from,
            wait.until
        ),
        None => "Look at which jobs share a lane, and at which lane starts first.".into(),
    }
}
