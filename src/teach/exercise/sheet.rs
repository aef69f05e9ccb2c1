//! A practice sheet or an assignment, with one student's answers. Its link holds it in full.

use super::assignment::{Assignment, Disclosure, MOST_EXERCISES};
use super::definition::Exercise;
use super::kind::Kind;
use super::size::Size;
use super::student::StudentKey;
use crate::error::Error;
use crate::format::link::{CRC_32, Fields};
use crate::format::version::Version;
use crate::numeric::Random;
use crate::text::number;
use crate::text::words::shortened;

/// Of a practice sheet. Their order is part of its link.
const PRACTICE_KINDS: [Kind; 4] = [Kind::Evaluate, Kind::Rule, Kind::Improve, Kind::Beat];

/// A name or an answer from a link is cut to this many characters, which is far more than any right
/// answer has.
const LONGEST_TEXT: usize = 300;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub seed: u32,
    /// Without one, this is a practice sheet.
    pub assignment: Option<Assignment>,
    /// On a personal sheet, the name as it has been typed so far. It goes into the seed. An assignment is always
    /// personal.
    pub student: Option<String>,
    /// For each exercise. Those past the last exercise stay empty.
    pub answers: Box<[String; MOST_EXERCISES]>,
}

impl Sheet {
    /// What a lecturer hands out.
    pub fn assigning(seed: u32, assignment: Assignment) -> Self {
        Self { seed, assignment: Some(assignment), student: Some(String::new()), answers: Default::default() }
    }

    /// The sheet as it was before a student wrote on it.
    pub fn handout(&self) -> Self {
        Self {
            student: self.student.as_ref().map(|_| String::new()),
            answers: Default::default(),
            ..self.clone()
        }
    }

    /// Whether these fields are a sheet's.
    pub fn is_in(fields: &Fields) -> bool {
        fields.has("sheet") || fields.has("homework")
    }

    /// Plain text.
    pub fn title(&self) -> String {
        match &self.assignment {
            None => format!("Practice sheet {}", self.seed),
            Some(assignment) if assignment.title.trim().is_empty() => format!("Homework {}", self.seed),
            Some(assignment) => assignment.title.clone(),
        }
    }

    /// Whether the page may say if an entry is right, also of an answer that came with the link.
    pub fn feedback(&self) -> Disclosure {
        self.assignment.as_ref().map_or(Disclosure::Shown, |assignment| assignment.feedback)
    }

    /// Whether the page may show or print an exercise's solution.
    pub fn solutions(&self) -> Disclosure {
        self.assignment.as_ref().map_or(Disclosure::Shown, |assignment| assignment.solutions)
    }

    pub fn size(&self) -> Size {
        self.assignment.as_ref().map_or(Size::Medium, |assignment| assignment.size)
    }

    /// Whether the exercises depend on a name that is still missing.
    pub fn needs_name(&self) -> bool {
        match self.assignment {
            Some(_) => StudentKey::of(self.name()).is_none(),
            None => self.student.is_some() && self.name().trim().is_empty(),
        }
    }

    pub fn name(&self) -> &str {
        self.student.as_deref().unwrap_or_default()
    }

    /// The kind of each exercise.
    pub fn kinds(&self) -> Vec<Kind> {
        match &self.assignment {
            Some(assignment) => assignment.kinds().iter().copied().cycle().take(assignment.count()).collect(),
            None => PRACTICE_KINDS.into(),
        }
    }

    pub fn exercises(&self) -> Vec<Box<dyn Exercise>> {
        let seed = self.personal_seed();
        let draw = |(kind, part): (Kind, u64)| {
            let random = &mut Random::part(seed, part);
            match &self.assignment {
                Some(assignment) => kind.draw(assignment.size, random),
                None => kind.draw_for_practice(random),
            }
        };
        self.kinds().into_iter().zip(0..).map(draw).collect()
    }

    /// Whether one student would get the same exercises from both. The title and what is withheld do not count.
    pub fn has_exercises_of(&self, other: &Self) -> bool {
        self.seed == other.seed
            && self.assignment.is_some() == other.assignment.is_some()
            && self.size() == other.size()
            && self.kinds() == other.kinds()
    }

    /// A student who types their name again gets the same sheet. On a practice sheet, only spaces and letter
    /// case may differ.
    fn personal_seed(&self) -> u64 {
        let checksum = if self.assignment.is_some() {
            StudentKey::of(self.name()).map_or(0, |key| key.checksum())
        } else {
            CRC_32.checksum(self.name().split_whitespace().collect::<String>().to_lowercase().as_bytes())
        };
        (u64::from(checksum) << u32::BITS) | u64::from(self.seed)
    }

    pub fn fields(&self) -> Fields {
        let mut fields = Fields::default();
        match &self.assignment {
            Some(assignment) => {
                fields.set_since(Version::Second, "homework", self.seed);
                // The name comes early, so that a link that is cut short still tells whose it is.
                if !self.name().is_empty() {
                    fields.set("student", self.name());
                }
                assignment.write(&mut fields);
                self.write_answers(&mut fields);
            }
            None => {
                if let Some(student) = &self.student {
                    fields.set("student", student);
                }
                self.write_answers(&mut fields);
                fields.set("sheet", self.seed);
            }
        }
        fields
    }

    fn write_answers(&self, fields: &mut Fields) {
        for (index, answer) in self.answers.iter().enumerate().take(self.kinds().len()) {
            if !answer.is_empty() {
                fields.set(&answer_key(index), answer);
            }
        }
    }

    /// Takes the fields of a sheet, and leaves any others.
    pub fn read(fields: &mut Fields) -> Result<Self, Error> {
        let mut sheet = match fields.read("homework", number::seed)? {
            Some(seed) => Self::assigning(seed, Assignment::read(fields)?),
            None => Self { seed: fields.read("sheet", number::seed)?.unwrap_or(1), ..Self::default() },
        };
        sheet.student = fields.read("student", read_text)?.or(sheet.student);
        for index in 0..sheet.kinds().len() {
            sheet.answers[index] = fields.read(&answer_key(index), read_text)?.unwrap_or_default();
        }
        Ok(sheet)
    }
}

fn answer_key(index: usize) -> String {
    format!("a{}", index + 1)
}

fn read_text(text: &str) -> Result<String, Error> {
    Ok(shortened(text, LONGEST_TEXT))
}
