//! Numbers that come out the same on every platform: exact decimals, exact ratios and seeded draws.

mod decimal;
mod divisor;
mod random;
mod ratio;

pub(crate) use decimal::BILLION;
pub use decimal::Decimal;
pub(crate) use divisor::greatest_common_divisor;
pub(crate) use random::Random;
pub(crate) use ratio::Ratio;
