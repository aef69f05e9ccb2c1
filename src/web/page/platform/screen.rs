//! How the page is displayed: the full screen, the size of type, and the user's wish for less motion.

use leptos::prelude::{document, window};
use leptos::task::spawn_local;

use super::js;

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

/// The size of one rem, in CSS pixels.
pub fn root_font_size() -> Option<f64> {
    let style = window().get_computed_style(&document().document_element()?).ok()??;
    style.get_property_value("font-size").ok()?.trim_end_matches("px").parse().ok()
}

pub fn prefers_reduced_motion() -> bool {
    matches!(window().match_media("(prefers-reduced-motion: reduce)"), Ok(Some(query)) if query.matches())
}
