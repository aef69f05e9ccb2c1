//! The JSON text of the values that `--json` prints.

use std::ops::RangeInclusive;

use crate::format::json::list;

/// For one of Loopshop's own names, in which nothing needs an escape.
pub fn name(name: &str) -> String {
    format!("\"{name}\"")
}

pub fn number_or_null(number: Option<f64>) -> String {
    number.map_or("null".into(), |number| number.to_string())
}

pub fn interval(interval: RangeInclusive<f64>) -> String {
    list([interval.start(), interval.end()])
}
