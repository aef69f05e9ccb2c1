//! `loopshop lesson`.

use std::path::PathBuf;

use super::source::Source;
use super::stderr::Notes;
use crate::error::Error;
use crate::teach::lesson::{self, file};
use crate::text::words::{counted, quoted};

/// Works with a lesson of your own
#[derive(clap::Args)]
pub struct Lesson {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Checks that every fact is known, every goal is open and can be reached, and every question has an answer
    Check {
        /// The lesson, or - for standard input
        #[arg(value_name = "FILE.md")]
        file: PathBuf,
    },
}

impl Lesson {
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        let Action::Check { file } = &self.action;
        let source = Source(file);
        check(source, notes).map_err(|error| error.within(source.name()))
    }
}

fn check(source: Source<'_>, notes: &mut Notes) -> Result<String, Error> {
    let lesson = lesson::Lesson::read(&file::text_of(&source.bytes()?)?)?;
    notes.add(lesson.check()?);
    Ok(format!("{} has {}, and no fault.", quoted(&lesson.title), counted(lesson.steps.len(), "step")))
}
