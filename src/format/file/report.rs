//! The account that the readers give of a file: how they took it, and what they did not use.

use serde::{Deserialize, Serialize};

use super::options::{DecimalMark, Direction};
use super::refusal::{Doubt, Refusal};
use super::role::Role;
use crate::error::Error;
use crate::model::Instance;
use crate::text::words::{counted, grouped, joined, listed, quoted, shortened};

/// A message names this many machines, parts or things left out, and counts the rest.
const MOST_NAMED: usize = 12;
const LONGEST_NAME: usize = 40;
pub const PREVIEW_ROWS: usize = 7;
pub const LONGEST_PREVIEW_CELL: usize = 30;

/// How a file was taken, as far as the reading got. The page shows it, and lets the user change it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The first rows, turned so that jobs go down.
    pub rows: Vec<Vec<String>>,
    /// Whether the first of them holds the headings.
    pub has_header: bool,
    /// For each column. Empty where the file's layout fixes them.
    pub roles: Vec<Option<Role>>,
    /// Each of these is `None` where it does not apply to the file.
    pub direction: Option<Direction>,
    pub decimal_mark: Option<DecimalMark>,
    pub encoding: Option<String>,
    /// Whether the number of machines has to come from the user.
    pub lacks_machines: bool,
    /// The names of its sheets or instances, if it has several, and the index of the one that was read.
    pub parts: Vec<String>,
    pub part: Option<usize>,
}

#[derive(Default)]
pub struct Report {
    pub preview: Preview,
    left_out: Vec<String>,
    more_left_out: usize,
    notices: Vec<String>,
}

impl Report {
    /// `what` is only worded if the notice has room for it.
    pub fn leave_out(&mut self, what: impl FnOnce() -> String) {
        if self.left_out.len() < MOST_NAMED {
            self.left_out.push(what());
        } else {
            self.more_left_out += 1;
        }
    }

    /// Tells of an assumption.
    pub fn note(&mut self, notice: impl Into<String>) {
        self.notices.push(notice.into());
    }

    /// The index of the part that the user chose, or of the only one. `what` is their plural.
    pub fn choose_part(
        &mut self,
        names: &[&str],
        what: &str,
        wanted: Option<&str>,
    ) -> Result<usize, Refusal> {
        let short: Vec<String> = names.iter().map(|name| shortened(name, LONGEST_NAME)).collect();
        let numbered = short.iter().zip(1..).map(|(name, number)| format!("{number} for {name}"));
        let mut choices = joined(numbered.take(MOST_NAMED), ", ");
        if names.len() > MOST_NAMED {
            choices += &format!(", and so on up to {}", grouped(names.len()));
        }
        if names.len() > 1 {
            self.preview.parts = short;
        }
        let chosen = match wanted {
            None if names.len() == 1 => 0,
            None => {
                return Err(Doubt::Part.because(format!("the file has {} {what} ({choices})", names.len())));
            }
            Some(wanted) => find_part(names, wanted).ok_or_else(|| {
                Error::invalid(format!("the file has no part {}; choose {choices}", quoted(wanted)))
            })?,
        };
        self.preview.part = Some(chosen);
        Ok(chosen)
    }

    /// For a file that holds no instance.
    #[cfg(any(feature = "cli", feature = "worker"))]
    pub fn into_assumptions(self) -> Vec<String> {
        self.notices
    }

    /// What was read and what was left out, and then the assumptions.
    pub fn notices(&self, instance: &Instance) -> Vec<String> {
        let mut summary = described(instance);
        if !self.left_out.is_empty() {
            summary += &format!("; left out: {}", with_rest(self.left_out.clone(), self.more_left_out));
        }
        [summary].into_iter().chain(self.notices.iter().cloned()).collect()
    }
}

/// A number that counts a part wins over a name that is a number.
fn find_part(names: &[&str], wanted: &str) -> Option<usize> {
    let wanted = wanted.trim();
    match wanted.parse::<usize>() {
        Ok(number) if (1..=names.len()).contains(&number) => Some(number - 1),
        _ => names.iter().position(|name| name.trim().to_lowercase() == wanted.to_lowercase()),
    }
}

/// Such as "read 4 jobs, 3 machines (Litho, Etch, Clean), times by job and machine".
fn described(instance: &Instance) -> String {
    let jobs = counted(instance.jobs().len(), "job");
    let mut machines = counted(instance.machines(), "machine");
    let names = instance.machine_names();
    if !names.is_empty() {
        let shown = names.iter().take(MOST_NAMED).map(|name| shortened(name, LONGEST_NAME));
        let rest = if names.len() > MOST_NAMED { ", …" } else { "" };
        machines += &format!(" ({}{rest})", joined(shown, ", "));
    }
    format!("read {jobs}, {machines}, {}", instance.kind().title())
}

fn with_rest(mut named: Vec<String>, more: usize) -> String {
    if more > 0 {
        named.push(format!("{} more", grouped(more)));
    }
    listed(&named, "and")
}
