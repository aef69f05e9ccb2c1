//! An interchange (Definition 3.3) as before and after. The chart keeps its bars, and only names the two
//! progressions. Under its axis, each is drawn once more as a strip, with an arrow of length δ.

mod chain;
mod layout;
mod strip;
mod tags;
mod wording;

pub use layout::draw;
