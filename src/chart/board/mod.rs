//! The pictures of a proof: lanes of blocks on one time axis. Unlike a Gantt chart, a board need not be a
//! schedule. It may lack jobs, have some twice, or hold dummies.

mod content;
mod draw;
mod layout;

pub use content::{Block, Board, Outline, Picture, Piece, Stretch};
pub use layout::Layout;
