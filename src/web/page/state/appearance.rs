//! The theme and lecture mode. The style sheet follows both through attributes of the root element.

use leptos::ev;
use leptos::prelude::*;

use crate::keep::Store;
use crate::web::page::platform::screen::Viewport;
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::platform::{dom, screen};

/// `boot.js` reads it too, and sets the attribute before the first paint.
const THEME_KEY: &str = "loopshop/theme";
const THEME_ATTRIBUTE: &str = "data-theme";
const DARK: &str = "dark";
const LIGHT: &str = "light";

#[derive(Clone, Copy)]
pub struct Appearance {
    is_dark: RwSignal<bool>,
    is_lecture: RwSignal<bool>,
    viewport: RwSignal<Viewport>,
}

impl Appearance {
    pub fn of_document() -> Self {
        let is_dark = dom::root_attribute(THEME_ATTRIBUTE).as_deref() == Some(DARK);
        let viewport = RwSignal::new(Viewport::now());
        window_event_listener(ev::resize, move |_| viewport.set(Viewport::now()));
        Self { is_dark: RwSignal::new(is_dark), is_lecture: RwSignal::new(false), viewport }
    }

    pub fn is_dark(self) -> bool {
        self.is_dark.get()
    }

    pub fn switch_theme(self) {
        let is_dark = !self.is_dark.get_untracked();
        let theme = if is_dark { DARK } else { LIGHT };
        dom::set_root_attribute(THEME_ATTRIBUTE, theme);
        // Without storage the choice lasts for this visit.
        _ = BrowserStorage::lasting().set(THEME_KEY, theme);
        self.is_dark.set(is_dark);
    }

    pub fn is_lecture(self) -> bool {
        self.is_lecture.get()
    }

    /// Large type works without the full screen too, where the browser refuses that.
    pub fn start_lecture(self) {
        dom::set_root_attribute("data-lecture", "true");
        self.is_lecture.set(true);
        self.viewport.set(Viewport::now());
        screen::enter_full_screen();
    }

    /// Does nothing outside a lecture.
    pub fn end_lecture(self) {
        if self.is_lecture.get_untracked() {
            dom::set_root_attribute("data-lecture", "false");
            self.is_lecture.set(false);
            self.viewport.set(Viewport::now());
            screen::leave_full_screen();
        }
    }

    pub fn toggle_lecture(self) {
        if self.is_lecture.get_untracked() { self.end_lecture() } else { self.start_lecture() }
    }

    /// By how much plots are enlarged. It goes with the style sheet's size of type.
    pub fn scale(self) -> f64 {
        if self.is_lecture() { self.viewport().rem / screen::USUAL_REM } else { 1.0 }
    }

    pub fn viewport(self) -> Viewport {
        self.viewport.get()
    }
}
