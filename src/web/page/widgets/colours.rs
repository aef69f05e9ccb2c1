//! Colours in the forms that CSS and plotters take.

use plotters::prelude::RGBColor;

use crate::chart::palette;

/// The colour of the job with this key, as `#` and six hex digits.
pub fn job_colour(key: u32) -> String {
    format!("#{}", palette::JOBS[palette::index(key)])
}

/// Reads `#` and six hex digits. Anything else is black.
pub fn rgb(colour: &str) -> RGBColor {
    let digits = colour.trim().trim_start_matches('#');
    let [_, red, green, blue] = u32::from_str_radix(digits, 16).unwrap_or(0).to_be_bytes();
    RGBColor(red, green, blue)
}
