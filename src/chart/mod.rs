//! One Gantt layout, which the page draws live and the writers export.
//!
//! A [`Chart`] says what to show. Its [`Frame`] maps times and rows to points, and its [`Figure`] is plain marks.

mod annotations;
mod axes;
mod bars;
mod figure;
mod frame;
pub mod legend;
mod merged;
pub mod palette;
pub mod plot;
mod rows;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod tikz;

pub use figure::{Area, Bar, Figure, Ink, Mark, SUBSCRIPT, Tenths, Tone, Words};
pub use frame::{Frame, Window};
pub use rows::View;

use crate::analysis::progression::Progression;
use crate::model::{Instance, LoopId, Time, Timeline};
use rows::Rows;

/// What stands out, and what is previewed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Emphasis {
    /// At most two. Everything else fades.
    pub progressions: Vec<Progression>,
    /// Loops with the starts that they would move to.
    pub ghosts: Vec<(LoopId, Time)>,
    pub faults: Vec<LoopId>,
    /// The keyboard's loop.
    pub focus: Option<LoopId>,
    /// What starts from this time on fades.
    pub cursor: Option<Time>,
    /// For each job, whether it fades.
    pub faded_jobs: Vec<bool>,
    pub hides_completions: bool,
    /// By progression, draws the time before each lane opens as the paper's dummy job.
    pub shows_dummies: bool,
}

#[derive(Clone, Copy)]
pub struct Chart<'a> {
    pub timeline: &'a Timeline,
    pub view: View,
    /// Each job's key, which picks its colour.
    pub keys: &'a [u32],
    /// `None` shows everything.
    pub window: Option<Window>,
    /// Where the time axis ends.
    pub horizon: Time,
    pub width: f64,
    pub emphasis: &'a Emphasis,
}

/// Of any chart of this instance, whatever its width and zoom.
pub fn height(instance: &Instance, view: View) -> f64 {
    Frame::new(0.0, 0.0, view.rows(instance), 1, None).bottom() + axes::HEIGHT
}

impl<'a> Chart<'a> {
    fn rows(&self) -> Rows<'a> {
        Rows { timeline: self.timeline, view: self.view }
    }

    pub fn frame(&self) -> Frame {
        let rows = self.rows();
        Frame::new(self.width, rows.label_width(self.width), rows.count(), self.horizon, self.window)
    }

    /// The loop whose bar is at a point.
    pub fn loop_at(&self, x: f64, y: f64) -> Option<LoopId> {
        let (row, time) = self.frame().place_at(x, y)?;
        self.rows().at(row, time)
    }

    /// The row of a loop's first bar.
    pub fn row_of(&self, id: LoopId) -> usize {
        self.rows().places(id, self.timeline.schedule().start(id)).next().map_or(0, |(row, _)| row)
    }

    /// The start that a loop would get if a bar of it were dragged by this much, and dropped at this height.
    pub fn dragged_start(&self, id: LoopId, dx: f64, y: f64) -> Time {
        let (frame, m) = (self.frame(), self.timeline.instance().loop_time() as f64);
        let start = self.timeline.schedule().start(id) as f64 + dx / frame.unit();
        let lane = frame.row_at(y).filter(|_| self.view == View::Progressions).map(|row| row as f64);
        lane.map_or(start.round(), |lane| lane + m * ((start - lane) / m).round().max(0.0)) as Time
    }

    pub fn figure(&self) -> Figure {
        let frame = self.frame();
        let mut figure = Figure::new(self.width, height(self.timeline.instance(), self.view));
        axes::draw(self, &frame, &mut figure);
        if !bars::draw(self, &frame, &mut figure) {
            merged::draw(self, &frame, &mut figure);
        }
        annotations::draw(self, &frame, &mut figure);
        figure
    }

    fn ink(&self, job: usize) -> Ink {
        Ink::Job(palette::index(self.keys.get(job).copied().unwrap_or(job as u32)))
    }
}
