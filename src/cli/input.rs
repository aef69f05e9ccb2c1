//! What a subcommand works on: a file of any kind, or a link.

use crate::model::counts;
use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use crate::error::Error;
use crate::format::file::{self, Answers, DecimalMark, Question, Refusal, Role, Topic};
use crate::format::{Noted, link};
use crate::model::limits;
use crate::scene::Scene;
use crate::scene::edit::Edit;
use crate::text::number;
use crate::text::words::{joined, shortened};

#[derive(clap::Args)]
pub struct Input {
    /// JSON, CSV, TSV, aligned text, xlsx or a flow shop file; a link to the page; or - for standard input
    file: PathBuf,
    /// Supplies or overrides the number of machines
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    machines: Option<String>,
    /// What a table's columns hold, such as name,loops,-,weight
    #[arg(long, value_name = "LIST", allow_hyphen_values = true, help_heading = FILES)]
    columns: Option<String>,
    /// The decimal mark of a table's numbers
    #[arg(long, value_name = "MARK", value_parser = ["point", "comma"], help_heading = FILES)]
    decimal: Option<String>,
    /// Which sheet of a workbook, or instance of a collection, from 1
    #[arg(long, value_name = "N", allow_hyphen_values = true, help_heading = FILES)]
    part: Option<String>,
    /// The encoding of a text file, such as windows-1250
    #[arg(long, value_name = "NAME", help_heading = FILES)]
    encoding: Option<String>,
}

const FILES: &str = "For a file that is ambiguous";

/// Reads a flag's value, if it was given. An error names the flag.
pub fn flag<T>(
    name: &str,
    text: Option<&str>,
    read: impl FnOnce(&str) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    text.map(read).transpose().map_err(|error| error.within(name))
}

impl Input {
    pub fn read(&self) -> Result<Scene, Error> {
        let (answers, name) = (self.answers()?, self.file.to_string_lossy());
        let read = match name
            .split_once('#')
            .filter(|(_, rest)| (rest.contains('=') || name.contains("://")) && !self.file.exists())
        {
            Some((_, fragment)) => read_link(fragment, answers.machines)?,
            None => self.read_file(&answers).map_err(|error| {
                error.within(if name == "-" { "standard input".into() } else { shortened(&name, 200) })
            })?,
        };
        read.notices.iter().for_each(|notice| super::tell("note", notice));
        Ok(read.value)
    }

    fn answers(&self) -> Result<Answers, Error> {
        Ok(Answers {
            machines: flag("--machines", self.machines.as_deref(), counts::read_machines)?,
            roles: flag("--columns", self.columns.as_deref(), Role::read_list)?,
            decimal: self
                .decimal
                .as_deref()
                .map(|mark| if mark == "comma" { DecimalMark::Comma } else { DecimalMark::Point }),
            part: flag("--part", self.part.as_deref(), |text| number::whole(text, "the part", 1..=1000))?
                .map(|part| part as usize - 1),
            encoding: self.encoding.clone(),
        })
    }

    fn read_file(&self, answers: &Answers) -> Result<Noted<Scene>, Error> {
        let bytes = if self.file.as_os_str() == "-" {
            capped(io::stdin())
        } else {
            File::open(&self.file).and_then(capped)
        };
        let bytes = bytes.map_err(|error| Error::invalid(format!("cannot be read: {error}")))?;
        // A link can be longer than a command line.
        let text = std::str::from_utf8(&bytes).unwrap_or_default().trim();
        if let Some((base, fragment)) = text.split_once('#')
            && (base.is_empty() || base.contains("://"))
            && fragment.contains('=')
            && !text.contains('\n')
        {
            return read_link(fragment, answers.machines);
        }
        match file::open(&bytes, answers) {
            Ok(Noted { value, notices }) => Ok(Noted { value: Scene::new(value), notices }),
            Err(Refusal::Error(error)) => Err(error),
            Err(Refusal::Question(Question { topic, cause, .. })) => {
                Err(Error::invalid(format!("{cause}; {}", remedy(&topic))))
            }
        }
    }
}

fn remedy(topic: &Topic) -> String {
    match topic {
        Topic::Machines => "give it with --machines".into(),
        Topic::Columns => {
            "head the columns name, loops and weight, or list them as in --columns loops,weight".into()
        }
        Topic::Decimal => "choose with --decimal point or --decimal comma".into(),
        Topic::Part(names) => format!(
            "choose with --part: {}",
            joined(names.iter().zip(1..).map(|(name, part)| format!("{part} for {name}")), ", ")
        ),
    }
}

fn read_link(fragment: &str, machines: Option<u32>) -> Result<Noted<Scene>, Error> {
    let mut fields = link::read(fragment)?;
    if let Some(machines) = machines.filter(|_| !fields.has("m")) {
        fields.set("m", machines);
    }
    let mut read = Scene::read(&mut fields)?;
    fields.flag("embed");
    fields.finish()?;
    if let Some(machines) = machines {
        read.value = read.value.edited(&Edit::Machines(machines.to_string()))?.value;
    }
    Ok(read)
}

/// One byte past the limit is enough to refuse a file.
fn capped(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
