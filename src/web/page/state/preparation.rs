//! What a lecturer has entered under Teach. It lasts as long as the visit, so that they can look at something
//! else and come back. Students' names are never stored.

use leptos::prelude::*;

use crate::error::Error;
use crate::teach::exercise::{Assignment, Disclosure, Kind, Sheet, Size};
use crate::web::page::platform::time;

/// A first assignment needs only the first lessons.
const FIRST_KINDS: [Kind; 3] = [Kind::Evaluate, Kind::Feasible, Kind::Rule];
const USUAL_VARIANTS: u32 = 20;
/// Short enough to read out, and so many that two assignments of a course will differ.
const SEEDS: u64 = 100_000;

/// What an assignment and a quiz are made from.
#[derive(Clone, PartialEq)]
pub struct Choices {
    pub title: String,
    /// In the order of the course.
    pub kinds: Vec<Kind>,
    pub size: Size,
    pub seed: u32,
    /// Without one, there is an exercise of each kind.
    pub count: Option<usize>,
    pub feedback: Disclosure,
    pub solutions: Disclosure,
    /// Of each kind, in a quiz.
    pub variants: u32,
}

impl Choices {
    pub fn count(&self) -> usize {
        self.count.unwrap_or(self.kinds.len())
    }

    pub fn handout(&self) -> Result<Sheet, Error> {
        let mut assignment = Assignment::default().with_exercises(self.kinds.clone(), self.count())?;
        assignment.title = self.title.trim().into();
        assignment.size = self.size;
        assignment.feedback = self.feedback;
        assignment.solutions = self.solutions;
        Ok(Sheet::assigning(self.seed, assignment))
    }
}

#[derive(Clone, Copy)]
pub struct Preparation {
    pub choices: RwSignal<Choices>,
    /// Any text that holds the students' links.
    pub hand_ins: RwSignal<String>,
    pub roster: RwSignal<String>,
    /// The link that was handed out, if it is not the one that most students handed in.
    pub handout: RwSignal<String>,
}

impl Preparation {
    pub fn new() -> Self {
        let choices = Choices {
            title: String::new(),
            kinds: FIRST_KINDS.into(),
            size: Size::default(),
            seed: (time::timestamp() % SEEDS) as u32,
            count: None,
            feedback: Disclosure::Withheld,
            solutions: Disclosure::Withheld,
            variants: USUAL_VARIANTS,
        };
        Self {
            choices: RwSignal::new(choices),
            hand_ins: RwSignal::default(),
            roster: RwSignal::default(),
            handout: RwSignal::default(),
        }
    }
}
