//! Where in the page a link leads.

use crate::error::Error;
use crate::format::Noted;
use crate::format::link::{self, Fields};
use crate::format::version::Version;
use crate::keep::lessons::LessonId;
use crate::lab::Settings;
use crate::scene::Scene;
use crate::teach::exercise::Sheet;
use crate::teach::lesson::{Lesson, Response, limits};
use crate::teach::listing::SitePath;
use crate::teach::{LESSONS, LessonSource};
use crate::text::{names, number};

/// The value of `lesson=` that leads to the list of lessons.
const ALL_LESSONS: &str = "all";

#[derive(Clone, PartialEq)]
pub enum Route {
    Workbench,
    /// The workbench's chart alone, for an iframe.
    Embedded,
    /// In its place, why its link cannot be opened.
    BrokenEmbed(String),
    Lessons,
    Lesson(StepId, StepWork),
    /// A list of lessons beside the site.
    Course(SitePath),
    Sheet(Sheet),
    Teach(TeachTab),
    /// The editor, on a lesson that this browser keeps.
    Editor(LessonId),
    Lab(Settings),
}

/// What a lecturer prepares.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TeachTab {
    #[default]
    Lessons,
    Homework,
    Marking,
    Moodle,
}

impl TeachTab {
    pub const ALL: [Self; 4] = [Self::Lessons, Self::Homework, Self::Marking, Self::Moodle];

    /// In links.
    fn name(self) -> &'static str {
        match self {
            Self::Lessons => "lessons",
            Self::Homework => "homework",
            Self::Marking => "marking",
            Self::Moodle => "moodle",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct StepId {
    pub lesson: LessonSource,
    /// From 0.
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
    pub fn start_of_lesson(lesson: LessonSource) -> Self {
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
            Self::BrokenEmbed(_) | Self::Lessons | Self::Course(_) | Self::Teach(_) | Self::Editor(_) => {
                Fields::default()
            }
            Self::Lesson(_, work) => work.fields(),
            Self::Sheet(sheet) => sheet.fields(),
            Self::Lab(settings) => settings.fields(),
        };
        match self {
            Self::Embedded | Self::BrokenEmbed(_) => fields.set("embed", 1),
            Self::Lessons => fields.set("lesson", ALL_LESSONS),
            Self::Lesson(id, _) => {
                id.lesson.write(&mut fields);
                fields.set("step", id.step + 1);
            }
            Self::Course(path) => fields.set_since(Version::Second, "course", path),
            Self::Teach(tab) => fields.set_since(Version::Second, "teach", tab.name()),
            Self::Editor(id) => fields.set_since(Version::Second, "edit", id),
            Self::Workbench | Self::Sheet(_) | Self::Lab(_) => {}
        }
        link::write(&fields)
    }
}

impl StepId {
    pub fn route(self) -> Route {
        Route::Lesson(self, StepWork::default())
    }

    pub fn at(&self, step: usize) -> Self {
        Self { lesson: self.lesson.clone(), step }
    }

    /// After a built-in lesson comes the next, and after the last a practice sheet. A lecturer's lesson leads
    /// back to its course, if it has one.
    pub fn next(&self, steps: usize) -> Option<Route> {
        if self.step + 1 < steps {
            return Some(self.at(self.step + 1).route());
        }
        match self.lesson.index() {
            Some(index) if index + 1 < LESSONS.len() => {
                Some(Route::start_of_lesson(LessonSource::BuiltIn(index + 1)))
            }
            Some(_) => Some(Route::first_sheet()),
            None => self.course(),
        }
    }

    /// Before the very first step comes the list of lessons.
    pub fn previous(&self) -> Option<Route> {
        if let Some(step) = self.step.checked_sub(1) {
            return Some(self.at(step).route());
        }
        match self.lesson.index() {
            Some(0) => Some(Route::Lessons),
            Some(index) => Some(
                Self { lesson: LessonSource::BuiltIn(index - 1), step: step_count(index - 1) - 1 }.route(),
            ),
            None => self.course(),
        }
    }

    pub fn course(&self) -> Option<Route> {
        match &self.lesson {
            LessonSource::File { course, .. } => course.clone().map(Route::Course),
            LessonSource::BuiltIn(_) | LessonSource::Linked(_) => None,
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
            .read("choice", |text| read_index(text, "the choice", limits::CHOICES).map(Response::Chosen))?;
        let scene = if fields.has("L") { Some(Box::new(Scene::read(fields)?.value)) } else { None };
        let attempt = Attempt {
            seed: fields.read("draw", number::seed)?.unwrap_or(0),
            part: fields.read("part", |text| read_index(text, "the part", limits::QUESTIONS))?.unwrap_or(0),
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
    } else if let Some(path) = fields.read("course", str::parse)? {
        Ok(Route::Course(path))
    } else if let Some(id) = fields.read("edit", str::parse)? {
        Ok(Route::Editor(id))
    } else if let Some(tab) =
        fields.read("teach", |name| names::find("tab", name, &TeachTab::ALL, TeachTab::name))?
    {
        Ok(Route::Teach(tab))
    } else if Sheet::is_in(fields) {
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
    let name = fields.read("lesson", |name| Ok(name.to_string()))?.unwrap_or_default();
    if name == ALL_LESSONS {
        return Ok(Route::Lessons);
    }
    let lesson = LessonSource::read(&name, fields)?;
    // Any other lesson is read by its view, which can offer the editor for one with a fault.
    let steps = lesson.index().map_or(limits::STEPS, step_count);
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
            "lesson=own&text=%23%20A%2C%20b%26c%0A.&step=3",
            "lesson=or2/week-1.md&course=or2/list.txt",
            "course=list.txt",
            "teach=marking",
            "homework=3&kinds=layer,rule&count=3&student=Ann&a3=1;2",
            "edit=17",
            "lab=hunt&jobs=5",
        ] {
            let route = route_of(typed);
            assert!(route_of(&route.link(&scene)) == route, "{typed}");
        }
    }

    #[test]
    fn a_stored_link_still_holds_its_lesson() {
        let text = include_str!("../../tests/stored/v2/lesson.md");
        let link = include_str!("../../tests/stored/v2/lesson-link.txt").trim().trim_start_matches('#');
        assert!(route_of(link) == Route::start_of_lesson(LessonSource::Linked(text.into())));
    }

    #[test]
    fn a_step_past_the_lessons_end_is_refused() {
        let error = Destination::read("lesson=1&step=19").err().unwrap();
        assert!(error.to_string().contains("the step must be at most"));
    }

    #[test]
    fn the_steps_lead_from_the_contents_to_a_practice_sheet() {
        let mut before = Route::Lessons;
        let mut route = Route::start_of_lesson(LessonSource::BuiltIn(0));
        while let Route::Lesson(id, _) = route.clone() {
            assert!(id.previous() == Some(before), "{id:?}");
            before = route;
            route = id.next(step_count(id.lesson.index().unwrap())).unwrap();
        }
        assert!(route == Route::first_sheet());
    }
}
