//! Where in the page a link leads.

use crate::error::Error;
use crate::format::Noted;
use crate::format::link::{self, Fields};
use crate::lab::Settings;
use crate::scene::Scene;
use crate::teach::LESSONS;
use crate::teach::exercise::Sheet;
use crate::teach::lesson::Lesson;
use crate::text::number;

#[derive(Clone, PartialEq)]
pub enum Route {
    Workbench,
    /// The workbench's chart alone, for an iframe.
    Embedded,
    Lessons,
    /// Both from 0.
    Lesson {
        lesson: usize,
        step: usize,
    },
    Sheet(Sheet),
    Lab(Settings),
}

impl Route {
    pub fn shows_scene(&self) -> bool {
        matches!(self, Self::Workbench | Self::Embedded)
    }

    /// The fragment of a link here. The scene counts only where it is shown.
    pub fn link(&self, scene: &Scene) -> String {
        let mut fields = if self.shows_scene() { scene.fields() } else { Fields::default() };
        match self {
            Self::Workbench => {}
            Self::Embedded => fields.set("embed", 1),
            Self::Lessons => fields.set("lesson", "all"),
            Self::Lesson { lesson, step } => {
                fields.set("lesson", lesson + 1);
                fields.set("step", step + 1);
            }
            Self::Sheet(sheet) => fields = sheet.fields(),
            Self::Lab(settings) => fields = settings.fields(),
        }
        link::write(&fields)
    }

    /// An empty fragment is the workbench, with no scene.
    pub fn read(fragment: &str) -> Result<(Self, Option<Noted<Scene>>), Error> {
        let mut fields = link::read(fragment)?;
        let place = if fields.has("lesson") {
            read_lesson(&mut fields)?
        } else if fields.has("sheet") {
            Self::Sheet(Sheet::read(&mut fields)?)
        } else if fields.has("lab") {
            Self::Lab(Settings::read(&mut fields)?)
        } else if fields.flag("embed") {
            Self::Embedded
        } else {
            Self::Workbench
        };
        let scene =
            (place.shows_scene() && !fields.is_empty()).then(|| Scene::read(&mut fields)).transpose()?;
        fields.finish().map(|()| (place, scene))
    }
}

fn read_lesson(fields: &mut Fields) -> Result<Route, Error> {
    let place = |text: &str, what: &str, count: usize| {
        number::whole(text, what, 1..=count as u64).map(|number| number as usize - 1)
    };
    let lesson = fields.read("lesson", |text| {
        (text != "all").then(|| place(text, "the lesson", LESSONS.len())).transpose()
    })?;
    let Some(lesson) = lesson.flatten() else { return Ok(Route::Lessons) };
    let steps = Lesson::numbered(lesson)?.steps.len();
    Ok(Route::Lesson {
        lesson,
        step: fields.read("step", |text| place(text, "the step", steps))?.unwrap_or(0),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_place_has_a_link_that_leads_back() {
        let scene = Scene::new(crate::testing::paper_instance());
        for typed in [
            "m=1&L=1",
            "m=1&L=1&embed=1",
            "lesson=all",
            "lesson=3",
            "lesson=12&step=2",
            "sheet=7&student=&a2=1%202",
            "lab=hunt&jobs=5",
        ] {
            let place = Route::read(typed).unwrap().0;
            assert!(Route::read(&place.link(&scene)).unwrap().0 == place, "{typed}");
        }
        assert!(
            Route::read("lesson=1&step=9").err().unwrap().to_string().contains("the step must be at most 5")
        );
    }
}
