//! The paper's notation for loops, progressions and sums, in the markup.

use crate::analysis::progression::Progression;
use crate::model::{LoopId, Schedule, Timeline};

/// A written-out sum or set ends in dots after this many terms, so that it stays within a line or two.
const MOST_TERMS: usize = 12;

/// A loop as ℓⱼₖ.
pub fn symbol(id: LoopId) -> String {
    format!("ℓ_({})", id.subscript())
}

/// A progression's loops as a set.
pub fn chain(timeline: &Timeline, progression: &Progression) -> String {
    let symbols = progression.loops(timeline).map(symbol);
    format!("{{{}}}", first_terms(symbols, ", "))
}

/// The terms of Σ wⱼCⱼ, as in `2·6 + 1·9`.
pub fn weighted_sum(schedule: &Schedule) -> String {
    let jobs = schedule.instance().jobs();
    let products =
        jobs.iter().zip(schedule.exact_completions()).map(|(job, end)| format!("{}·{end}", job.weight()));
    first_terms(products, " + ")
}

fn first_terms(mut terms: impl Iterator<Item = String>, separator: &str) -> String {
    let mut shown: Vec<String> = terms.by_ref().take(MOST_TERMS).collect();
    if terms.next().is_some() {
        shown.push("…".into());
    }
    shown.join(separator)
}
