//! The scenes that a step goes through: as it opens, as each question is asked, and once that is answered.

use super::definition::Step;
use super::question::Question;
use super::tool::Tool;
use crate::error::Error;
use crate::format::link::Fields;
use crate::numeric::Random;
use crate::proof::Proof;
use crate::scene::{Panel, Scene};
use crate::teach::facts::Facts;

/// With so many draws that miss its condition, a step keeps the instance that it spells out.
const MOST_DRAWS: u64 = 400;

impl Step {
    /// The scene that the step spells out.
    pub fn scene(&self) -> Result<Scene, Error> {
        self.scene_with("")
    }

    /// That scene, changed by the fields of a link.
    pub fn scene_with(&self, changes: &str) -> Result<Scene, Error> {
        let scene = read_scene(overlaid(&self.fields, changes)?)?;
        let runs_interruptions = self.tools.contains(&Tool::Interruptions);
        Ok(if runs_interruptions {
            Scene { panel: Panel::Proof(Proof::Interruptions), ..scene }
        } else {
            scene
        })
    }

    /// The scene that the step opens with. If it draws an instance, each seed gives another.
    pub fn opening_scene(&self, seed: u32) -> Result<Scene, Error> {
        let spelled = self.scene()?;
        let Some(draw) = &self.draw else { return Ok(spelled) };
        for attempt in 0..MOST_DRAWS {
            let changes = draw.fields(&spelled.instance, &mut Random::part(seed.into(), attempt));
            // The step's own schedule fits only some draws.
            let Ok(scene) = self.scene_with(&changes) else { continue };
            if draw
                .condition
                .as_ref()
                .is_none_or(|condition| Facts::at_once(&scene, |facts| condition.is_reached(facts)))
            {
                return Ok(scene);
            }
        }
        Ok(spelled)
    }

    /// The scene in which a question is asked, after those before it have been answered.
    pub fn posed_scene(&self, opening: &Scene, part: usize) -> Result<Scene, Error> {
        let mut scene = opening.clone();
        for (index, question) in self.questions.iter().enumerate().take(part + 1) {
            scene = changed(&scene, &question.look)?;
            if index < part {
                scene = question.answered_scene(&scene)?;
            }
        }
        Ok(scene)
    }
}

impl Question {
    pub fn answered_scene(&self, posed: &Scene) -> Result<Scene, Error> {
        changed(posed, &self.then)
    }
}

/// The changes may hold facts about the scene.
fn changed(scene: &Scene, changes: &str) -> Result<Scene, Error> {
    if changes.is_empty() {
        return Ok(scene.clone());
    }
    let filled = Facts::at_once(scene, |facts| facts.fill(changes));
    if let Some(reason) = filled.unknown.into_iter().next() {
        return Err(reason);
    }
    read_scene(overlaid(&scene.fields(), &filled.text)?)
}

/// Changes that begin with `m=` are a whole scene. Others replace only the fields that they name, and an
/// empty field takes one away. A schedule replaces a schedule, however either is written.
pub fn overlaid(base: &Fields, changes: &str) -> Result<Fields, Error> {
    let mut fields = if changes.starts_with("m=") { Fields::default() } else { base.clone() };
    let mut changes: Fields = changes.parse()?;
    if changes.has("seq") || changes.has("starts") {
        fields.remove("seq");
        fields.remove("starts");
    }
    for key in changes.take_empty() {
        fields.remove(&key);
    }
    fields.overlay(changes);
    Ok(fields)
}

fn read_scene(mut fields: Fields) -> Result<Scene, Error> {
    let scene = Scene::read(&mut fields)?.value;
    fields.finish()?;
    Ok(scene)
}
