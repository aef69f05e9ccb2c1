//! The page's icons.

use leptos::prelude::*;

/// The strokes of an icon, on a grid of 20.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const UNDO: Self = Self("M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9");
    pub const REDO: Self = Self("m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3");
    pub const MINUS: Self = Self("M5 10h10");
    pub const PLUS: Self = Self("M5 10h10M10 5v10");
    pub const CLOSE: Self = Self("m6 6 8 8m0-8-8 8");
    pub const PLAY: Self = Self("M6.5 4v12l9.5-6z");
    pub const PAUSE: Self = Self("M7 4.5v11m6-11v11");
    pub const BACK: Self = Self("m12 5-5 5 5 5");
    pub const FORWARD: Self = Self("m8 5 5 5-5 5");
    pub const SCREEN: Self = Self("M2.5 4h15v10h-15zM7 17h6");
    pub const THEME: Self = Self("M16.5 12A7 7 0 0 1 8 3.5a7 7 0 1 0 8.5 8.5z");

    pub fn view(self) -> impl IntoView {
        view! {
            <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
                <path d=self.0 />
            </svg>
        }
    }
}
