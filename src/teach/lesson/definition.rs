//! What a lesson and its steps hold.

use super::draw::Draw;
use super::goal::Goal;
use super::question::Question;
use super::text::Text;
use super::tool::Tool;
use crate::format::link::Fields;
use crate::scene::Source;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    /// A sentence for the list of lessons.
    pub summary: String,
    /// There is at least one.
    pub steps: Vec<Step>,
    /// About lines that were read, but perhaps not as they were meant.
    pub notices: Vec<String>,
}

/// One page of a lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: Text,
    /// In Markdown.
    pub prose: Text,
    /// The scene that the step opens with, as the fields of a link.
    pub(super) fields: Fields,
    /// How to draw a fresh instance into that scene.
    pub draw: Option<Draw>,
    pub tools: Vec<Tool>,
    /// The schedules that the reader can switch between.
    pub sources: Vec<Source>,
    pub challenge: Option<Challenge>,
    /// They are asked one after the other.
    pub questions: Vec<Question>,
}

/// Something for the reader to try in the chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Challenge {
    pub instruction: Text,
    pub goal: Goal,
    /// The fields that reach the goal, for [`Step::scene_with`]. Without them, playing the steps reaches it.
    pub solution: Option<Text>,
    /// What to say once the goal is reached.
    pub conclusion: Text,
}

impl Lesson {
    /// The index of the step that a line of the file belongs to. The opening lines count with the first.
    pub fn step_at(&self, line: usize) -> usize {
        self.steps.iter().rposition(|step| step.title.line <= line).unwrap_or(0)
    }
}
