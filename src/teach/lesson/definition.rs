//! What a lesson and its steps hold.

use super::draw::Draw;
use super::goal::Goal;
use super::question::Question;
use super::tool::Tool;
use crate::format::link::Fields;
use crate::scene::Source;

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: String,
    /// A sentence for the list of lessons.
    pub summary: String,
    pub steps: Vec<Step>,
}

/// One page of a lesson. Its texts are in the markup, with facts still to be filled in.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    pub paragraphs: Vec<String>,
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
    pub instruction: String,
    pub goal: Goal,
    /// The fields that reach the goal, for [`Step::scene_with`]. Without them, playing the steps reaches it.
    pub solution: Option<String>,
    /// What to say once the goal is reached.
    pub conclusion: String,
}
