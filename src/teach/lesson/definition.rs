//! What a lesson and its steps hold.

use super::goal::Goal;
use super::question::Question;
use super::tool::Tool;
use crate::error::Error;
use crate::format::link::Fields;
use crate::scene::{Scene, Source};

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub title: &'static str,
    /// A sentence for the list of lessons.
    pub summary: String,
    pub steps: Vec<Step>,
}

/// One page of a lesson. Its texts are in the markup, with facts still to be filled in.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: &'static str,
    pub paragraphs: Vec<String>,
    /// The scene that the step opens with, as the fields of a link.
    pub(super) fields: Fields,
    pub tools: Vec<Tool>,
    /// The schedules that the reader can switch between.
    pub sources: Vec<Source>,
    pub challenge: Option<Challenge>,
    pub question: Option<Question>,
}

/// Something for the reader to try in the chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Challenge {
    pub instruction: &'static str,
    pub goal: Goal,
    /// The fields that reach the goal, for [`Step::scene_with`]. Without them, playing the steps reaches it.
    pub solution: Option<&'static str>,
    /// What to say once the goal is reached.
    pub conclusion: &'static str,
}

impl Step {
    /// The scene that the step opens with.
    pub fn scene(&self) -> Result<Scene, Error> {
        read_scene(self.fields.clone())
    }

    /// That scene, changed by the fields of a link.
    pub fn scene_with(&self, changes: &str) -> Result<Scene, Error> {
        read_scene(overlaid(&self.fields, changes)?)
    }
}

/// Changes that begin with `m=` are a whole scene. Others replace only the fields that they name.
pub fn overlaid(base: &Fields, changes: &str) -> Result<Fields, Error> {
    let mut fields = if changes.starts_with("m=") { Fields::default() } else { base.clone() };
    fields.overlay(changes.parse()?);
    Ok(fields)
}

fn read_scene(mut fields: Fields) -> Result<Scene, Error> {
    let scene = Scene::read(&mut fields)?.value;
    fields.finish()?;
    Ok(scene)
}
