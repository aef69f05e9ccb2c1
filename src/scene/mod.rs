//! Everything that the workbench shows, as one plain value. Undo, links and drafts all keep scenes.

pub mod drafts;
pub mod edit;
pub mod history;
pub mod link;
pub mod selection;
pub mod status;
#[cfg(test)]
pub mod tests;

use std::str::FromStr;
use std::sync::Arc;

use crate::chart::{View, Window};
use crate::error::Error;
use crate::instances::examples::Example;
use crate::model::{Instance, LoopId, Schedule};
use crate::rework::Policy;
use crate::solve::{Options, Solver};

/// Where a schedule comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Solver(Solver),
    /// One run of a policy, on an instance with random rework.
    Policy(Policy),
    Hand,
}

impl Source {
    pub fn name(self) -> &'static str {
        match self {
            Self::Solver(solver) => solver.name(),
            Self::Policy(policy) => policy.name(),
            Self::Hand => "hand",
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::Solver(solver) => solver.about().title.into(),
            Self::Policy(policy) => policy.title(),
            Self::Hand => "By hand".into(),
        }
    }
}

impl FromStr for Source {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        match name.parse() {
            Ok(policy) => Ok(Self::Policy(policy)),
            Err(_) if name == "hand" => Ok(Self::Hand),
            Err(_) => name.parse().map(Self::Solver),
        }
    }
}

/// The settings of a simulation, and which of its runs the chart shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SimulationSettings {
    pub seed: u32,
    pub runs: u32,
    /// From 0.
    pub run: u32,
}

impl Default for SimulationSettings {
    fn default() -> Self {
        Self { seed: 1, runs: 10_000, run: 0 }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub instance: Instance,
    /// One for each job, all different. A job keeps its key, and so its colour, through every edit.
    pub keys: Arc<[u32]>,
    pub shown: Source,
    pub compared: Option<Source>,
    pub hand: Option<Schedule>,
    pub view: View,
    pub window: Option<Window>,
    /// The loops whose progressions are pinned: at most two.
    pub pins: Vec<LoopId>,
    pub options: Options,
    pub simulation: SimulationSettings,
}

impl Scene {
    pub fn new(instance: Instance) -> Self {
        let scene = Self {
            keys: (0..instance.jobs().len() as u32).collect(),
            instance,
            shown: Source::Solver(Solver::Exact),
            compared: None,
            hand: None,
            view: View::default(),
            window: None,
            pins: Vec::new(),
            options: Options::default(),
            simulation: SimulationSettings::default(),
        };
        scene.settled()
    }

    pub fn of_example(example: &Example) -> Result<Self, Error> {
        let scene = Self::new((example.instance)()?);
        if example.sequence.is_empty() {
            return Ok(scene.showing(Source::Solver(Solver::Wlrl)));
        }
        let schedule = Schedule::from_sequence(
            &scene.instance,
            &example.sequence.iter().map(|job| job - 1).collect::<Vec<_>>(),
        )?;
        Ok(scene.with_hand(schedule))
    }

    pub fn showing(self, shown: Source) -> Self {
        let pins = if shown == self.shown { self.pins } else { Vec::new() };
        Self { shown, pins, ..self }.settled()
    }

    /// Shows a schedule as the user's own.
    pub fn with_hand(self, schedule: Schedule) -> Self {
        Self { hand: schedule.carried_to(&self.instance), shown: Source::Hand, pins: Vec::new(), ..self }
            .settled()
    }

    /// A click on a loop: it pins a first progression or a second, or lets one go.
    pub fn picking(mut self, id: LoopId) -> Self {
        if self.pins.contains(&id) {
            self.pins.retain(|&pin| pin != id);
        } else {
            self.pins.truncate(1);
            self.pins.push(id);
        }
        self.settled()
    }

    /// Whether a source means anything for this scene's instance.
    pub fn offers(&self, source: Source) -> bool {
        match source {
            Source::Policy(_) => self.instance.is_random(),
            _ if self.instance.is_random() => false,
            Source::Solver(Solver::WlrlWait) => !self.instance.is_unit(),
            Source::Solver(solver) => self.instance.is_unit() || solver.about().timed_promise.is_some(),
            Source::Hand => self.hand.is_some(),
        }
    }

    /// Drops whatever no longer fits the instance.
    pub fn settled(mut self) -> Self {
        self.hand = self.hand.filter(|_| !self.instance.is_random());
        if !self.offers(self.shown) {
            self.shown = if self.instance.is_random() {
                Source::Policy(Policy::Wlerl)
            } else {
                Source::Solver(Solver::Exact)
            };
        }
        self.compared = self.compared.filter(|&source| source != self.shown && self.offers(source));
        // With rework, a run may have more loops than were planned.
        self.pins.retain(|pin| {
            self.instance.is_unit() && (self.instance.is_random() || pin.is_in(&self.instance))
        });
        if !self.instance.is_unit() && self.view == View::Progressions {
            self.view = View::Machines;
        }
        self.simulation.run = self.simulation.run.min(self.simulation.runs - 1);
        self
    }
}
