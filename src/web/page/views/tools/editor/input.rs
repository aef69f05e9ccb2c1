//! A cell's field, with its arrow keys and its pasting.

use std::ops::Range;

use leptos::ev::{self, KeyboardEvent};
use leptos::prelude::*;
use web_sys::{ClipboardEvent, HtmlInputElement};

use super::scrolling::Scroller;
use crate::scene::edit::Edit;
use crate::scene::grid::{Arrow, Block, Cell, Column, Grid};
use crate::web::page::platform::{clipboard, dom};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Faults, Field, FieldKind};

/// What the rows and cells of one grid share.
#[derive(Clone, Copy)]
pub struct Context {
    pub workspace: Workspace,
    pub grid: Memo<Grid>,
    pub scroller: Scroller,
    /// Counted from the first under the heading.
    pub live_rows: Memo<Range<usize>>,
    pub live_machines: Memo<Range<usize>>,
    pub faults: Faults,
}

impl Context {
    pub fn field(self, cell: Cell) -> AnyView {
        let workspace = self.workspace;
        // The cell is gone a moment before its field is.
        let value = move || cell.text(&workspace.scene.read().instance).unwrap_or_default();
        let commit = move |text: &str| workspace.type_edit(&cell.label(), Edit::Cell(cell, text.into()));
        let field = Field::new(cell.label(), value, commit);
        let field = match cell {
            Cell::OfJob { job, column: Column::Name } => {
                field.of_kind(FieldKind::Text).with_placeholder(format!("Job {}", job + 1))
            }
            Cell::MachineName(machine) => {
                field.of_kind(FieldKind::Text).with_placeholder(format!("M{}", machine + 1))
            }
            Cell::OfJob { column: Column::Rework, .. } => field.of_kind(FieldKind::Range),
            _ => field,
        };
        field
            .view(self.faults)
            .add_any_attr(ev::on(ev::keydown, move |event| self.press(cell, &event)))
            .add_any_attr(ev::on(ev::paste, move |event| self.paste(cell, &event)))
            .into_any()
    }

    fn press(self, cell: Cell, event: &KeyboardEvent) {
        let Some(arrow) = arrow_of(event) else { return };
        let Some(next) = self.grid.read_untracked().neighbour(cell, arrow) else { return };
        event.prevent_default();
        // After a job with many loops, the next job's row may not exist yet.
        if let Some(index) = self.grid.read_untracked().position(next).row.checked_sub(1)
            && !self.live_rows.read_untracked().contains(&index)
        {
            self.scroller.first_row.set(index);
        }
        dom::focus_and_select(format!(".grid input[aria-label='{}']", next.label()));
    }

    /// What is no block goes on to the field, or to the page, which opens it as a file.
    fn paste(self, cell: Cell, event: &ClipboardEvent) {
        let Some(text) = clipboard::pasted_text(event) else { return };
        let block = Block::new(cell, &text, &self.workspace.scene.read_untracked().instance);
        if let Some(block) = block {
            event.prevent_default();
            event.stop_propagation();
            self.workspace.edit(Edit::Paste(block));
        }
    }
}

/// Left and Right leave a field only from the end of its text, or with all of it selected.
fn arrow_of(event: &KeyboardEvent) -> Option<Arrow> {
    if event.shift_key() || event.ctrl_key() || event.alt_key() || event.meta_key() || event.is_composing() {
        return None;
    }
    let input = event_target::<HtmlInputElement>(event);
    let length = input.value().encode_utf16().count() as u32;
    match event.key().as_str() {
        "ArrowUp" => Some(Arrow::Up),
        "ArrowDown" | "Enter" => Some(Arrow::Down),
        "ArrowLeft" if input.selection_start() == Ok(Some(0)) => Some(Arrow::Left),
        "ArrowRight" if input.selection_end() == Ok(Some(length)) => Some(Arrow::Right),
        _ => None,
    }
}
