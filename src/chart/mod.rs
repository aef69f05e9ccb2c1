//! One Gantt layout, which the page draws live and the writers export.
//!
//! A [`Chart`] says what to show, and its [`Frame`] maps times and rows to points. `draw` turns the two into
//! a [`Figure`] of plain marks, which [`svg`] and [`tikz`] write out.
//! What only the page needs is in [`live`].

mod area_labels;
#[cfg_attr(not(feature = "page"), allow(dead_code, unused_imports))]
pub mod board;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod caption;
mod colouring;
mod colours;
mod draw;
mod emphasis;
mod figure;
mod frame;
mod gantt;
mod heights;
mod legend;
#[cfg(any(feature = "page", test))]
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod live;
mod names;
pub mod palette;
pub mod plot;
mod row_labels;
mod rows;
mod scale;
#[cfg_attr(not(feature = "page"), allow(dead_code))]
pub mod sketch;
pub mod stack;
mod stairs;
mod standalone;
pub mod svg;
mod symbols;
mod tenths;
#[cfg(test)]
mod tests;
pub mod tikz;
mod view;
mod words;

pub use colouring::Colouring;
pub use colours::Colours;
pub use emphasis::{Emphasis, Preview};
pub use figure::Figure;
pub use frame::Window;
pub use gantt::Chart;
pub use heights::Room;
pub use standalone::schedule_svg;
pub use view::View;

// Only the page, which paints a figure piece by piece, needs these by name.
#[cfg(feature = "page")]
pub use self::{
    draw::height,
    emphasis::Dragged,
    figure::{Area, Bar, Ink, Mark, Text, Tone},
    frame::Frame,
    tenths::Tenths,
    words::{BASELINE_DROP, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Words},
};
