//! What a subcommand works on: a file of any kind, or a link.

use std::path::PathBuf;

use super::source::Source;
use super::stderr::Notes;
use crate::error::Error;
use crate::format::file::{self, DecimalMark, Direction, Doubt, Question, ReadOptions, Refusal};
use crate::format::{Noted, link};
use crate::model::counts;
use crate::scene::Scene;
use crate::teach::lesson;

const FILES: &str = "For a file that is ambiguous";

#[derive(clap::Args)]
pub struct Input {
    /// JSON, CSV, TSV, aligned text, xlsx, xls, ods or a flow shop file; a link to the page; or - for standard input
    file: PathBuf,
    /// Supplies or overrides the number of machines
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    machines: Option<String>,
    /// What a table's columns hold, such as name,loops,-,weight or name,M1,M2
    #[arg(long, value_name = "LIST", allow_hyphen_values = true, help_heading = FILES)]
    columns: Option<String>,
    /// Which way the jobs run: down, with a row for each, or across
    #[arg(long, value_name = "WAY", help_heading = FILES)]
    direction: Option<DirectionFlag>,
    /// The decimal mark of a table's numbers
    #[arg(long, value_name = "MARK", help_heading = FILES)]
    decimal: Option<DecimalFlag>,
    /// Which sheet of a workbook, or instance of a collection: its name, or its number from 1
    #[arg(long, value_name = "NAME", allow_hyphen_values = true, help_heading = FILES)]
    part: Option<String>,
    /// The encoding of a text file, such as windows-1250
    #[arg(long, value_name = "NAME", help_heading = FILES)]
    encoding: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum DirectionFlag {
    Down,
    Across,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum DecimalFlag {
    Point,
    Comma,
}

/// Reads a flag's value, if it was given. An error names the flag.
pub fn flag<T>(
    name: &str,
    text: Option<&str>,
    read: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    text.map(read).transpose().map_err(|error| error.within(name))
}

/// What an input turns out to be.
pub enum Content {
    Scene(Box<Scene>),
    /// Its text.
    Lesson(String),
}

impl Input {
    pub fn read(&self, notes: &mut Notes) -> Result<Scene, Error> {
        match self.content(notes)? {
            Content::Scene(scene) => Ok(*scene),
            Content::Lesson(_) => {
                let cause =
                    "this is a lesson, and no instance; use `loopshop lesson check` or `loopshop link`";
                Err(Error::invalid(cause).within(self.name()))
            }
        }
    }

    pub fn content(&self, notes: &mut Notes) -> Result<Content, Error> {
        let options = self.options()?;
        let in_file = |error: Error| error.within(self.name());
        let read = match self.fragment() {
            Some(fragment) => read_link(fragment, options.machines)?,
            None => {
                let bytes = Source(&self.file).bytes().map_err(in_file)?;
                if lesson::file::is_lesson(&self.file.to_string_lossy(), &bytes) {
                    return lesson::file::text_of(&bytes).map(Content::Lesson).map_err(in_file);
                }
                read_file(&bytes, &options).map_err(in_file)?
            }
        };
        notes.add(read.notices);
        Ok(Content::Scene(Box::new(read.value)))
    }

    pub fn name(&self) -> String {
        Source(&self.file).name()
    }

    /// The part after the `#`, if the argument is a link and no file.
    fn fragment(&self) -> Option<&str> {
        let (base, fragment) = self.file.to_str()?.split_once('#')?;
        let is_link = (fragment.contains('=') || base.contains("://")) && !self.file.exists();
        is_link.then_some(fragment)
    }

    fn options(&self) -> Result<ReadOptions, Error> {
        let options = ReadOptions {
            machines: flag("--machines", self.machines.as_deref(), counts::read_machines)?,
            roles: None,
            direction: self.direction.map(|direction| match direction {
                DirectionFlag::Down => Direction::Down,
                DirectionFlag::Across => Direction::Across,
            }),
            decimal_mark: self.decimal.map(|mark| match mark {
                DecimalFlag::Point => DecimalMark::Point,
                DecimalFlag::Comma => DecimalMark::Comma,
            }),
            part: self.part.clone(),
            encoding: self.encoding.clone(),
        };
        match &self.columns {
            Some(list) => options.with_columns(list).map_err(|error| error.within("--columns")),
            None => Ok(options),
        }
    }
}

fn read_file(bytes: &[u8], options: &ReadOptions) -> Result<Noted<Scene>, Error> {
    if let Some(fragment) = fragment_in(bytes) {
        return read_link(fragment, options.machines);
    }
    match file::open(bytes, options).result {
        Ok(Noted { value, notices }) => Ok(Noted { value: Scene::new(value), notices }),
        Err(Refusal::Error(error)) => Err(error),
        Err(Refusal::Question(Question { doubt, cause })) => {
            Err(Error::new(cause.kind(), format!("{cause}; {}", remedy(doubt))))
        }
    }
}

/// A link can be longer than a command line, so it may come as a file's only line.
fn fragment_in(bytes: &[u8]) -> Option<&str> {
    let text = std::str::from_utf8(bytes).ok()?.trim();
    let (base, fragment) = text.split_once('#')?;
    let is_link = (base.is_empty() || base.contains("://")) && fragment.contains('=') && !text.contains('\n');
    is_link.then_some(fragment)
}

fn remedy(doubt: Doubt) -> &'static str {
    match doubt {
        Doubt::Machines => "give it with --machines",
        Doubt::Columns => {
            "head the columns with words such as name, loops, weight and M1, or list them as in \
             --columns name,loops,-,M1,M2, where - leaves one out"
        }
        Doubt::Direction => {
            "for times, choose --direction down (a row for each job) or --direction across; otherwise give the \
             table a header, or use --columns"
        }
        Doubt::DecimalMark => "choose with --decimal point or --decimal comma",
        Doubt::Part => "choose with --part",
    }
}

fn read_link(fragment: &str, machines: Option<u32>) -> Result<Noted<Scene>, Error> {
    let mut fields = link::read(fragment)?;
    if let Some(machines) = machines
        && !fields.has("m")
    {
        fields.set("m", machines);
    }
    let mut read = Scene::read_whole(fields)?;
    if let Some(machines) = machines {
        read.value = read.value.with_machines(machines)?;
    }
    Ok(read)
}
