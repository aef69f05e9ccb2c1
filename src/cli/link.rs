//! `loopshop link`.

use super::input::Content;
use super::solver_flags::SolverFlags;
use super::stderr::Notes;
use crate::error::Error;
use crate::format::link::{self, Fields};
use crate::teach::LessonSource;
use crate::teach::lesson::Lesson;

/// Prints a link that opens the instance, or the lesson, in the page
#[derive(clap::Args)]
pub struct Link {
    /// Where the page is published
    #[arg(long, value_name = "URL")]
    base: String,
    #[command(flatten)]
    solver_flags: SolverFlags,
}

impl Link {
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        // The base may be a link to another instance, copied from the address bar.
        let page = self.base.split('#').next().unwrap_or_default();
        let fields = match self.solver_flags.input.content(notes)? {
            Content::Scene(scene) => self.solver_flags.changed(*scene)?.fields(),
            Content::Lesson(text) => self
                .lesson_fields(text, notes)
                .map_err(|error| error.within(self.solver_flags.input.name()))?,
        };
        Ok(format!("{page}#{}", link::write(&fields)))
    }

    /// A lesson that fails its check still opens in the page, so that is only noted.
    fn lesson_fields(&self, text: String, notes: &mut Notes) -> Result<Fields, Error> {
        if self.solver_flags.are_given() {
            return Err(Error::invalid(
                "a lesson takes its solvers and their settings from its scene: lines",
            ));
        }
        notes.add(Lesson::read(&text)?.check().unwrap_or_else(|fault| vec![fault.to_string()]));
        let mut fields = Fields::default();
        LessonSource::Linked(text.into()).write(&mut fields);
        Ok(fields)
    }
}
