//! Beam search on the sequence, from its front, after Libralesso, Focke, Secardin and Jost (2022). It is all in
//! floating point, so it only suggests.

mod columns;
mod guide;
mod layer;
mod moves;
mod pass;
mod race;
mod rests;

pub use race::Race;
