//! Dropping the dominated states of a set, without comparing each with each.
//!
//! A state's *lateness* at a place of its row is that time, plus its cost for each unit of open weight. One state
//! dominates another if it is no later at any place. So the sieve takes the states from the earliest, and grades their
//! latenesses. For each place and grade it has, as bits, the kept states that are no later. That only suggests which
//! states to compare in full.

use super::candidates::Candidates;
use super::outlook::Outlook;
use crate::solve::float::{greater, lesser};
use crate::solve::run::{Run, Stopped};

const GRADES: usize = 32;

/// A bit for each state of a block.
type States = u64;
const BLOCK: usize = States::BITS as usize;

/// The work of grading, sorting and keeping a state, for each place.
const PLACE_WORK: usize = 20;
/// The work of a comparison in full, for each place.
const COMPARISON_WORK: usize = 2;

/// Its buffers are kept from set to set.
#[derive(Default)]
pub struct Sieve {
    /// Candidate by candidate, place by place.
    latenesses: Vec<f32>,
    /// Block by block of the kept states, place by place.
    no_later: Vec<[States; GRADES]>,
}

/// The range of the latenesses at one place.
#[derive(Clone, Copy)]
struct Scale {
    least: f32,
    most: f32,
}

impl Scale {
    #[inline]
    fn grade(self, lateness: f32) -> usize {
        let share = (lateness - self.least) / (self.most - self.least + 1.0);
        usize::from((share * GRADES as f32) as u8).min(GRADES - 1)
    }
}

impl Sieve {
    /// The indices of some candidates, among which is one as good as each of the others.
    pub fn undominated(
        &mut self,
        candidates: &Candidates<'_>,
        outlook: &Outlook<'_>,
        run: &mut Run<'_>,
    ) -> Result<Vec<usize>, Stopped> {
        if candidates.list.is_empty() {
            return Ok(Vec::new());
        }
        let places = outlook.places.len();
        self.measure(candidates, outlook);
        self.no_later.clear();
        let scales = self.scales(places);
        let mut grades = vec![0; places];
        let mut kept = Vec::new();
        for index in self.earliest_first(places) {
            for ((grade, scale), &lateness) in
                grades.iter_mut().zip(&scales).zip(&self.latenesses[index * places..])
            {
                *grade = scale.grade(lateness);
            }
            let mut comparisons = 0;
            let is_dominated = self.any_no_later(&grades, |other| {
                comparisons += 1;
                outlook.is_as_good(candidates.state(kept[other]), candidates.state(index))
            });
            if !is_dominated {
                self.keep(kept.len(), &grades);
                kept.push(index);
            }
            run.spend(places * (PLACE_WORK + COMPARISON_WORK * comparisons) + self.no_later.len() / 2)?;
        }
        Ok(kept)
    }

    /// Latenesses count from the first candidate's at machine 1, so that they stay small enough to be told apart.
    fn measure(&mut self, candidates: &Candidates<'_>, outlook: &Outlook<'_>) {
        let (first_cost, first_row) = candidates.state(0);
        let per_weight = 1.0 / outlook.open_weight.max(1) as f32;
        self.latenesses.clear();
        for index in 0..candidates.list.len() {
            let (cost, row) = candidates.state(index);
            let dearer = cost.cast_signed() - first_cost.cast_signed();
            // Most costs need only 64 bits, which are converted much faster.
            let dearer = i64::try_from(dearer).map_or_else(|_| dearer as f32, |dearer| dearer as f32);
            let later = |place: usize| (row[place].cast_signed() - first_row[0].cast_signed()) as f32;
            self.latenesses.extend(outlook.places.iter().map(|&place| later(place) + dearer * per_weight));
        }
    }

    fn scales(&self, places: usize) -> Vec<Scale> {
        let mut scales = vec![Scale { least: f32::MAX, most: f32::MIN }; places];
        for state in self.latenesses.chunks_exact(places) {
            for (scale, &lateness) in scales.iter_mut().zip(state) {
                *scale = Scale { least: lesser(scale.least, lateness), most: greater(scale.most, lateness) };
            }
        }
        scales
    }

    /// By the sum of their latenesses, so that a state comes before those that it dominates.
    fn earliest_first(&self, places: usize) -> impl Iterator<Item = usize> + use<> {
        let sums = self.latenesses.chunks_exact(places).map(|state| state.iter().sum::<f32>() as i64);
        let mut order: Vec<(i64, usize)> = sums.zip(0..).collect();
        order.sort_unstable();
        order.into_iter().map(|(_, index)| index)
    }

    /// Whether `accepts` holds for one of the kept states with no later grade. They count from 0.
    #[inline]
    fn any_no_later(&self, grades: &[usize], mut accepts: impl FnMut(usize) -> bool) -> bool {
        for (block, no_later) in self.no_later.chunks_exact(grades.len()).enumerate() {
            let mut passing = States::MAX;
            for (by_grade, &grade) in no_later.iter().zip(grades) {
                passing &= by_grade[grade];
            }
            while passing != 0 {
                if accepts(block * BLOCK + passing.trailing_zeros() as usize) {
                    return true;
                }
                passing &= passing - 1;
            }
        }
        false
    }

    /// `number` states were kept before it.
    fn keep(&mut self, number: usize, grades: &[usize]) {
        let first = number / BLOCK * grades.len();
        self.no_later.resize(first + grades.len(), [0; GRADES]);
        for (by_grade, &grade) in self.no_later[first..].iter_mut().zip(grades) {
            for states in &mut by_grade[grade..] {
                *states |= 1 << (number % BLOCK);
            }
        }
    }
}
