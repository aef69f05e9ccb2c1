//! A step's questions, one after the other. The chart shows the scene in which a question is asked, and moves
//! on once it is answered.

use leptos::prelude::*;

use super::workspace::Workspace;
use crate::error::Error;
use crate::scene::history::Change;
use crate::scene::{Hidden, Scene};
use crate::teach::Verdict;
use crate::teach::facts::{Allowance, Facts};
use crate::teach::lesson::{Answer, Question, Response, Step};
use crate::web::route::Attempt;

/// A question with its scene. Its texts and its answer follow that scene, whatever the chart shows by then.
#[derive(Clone, PartialEq)]
pub struct Posed {
    question: Question,
    scene: Scene,
    /// The step's, with its facts filled in, as they are in the texts below.
    pub prose: String,
    pub text: String,
    /// There are none if the answer is a number.
    pub choices: Vec<String>,
}

impl Posed {
    fn new(step: &Step, opening: &Scene, part: usize) -> Result<Self, Error> {
        let allowance = Allowance::in_the_page();
        let scene = step.posed_scene(opening, part, &allowance)?;
        let question = &step.questions[part];
        let choices = match &question.answer {
            Answer::Choices(choices) => &choices[..],
            Answer::Number { .. } => &[],
        };
        Facts::within(&allowance, &scene, |facts| {
            Ok(Self {
                question: question.clone(),
                scene: scene.clone(),
                prose: facts.fill(&step.prose).text,
                text: facts.fill(&question.text).text,
                choices: choices.iter().map(|choice| facts.fill(&choice.text).text).collect(),
            })
        })
    }

    fn with_facts<T>(&self, work: impl FnOnce(&Facts<'_>) -> T) -> T {
        Facts::within(&Allowance::in_the_page(), &self.scene, work)
    }
}

#[derive(Clone, Copy)]
pub struct Quiz {
    pub attempt: RwSignal<Attempt>,
    /// The response as it was last checked.
    checked: RwSignal<Option<Response>>,
    pub posed: Memo<Result<Posed, Error>>,
    /// There is none while the response is another than the one that was checked.
    pub verdict: Memo<Option<Verdict>>,
    pub is_solved: Memo<bool>,
    pub parts: usize,
}

impl Quiz {
    /// The step must have a question. A response that came with the link is checked at once.
    pub fn new(workspace: Workspace, step: Step, mut first: Attempt) -> Self {
        let parts = step.questions.len();
        first.part = first.part.min(parts - 1);
        let checked =
            RwSignal::new(Some(first.response.clone()).filter(|response| *response != Response::Nothing));
        let attempt = RwSignal::new(first);
        let step = StoredValue::new(step);
        let seed = Memo::new(move |_| attempt.read().seed);
        let part = Memo::new(move |_| attempt.read().part);
        let opening =
            Memo::new(move |_| step.read_value().opening_scene(seed.get(), &Allowance::in_the_page()));
        let posed = Memo::new(move |_| Posed::new(&step.read_value(), &opening.get()?, part.get()));
        let verdict = Memo::new(move |_| {
            let response = checked.get().filter(|checked| *checked == attempt.read().response)?;
            let posed: Posed = posed.get().ok()?;
            Some(posed.with_facts(|facts| posed.question.check(&response, facts)))
        });
        let is_solved = Memo::new(move |_| matches!(*verdict.read(), Some(Verdict::Right(_))));

        let quiz = Self { attempt, checked, posed, verdict, is_solved, parts };
        untrack(|| quiz.show_in(workspace));
        Effect::new(move || quiz.show_in(workspace));
        quiz
    }

    fn show_in(self, workspace: Workspace) {
        let Ok(Posed { question, scene, .. }) = self.posed.get() else { return };
        let scene = if self.is_solved.get() {
            question
                .answered_scene(&scene, &Allowance::in_the_page())
                .map(|scene| Scene { hidden: Hidden::Nothing, ..scene })
        } else {
            Ok(scene)
        };
        untrack(|| match scene {
            Ok(scene) => workspace.change(Change::ViewOnly, |_| scene),
            Err(error) => workspace.notices.error(error),
        });
    }

    pub fn respond(self, response: Response) {
        self.attempt.write().response = response;
    }

    pub fn check(self) {
        self.checked.set(Some(self.attempt.read_untracked().response.clone()));
    }

    pub fn give_up(self) {
        if let Ok(posed) = self.posed.get_untracked() {
            self.respond(posed.with_facts(|facts| posed.question.right_response(facts)));
            self.check();
        }
    }

    /// Shows the answer, or else the next question. Says whether there was either.
    pub fn advance(self) -> bool {
        if !self.is_solved.get() {
            let before = self.attempt.get();
            self.give_up();
            // A question whose answer is not known must not hold the lecture up.
            return self.is_solved.get() || self.attempt.get() != before;
        }
        let has_more = !self.is_last_part();
        if has_more {
            self.go_on();
        }
        has_more
    }

    pub fn is_last_part(self) -> bool {
        self.attempt.read().part + 1 == self.parts
    }

    /// Whether what the chart shows can no longer give a later question's answer away.
    pub fn has_moved_on(self) -> bool {
        let changes_the_scene = self.posed.read().as_ref().is_ok_and(|posed| !posed.question.then.is_empty());
        self.is_solved.get() && (changes_the_scene || self.is_last_part())
    }

    pub fn go_on(self) {
        let Attempt { seed, part, .. } = self.attempt.get_untracked();
        self.begin(seed, (part + 1).min(self.parts - 1));
    }

    pub fn start_again(self) {
        self.begin(self.attempt.get_untracked().seed, 0);
    }

    pub fn draw_another(self) {
        self.begin(self.attempt.get_untracked().seed.wrapping_add(1), 0);
    }

    fn begin(self, seed: u32, part: usize) {
        self.checked.set(None);
        self.attempt.set(Attempt { seed, part, response: Response::Nothing });
    }
}
