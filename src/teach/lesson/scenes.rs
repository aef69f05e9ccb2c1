//! The scenes that a step goes through: as it opens, as each question is asked, and once that is answered.

use super::definition::Step;
use super::goal::Goal;
use super::limits;
use super::question::Question;
use super::text::Text;
use super::tool::Tool;
use crate::error::Error;
use crate::format::link::{self, Fields};
use crate::numeric::Random;
use crate::proof::Proof;
use crate::scene::{Panel, Scene};
use crate::teach::facts::{Allowance, Facts};

/// With so many draws that miss its condition, or once they have spent their allowance, a step keeps the instance that it spells out.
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
    pub fn opening_scene(&self, seed: u32, allowance: &Allowance) -> Result<Scene, Error> {
        self.drawn_scene(seed, allowance)?.map_or_else(|| self.scene(), Ok)
    }

    pub(super) fn drawn_scene(&self, seed: u32, allowance: &Allowance) -> Result<Option<Scene>, Error> {
        let Some(draw) = &self.draw else { return Ok(None) };
        let spelled = self.scene()?;
        for attempt in (0..MOST_DRAWS).take_while(|_| !allowance.is_spent()) {
            let changes = draw.fields(&spelled.instance, &mut Random::part(seed.into(), attempt));
            // The step's own schedule fits only some draws.
            let Ok(scene) = self.scene_with(&changes) else { continue };
            let is_met =
                |condition: &Goal| Facts::within(allowance, &scene, |facts| condition.is_reached(facts));
            if draw.condition.as_ref().is_none_or(is_met) {
                return Ok(Some(scene));
            }
        }
        Ok(None)
    }

    /// The scene in which a question is asked, after those before it have been answered.
    pub fn posed_scene(&self, opening: &Scene, part: usize, allowance: &Allowance) -> Result<Scene, Error> {
        let mut scene = opening.clone();
        for (index, question) in self.questions.iter().enumerate().take(part + 1) {
            scene = changed(&scene, &question.look, allowance)?;
            if index < part {
                scene = question.answered_scene(&scene, allowance)?;
            }
        }
        Ok(scene)
    }
}

impl Question {
    pub fn answered_scene(&self, posed: &Scene, allowance: &Allowance) -> Result<Scene, Error> {
        changed(posed, &self.then, allowance)
    }
}

/// The changes may hold facts about the scene.
fn changed(scene: &Scene, changes: &Text, allowance: &Allowance) -> Result<Scene, Error> {
    if changes.is_empty() {
        return Ok(scene.clone());
    }
    let filled = Facts::within(allowance, scene, |facts| facts.fill(changes)).complete();
    changes.locate(filled.and_then(|text| read_scene(overlaid(&scene.fields(), &text)?)))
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
    // Before its schedule is read, which for a large instance takes long.
    limits::check_instance(&link::instance::read(&mut fields.clone())?.value)?;
    let scene = Scene::read(&mut fields)?.value;
    fields.finish()?;
    limits::check_time_limit(scene.options.time_limit())?;
    Ok(scene)
}
