//! Removing interruptions without raising the objective: the paper's Theorem 3.6, made constructive.
//!
//! The paper argues by contradiction on an optimal schedule. These steps work on any schedule, and
//! also cover an idle slot at the interruption and a job that resumes in its own lane.
//! The *tail* of a time s is every loop at s, s + m, s + 2m, …, across gaps.

use super::progression::closing_weight;
use super::remap::remapped;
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
    Chain { tails: usize },
    /// On the way to (iii), a heavier tail was found waiting behind a lighter one. They trade places.
    Overtake { lighter: Time, heavier: Time },
}

/// One step toward a non-interruptive schedule.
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
            Case::Chain { tails } => format!(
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
    let Some(last) = interruptions(timeline.schedule()).max_by_key(|interruption| interruption.from) else {
        return Ok(None);
    };
    let tails = Tails { timeline, loop_time: timeline.instance().loop_time() };
    tails.resolve(last).map(Some)
}

/// The tail that begins at `from` is to begin at `to`.
#[derive(Clone, Copy)]
struct Move {
    from: Time,
    to: Time,
}

/// A schedule seen as tails. A tail goes by the time at which it begins.
struct Tails<'a> {
    timeline: &'a Timeline,
    loop_time: Time,
}

impl Tails<'_> {
    fn resolve(&self, interruption: Interruption) -> Result<Step, Conflict> {
        let Interruption { from, until, .. } = interruption;
        if !self.holds(from, until) && self.weight(from) <= self.weight(until) {
            return Ok(Step { interruption, case: Case::Exchange, after: self.exchange(from, until)? });
        }

        // The job's last loop before it waits is to give up its slot. Each tail moves up to when it is
        // ready, which displaces the tail there, until one is ready for that slot.
        let vacated = from - self.loop_time;
        let mut chain = Vec::new();
        let mut tail = from;
        loop {
            let ready = self.ready(tail);
            if ready <= vacated {
                break;
            }
            if self.weight(ready) < self.weight(tail) {
                let case = Case::Overtake { lighter: ready, heavier: tail };
                return Ok(Step { interruption, case, after: self.exchange(ready, tail)? });
            }
            chain.push(Move { from: tail, to: ready });
            tail = ready;
        }
        chain.push(Move { from: tail, to: vacated });

        let case = match chain.len() {
            1 => Case::Advance,
            tails => Case::Chain { tails },
        };
        Ok(Step { interruption, case, after: self.advance(interruption, &chain)? })
    }

    fn exchange(&self, a: Time, b: Time) -> Result<Schedule, Conflict> {
        let moves = [Move { from: a, to: b }, Move { from: b, to: a }];
        remapped(self.timeline.schedule(), |_, start| self.moved(&moves, start))
    }

    /// Moves the tails of a chain, and puts the job's loop before the interruption in front of the
    /// resumed loop's tail, which waits one loop longer for that.
    fn advance(&self, interruption: Interruption, chain: &[Move]) -> Result<Schedule, Conflict> {
        let Interruption { resumed, until, .. } = interruption;
        remapped(self.timeline.schedule(), |id, start| {
            if Some(id) == resumed.previous() {
                self.moved(chain, until)
            } else if self.holds(until, start) {
                self.moved(chain, start) + self.loop_time
            } else {
                self.moved(chain, start)
            }
        })
    }

    /// Where a start goes under these moves.
    fn moved(&self, moves: &[Move], start: Time) -> Time {
        match moves.iter().find(|tail| self.holds(tail.from, start)) {
            Some(Move { from, to }) => start - from + to,
            None => start,
        }
    }

    fn holds(&self, tail: Time, start: Time) -> bool {
        start >= tail && (start - tail).is_multiple_of(self.loop_time)
    }

    /// When the tail's first loop became ready, or 0 if the tail begins with an idle slot.
    fn ready(&self, tail: Time) -> Time {
        self.timeline.at(tail).map_or(0, |id| self.timeline.schedule().ready(id))
    }

    /// The weight of the jobs whose last loop is in the tail.
    fn weight(&self, tail: Time) -> Decimal {
        self.timeline
            .within(tail..Time::MAX)
            .iter()
            .filter(|slot| self.holds(tail, slot.start))
            .map(|slot| closing_weight(self.timeline.instance(), slot.id))
            .sum()
    }
}
