//! Policies that use only what is known: how many loops each unfinished job has behind it.

use std::ops::{Index, IndexMut};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::prospects::{Fraction, expected_rest};
use crate::error::Error;
use crate::model::Job;
use crate::numeric::Ratio;
use crate::text::names;

/// How to choose the next job when the numbers of loops are random. A policy learns whether a job needs
/// another loop only as its loop ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Policy {
    /// Highest weight per expected remaining loop first.
    Wlerl,
    /// Least expected remaining loops first.
    Lerl,
    /// Most expected remaining loops first.
    Merl,
}

/// The largest goes first, and of equal ones the lower job number, as in the deterministic rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Priority {
    ratio: Ratio,
    tie_break: u64,
}

impl Policy {
    pub(crate) const ALL: [Self; 3] = [Self::Wlerl, Self::Lerl, Self::Merl];

    /// The policy's name in links and on the command line, such as `wlerl`. [`str::parse`] reads it back.
    pub fn name(self) -> &'static str {
        match self {
            Self::Wlerl => "wlerl",
            Self::Lerl => "lerl",
            Self::Merl => "merl",
        }
    }

    pub(crate) fn title(self) -> String {
        self.name().to_uppercase()
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::Wlerl => "Start the waiting job with the most weight per expected remaining loop.",
            Self::Lerl => "Start the waiting job with the least expected remaining loops.",
            Self::Merl => "Start the waiting job with the most expected remaining loops.",
        }
    }

    /// The priority of a job that needs another loop after `done`.
    pub(super) fn priority(self, job: &Job, done: u32) -> Priority {
        let Fraction { numerator, denominator } = expected_rest(job, done);
        let weight = job.weight().billionths();
        match self {
            Self::Wlerl => {
                let ratio = Ratio::new(u128::from(weight) * u128::from(denominator), numerator);
                Priority { ratio, tie_break: 0 }
            }
            Self::Lerl => Priority { ratio: Ratio::new(denominator.into(), numerator), tie_break: weight },
            Self::Merl => Priority { ratio: Ratio::new(numerator.into(), denominator), tie_break: 0 },
        }
    }
}

impl FromStr for Policy {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("policy", name, &Self::ALL, Self::name)
    }
}

/// A value for each policy.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ByPolicy<T> {
    wlerl: T,
    lerl: T,
    merl: T,
}

impl<T> ByPolicy<T> {
    pub(super) fn from_fn(mut value: impl FnMut(Policy) -> T) -> Self {
        Self { wlerl: value(Policy::Wlerl), lerl: value(Policy::Lerl), merl: value(Policy::Merl) }
    }

    pub(super) fn try_from_fn(mut value: impl FnMut(Policy) -> Result<T, Error>) -> Result<Self, Error> {
        Ok(Self { wlerl: value(Policy::Wlerl)?, lerl: value(Policy::Lerl)?, merl: value(Policy::Merl)? })
    }
}

impl<T> Index<Policy> for ByPolicy<T> {
    type Output = T;

    fn index(&self, policy: Policy) -> &T {
        match policy {
            Policy::Wlerl => &self.wlerl,
            Policy::Lerl => &self.lerl,
            Policy::Merl => &self.merl,
        }
    }
}

impl<T> IndexMut<Policy> for ByPolicy<T> {
    fn index_mut(&mut self, policy: Policy) -> &mut T {
        match policy {
            Policy::Wlerl => &mut self.wlerl,
            Policy::Lerl => &mut self.lerl,
            Policy::Merl => &mut self.merl,
        }
    }
}
