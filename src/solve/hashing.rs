//! Hashes of sets, which a search updates as it adds a member.

/// Spreads a number over 64 bits, with two of SplitMix64's constants.
pub fn scrambled(number: u32) -> u64 {
    let mixed = (u64::from(number) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mixed ^ (mixed >> 29)).wrapping_mul(0xbf58_476d_1ce4_e5b9).rotate_left(26)
}
