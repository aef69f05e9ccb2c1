//! Amounts sorted into shades. Each shade gets about as many jobs, so that a few extreme ones do not leave
//! all others alike.

use super::figure::Ink;
use super::palette::SHADES;
use crate::text::words::grouped;

/// Amounts that differ by less than this share are the same but for rounding, as 0.3/3 and 0.1 are.
const TOLERANCE: f64 = 1e-12;
/// A shade begins at a number of this many digits, or of more if two shades would then begin alike.
const LEAST_DIGITS: usize = 2;
const MOST_DIGITS: usize = 11;

/// From the least amounts to the greatest.
#[derive(Clone, Debug, PartialEq)]
pub struct Scale(Vec<Step>);

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub ink: Ink,
    /// It holds the amounts from this one up to the next step's.
    from: f64,
    /// Whether all its amounts are just that.
    is_exact: bool,
}

impl Step {
    pub fn label(&self) -> String {
        let from = grouped(self.from);
        if self.is_exact { from } else { format!("≥ {from}") }
    }
}

impl Scale {
    /// There is at least one amount, and all are above 0.
    pub fn of(amounts: &[f64]) -> Self {
        let mut sorted = amounts.to_vec();
        sorted.sort_by(f64::total_cmp);
        let starts = round_starts(&starts(&sorted));

        let mut steps = Vec::new();
        for (index, &from) in starts.iter().enumerate() {
            let next = starts.get(index + 1).copied().unwrap_or(f64::INFINITY);
            let greatest = sorted[..sorted.partition_point(|&amount| is_below(amount, next))].last();
            let is_exact = greatest.is_some_and(|&greatest| !is_below(from, greatest));
            // Fewer steps than shades still reach from the lightest to the darkest.
            let shade = index * (SHADES.len() - 1) / (starts.len() - 1).max(1);
            steps.push(Step { ink: Ink::Shade(shade), from, is_exact });
        }
        Self(steps)
    }

    pub fn steps(&self) -> &[Step] {
        &self.0
    }

    pub fn ink_of(&self, amount: f64) -> Ink {
        let reached = self.0.partition_point(|step| !is_below(amount, step.from));
        self.0[reached.saturating_sub(1)].ink
    }
}

fn is_below(amount: f64, other: f64) -> bool {
    amount * (1.0 + TOLERANCE) < other
}

/// The least amount of each step. Equal amounts stay together, and the rest share the shades that are left.
fn starts(sorted: &[f64]) -> Vec<f64> {
    let mut distinct = sorted.to_vec();
    distinct.dedup_by(|amount, previous| !is_below(*previous, *amount));
    if distinct.len() <= SHADES.len() {
        return distinct;
    }

    let mut starts = Vec::new();
    let mut rest = sorted;
    while let Some(&least) = rest.first() {
        let share = rest.len().div_ceil(SHADES.len() - starts.len());
        let greatest = rest[share - 1];
        rest = &rest[rest.partition_point(|&amount| !is_below(greatest, amount))..];
        starts.push(least);
    }
    starts
}

/// Rounds each start down, as far as it stays above the start before it.
fn round_starts(starts: &[f64]) -> Vec<f64> {
    let mut rounded = Vec::new();
    let mut previous = 0.0;
    for &start in starts {
        let mut candidates = (LEAST_DIGITS..=MOST_DIGITS).map(|digits| rounded_down(start, digits));
        rounded.push(candidates.find(|&from| is_below(previous, from)).unwrap_or(start));
        previous = start;
    }
    rounded
}

/// To so many significant digits. It goes by way of text, so that the result prints with just those.
fn rounded_down(amount: f64, digits: usize) -> f64 {
    let text = format!("{:.15e}", amount * (1.0 + TOLERANCE / 2.0));
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let kept: String = mantissa.chars().take(digits + ".".len()).collect();
    format!("{kept}e{exponent}").parse().unwrap_or(amount)
}
