//! The keys, drops and pastes that work wherever the focus is.

use leptos::ev::{self, DragEvent, KeyboardEvent};
use leptos::prelude::*;
use web_sys::ClipboardEvent;

use crate::web::page::platform::{clipboard, dom, screen};
use crate::web::page::state::{AppState, Direction, import, use_app};
use crate::web::route::Route;

/// Listens for as long as the page lasts.
pub fn listen(app: AppState) {
    window_event_listener(ev::keydown, move |event| press(app, &event));
    window_event_listener_untyped("fullscreenchange", move |_| {
        if !screen::is_full_screen() {
            app.appearance.end_lecture();
        }
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| drop_file(app, &event));
    window_event_listener(ev::paste, move |event| paste(app, &event));
}

/// In lecture mode, follows a presenter's clicker for as long as the calling view lives.
pub fn on_clicker(step: impl Fn(Direction) + 'static) {
    let app = use_app();
    let listener = window_event_listener(ev::keydown, move |event| {
        let direction = match event.key().as_str() {
            "PageDown" => Direction::Forward,
            "PageUp" => Direction::Back,
            _ => return,
        };
        if untrack(|| app.appearance.is_lecture() && !app.dialog.is_open()) {
            event.prevent_default();
            step(direction);
        }
    });
    on_cleanup(move || listener.remove());
}

fn is_at_workbench(app: AppState) -> bool {
    untrack(|| *app.route.read() == Route::Workbench && !app.dialog.is_open())
}

fn press(app: AppState, event: &KeyboardEvent) {
    let is_command = event.ctrl_key() || event.meta_key();
    match event.key().to_lowercase().as_str() {
        "z" if is_command && !event.shift_key() && is_at_workbench(app) => {
            event.prevent_default();
            app.navigation.undo();
        }
        "z" | "y" if is_command && is_at_workbench(app) => {
            event.prevent_default();
            app.navigation.redo();
        }
        // In full screen the browser keeps this key to itself, and `fullscreenchange` tells of it.
        "escape" if !untrack(|| app.dialog.is_open()) => app.appearance.end_lecture(),
        _ => {}
    }
}

fn drop_file(app: AppState, event: &DragEvent) {
    if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
        event.prevent_default();
        import::open_file(app, file);
    }
}

/// One cell goes into its field. Several are a table, unless the field takes a list.
fn paste(app: AppState, event: &ClipboardEvent) {
    let Some(text) = clipboard::pasted_text(event) else { return };
    let has_several_cells = text.trim().contains(['\t', '\n']);
    if has_several_cells && is_at_workbench(app) && !dom::is_from(event, "input.list") {
        event.prevent_default();
        import::open_pasted(app, &text);
    }
}
