//! Painting a Gantt chart into the page. It changes in every frame of a drag, so it goes around Leptos and
//! touches only the elements that differ.

mod groups;
mod labels;
mod painter;
mod polygons;
mod strip;
mod tone;

pub use painter::{Painter, Repaint, layers};
pub use strip::paint_strip;
