//! Policies that use only what is known: how many loops each unfinished job has behind it.

use std::str::FromStr;

use crate::error::Error;
use crate::model::{Job, Rework};
use crate::numeric::{Decimal, Ratio};
use crate::text::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Policy {
    Wlerl,
    Lerl,
    Merl,
}

impl Policy {
    pub const ALL: [Self; 3] = [Self::Wlerl, Self::Lerl, Self::Merl];

    pub fn name(self) -> &'static str {
        match self {
            Self::Wlerl => "wlerl",
            Self::Lerl => "lerl",
            Self::Merl => "merl",
        }
    }

    pub fn title(self) -> String {
        self.name().to_uppercase()
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Wlerl => "Start the waiting job with the most weight per expected remaining loop.",
            Self::Lerl => "Start the waiting job with the least expected remaining loops.",
            Self::Merl => "Start the waiting job with the most expected remaining loops.",
        }
    }

    /// Of a job that needs another loop after `done`. The largest goes first, and then the lower job number,
    /// so ties fall as in the deterministic rules.
    pub(super) fn priority(self, job: &Job, done: u32) -> (Ratio, u64) {
        let ((loops, per), weight) = (expected_rest(job, done), job.weight().billionths());
        match self {
            Self::Wlerl => (Ratio::new(u128::from(weight) * u128::from(per), loops), 0),
            Self::Lerl => (Ratio::new(per.into(), loops), weight),
            Self::Merl => (Ratio::new(loops.into(), per), 0),
        }
    }
}

impl FromStr for Policy {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("policy", name, &Self::ALL, Self::name)
    }
}

/// The expected loops still to come, as a fraction, for a job that needs another after `done`.
pub(super) fn expected_rest(job: &Job, done: u32) -> (u64, u64) {
    let planned = u64::from(job.loops().saturating_sub(done).max(1));
    match job.rework() {
        Rework::Never => (planned, 1),
        Rework::Chance(chance) => {
            let (again, stop) = (chance.billionths() as u64, (Decimal::ONE - chance.billionths()) as u64);
            (planned * stop + again, stop)
        }
        Rework::Distribution(outcomes) => beyond(outcomes, done)
            .fold((0, 0), |(sum, total), (loops, chance)| {
                (sum + u64::from(loops - done) * chance, total + chance)
            }),
    }
}

/// The chance that the loop after `done` is the job's last.
pub(super) fn chance_to_finish(job: &Job, done: u32) -> f64 {
    match job.rework() {
        _ if done + 1 < job.loops() => 0.0,
        Rework::Never => 1.0,
        Rework::Chance(chance) => 1.0 - chance.to_f64(),
        Rework::Distribution(outcomes) => {
            let now: u64 =
                beyond(outcomes, done).filter(|&(loops, _)| loops == done + 1).map(|(_, p)| p).sum();
            now as f64 / beyond(outcomes, done).map(|(_, chance)| chance).sum::<u64>() as f64
        }
    }
}

/// Past this many loops behind it, a job's prospects no longer change.
pub(super) fn last_phase(job: &Job) -> u32 {
    match job.rework() {
        Rework::Distribution(outcomes) => outcomes.last().map_or(0, |&(loops, _)| loops - 1),
        _ => job.loops() - 1,
    }
}

/// The outcomes that are still possible, with their chances in billionths.
pub(super) fn beyond(outcomes: &[(u32, Decimal)], done: u32) -> impl Iterator<Item = (u32, u64)> {
    outcomes.iter().filter(move |(loops, _)| *loops > done).map(|&(loops, p)| (loops, p.billionths() as u64))
}
