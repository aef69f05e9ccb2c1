//! What every kind of exercise can do.
//!
//! An *entry* is the text in one blank. An *answer* holds all of an exercise's entries, as a link has them.

use super::blank::Blank;
use super::question::Closed;
use super::slip::{Fault, UNREADABLE};
use crate::model::{Instance, Schedule};
use crate::scene::Scene;
use crate::teach::verdict::Verdict;

/// Between the entries of an answer.
pub const SEPARATOR: &str = ";";

/// One exercise of a sheet. Its texts are in the lessons' markup.
pub trait Exercise: Send + Sync {
    fn title(&self) -> String;

    fn prompt(&self) -> String;

    fn instance(&self) -> &Instance;

    /// What is given beside the jobs.
    fn table(&self) -> Option<GivenTable> {
        None
    }

    /// The chart that goes with an answer so far, if there is one. It is to be drawn without completion times.
    fn scene(&self, answer: &str) -> Option<Scene>;

    /// At least one.
    fn blanks(&self) -> Vec<Blank>;

    /// Why any text at all is right in one blank, or what is wrong with it.
    fn judge(&self, blank: usize, entry: &str) -> Result<String, Fault>;

    /// What is wrong with an entry's form. This tells nothing of whether it is right, so it is never withheld.
    fn malformed(&self, blank: usize, entry: &str) -> Option<String> {
        self.judge(blank, entry).err().filter(|fault| fault.slip == UNREADABLE).map(|fault| fault.advice)
    }

    fn solution(&self) -> Solution;

    /// The exercise for a system that can only compare an entry with a list.
    fn closed(&self) -> Closed;

    /// Whether pinning loops in the chart makes the answer. Any other chart must ignore the pointer, since a
    /// selection would show a progression's weight, or preview an interchange.
    fn is_answered_by_pins(&self) -> bool {
        false
    }
}

impl dyn Exercise {
    /// One for each blank.
    pub fn entries<'a>(&self, answer: &'a str) -> Vec<&'a str> {
        let count = self.blanks().len();
        let mut entries: Vec<&str> = answer.splitn(count, SEPARATOR).collect();
        entries.resize(count, "");
        entries
    }

    /// The answer with another entry in one blank.
    pub fn with_entry(&self, answer: &str, blank: usize, entry: &str) -> String {
        let entry = entry.replace(SEPARATOR, ",");
        let mut entries = self.entries(answer);
        if let Some(old) = entries.get_mut(blank) {
            *old = &entry;
        }
        entries.join(SEPARATOR).trim_end_matches(SEPARATOR).into()
    }

    /// The verdict on one blank's entry.
    pub fn check(&self, blank: usize, entry: &str) -> Verdict {
        match self.judge(blank, entry) {
            Ok(reason) => Verdict::Right(reason),
            Err(fault) => Verdict::Wrong(fault.advice),
        }
    }
}

/// Its texts are plain.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GivenTable {
    pub caption: String,
    pub headings: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
}

/// One right answer to an exercise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// As a student's link would hold it.
    pub answer: String,
    pub explanation: String,
}

/// A scene that shows just this schedule.
pub fn scene_of(schedule: &Schedule) -> Scene {
    Scene::new(schedule.instance().clone()).with_hand(schedule.clone())
}
