//! The list of lessons.

pub struct LessonFile {
    /// In links.
    pub name: &'static str,
    pub text: &'static str,
}

/// In the order of the course. A link may also name a lesson by its number here, so add new ones at the end.
pub const LESSONS: &[LessonFile] = &[
    LessonFile { name: "reentry", text: include_str!("lessons/01-reentry.md") },
    LessonFile { name: "progressions", text: include_str!("lessons/02-progressions.md") },
    LessonFile { name: "interchanges", text: include_str!("lessons/03-interchanges.md") },
    LessonFile { name: "no-waiting", text: include_str!("lessons/04-no-waiting.md") },
    LessonFile { name: "lrl", text: include_str!("lessons/05-lrl.md") },
    LessonFile { name: "wlrl", text: include_str!("lessons/06-wlrl.md") },
    LessonFile { name: "lanes", text: include_str!("lessons/07-lanes.md") },
    LessonFile { name: "hardness", text: include_str!("lessons/08-hardness.md") },
    LessonFile { name: "dp", text: include_str!("lessons/09-dp.md") },
    LessonFile { name: "fptas", text: include_str!("lessons/10-fptas.md") },
    LessonFile { name: "idling", text: include_str!("lessons/11-idling.md") },
    LessonFile { name: "rework", text: include_str!("lessons/12-rework.md") },
    LessonFile { name: "bound", text: include_str!("lessons/13-bound.md") },
];
