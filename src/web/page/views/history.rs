//! The workbench's buttons for Undo and Redo.

use leptos::prelude::*;

use crate::web::page::state::AppState;
use crate::web::page::widgets::{Icon, icon_button_when};

pub fn undo_button(app: AppState) -> AnyView {
    icon_button_when(move || app.workspace.can_undo(), Icon::UNDO, "Undo", move || app.navigation.undo())
}

pub fn redo_button(app: AppState) -> AnyView {
    icon_button_when(move || app.workspace.can_redo(), Icon::REDO, "Redo", move || app.navigation.redo())
}
