//! Colours in the forms that CSS and plotters take.

use plotters::prelude::RGBColor;

use crate::chart::Ink;
use crate::chart::palette::Style;

/// A job's ink, or that of what is written on it, as `#` and six hex digits.
pub fn css_colour(ink: Ink) -> String {
    format!("#{}", Style::Colour.colour(ink))
}

/// Reads `#` and six hex digits. Anything else is black.
pub fn rgb(colour: &str) -> RGBColor {
    let digits = colour.trim().trim_start_matches('#');
    let [_, red, green, blue] = u32::from_str_radix(digits, 16).unwrap_or(0).to_be_bytes();
    RGBColor(red, green, blue)
}
