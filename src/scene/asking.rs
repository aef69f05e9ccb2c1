//! What a scene may show while something is hidden from the room.

use super::definition::Scene;
use super::hiding::Hidden;
use super::panel::Panel;
use super::source::Source;
use crate::chart::{Emphasis, Preview, View};

impl Scene {
    pub fn hides_cost_of(&self, source: Source) -> bool {
        self.hidden.hides(if source == self.shown { Hidden::Costs } else { Hidden::Optimum })
    }

    /// Whether the open tool would give away what is hidden.
    pub fn hides_panel(&self) -> bool {
        match self.open_panel() {
            Panel::Time => false,
            Panel::Interchange | Panel::ByHand | Panel::Table => self.hidden.hides(Hidden::Costs),
            Panel::Compare | Panel::States | Panel::Proof(_) | Panel::Solvers => self.hidden.hides_anything(),
        }
    }

    /// The shape of the areas is the whole schedule, so their lanes stand in while that is hidden.
    pub fn drawn_view(&self) -> View {
        if self.view == View::Area && self.hidden.hides(Hidden::Schedule) { View::Lanes } else { self.view }
    }

    /// An emphasis without what it would give away, in the chart of this source.
    pub fn discreet(&self, emphasis: Emphasis, source: Source) -> Emphasis {
        if self.hidden.hides(Hidden::Schedule) {
            let cursor = emphasis.cursor;
            let veil = Some(cursor.map_or(0, |time| time + 1));
            Emphasis { cursor, veil, hides_completions: cursor.is_none(), ..Emphasis::default() }
        } else if self.hides_cost_of(source) {
            let hides_completions = emphasis.hides_completions || self.view == View::Area;
            Emphasis { preview: Preview::Closed, compared: None, hides_completions, ..emphasis }
        } else {
            emphasis
        }
    }
}
