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
    /// Case (iii): as (ii), but the heavier tail is not ready, so several tails move in a chain.
    Chain,
    /// On the way to (iii), a heavier tail was found waiting behind a lighter one. They trade places.
    Overtake,
}

/// One step toward a non-interruptive schedule.
#[derive(Clone, Debug)]
pub struct Step {
    pub interruption: Interruption,
    pub case: Case,
    /// In cases (ii) and (iii), the job's own tail also starts one loop later.
    pub moves: Vec<Move>,
    pub after: Schedule,
}

/// The tail that begins at `from` is to begin at `to`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub from: Time,
    pub to: Time,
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
    Tails::of(timeline).resolve(last).map(Some)
}

/// A schedule seen as tails. A tail goes by the time at which it begins.
pub struct Tails<'a> {
    timeline: &'a Timeline,
    loop_time: Time,
}

impl<'a> Tails<'a> {
    pub fn of(timeline: &'a Timeline) -> Self {
        Self { timeline, loop_time: timeline.instance().loop_time() }
    }

    fn resolve(&self, interruption: Interruption) -> Result<Step, Conflict> {
        let Interruption { from, until, .. } = interruption;
        if !self.holds(from, until) && self.weight(from) <= self.weight(until) {
            return self.exchange(interruption, Case::Exchange, from, until);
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
                return self.exchange(interruption, Case::Overtake, ready, tail);
            }
            chain.push(Move { from: tail, to: ready });
            tail = ready;
        }
        chain.push(Move { from: tail, to: vacated });

        let case = if chain.len() == 1 { Case::Advance } else { Case::Chain };
        Ok(Step { interruption, case, after: self.advance(interruption, &chain)?, moves: chain })
    }

    fn exchange(
        &self,
        interruption: Interruption,
        case: Case,
        earlier: Time,
        later: Time,
    ) -> Result<Step, Conflict> {
        let moves = vec![Move { from: earlier, to: later }, Move { from: later, to: earlier }];
        let after = remapped(self.timeline.schedule(), |_, start| self.moved(&moves, start))?;
        Ok(Step { interruption, case, moves, after })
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
    pub fn ready(&self, tail: Time) -> Time {
        self.timeline.at(tail).map_or(0, |id| self.timeline.schedule().ready(id))
    }

    /// The weight of the jobs whose last loop is in the tail.
    pub fn weight(&self, tail: Time) -> Decimal {
        self.timeline
            .within(tail..Time::MAX)
            .iter()
            .filter(|slot| self.holds(tail, slot.start))
            .map(|slot| closing_weight(self.timeline.instance(), slot.id))
            .sum()
    }
}
