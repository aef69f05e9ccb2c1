//! The buttons that undo and redo.

use leptos::prelude::*;

use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Icon, icon_button_when};

pub fn undo_button(workspace: Workspace) -> AnyView {
    icon_button_when(move || workspace.can_undo(), Icon::UNDO, "Undo", move || workspace.undo())
}

pub fn redo_button(workspace: Workspace) -> AnyView {
    icon_button_when(move || workspace.can_redo(), Icon::REDO, "Redo", move || workspace.redo())
}
