//! What a lecturer chooses for a piece of homework, besides its seed.

use super::kind::Kind;
use super::size::Size;
use crate::error::Error;
use crate::format::link::Fields;
use crate::text::words::{counted, shortened};
use crate::text::{names, number};

/// Each answer is a field of the student's link, which has room for twice as many.
pub const MOST_EXERCISES: usize = 20;
/// In characters. A longer one is cut.
const LONGEST_TITLE: usize = 80;

const FEEDBACK: &str = "feedback";
const SOLUTIONS: &str = "solutions";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Disclosure {
    #[default]
    Shown,
    Withheld,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    /// Plain text, which may be empty.
    pub title: String,
    pub size: Size,
    /// Whether a student may check an answer.
    pub feedback: Disclosure,
    pub solutions: Disclosure,
    /// The exercises take these in turn. There is at least one, and at most `count`.
    kinds: Vec<Kind>,
    count: usize,
}

/// One exercise of each kind.
impl Default for Assignment {
    fn default() -> Self {
        Self {
            title: String::new(),
            size: Size::default(),
            feedback: Disclosure::Shown,
            solutions: Disclosure::Shown,
            kinds: Kind::ALL.into(),
            count: Kind::ALL.len(),
        }
    }
}

impl Assignment {
    /// With `count` exercises, which take the kinds in turn.
    pub fn with_exercises(self, kinds: Vec<Kind>, count: usize) -> Result<Self, Error> {
        if kinds.is_empty() {
            return Err(Error::invalid("choose at least one kind of exercise"));
        }
        if count.max(kinds.len()) > MOST_EXERCISES {
            return Err(Error::invalid(format!("an assignment has at most {MOST_EXERCISES} exercises")));
        }
        if count < kinds.len() {
            let exercises = counted(kinds.len(), "exercise");
            return Err(Error::invalid(format!(
                "it takes at least {exercises} to have one of each chosen kind"
            )));
        }
        Ok(Self { kinds, count, ..self })
    }

    pub fn kinds(&self) -> &[Kind] {
        &self.kinds
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub(super) fn write(&self, fields: &mut Fields) {
        fields.set_list("kinds", self.kinds().iter().map(|kind| kind.name()));
        if self.count != self.kinds.len() {
            fields.set("count", self.count);
        }
        if self.size != Size::default() {
            fields.set("size", self.size.name());
        }
        let parts = [(FEEDBACK, self.feedback), (SOLUTIONS, self.solutions)];
        let withheld: Vec<&str> = parts
            .into_iter()
            .filter(|&(_, part)| part == Disclosure::Withheld)
            .map(|(name, _)| name)
            .collect();
        if !withheld.is_empty() {
            fields.set_list("withhold", withheld);
        }
        if !self.title.is_empty() {
            fields.set("title", shortened(&self.title, LONGEST_TITLE));
        }
    }

    pub(super) fn read(fields: &mut Fields) -> Result<Self, Error> {
        // There is no default, since a later release with more kinds would then give other exercises.
        let kinds: Vec<Kind> = fields
            .read("kinds", |text| number::list(text).take(MOST_EXERCISES + 1).map(Kind::named).collect())?
            .ok_or_else(|| Error::invalid("the link lacks kinds=, such as kinds=feasible,layer"))?;
        let count = fields
            .read("count", |text| number::count(text, "the number of exercises", MOST_EXERCISES as u32))?;
        let count = count.map_or(kinds.len(), |count| count as usize);
        let withheld = fields.read("withhold", read_withheld)?.unwrap_or_default();
        let disclosure =
            |part| if withheld.contains(&part) { Disclosure::Withheld } else { Disclosure::Shown };
        let assignment = Self {
            title: fields.read("title", |text| Ok(shortened(text, LONGEST_TITLE)))?.unwrap_or_default(),
            size: fields.read("size", Size::named)?.unwrap_or_default(),
            feedback: disclosure(FEEDBACK),
            solutions: disclosure(SOLUTIONS),
            ..Self::default()
        };
        assignment.with_exercises(kinds, count)
    }
}

fn read_withheld(text: &str) -> Result<Vec<&'static str>, Error> {
    number::list(text).map(|part| names::find("part", part, &[FEEDBACK, SOLUTIONS], |name| name)).collect()
}
