//! Whether a bound earns its work. Each is of use on some shops and of none on others.

/// A try costs so many chances to try, so a bound that drops nothing is tried only that rarely.
const TRY_COST: u32 = 32;
/// A state that it drops pays for so many tries.
const TRIES_PER_DROP: u32 = 12;
/// It can save up for so many.
const MOST_TRIES: u32 = 500;

pub struct Credit(u32);

impl Credit {
    pub fn full() -> Self {
        Self(MOST_TRIES * TRY_COST)
    }

    /// Whether the state is dropped. Without credit, `drops` is not asked, and the state stays.
    #[inline]
    pub fn try_to_drop(&mut self, drops: impl FnOnce() -> bool) -> bool {
        if self.0 < TRY_COST {
            self.0 += 1;
            return false;
        }
        let is_dropped = drops();
        let earned = if is_dropped { TRIES_PER_DROP * TRY_COST } else { 0 };
        self.0 = (self.0 - TRY_COST + earned).min(MOST_TRIES * TRY_COST);
        is_dropped
    }
}
