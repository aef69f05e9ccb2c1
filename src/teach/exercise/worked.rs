//! An exercise that is worked out in full when it is drawn.

use super::blank::Blank;
use super::definition::{Exercise, GivenTable, SEPARATOR, Solution, scene_of};
use super::question::{Closed, Question};
use super::slip::{self, Fault};
use crate::chart::View;
use crate::model::{Instance, Schedule};
use crate::scene::Scene;
use crate::text::words::joined;

pub struct Worked {
    pub title: &'static str,
    pub instance: Instance,
    pub given: Given,
    pub closed: Closed,
}

/// What the student is shown beside the jobs.
pub enum Given {
    Nothing,
    /// It is shown in lanes, and without pins, which would preview an interchange.
    Schedule(Schedule),
    Table(GivenTable),
}

impl Exercise for Worked {
    fn title(&self) -> String {
        self.title.into()
    }

    fn prompt(&self) -> String {
        self.closed.prompt.clone()
    }

    fn instance(&self) -> &Instance {
        &self.instance
    }

    fn table(&self) -> Option<GivenTable> {
        match &self.given {
            Given::Table(table) => Some(table.clone()),
            Given::Nothing | Given::Schedule(_) => None,
        }
    }

    fn scene(&self, _answer: &str) -> Option<Scene> {
        match &self.given {
            Given::Schedule(schedule) => Some(Scene { view: View::Lanes, ..scene_of(schedule) }),
            Given::Nothing | Given::Table(_) => None,
        }
    }

    fn blanks(&self) -> Vec<Blank> {
        self.closed.questions.iter().map(Question::blank).collect()
    }

    fn judge(&self, blank: usize, entry: &str) -> Result<String, Fault> {
        match self.closed.questions.get(blank) {
            Some(question) => question.judge(entry),
            None => Err(slip::UNREADABLE.advising("There is no such question.")),
        }
    }

    fn solution(&self) -> Solution {
        Solution {
            answer: joined(self.closed.questions.iter().map(Question::right_entry), SEPARATOR),
            explanation: self.closed.explanation(),
        }
    }

    fn closed(&self) -> Closed {
        self.closed.clone()
    }
}
