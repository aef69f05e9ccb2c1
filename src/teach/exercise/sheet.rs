//! A practice sheet, which its link holds in full.

use super::definition::Exercise;
use super::{beat, evaluate, improve, rule};
use crate::error::Error;
use crate::format::link::{CRC_32, Fields};
use crate::numeric::Random;
use crate::text::number;
use crate::text::words::shortened;

/// Returns `None` for a draw that makes no good exercise.
type Draw = fn(&mut Random) -> Option<Box<dyn Exercise>>;

/// The kinds of exercise. Their order is part of a sheet's link.
const KINDS: [Draw; 4] = [evaluate::draw, rule::draw, improve::draw, beat::draw];

/// A name or an answer from a link is cut to this many characters, which is far more than any right
/// answer has.
const LONGEST_TEXT: usize = 300;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sheet {
    pub seed: u32,
    /// On a personal sheet, the name as it has been typed so far. It goes into the seed.
    pub student: Option<String>,
    /// The text in each exercise's field.
    pub answers: [String; KINDS.len()],
}

impl Sheet {
    pub fn exercises(&self) -> Vec<Box<dyn Exercise>> {
        let seed = self.personal_seed();
        KINDS.into_iter().zip(0..).map(|(draw, part)| first_good(draw, Random::part(seed, part))).collect()
    }

    /// Spaces and letter case do not count, so that a student who types their name again gets the same sheet.
    fn personal_seed(&self) -> u64 {
        let typed = self.student.as_deref().unwrap_or_default();
        let name = typed.split_whitespace().collect::<String>().to_lowercase();
        let checksum = CRC_32.checksum(name.as_bytes());
        (u64::from(checksum) << u32::BITS) | u64::from(self.seed)
    }

    pub fn fields(&self) -> Fields {
        let mut fields = Fields::default();
        if let Some(student) = &self.student {
            fields.set("student", student);
        }
        for (index, answer) in self.answers.iter().enumerate() {
            if !answer.is_empty() {
                fields.set(&answer_key(index), answer);
            }
        }
        fields.set("sheet", self.seed);
        fields
    }

    /// Takes the fields of a sheet, and leaves any others.
    pub fn read(fields: &mut Fields) -> Result<Self, Error> {
        let mut sheet = Self {
            seed: fields.read("sheet", number::seed)?.unwrap_or(1),
            student: fields.read("student", read_text)?,
            answers: Default::default(),
        };
        for (index, answer) in sheet.answers.iter_mut().enumerate() {
            *answer = fields.read(&answer_key(index), read_text)?.unwrap_or_default();
        }
        Ok(sheet)
    }
}

fn first_good(draw: Draw, mut random: Random) -> Box<dyn Exercise> {
    loop {
        if let Some(exercise) = draw(&mut random) {
            return exercise;
        }
    }
}

fn answer_key(index: usize) -> String {
    format!("a{}", index + 1)
}

fn read_text(text: &str) -> Result<String, Error> {
    Ok(shortened(text, LONGEST_TEXT))
}
