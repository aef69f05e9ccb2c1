//! Plots, drawn with plotters on a canvas.

mod draw;
mod figure;
mod layout;
mod pen;

pub use figure::PlotFigure;
