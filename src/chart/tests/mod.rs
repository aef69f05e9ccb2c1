//! What the figures of charts hold, and what their files say.

mod area;
mod bars;
mod colours;
mod comparison;
mod files;
mod labels;
mod preview;

use super::figure::Mark;
use super::words::Words;
use super::{Chart, Colours, Emphasis, Room, View};
use crate::model::{Instance, Timeline};
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};

pub const WIDTH: f64 = 900.0;

/// All that a chart borrows.
pub struct Fixture {
    timeline: Timeline,
    colours: Colours,
    emphasis: Emphasis,
}

impl Fixture {
    pub fn of(timeline: Timeline) -> Self {
        let colours = Colours::new(timeline.instance(), &[], None);
        Self { timeline, colours, emphasis: Emphasis::default() }
    }

    pub fn chart(&self, view: View) -> Chart<'_> {
        let Self { timeline, colours, emphasis } = self;
        let horizon = timeline.makespan();
        Chart { timeline, view, colours, window: None, horizon, width: WIDTH, room: Room::Ample, emphasis }
    }
}

fn solved(shop: &Instance, solver: Solver) -> Timeline {
    Timeline::new(solve(shop, solver, &patient()).unwrap().schedule().clone())
}

/// With an underscore before each subscript.
fn texts(marks: &[Mark]) -> Vec<String> {
    let spell = |piece: &Words| match piece.subscript.as_str() {
        "" => piece.text.clone(),
        subscript => format!("{}_{subscript}", piece.text),
    };
    let text_of = |mark: &Mark| match mark {
        Mark::Text(text) => Some(text.words.pieces().map(spell).collect()),
        _ => None,
    };
    marks.iter().filter_map(text_of).collect()
}
