//! What the whole page shares.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::address::Address;
use super::bench::{Bench, Solving};
use super::browser;
use super::dialogs::Dialog;
use super::storage::Browser;
use super::widgets::Notices;
use crate::scene::Scene;
use crate::scene::drafts::Store;
use crate::text::number;
use crate::web::route::Route;

/// `boot.js` reads it too, before the first paint.
const THEME_KEY: &str = "loopshop/theme";

#[derive(Clone, Copy)]
pub struct App {
    pub place: RwSignal<Route>,
    /// The workbench's.
    pub bench: Bench,
    pub address: Address,
    pub notices: Notices,
    pub dialog: RwSignal<Option<Dialog>>,
    pub is_dark: RwSignal<bool>,
    pub is_lecture: RwSignal<bool>,
}

pub fn app() -> App {
    expect_context()
}

impl App {
    pub fn new(first: Scene) -> Self {
        let notices = Notices::default();
        let (place, bench) = (RwSignal::new(Route::Workbench), Bench::new(first, Solving::Asleep, notices));
        let is_dark =
            RwSignal::new(browser::root_attribute("data-theme").is_some_and(|theme| theme == "dark"));
        let address = Address::new(place, bench);
        Self {
            place,
            bench,
            address,
            notices,
            dialog: RwSignal::new(None),
            is_dark,
            is_lecture: RwSignal::new(false),
        }
    }

    pub fn switch_theme(&self) {
        let theme = if self.is_dark.get_untracked() { "light" } else { "dark" };
        browser::set_root_attribute("data-theme", theme);
        // Without storage the choice lasts for this visit.
        _ = Browser::lasting().set(THEME_KEY, theme);
        self.is_dark.set(theme == "dark");
    }

    /// Large type works without the full screen too, where the browser refuses that.
    pub fn present(&self, is_on: bool) {
        browser::set_root_attribute("data-lecture", &is_on.to_string());
        self.is_lecture.set(is_on);
        spawn_local(async move {
            _ = match document().document_element() {
                Some(root) if is_on => browser::call(&root, "requestFullscreen", &[]).await,
                _ => browser::call(&document(), "exitFullscreen", &[]).await,
            };
        });
    }

    /// By how much charts and plots are enlarged. It goes with the style sheet's size of type.
    pub fn scale(&self) -> f64 {
        let size = || {
            window()
                .get_computed_style(&document().document_element()?)
                .ok()??
                .get_property_value("font-size")
                .ok()
        };
        let points = self
            .is_lecture
            .get()
            .then(size)
            .flatten()
            .and_then(|size| number::decimal(size.trim_end_matches("px"), "").ok());
        points.map_or(1.0, |points| points.value.to_f64() / 16.0)
    }
}
