//! Hand-ins that the tests share.

mod fuzz;
mod links;
mod marking;
mod roster;

use crate::format::link;
use crate::teach::exercise::{Assignment, Disclosure, Kind, MOST_EXERCISES, Sheet};

const PAGE: &str = "https://example.org/loopshop/#";

/// An interchange's change and feasibility, a layer's three numbers, and a sequence.
fn handout() -> Sheet {
    let mut assignment =
        Assignment::default().with_exercises(vec![Kind::Feasible, Kind::Layer, Kind::Rule], 3).unwrap();
    assignment.title = "Week 3".into();
    assignment.solutions = Disclosure::Withheld;
    Sheet::assigning(7, assignment)
}

/// Its hand-ins are long enough to be compressed.
fn long_handout() -> Sheet {
    let kinds = vec![Kind::Evaluate, Kind::Rule, Kind::Layer];
    Sheet::assigning(8, Assignment::default().with_exercises(kinds, MOST_EXERCISES).unwrap())
}

fn solved(handout: &Sheet, name: &str) -> Sheet {
    let mut sheet = Sheet { student: Some(name.into()), ..handout.clone() };
    for (index, exercise) in sheet.exercises().iter().enumerate() {
        sheet.answers[index] = exercise.solution().answer;
    }
    sheet
}

fn fragment_of(sheet: &Sheet) -> String {
    link::write(&sheet.fields())
}

fn link_of(sheet: &Sheet) -> String {
    format!("{PAGE}{}", fragment_of(sheet))
}
