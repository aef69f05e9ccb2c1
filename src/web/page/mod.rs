//! The page. Whatever can be said without a browser is in the layers above `web`.
//!
//! Each module here imports only from those listed before it.

// What the browser offers: storage, the address bar, the clipboard, downloads, timers and workers.
mod platform;

// What the page knows, as signals, and every way to change it. There is no markup here.
mod state;

// Fields, buttons, tables and plots. Values go in and events come out.
mod widgets;

// Widgets bound to state: the workbench, the lessons, the Lab and the dialogs.
mod views;

// The root, which shows the view that the route asks for.
mod app;

/// Starts the page, in place of the notice that it is loading.
pub fn main() {
    leptos::mount::mount_to_body(app::App);
    if let Some(notice) = leptos::prelude::document().get_element_by_id("loading") {
        notice.remove();
    }
}
