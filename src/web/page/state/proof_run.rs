//! The proof that a workspace runs, and what is lit in it.

use std::sync::Arc;

use leptos::prelude::*;

use crate::chart::board::Stretch;
use crate::error::Error;
use crate::model::Schedule;
use crate::proof::Step;
use crate::scene::Scene;

#[derive(Clone, Copy)]
pub struct ProofRun {
    /// They are there while a proof is open and has its schedule. An error says why it cannot run.
    pub steps: Memo<Option<Result<Arc<[Step]>, Error>>>,
    pub step: Memo<Option<Arc<Step>>>,
    /// The step's terms that are pointed at, in its texts or in its picture.
    pub lit_terms: RwSignal<Vec<usize>>,
}

impl ProofRun {
    pub fn new(scene: ReadSignal<Scene>, schedule: Memo<Option<Schedule>>) -> Self {
        // Besides the schedule, the steps depend on these alone.
        let settings = Memo::new(move |_| scene.with(|scene| (scene.proof(), scene.options)));
        let steps = Memo::new(move |_| {
            let (proof, _) = settings.get();
            Some(scene.read_untracked().run_proof(proof?, &schedule.get()?).map(Arc::from))
        });
        let step = Memo::new(move |_| {
            let steps: Arc<[Step]> = steps.get()?.ok()?;
            scene.read().current_step(&steps, &schedule.get()?).ok().map(Arc::new)
        });
        let lit_terms = RwSignal::new(Vec::new());
        Effect::new(move || step.with(|_| lit_terms.set(Vec::new())));
        Self { steps, step, lit_terms }
    }

    pub fn refusal(self) -> Option<Error> {
        self.steps.read().as_ref()?.as_ref().err().cloned()
    }

    pub fn last_position(self) -> Option<u64> {
        match self.steps.read().as_ref()? {
            Ok(steps) => Some(steps.len() as u64 - 1),
            Err(_) => Some(0),
        }
    }

    pub fn light(self, terms: Vec<usize>) {
        if *self.lit_terms.read_untracked() != terms {
            self.lit_terms.set(terms);
        }
    }

    pub fn lit_stretches(self, step: &Step) -> Vec<Stretch> {
        self.lit_terms.read().iter().filter_map(|&term| step.lights.get(term)).flatten().cloned().collect()
    }
}
