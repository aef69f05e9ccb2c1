//! Floating-point arithmetic that the inner loops share.

/// The smaller of two numbers. Unlike `f64::min`, this is one instruction natively and in WebAssembly.
#[inline]
pub fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if b < a { b } else { a }
}

/// The larger of two numbers, likewise.
#[inline]
pub fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { b } else { a }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
