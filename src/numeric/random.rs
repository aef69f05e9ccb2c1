//! Seeded random draws that are the same on every platform and in every release.

use std::ops::RangeInclusive;

use rand_core::RngCore;
use rand_pcg::Pcg32;

/// PCG's default stream.
const STREAM: u64 = 0x0a02_bdbf_7bb3_c0a7;
/// 2⁶⁴ over the golden ratio. Its multiples are spread evenly, so neighbouring parts get distant seeds.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// Draws are made from 32-bit words here, not by `rand`, whose methods may change between versions.
pub struct Random(Pcg32);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, STREAM))
    }

    /// The draws of one numbered part of a study, which do not depend on who draws the other parts.
    pub fn part(seed: u64, part: u64) -> Self {
        let scrambled_seed = Self::new(seed).0.next_u64();
        let mut mixer = Self::new(scrambled_seed ^ part.wrapping_mul(SPREAD));
        Self::new(mixer.0.next_u64())
    }

    /// A uniform draw from a range that is not empty.
    pub fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        let count = u128::from(range.end() - range.start()) + 1;
        range.start() + ((u128::from(self.0.next_u64()) * count) >> 64) as u32
    }

    /// A uniform draw from 0 up to, but not including, 1.
    pub fn share(&mut self) -> f64 {
        let bits = self.0.next_u64() >> (u64::BITS - f64::MANTISSA_DIGITS);
        bits as f64 / (1u64 << f64::MANTISSA_DIGITS) as f64
    }

    /// A uniform index into a list of `count` items.
    pub fn index(&mut self, count: usize) -> usize {
        self.within(0..=count as u32 - 1) as usize
    }
}
