//! Finding the few states of a set that may dominate a new one, without comparing it with each.
//!
//! One state dominates another only if its time plus its cost for each unit of open weight is no later, at every place
//! of the row. The sieve keeps those sums coarsely, so that a vector instruction compares many states at once. It only
//! suggests: whoever asks compares in full.

use crate::model::Time;

const LANES: usize = 16;
/// A key has so many steps for a mean operation. Times further off than its range all count alike.
const STEPS_PER_OPERATION: f64 = 200.0;

type Keys = [i16; LANES];

/// Its buffers are kept from set to set.
#[derive(Default)]
pub struct Sieve {
    /// The places of a row in which states of this set can differ.
    places: Vec<usize>,
    steps_per_tick: f64,
    /// The sum that has the key 0.
    zero: Option<f64>,
    /// Of the state at hand, place by place.
    keys: Vec<i16>,
    /// Block by block, place by place.
    kept: Vec<Keys>,
    count: usize,
}

impl Sieve {
    pub fn reset(&mut self, places: impl Iterator<Item = usize>, mean_time: f64) {
        self.places.clear();
        self.places.extend(places);
        self.steps_per_tick = STEPS_PER_OPERATION / mean_time;
        self.zero = None;
        self.kept.clear();
        self.count = 0;
    }

    /// Makes this the state at hand. `lateness` is its cost for each unit of open weight.
    pub fn take(&mut self, lateness: f64, row: &[Time]) {
        let zero = *self.zero.get_or_insert(lateness + row[0] as f64);
        let key =
            |&place: &usize| ((row[place] as i64 as f64 + (lateness - zero)) * self.steps_per_tick) as i16;
        self.keys.clear();
        self.keys.extend(self.places.iter().map(key));
    }

    /// Whether `dominates` accepts one of the kept states that pass the sieve. They count from 0.
    #[inline]
    pub fn any(&self, mut dominates: impl FnMut(usize) -> bool) -> bool {
        // The later a state was kept, the more it is like the one at hand.
        for (block, kept) in self.kept.chunks_exact(self.keys.len()).enumerate().rev() {
            let mut worst = [i16::MIN; LANES];
            for (kept, &key) in kept.iter().zip(&self.keys) {
                worst = std::array::from_fn(|lane| worst[lane].max(kept[lane].saturating_sub(key)));
            }
            if worst.into_iter().fold(i16::MAX, i16::min) <= 0 {
                let states = (block * LANES..self.count).zip(worst);
                if states.filter(|&(_, excess)| excess <= 0).any(|(state, _)| dominates(state)) {
                    return true;
                }
            }
        }
        false
    }

    /// Keeps the state at hand.
    pub fn keep(&mut self) {
        let first = self.count / LANES * self.keys.len();
        self.kept.resize(first + self.keys.len(), [i16::MAX; LANES]);
        for (kept, &key) in self.kept[first..].iter_mut().zip(&self.keys) {
            kept[self.count % LANES] = key;
        }
        self.count += 1;
    }

    /// Of looking through all that it keeps.
    pub fn work(&self) -> usize {
        self.kept.len()
    }
}
