//! An exercise's chart as a file, with nothing on it that the student is to work out.

use crate::chart::palette::Style;
use crate::chart::{Chart, Emphasis, Room, stack, svg};
use crate::model::Timeline;
use crate::teach::exercise::Exercise;
use crate::text::words::joined;

/// In points. A question's text is narrower than a paper's.
const WIDTH: f64 = 680.0;

pub struct Picture {
    pub svg: String,
    /// For those who cannot see it, as plain text.
    pub description: String,
}

impl Picture {
    pub fn of(exercise: &dyn Exercise) -> Option<Self> {
        let scene = exercise.scene("")?;
        let timeline = Timeline::new(scene.hand.clone()?);
        let chart = Chart {
            timeline: &timeline,
            view: scene.view,
            colours: &scene.colours(),
            window: None,
            horizon: timeline.makespan(),
            width: WIDTH,
            room: Room::Ample,
            emphasis: &Emphasis { hides_completions: true, ..Emphasis::default() },
        };
        let jobs = (1..).zip(timeline.schedule().starts());
        let starts = jobs.map(|(job, starts)| format!("job {job} at {}", joined(starts, ", ")));
        Some(Self {
            svg: svg::document(&stack::untitled(&chart), Style::default()),
            description: format!(
                "A chart of the schedule. Loops start on machine 1: {}.",
                joined(starts, "; ")
            ),
        })
    }
}
