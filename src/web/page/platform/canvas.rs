//! Setting up a canvas.

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Pixels to the point, at least, so that a saved image is sharp whatever the screen.
const LEAST_DENSITY: f64 = 2.0;

/// Sizes a canvas for the screen's density, and returns its pixels per point.
pub fn fit(canvas: &HtmlCanvasElement, width: f64, height: f64) -> f64 {
    let density = window().device_pixel_ratio().max(LEAST_DENSITY);
    canvas.set_width((width * density).round() as u32);
    canvas.set_height((height * density).round() as u32);
    density
}

pub fn context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}
