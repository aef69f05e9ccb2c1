//! A random number of loops. Whether a job needs another is learnt when its loop ends.

use std::fmt;
use std::sync::Arc;

use super::{counts, limits};
use crate::error::Error;
use crate::numeric::Decimal;
use crate::text::number;
use crate::text::words::{counted, grouped, joined, quoted};

/// At this chance a job expects 99 more loops. Nearer to 1, a simulation would hardly end.
const HIGHEST_CHANCE: Decimal = Decimal::from_thousandths(990);
/// Chances may miss a sum of 1 by this much, as thirds do.
const TOLERANCE: Decimal = Decimal::from_billionths(10_000);
const MOST_ENTRIES: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Rework {
    #[default]
    Never,
    /// Of one more loop, after the last planned loop and after each extra one.
    Chance(Decimal),
    /// By rising loops.
    Distribution(Arc<[LoopChance]>),
}

/// The chance that a job needs exactly this many loops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LoopChance {
    pub loops: u32,
    pub chance: Decimal,
}

impl Rework {
    pub fn by_chance(chance: Decimal) -> Result<Self, Error> {
        check_chance(chance, "the chance of rework", HIGHEST_CHANCE)?;
        Ok(if chance == Decimal::ZERO { Self::Never } else { Self::Chance(chance) })
    }

    pub fn by_distribution(mut entries: Vec<LoopChance>) -> Result<Self, Error> {
        if entries.len() > MOST_ENTRIES {
            return Err(Error::invalid(format!("a distribution has at most {MOST_ENTRIES} entries")));
        }
        for entry in &entries {
            check_chance(entry.chance, "a chance", Decimal::ONE)?;
            if !(1..=limits::LOOPS).contains(&entry.loops) {
                let most = grouped(limits::LOOPS);
                return Err(Error::invalid(format!("the number of loops must be from 1 to {most}")));
            }
        }
        entries.sort_by_key(|entry| entry.loops);
        if let Some([twice, _]) = entries.array_windows().find(|[a, b]| a.loops == b.loops) {
            let loops = counted(twice.loops, "loop");
            return Err(Error::invalid(format!("the chance of {loops} is given twice")));
        }
        let total: Decimal = entries.iter().map(|entry| entry.chance).sum();
        if !(Decimal::ONE - TOLERANCE..=Decimal::ONE + TOLERANCE).contains(&total) {
            return Err(Error::invalid(format!(
                "the chances of a distribution must add up to 1, not {total}"
            )));
        }
        entries.retain(|entry| entry.chance > Decimal::ZERO);
        Ok(Self::Distribution(entries.into()))
    }

    pub fn read_chance(text: &str) -> Result<Self, Error> {
        Self::by_chance(number::decimal(text, "the chance of rework")?.value)
    }

    /// Reads pairs of a number of loops and its chance.
    pub fn read_distribution<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let mut entries = Vec::new();
        for (loops, chance) in pairs.take(MOST_ENTRIES + 1) {
            let loops = counts::read_loops(loops)?;
            let chance = number::decimal(chance, "a chance")?.value;
            entries.push(LoopChance { loops, chance });
        }
        Self::by_distribution(entries)
    }

    /// Reads a chance such as `0.3`, or a distribution such as `1:0.5 3:0.5`. Nothing means no rework.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.trim().is_empty() {
            return Ok(Self::Never);
        }
        if !text.contains(':') {
            return Self::read_chance(text);
        }
        let tidy = text.replace(": ", ":");
        Self::read_distribution(number::list(&tidy).map(|pair| pair.split_once(':').unwrap_or((pair, ""))))
    }

    /// The fewest loops, where the distribution sets them.
    pub fn least_loops(&self) -> Option<u32> {
        match self {
            Self::Distribution(entries) => entries.first().map(|entry| entry.loops),
            Self::Never | Self::Chance(_) => None,
        }
    }
}

/// As [`Rework::read`] reads it.
impl fmt::Display for Rework {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Never => f.write_str("0"),
            Self::Chance(chance) => chance.fmt(f),
            Self::Distribution(entries) => {
                let pairs = entries.iter().map(|entry| format!("{}:{}", entry.loops, entry.chance));
                f.write_str(&joined(pairs, " "))
            }
        }
    }
}

fn check_chance(chance: Decimal, what: &str, most: Decimal) -> Result<(), Error> {
    if !(Decimal::ZERO..=most).contains(&chance) {
        let given = quoted(&chance.to_string());
        return Err(Error::invalid(format!("{what} must be from 0 to {most}, not {given}")));
    }
    Ok(())
}
