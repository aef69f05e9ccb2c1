//! What a lecturer has entered under Teach. It lasts as long as the visit, so that they can look at something
//! else and come back. Only the assignment that was set last is stored, and never a student's name.

use leptos::prelude::*;

use crate::error::Error;
use crate::format::link;
use crate::keep::Store;
use crate::teach::exercise::{Assignment, Disclosure, Kind, Sheet, Size};
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::platform::time;

/// A first assignment needs only the first lessons.
const FIRST_KINDS: [Kind; 3] = [Kind::Evaluate, Kind::Feasible, Kind::Rule];
const USUAL_VARIANTS: u32 = 20;
/// Short enough to read out, and so many that two assignments of a course will differ.
const SEEDS: u64 = 100_000;

/// Its value is the assignment's link.
const HANDOUT_KEY: &str = "loopshop/last-assignment";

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
    fn of(sheet: &Sheet) -> Option<Self> {
        let assignment = sheet.assignment.as_ref()?;
        Some(Self {
            title: assignment.title.clone(),
            kinds: assignment.kinds().into(),
            size: assignment.size,
            seed: sheet.seed,
            count: Some(assignment.count()).filter(|&count| count != assignment.kinds().len()),
            feedback: assignment.feedback,
            solutions: assignment.solutions,
            variants: USUAL_VARIANTS,
        })
    }

    fn stored() -> Option<Self> {
        let mut fields = link::read(&BrowserStorage::lasting().get(HANDOUT_KEY)?).ok()?;
        Self::of(&Sheet::read(&mut fields).ok()?)
    }

    /// Without storage the choices last for this visit.
    pub fn store(&self) {
        if let Ok(sheet) = self.handout() {
            _ = BrowserStorage::lasting().set(HANDOUT_KEY, &link::write(&sheet.fields()));
        }
    }

    /// The same kinds, for other exercises.
    pub fn begin_another(&mut self) {
        self.title.clear();
        self.seed = fresh_seed();
    }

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
        let first = Choices {
            title: String::new(),
            kinds: FIRST_KINDS.into(),
            size: Size::default(),
            seed: fresh_seed(),
            count: None,
            feedback: Disclosure::Withheld,
            solutions: Disclosure::Withheld,
            variants: USUAL_VARIANTS,
        };
        Self {
            choices: RwSignal::new(Choices::stored().unwrap_or(first)),
            hand_ins: RwSignal::default(),
            roster: RwSignal::default(),
            handout: RwSignal::default(),
        }
    }
}

fn fresh_seed() -> u32 {
    (time::timestamp() % SEEDS) as u32
}
