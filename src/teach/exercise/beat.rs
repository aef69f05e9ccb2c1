//! The exercise "Beat WLRL".

use super::blank::Blank;
use super::definition::{Exercise, Solution, scene_of};
use super::drawing::{PlainJob, by_smith, first_good, small_instance, whole};
use super::question::{Closed, Question};
use super::sequence;
use super::size::Size;
use super::slip::{self, Fault};
use crate::analysis::interruptions::interruptions;
use crate::model::{Instance, Job, Schedule};
use crate::numeric::{Decimal, Random};
use crate::scene::Scene;
use crate::solve::dispatch::Rule;
use crate::solve::{Options, Solver, solve};

pub const TITLE: &str = "Beat WLRL";

/// One more than in the other exercises, since WLRL goes wrong where a long job starts late.
const MOST_LOOPS_PER_JOB: u32 = 4;
/// The optimum must save more than this share of WLRL's cost, so that there is something to find.
const LEAST_SAVING: f64 = 0.02;
const LANES_HINT: &str = "Look at which jobs share a lane, and at which lane starts first.";

pub struct Beat {
    wlrl: Schedule,
    optimal: Schedule,
}

pub fn draw(random: &mut Random, size: Size) -> Beat {
    first_good(|| attempt(random, size))
}

fn attempt(random: &mut Random, size: Size) -> Option<Beat> {
    let instance = small_instance(random, size, MOST_LOOPS_PER_JOB)?;
    let wlrl = Rule::Wlrl.schedule(&instance).ok()?;
    let saving = -optimum(&instance).excess_over(wlrl.objective());
    if saving <= LEAST_SAVING {
        return None;
    }
    let optimal = solve(&instance, Solver::Dp, &Options::default()).ok()?.schedule().clone();
    Some(Beat { wlrl, optimal })
}

/// Nearly all draws are rejected, and for so few jobs it is far quicker to try every lane than to run a solver.
fn optimum(instance: &Instance) -> Decimal {
    let plain = |job: &Job| PlainJob { loops: job.loops().into(), weight: whole(job.weight().value()) };
    let mut jobs: Vec<PlainJob> = instance.jobs().iter().map(plain).collect();
    jobs.sort_by(by_smith);
    let mut lane_ends: Vec<i64> = (0..instance.machines().into()).collect();
    Decimal::whole(least_cost(&jobs, &mut lane_ends).into())
}

fn least_cost(jobs: &[PlainJob], lane_ends: &mut [i64]) -> i64 {
    let Some((job, others)) = jobs.split_first() else { return 0 };
    let length = job.loops * lane_ends.len() as i64;
    let mut least = i64::MAX;
    for lane in 0..lane_ends.len() {
        lane_ends[lane] += length;
        least = least.min(job.weight * lane_ends[lane] + least_cost(others, lane_ends));
        lane_ends[lane] -= length;
    }
    least
}

impl Exercise for Beat {
    fn title(&self) -> String {
        TITLE.into()
    }

    fn prompt(&self) -> String {
        let sequence = sequence::text(&self.wlrl);
        let cost = self.wlrl.objective();
        format!(
            "WLRL’s sequence is **{sequence}**, with $Σ w_j C_j = {cost}$. Find one that costs less. \
             On screen, the chart follows your answer."
        )
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::text(sequence::LABEL)]
    }

    fn instance(&self) -> &Instance {
        self.wlrl.instance()
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        let given = sequence::schedule(self.instance(), answer);
        Some(scene_of(given.as_ref().unwrap_or(&self.wlrl)))
    }

    fn judge(&self, _blank: usize, answer: &str) -> Result<String, Fault> {
        let given = sequence::schedule(self.instance(), answer)?;
        let cost = given.objective();
        let to_beat = self.wlrl.objective();
        if cost >= to_beat {
            let Fault { slip, advice } = fault(&given);
            return Err(slip.advising(format!("Yours costs {cost}, which is not below {to_beat}. {advice}")));
        }
        let outlook = if cost == self.optimal.objective() {
            "No schedule does better."
        } else {
            "An even better schedule exists."
        };
        Ok(format!("Yours costs {cost}, against WLRL’s {to_beat}. {outlook}"))
    }

    fn solution(&self) -> Solution {
        let cost = self.optimal.objective();
        Solution {
            answer: sequence::text(&self.optimal),
            explanation: format!("This costs {cost}, which the dynamic program proves optimal."),
        }
    }

    fn closed(&self) -> Closed {
        let sequence = sequence::text(&self.wlrl);
        let to_beat = whole(self.wlrl.objective());
        let Solution { answer, explanation } = self.solution();
        let question =
            Question::number("What does an optimal schedule cost?", whole(self.optimal.objective()))
                .slip(to_beat, slip::NO_GAIN, "That is WLRL’s cost, and a schedule can do better.")
                .hint(LANES_HINT)
                .why(format!("An optimal sequence is **{answer}**. {explanation}"));
        let prompt =
            format!("WLRL’s sequence is **{sequence}**, with $Σ w_j C_j = {to_beat}$. It is not optimal.");
        Closed::new(prompt, vec![question])
    }
}

/// Some optimal schedule has no interruption (Theorem 3.6), so the first one is a safe thing to mend.
fn fault(given: &Schedule) -> Fault {
    match interruptions(given).min_by_key(|wait| wait.from) {
        Some(wait) => slip::INTERRUPTED.advising(format!(
            "The first thing to mend: job {} waits from {} to {}, and no job ever needs to.",
            wait.resumed.job() + 1,
            wait.from,
            wait.until
        )),
        None => slip::NO_GAIN.advising(LANES_HINT),
    }
}
