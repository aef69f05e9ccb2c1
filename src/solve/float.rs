//! Floating-point arithmetic that the inner loops share.

/// The smaller of two numbers. Unlike `f64::min`, this is one instruction natively and in WebAssembly.
#[inline]
pub fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

/// [`lesser`], for a loop that does not compile to SIMD. There WebAssembly would branch, and often guess wrong.
#[inline]
pub fn scalar_lesser(a: f64, b: f64) -> f64 {
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    {
        use std::arch::wasm32::{f64x2_extract_lane, f64x2_pmin, f64x2_splat};
        f64x2_extract_lane::<0>(f64x2_pmin(f64x2_splat(a), f64x2_splat(b)))
    }
    #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
    lesser(a, b)
}

/// The larger of two numbers, likewise.
#[inline]
pub fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { b } else { a }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
