//! Answers that are a sequence of job numbers.

use crate::error::Error;
use crate::format::link::schedule::{read_jobs, read_sequence};
use crate::model::{Instance, Schedule, Timeline};
use crate::text::words::joined;

/// The label of a field that takes a sequence.
pub const LABEL: &str = "Job numbers, one for each loop";

/// The jobs of an answer, from 0, whether or not they fit an instance.
pub fn jobs(answer: &str) -> Result<Vec<usize>, Error> {
    read_jobs(&spaced(answer))
}

/// The schedule that an answer stands for.
pub fn schedule(instance: &Instance, answer: &str) -> Result<Schedule, Error> {
    read_sequence(instance, &spaced(answer))
}

/// A schedule as an answer.
pub fn text(schedule: &Schedule) -> String {
    let sequence = Timeline::new(schedule.clone()).sequence();
    joined(sequence.iter().map(|job| job + 1), " ")
}

/// An exercise's jobs have one digit each, so an answer may run them together.
fn spaced(answer: &str) -> String {
    let mut spaced = String::new();
    for character in answer.chars() {
        spaced.push(character);
        if character.is_ascii_digit() {
            spaced.push(' ');
        }
    }
    spaced
}
