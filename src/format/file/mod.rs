//! Opening a file of any kind that Loopshop reads. The page and the command line both come through here.
//!
//! What a file leaves open becomes a [`Question`], never a guess. The page asks it beside a preview, and the
//! command line names the flag that answers it.

mod columns;
mod flowshop;
#[cfg(test)]
mod fuzz;
mod grid;
mod numbers;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod workbook;

pub use columns::Role;
pub use numbers::DecimalMark;

use serde::{Deserialize, Serialize};

use super::{Noted, json};
use crate::error::Error;
use crate::model::{Instance, limits};

/// What the user has said about a file.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answers {
    pub machines: Option<u32>,
    /// What each column of the preview holds.
    pub roles: Option<Vec<Option<Role>>>,
    pub decimal: Option<DecimalMark>,
    /// Which sheet of a workbook, or instance of a collection, from 0.
    pub part: Option<usize>,
    pub encoding: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Topic {
    Machines,
    Columns,
    Decimal,
    /// Which of these.
    Part(Vec<String>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub topic: Topic,
    pub cause: String,
    /// The table's first rows, with jobs going down, and what each column seems to hold.
    pub rows: Vec<Vec<String>>,
    pub roles: Vec<Option<Role>>,
    pub knows_machines: bool,
}

#[derive(Debug, PartialEq)]
pub enum Refusal {
    Error(Error),
    Question(Question),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl Question {
    fn without_preview(topic: Topic, cause: String) -> Refusal {
        Refusal::Question(Self { topic, cause, rows: Vec::new(), roles: Vec::new(), knows_machines: true })
    }
}

/// The kind of file is told from its content, not from its name.
pub fn open(bytes: &[u8], answers: &Answers) -> Result<Noted<Instance>, Refusal> {
    if bytes.len() > limits::BYTES {
        return Err(limits::too_many_bytes("the file").into());
    }
    if bytes.starts_with(b"PK\x03\x04") {
        return table::read(&workbook::read(bytes, answers)?, answers);
    }
    let Noted { value: text, mut notices } = text::decode(bytes, answers.encoding.as_deref())?;
    let mut read = if text.trim().is_empty() {
        return Err(Error::invalid("the file is empty").into());
    } else if is_json(&text) {
        json::read(&text, answers.machines)?.ok_or_else(|| {
            Question::without_preview(Topic::Machines, "the key “machines” is missing".into())
        })?
    } else if let Some(read) = flowshop::read(&text, answers)? {
        read
    } else {
        table::read(&grid::split(&text)?, answers)?
    };
    notices.append(&mut read.notices);
    Ok(Noted { notices, ..read })
}

/// A table's title may begin with a bracket too, but not with these.
fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), _) | (Some('['), Some('{' | '[' | ']')))
}

/// The part that the user chose, or the only one.
fn chosen_part(names: Vec<String>, what: &str, answers: &Answers) -> Result<usize, Refusal> {
    match answers.part {
        Some(part) if part < names.len() => Ok(part),
        _ if names.len() == 1 => Ok(0),
        _ => {
            let cause = format!("the file has {} {what}", names.len());
            Err(Question::without_preview(Topic::Part(names), cause))
        }
    }
}
