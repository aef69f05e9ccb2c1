//! Of a large grid, only the rows and columns in view and some around them exist.

use std::ops::Range;

use leptos::html::Div;
use leptos::prelude::*;

use crate::web::page::platform::screen;

/// One direction of a grid.
#[derive(Clone, Copy)]
pub struct Axis {
    /// Of one row or column, in rem, as in the style sheet.
    size: f64,
    /// How many exist at a time. The grid shows fewer, so that Tab always finds a next one.
    live: usize,
    /// Of those, so many come before the first in view, for Shift and Tab.
    live_before: usize,
}

pub const ROWS: Axis = Axis { size: 2.0, live: 22, live_before: 4 };
pub const MACHINES: Axis = Axis { size: 3.25, live: 18, live_before: 5 };

impl Axis {
    pub fn live(self, first_in_view: usize, count: usize) -> Range<usize> {
        let first = first_in_view.saturating_sub(self.live_before).min(count.saturating_sub(self.live));
        first..count.min(first + self.live)
    }

    /// The room that so many take, as a CSS length.
    pub fn length(self, count: usize) -> String {
        format!("{}rem", count as f64 * self.size)
    }

    fn first_in_view(self, scrolled_pixels: i32) -> usize {
        (f64::from(scrolled_pixels) / screen::rem() / self.size) as usize
    }
}

#[derive(Clone, Copy, Default)]
pub struct Scroller {
    pub node: NodeRef<Div>,
    /// It does not count the heading, which stays.
    pub first_row: RwSignal<usize>,
    pub first_machine: RwSignal<usize>,
}

impl Scroller {
    pub fn follow(self) {
        if let Some(node) = self.node.get_untracked() {
            self.first_row.set(ROWS.first_in_view(node.scroll_top()));
            self.first_machine.set(MACHINES.first_in_view(node.scroll_left()));
        }
    }

    /// Once the grid has grown.
    pub fn scroll_to_end(self) {
        request_animation_frame(move || {
            if let Some(node) = self.node.try_get_untracked().flatten() {
                node.set_scroll_top(node.scroll_height());
            }
        });
    }
}
