//! The bound from prices on the machines' time. A job pays for each tick that it spends on a machine, in place of the
//! rule that a machine does one thing at a time.

mod ascent;
mod certificate;
mod relaxation;
mod tariff;

pub use ascent::Ascent;
pub use certificate::Certificate;
#[cfg(test)]
pub use tariff::Tariff;
