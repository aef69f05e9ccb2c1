//! Where in the page a link leads.

use crate::error::Error;
use crate::format::Noted;
use crate::format::link::{self, Fields};
use crate::format::version::Version;
use crate::lab::Settings;
use crate::scene::Scene;
use crate::teach::LESSONS;
use crate::teach::exercise::Sheet;
use crate::teach::lesson::{Lesson, Response};
use crate::text::{names, number};

/// The value of `lesson=` that leads to the list of lessons.
const ALL_LESSONS: &str = "all";
/// More than any question has, and more than any step has questions.
const MOST_CHOICES: usize = 20;

#[derive(Clone, PartialEq)]
pub enum Route {
    Workbench,
    /// The workbench's chart alone, for an iframe.
    Embedded,
    /// In its place, why its link cannot be opened.
    BrokenEmbed(String),
    Lessons,
    Lesson(StepId, StepWork),
    Sheet(Sheet),
    Lab(Settings),
}

/// One step of one lesson. Both count from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StepId {
    pub lesson: usize,
    pub step: usize,
}

/// What a reader has done in a step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StepWork {
    /// Unless it is the one that the step opens with.
    pub scene: Option<Box<Scene>>,
    pub attempt: Attempt,
}

/// Where a reader stands in a step's questions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attempt {
    /// It picks the instance, in a step that draws one.
    pub seed: u32,
    /// Which question is asked, from 0.
    pub part: usize,
    pub response: Response,
}

/// What a link holds.
pub struct Destination {
    pub route: Route,
    /// Only a route that shows a scene has one, and an empty link has none.
    pub scene: Option<Noted<Scene>>,
}

impl Route {
    pub fn start_of_lesson(lesson: usize) -> Self {
        StepId { lesson, step: 0 }.route()
    }

    pub fn first_sheet() -> Self {
        Self::Sheet(Sheet { seed: 1, ..Sheet::default() })
    }

    pub fn shows_scene(&self) -> bool {
        matches!(self, Self::Workbench | Self::Embedded)
    }

    pub fn is_embedded(&self) -> bool {
        matches!(self, Self::Embedded | Self::BrokenEmbed(_))
    }

    /// The fragment of a link here. The scene counts only where it is shown.
    pub fn link(&self, scene: &Scene) -> String {
        let mut fields = match self {
            Self::Workbench | Self::Embedded => scene.fields(),
            Self::BrokenEmbed(_) | Self::Lessons => Fields::default(),
            Self::Lesson(_, work) => work.fields(),
            Self::Sheet(sheet) => sheet.fields(),
            Self::Lab(settings) => settings.fields(),
        };
        match self {
            Self::Embedded | Self::BrokenEmbed(_) => fields.set("embed", 1),
            Self::Lessons => fields.set("lesson", ALL_LESSONS),
            Self::Lesson(id, _) => {
                fields.set_since(Version::Second, "lesson", LESSONS[id.lesson].name);
                fields.set("step", id.step + 1);
            }
            Self::Workbench | Self::Sheet(_) | Self::Lab(_) => {}
        }
        link::write(&fields)
    }
}

impl StepId {
    pub fn route(self) -> Route {
        Route::Lesson(self, StepWork::default())
    }

    /// After a lesson's last step comes the next lesson, and after the last lesson a practice sheet.
    pub fn next(self) -> Route {
        if self.step + 1 < step_count(self.lesson) {
            Self { step: self.step + 1, ..self }.route()
        } else if self.lesson + 1 < LESSONS.len() {
            Route::start_of_lesson(self.lesson + 1)
        } else {
            Route::first_sheet()
        }
    }

    /// Before the very first step comes the list of lessons.
    pub fn previous(self) -> Route {
        if let Some(step) = self.step.checked_sub(1) {
            Self { step, ..self }.route()
        } else if let Some(lesson) = self.lesson.checked_sub(1) {
            Self { lesson, step: step_count(lesson) - 1 }.route()
        } else {
            Route::Lessons
        }
    }
}

impl StepWork {
    fn fields(&self) -> Fields {
        let mut fields = self.scene.as_ref().map(|scene| scene.fields()).unwrap_or_default();
        if self.attempt.seed > 0 {
            fields.set("draw", self.attempt.seed);
        }
        if self.attempt.part > 0 {
            fields.set("part", self.attempt.part + 1);
        }
        match &self.attempt.response {
            Response::Nothing => {}
            Response::Typed(text) => fields.set("answer", text),
            Response::Chosen(index) => fields.set("choice", index + 1),
        }
        fields
    }

    fn read(fields: &mut Fields) -> Result<Self, Error> {
        let typed = fields.read("answer", |text| Ok(Response::Typed(text.into())))?;
        let chosen = fields
            .read("choice", |text| read_index(text, "the choice", MOST_CHOICES).map(Response::Chosen))?;
        let scene = if fields.has("L") { Some(Box::new(Scene::read(fields)?.value)) } else { None };
        let attempt = Attempt {
            seed: fields.read("draw", number::seed)?.unwrap_or(0),
            part: fields.read("part", |text| read_index(text, "the part", MOST_CHOICES))?.unwrap_or(0),
            response: typed.or(chosen).unwrap_or_default(),
        };
        Ok(Self { scene, attempt })
    }
}

/// A lesson that cannot be read has one step, which shows the error.
fn step_count(lesson: usize) -> usize {
    Lesson::numbered(lesson).map_or(1, |lesson| lesson.steps.len())
}

impl Destination {
    /// An empty fragment leads to the workbench.
    pub fn read(fragment: &str) -> Result<Self, Error> {
        let mut fields = link::read(fragment)?;
        let route = read_route(&mut fields)?;
        let has_scene = route == Route::Embedded || (route == Route::Workbench && !fields.is_empty());
        let scene = if has_scene { Some(Scene::read(&mut fields)?) } else { None };
        fields.finish()?;
        Ok(Self { route, scene })
    }

    /// What can be told even of a link that cannot be read.
    pub fn is_meant_to_embed(fragment: &str) -> bool {
        fragment.split('&').any(|field| field == "embed" || field == "embed=1")
    }
}

fn read_route(fields: &mut Fields) -> Result<Route, Error> {
    if fields.has("lesson") {
        read_lesson(fields)
    } else if fields.has("sheet") {
        Sheet::read(fields).map(Route::Sheet)
    } else if fields.has("lab") {
        Settings::read(fields).map(Route::Lab)
    } else if fields.flag("embed") {
        Ok(Route::Embedded)
    } else {
        Ok(Route::Workbench)
    }
}

fn read_lesson(fields: &mut Fields) -> Result<Route, Error> {
    let lesson = fields.read("lesson", |text| match text {
        ALL_LESSONS => Ok(None),
        _ if text.starts_with(char::is_alphabetic) => {
            let indices: Vec<usize> = (0..LESSONS.len()).collect();
            names::find("lesson", text, &indices, |index| LESSONS[index].name).map(Some)
        }
        _ => read_index(text, "the lesson", LESSONS.len()).map(Some),
    })?;
    let Some(lesson) = lesson.flatten() else { return Ok(Route::Lessons) };
    let steps = Lesson::numbered(lesson)?.steps.len();
    let step = fields.read("step", |text| read_index(text, "the step", steps))?;
    Ok(Route::Lesson(StepId { lesson, step: step.unwrap_or(0) }, StepWork::read(fields)?))
}

/// Links count from 1, and the code from 0.
fn read_index(text: &str, what: &str, count: usize) -> Result<usize, Error> {
    Ok(number::whole(text, what, 1..=count as u64)? as usize - 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn route_of(fragment: &str) -> Route {
        Destination::read(fragment).unwrap().route
    }

    #[test]
    fn every_route_has_a_link_that_leads_back() {
        let scene = Scene::new(crate::testing::paper_instance());
        for typed in [
            "m=1&L=1",
            "m=1&L=1&embed=1",
            "lesson=all",
            "lesson=3",
            "lesson=12&step=2",
            "lesson=1&step=5&answer=2%2C4&m=2&L=1,2&pin=2.1",
            "lesson=4&step=5&choice=2",
            "lesson=dp&step=2&draw=3&part=2",
            "sheet=7&student=&a2=1%202",
            "lab=hunt&jobs=5",
        ] {
            let route = route_of(typed);
            assert!(route_of(&route.link(&scene)) == route, "{typed}");
        }
    }

    #[test]
    fn a_step_past_the_lessons_end_is_refused() {
        let error = Destination::read("lesson=1&step=19").err().unwrap();
        assert!(error.to_string().contains("the step must be at most"));
    }

    #[test]
    fn the_steps_lead_from_the_contents_to_a_practice_sheet() {
        let mut before = Route::Lessons;
        let mut route = Route::start_of_lesson(0);
        while let Route::Lesson(id, _) = route {
            assert!(id.previous() == before, "{id:?}");
            before = route;
            route = id.next();
        }
        assert!(route == Route::first_sheet());
    }
}
