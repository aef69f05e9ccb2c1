//! The exercise "Is this interchange feasible?".

use std::collections::BTreeSet;

use super::blank::Choice;
use super::drawing::{are_distinct, first_good, shuffled, small_instance, whole};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip::{self, Fault};
use super::worked::{Given, Worked};
use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::error::Error;
use crate::model::{LoopId, Timeline};
use crate::numeric::Random;
use crate::teach::notation::{chain, symbol};

pub const TITLE: &str = "Is this interchange feasible?";

/// Short jobs put several last loops into a progression, so that its weight takes some thought.
const MOST_LOOPS_PER_JOB: u32 = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Feasible,
    Early,
    Taken,
}

const CHOICES: [(Outcome, Choice); 3] = [
    (Outcome::Feasible, Choice { key: "yes", text: "Yes." }),
    (Outcome::Early, Choice { key: "early", text: "No: a job would start a loop before it is back." }),
    (Outcome::Taken, Choice { key: "taken", text: "No: two loops would start together." }),
];

pub fn draw(random: &mut Random, size: Size) -> Worked {
    // Half of the answers are yes.
    let outcomes = [Outcome::Feasible, Outcome::Feasible, Outcome::Early, Outcome::Taken];
    let outcome = outcomes[random.index(outcomes.len())];
    first_good(|| {
        let instance = small_instance(random, size, MOST_LOOPS_PER_JOB)?;
        let timeline = shuffled(random, size, &instance)?;
        let cases = cases(&timeline, outcome);
        (!cases.is_empty()).then(|| cases[random.index(cases.len())].exercise(outcome))
    })
}

struct Case<'a> {
    timeline: &'a Timeline,
    interchange: Interchange,
}

/// The interchanges that are worth asking about, and have this outcome.
fn cases(timeline: &Timeline, outcome: Outcome) -> Vec<Case<'_>> {
    let progressions = Progression::all(timeline);
    let mut cases = Vec::new();
    for (index, &later) in progressions.iter().enumerate() {
        for &earlier in &progressions[..index] {
            let case = Case { timeline, interchange: Interchange { earlier, later } };
            if case.is_worth_asking() && case.outcome() == Some(outcome) && case.tells_slips_apart() {
                cases.push(case);
            }
        }
    }
    cases
}

impl Case<'_> {
    /// The progressions are in two lanes, one of them has several loops, and some job lies only partly in one.
    fn is_worth_asking(&self) -> bool {
        let Interchange { earlier, later } = self.interchange;
        let loop_time = self.timeline.instance().loop_time();
        let delta = self.interchange.delta();
        let is_torn = |starts: &Vec<u64>| {
            let shift = |start: u64| self.interchange.moved(start).cmp(&start);
            starts.array_windows().any(|&[start, next]| shift(start) != shift(next))
        };
        delta > 1
            && !delta.is_multiple_of(loop_time)
            && [earlier, later].iter().any(|progression| progression.end > progression.start + loop_time)
            && self.timeline.schedule().starts().iter().any(is_torn)
    }

    /// `None` if the interchange fails in both ways, so that two choices would be right.
    fn outcome(&self) -> Option<Outcome> {
        let moved = |start: u64| self.interchange.moved(start);
        let loop_time = self.timeline.instance().loop_time();
        let is_early = self.timeline.schedule().starts().iter().any(|starts| {
            starts.array_windows().any(|&[start, next]| moved(next) < moved(start) + loop_time)
        });
        let stays_taken = |time: u64| moved(time) == time && self.timeline.at(time).is_some();
        let mut starts = self.interchange.earlier.starts_from(0).chain(self.interchange.later.starts_from(0));
        let is_taken = starts.any(|start| stays_taken(moved(start)));
        match (is_early, is_taken) {
            (false, false) => Some(Outcome::Feasible),
            (true, false) => Some(Outcome::Early),
            (false, true) => Some(Outcome::Taken),
            (true, true) => None,
        }
    }

    fn difference(&self) -> i64 {
        whole(self.interchange.earlier.weight - self.interchange.later.weight)
    }

    fn change(&self) -> i64 {
        self.interchange.delta() as i64 * self.difference()
    }

    fn new_cost(&self) -> i64 {
        whole(self.timeline.schedule().objective()) + self.change()
    }

    fn tells_slips_apart(&self) -> bool {
        are_distinct(&[self.change(), -self.change(), self.difference(), self.new_cost()])
    }

    /// Of every job with a loop in the progression, which is what a student may take its weight to be.
    fn weight_of_all_jobs(&self, progression: Progression) -> i64 {
        let jobs: BTreeSet<usize> = progression.loops(self.timeline).map(LoopId::job).collect();
        jobs.into_iter().map(|job| whole(self.timeline.instance().jobs()[job].weight().value())).sum()
    }

    fn exercise(&self, outcome: Outcome) -> Worked {
        let Interchange { earlier, later } = self.interchange;
        let prompt = format!(
            "Think of interchanging $P({})$, which starts at {}, and $P({})$, which starts at {}.",
            symbol(earlier.first),
            earlier.start,
            symbol(later.first),
            later.start,
        );
        Worked {
            title: TITLE,
            instance: self.timeline.instance().clone(),
            given: Given::Schedule(self.timeline.schedule().clone()),
            closed: Closed::new(prompt, vec![self.ask_change(), self.ask_feasibility(outcome)]),
        }
    }

    fn ask_change(&self) -> Question {
        let Interchange { earlier, later } = self.interchange;
        let delta = self.interchange.delta() as i64;
        let change = self.change();
        let with_all_jobs = delta * (self.weight_of_all_jobs(earlier) - self.weight_of_all_jobs(later));
        let why = format!(
            "The progressions are ${}$ and ${}$, so the change is \
             $δ·(W_1 − W_2) = {delta}·({} − {}) = {change}$.",
            chain(self.timeline, &earlier),
            chain(self.timeline, &later),
            earlier.weight,
            later.weight,
        );
        Question::number(
            "Feasible or not, by how much would that change the cost? A fall is negative.",
            change,
        )
        .slip(
            -change,
            slip::WRONG_SIGN,
            "The sign is wrong. $W_1$ belongs to the earlier progression, which is delayed.",
        )
        .slip(self.difference(), slip::NO_DELTA, "Multiply by $δ$, the distance between the two starts.")
        .slip(self.new_cost(), slip::NEW_COST, "That is the new cost. Give only the change.")
        .slip(with_all_jobs, slip::EVERY_JOB, "Count a job only where its last loop is.")
        .hint("Use $δ·(W_1 − W_2)$. A progression ends at the first gap in its lane.")
        .why(why)
    }

    fn ask_feasibility(&self, outcome: Outcome) -> Question {
        let why = match self.interchange.apply(self.timeline.schedule()) {
            Ok(_) => {
                "It is feasible: every job is back in time for its next loop, and each new slot is free."
                    .into()
            }
            Err(conflict) => format!("It is infeasible: {}.", Error::from(conflict)),
        };
        let choices = CHOICES.map(|(chosen, choice)| (choice, fault(chosen, outcome)));
        Question::choice("Is that interchange feasible?", choices.into()).why(why)
    }
}

fn fault(chosen: Outcome, right: Outcome) -> Option<Fault> {
    let slip = match right {
        _ if chosen == right => return None,
        Outcome::Feasible => slip::FALSE_CONFLICT,
        Outcome::Early => slip::MISSED_EARLY,
        Outcome::Taken => slip::MISSED_TAKEN,
    };
    Some(slip.advising(match chosen {
        Outcome::Feasible => {
            "Work out the new starts. Then check each job that lies only partly in a progression, and each \
             lane with a gap."
        }
        Outcome::Early => {
            "Compare each loop’s new start with the end of its job’s loop before. None comes too soon."
        }
        Outcome::Taken => "Each new slot is free. Two loops can meet only where a lane goes on after a gap.",
    }))
}
