//! What chance holds for one job, given how many loops it has behind it. That number is the job's phase.

use crate::model::{Job, LoopChance, Rework};
use crate::numeric::BILLION;
use crate::numeric::Random;

/// A chance of 1, in billionths.
const CERTAIN: u32 = BILLION as u32;

/// It is kept exact, so that equal priorities stay equal.
#[derive(Clone, Copy, Debug)]
pub struct Fraction {
    pub numerator: u64,
    pub denominator: u64,
}

impl Fraction {
    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }
}

/// The expected loops still to come, for a job that needs another after `done`.
pub fn expected_rest(job: &Job, done: u32) -> Fraction {
    let planned = u64::from(job.loops().saturating_sub(done).max(1));
    match job.rework() {
        Rework::Never => Fraction { numerator: planned, denominator: 1 },
        Rework::Chance(chance) => {
            // The extra loops are geometric, with the mean p/(1 − p).
            let again = chance.billionths() as u64;
            let stop = u64::from(CERTAIN) - again;
            Fraction { numerator: planned * stop + again, denominator: stop }
        }
        Rework::Distribution(entries) => {
            let terms =
                still_possible(entries, done).map(|total| u64::from(total.loops - done) * total.chance);
            Fraction { numerator: terms.sum(), denominator: chance_beyond(entries, done) }
        }
    }
}

/// The chance that the loop after `done` is the job's last.
pub fn chance_to_finish(job: &Job, done: u32) -> f64 {
    if done + 1 < job.loops() {
        return 0.0;
    }
    match job.rework() {
        Rework::Never => 1.0,
        Rework::Chance(chance) => 1.0 - chance.to_f64(),
        Rework::Distribution(entries) => {
            let to_get_here = chance_beyond(entries, done);
            let to_end_here = to_get_here - chance_beyond(entries, done + 1);
            to_end_here as f64 / to_get_here as f64
        }
    }
}

/// Past this many loops behind it, a job's prospects no longer change.
pub fn last_phase(job: &Job) -> u32 {
    match job.rework() {
        Rework::Distribution(entries) => entries.last().map_or(0, |entry| entry.loops - 1),
        Rework::Never | Rework::Chance(_) => job.loops() - 1,
    }
}

/// How many loops the job turns out to need.
pub fn draw_loops(job: &Job, random: &mut Random) -> u32 {
    match job.rework() {
        Rework::Never => job.loops(),
        Rework::Chance(chance) => {
            let mut loops = job.loops();
            while i128::from(random.within(0..=CERTAIN - 1)) < chance.billionths() {
                loops += 1;
            }
            loops
        }
        Rework::Distribution(entries) => {
            // The chances may miss a sum of 1 by a little, so the draw is from their own sum.
            let drawn = u64::from(random.within(0..=chance_beyond(entries, 0) as u32 - 1));
            let mut so_far = 0;
            for total in still_possible(entries, 0) {
                so_far += total.chance;
                if so_far > drawn {
                    return total.loops;
                }
            }
            job.loops()
        }
    }
}

/// A number of loops that a job may need in all.
struct Total {
    loops: u32,
    /// In billionths.
    chance: u64,
}

/// The entries of a distribution with more than `done` loops.
fn still_possible(entries: &[LoopChance], done: u32) -> impl Iterator<Item = Total> {
    entries
        .iter()
        .map(|&LoopChance { loops, chance }| Total { loops, chance: chance.billionths() as u64 })
        .filter(move |total| total.loops > done)
}

/// The chance of more than `done` loops, in billionths.
fn chance_beyond(entries: &[LoopChance], done: u32) -> u64 {
    still_possible(entries, done).map(|total| total.chance).sum()
}
