//! The keys, drops and pastes that work wherever the focus is.

use leptos::ev::{self, DragEvent, KeyboardEvent};
use leptos::prelude::*;
use web_sys::ClipboardEvent;

use crate::web::page::platform::{clipboard, dom, files, screen};
use crate::web::page::state::{AppState, Direction, Workspace, import, use_app};
use crate::web::route::{Route, TeachTab};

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

/// Lets the key H hide and reveal a workspace's answers, for as long as the calling view lives.
pub fn on_hiding_key(workspace: Workspace) {
    let app = use_app();
    let listener = window_event_listener(ev::keydown, move |event| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key() || event.repeat());
        // No number has an H in it, so the key works right after a weight was changed.
        let is_typed = dom::is_from(&event, "textarea, select, input[type=text]:not([inputmode=decimal])");
        if event.key().eq_ignore_ascii_case("h") && is_plain && !is_typed && !untrack(|| app.dialog.is_open())
        {
            event.prevent_default();
            workspace.hide_or_reveal();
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

/// The marking takes the files that are dropped on it itself.
fn drop_file(app: AppState, event: &DragEvent) {
    let is_marking = app.route.get_untracked() == Route::Teach(TeachTab::Marking);
    if let Some(file) = files::dropped(event).into_iter().next().filter(|_| !is_marking) {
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
