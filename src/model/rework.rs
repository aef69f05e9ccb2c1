//! A random number of loops. Whether a job needs another is learnt when its loop ends.

use super::counts;
use std::sync::Arc;

use crate::error::Error;
use crate::numeric::Decimal;
use crate::text::number;
use crate::text::words::{counted, quoted};

const HIGHEST_CHANCE: Decimal = Decimal::from_billionths(990_000_000);
/// Chances may miss a sum of 1 by this much, as thirds do.
const TOLERANCE: i128 = 10_000;
const MOST_OUTCOMES: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Rework {
    #[default]
    Never,
    /// Of one more loop, after the last planned loop and after each extra one.
    Chance(Decimal),
    /// Each possible number of loops with its chance, by rising loops.
    Distribution(Arc<[(u32, Decimal)]>),
}

impl Rework {
    pub fn read_chance(text: &str) -> Result<Self, Error> {
        let chance = chance(text, "the chance of rework", HIGHEST_CHANCE)?;
        Ok(if chance == Decimal::ZERO { Self::Never } else { Self::Chance(chance) })
    }

    /// Reads pairs of a number of loops and its chance.
    pub fn read_distribution<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let one = Decimal::from_billionths(Decimal::ONE);
        let read = pairs
            .take(MOST_OUTCOMES + 1)
            .map(|(loops, p)| Ok((counts::read_loops(loops)?, chance(p, "a chance", one)?)));
        let mut outcomes = read.collect::<Result<Vec<_>, Error>>()?;
        if outcomes.len() > MOST_OUTCOMES {
            return Err(Error::invalid(format!("a distribution has at most {MOST_OUTCOMES} entries")));
        }
        outcomes.sort_by_key(|&(loops, _)| loops);
        if let Some(pair) = outcomes.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::invalid(format!(
                "the chance of {} is given twice",
                counted(pair[0].0, "loop")
            )));
        }
        let total: Decimal = outcomes.iter().map(|&(_, chance)| chance).sum();
        if (total - one).billionths().abs() > TOLERANCE {
            return Err(Error::invalid(format!(
                "the chances of a distribution must add up to 1, not {total}"
            )));
        }
        outcomes.retain(|&(_, chance)| chance > Decimal::ZERO);
        Ok(Self::Distribution(outcomes.into()))
    }

    /// Reads a chance such as `0.3`, or a distribution such as `1:0.5 3:0.5`. Nothing means no rework.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.trim().is_empty() {
            Ok(Self::Never)
        } else if text.contains(':') {
            let tidy = text.replace(": ", ":");
            Self::read_distribution(
                number::list(&tidy).map(|pair| pair.split_once(':').unwrap_or((pair, ""))),
            )
        } else {
            Self::read_chance(text)
        }
    }

    /// The fewest loops, where the distribution sets them.
    pub fn least_loops(&self) -> Option<u32> {
        match self {
            Self::Distribution(outcomes) => outcomes.first().map(|&(loops, _)| loops),
            _ => None,
        }
    }
}

/// As [`Rework::read`] reads it.
impl std::fmt::Display for Rework {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Never => f.write_str("0"),
            Self::Chance(chance) => chance.fmt(f),
            Self::Distribution(outcomes) => f.write_str(&crate::text::words::joined(
                outcomes.iter().map(|(loops, p)| format!("{loops}:{p}")),
                " ",
            )),
        }
    }
}

fn chance(text: &str, what: &str, most: Decimal) -> Result<Decimal, Error> {
    let value = number::decimal(text, what)?.value;
    if !(Decimal::ZERO..=most).contains(&value) {
        return Err(Error::invalid(format!("{what} must be from 0 to {most}, not {}", quoted(text.trim()))));
    }
    Ok(value)
}
