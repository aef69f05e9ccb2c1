//! How the page is displayed: the full screen, the size of type, and the user's wish for less motion.

use leptos::prelude::{document, window};
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::Element;

use super::js;

/// In CSS pixels: the rem, and the size of the page's type, that charts and plots are laid out for.
pub const USUAL_REM: f64 = 16.0;
const USUAL_TYPE: f64 = 15.0;

pub fn enter_full_screen() {
    spawn_local(async {
        if let Some(root) = document().document_element() {
            _ = js::call(&root, "requestFullscreen", &[]).await;
        }
    });
}

pub fn leave_full_screen() {
    spawn_local(async { _ = js::call(&document(), "exitFullscreen", &[]).await });
}

pub fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// In CSS pixels.
pub fn rem() -> f64 {
    document().document_element().and_then(|root| font_size(&root)).unwrap_or(USUAL_REM)
}

/// By how much an element's type is larger than the page's usual.
pub fn enlargement(element: &Element) -> f64 {
    font_size(element).map_or(1.0, |size| size / USUAL_TYPE)
}

/// In CSS pixels.
fn font_size(element: &Element) -> Option<f64> {
    let style = window().get_computed_style(element).ok()??;
    style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
}

/// The window's inside, in rem.
#[derive(Clone, Copy, PartialEq)]
pub struct Viewport {
    pub width: f64,
    pub height: f64,
    /// In CSS pixels.
    pub rem: f64,
}

impl Viewport {
    pub fn now() -> Self {
        let rem = rem();
        let in_rem =
            |pixels: Result<JsValue, _>| pixels.ok().and_then(|pixels| pixels.as_f64()).unwrap_or(0.0) / rem;
        Self { width: in_rem(window().inner_width()), height: in_rem(window().inner_height()), rem }
    }
}

pub fn prefers_reduced_motion() -> bool {
    matches!(window().match_media("(prefers-reduced-motion: reduce)"), Ok(Some(query)) if query.matches())
}
