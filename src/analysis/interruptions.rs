//! Removing interruptions without raising the objective: the paper's Theorem 3.6, made constructive.
//!
//! The paper argues by contradiction on an optimal schedule. These steps work on any schedule, and
//! also cover an idle slot at the interruption and a job that resumes in its own lane.
//! The *tail* of a time s is every loop at s, s + m, s + 2m, …, across gaps.

use super::{closing_weight, remapped};
use crate::model::{Conflict, LoopId, Schedule, Time, Timeline};
use crate::numeric::Decimal;

/// A job ends a loop at `from`, and its next loop `resumed` starts only at `until`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interruption {
    pub resumed: LoopId,
    pub from: Time,
    pub until: Time,
}

/// Which argument of the proof a step uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// Case (i): the tail that took the job's place weighs no more than the job's own, so they trade places.
    Exchange,
    /// Case (ii): the heavier tail can start m earlier, and the job's loop moves up to its next one.
    Advance,
    /// Case (iii): as (ii), but the heavier tail is not ready, so this many tails move in a chain.
    Chain(usize),
    /// On the way to (iii), a heavier tail was found waiting behind a lighter one. They trade places.
    Overtake { lighter: Time, heavier: Time },
}

#[derive(Clone, Debug)]
pub struct Step {
    pub interruption: Interruption,
    pub case: Case,
    pub after: Schedule,
}

impl Step {
    /// What the step does, and why it cannot make the schedule worse.
    pub fn explanation(&self) -> String {
        let Interruption { resumed, from, until } = self.interruption;
        let job = resumed.job() + 1;
        let argument = match self.case {
            Case::Exchange => format!(
                "Case (i): the loops from {from} on in its lane weigh no more than those from {until} on, \
                 so the two trade places"
            ),
            Case::Advance => format!(
                "Case (ii): what follows it in its lane starts one loop earlier, and job {job}’s loop \
                 moves to just before its next one"
            ),
            Case::Chain(tails) => format!(
                "Case (iii): what follows it in its lane cannot start a whole loop earlier, so {tails} \
                 lanes move up in a chain, and job {job}’s loop moves to just before its next one"
            ),
            Case::Overtake { lighter, heavier } => format!(
                "On the way to case (iii): the loops from {heavier} on outweigh those from {lighter} on \
                 and are ready by then, so the two trade places"
            ),
        };
        format!("Job {job} waits from {from} to {until}. {argument}.")
    }
}

pub fn interruptions(schedule: &Schedule) -> impl Iterator<Item = Interruption> {
    schedule
        .loops()
        .filter(|&(id, _)| schedule.is_interrupted_before(id))
        .map(|(resumed, until)| Interruption { resumed, from: schedule.ready(resumed), until })
}

/// One step on the last interruption, or `None` if the schedule is non-interruptive.
pub fn step(timeline: &Timeline) -> Result<Option<Step>, Conflict> {
    let Some(interruption) = interruptions(timeline.schedule()).max_by_key(|found| found.from) else {
        return Ok(None);
    };
    let (case, after) = Tails { timeline, m: timeline.instance().loop_time() }.resolve(interruption);
    Ok(Some(Step { interruption, case, after: after? }))
}

struct Tails<'a> {
    timeline: &'a Timeline,
    m: Time,
}

impl Tails<'_> {
    fn holds(&self, tail: Time, start: Time) -> bool {
        start >= tail && (start - tail).is_multiple_of(self.m)
    }

    fn weight(&self, tail: Time) -> Decimal {
        let later = self.timeline.within(tail..Time::MAX).iter();
        let held = later.filter(|&&(start, _)| self.holds(tail, start));
        held.map(|&(_, id)| closing_weight(self.timeline.instance(), id)).sum()
    }

    /// Where a start goes when each tail `from` moves to its `to`.
    fn moved(&self, moves: &[(Time, Time)], start: Time) -> Time {
        moves.iter().find(|&&(from, _)| self.holds(from, start)).map_or(start, |(from, to)| start - from + to)
    }

    fn exchange(&self, a: Time, b: Time) -> Result<Schedule, Conflict> {
        remapped(self.timeline.schedule(), |_, start| self.moved(&[(a, b), (b, a)], start))
    }

    fn resolve(&self, interruption: Interruption) -> (Case, Result<Schedule, Conflict>) {
        let Interruption { resumed, from: t, until: u } = interruption;
        let schedule = self.timeline.schedule();
        if !self.holds(t, u) && self.weight(t) <= self.weight(u) {
            return (Case::Exchange, self.exchange(t, u));
        }
        let (mut moves, mut tail) = (Vec::new(), t);
        loop {
            let ready = self.timeline.at(tail).map_or(0, |id| schedule.ready(id));
            if ready <= t - self.m {
                break;
            }
            if self.weight(ready) < self.weight(tail) {
                return (Case::Overtake { lighter: ready, heavier: tail }, self.exchange(ready, tail));
            }
            moves.push((tail, ready));
            tail = ready;
        }
        moves.push((tail, t - self.m));
        let after = remapped(schedule, |id, start| {
            if Some(id) == resumed.previous() {
                self.moved(&moves, u)
            } else {
                self.moved(&moves, start) + if self.holds(u, start) { self.m } else { 0 }
            }
        });
        (if moves.len() == 1 { Case::Advance } else { Case::Chain(moves.len()) }, after)
    }
}
