//! What a scene holds, and what keeps its parts consistent.

use std::sync::Arc;

use super::hiding::Hidden;
use super::panel::Panel;
use super::simulation::SimulationSettings;
use super::source::Source;
use crate::chart::{Colouring, Colours, View, Window};
use crate::model::{Instance, LoopId, Schedule};
use crate::numeric::Decimal;
use crate::proof::Proof;
use crate::rework::Policy;
use crate::solve::{Options, Solver};

/// An interchange takes two progressions, and nothing takes more.
pub const MOST_PINS: usize = 2;

/// An instance, and all that the user has chosen about solving and showing it.
///
/// Whoever sets a field directly calls [`Self::normalised`] afterwards.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub instance: Instance,
    /// One for each job, all different. A job keeps its key, and so its colour, through every edit.
    pub colour_keys: Arc<[u32]>,
    /// The source of the schedule in the chart.
    pub shown: Source,
    /// The source of a second chart, under the first.
    pub compared: Option<Source>,
    /// The schedule of [`Source::Hand`].
    pub hand: Option<Schedule>,
    /// The solver whose best so far that schedule is, if it comes from a run that was shared unfinished.
    pub hand_origin: Option<Solver>,
    pub view: View,
    /// What colour stands for, if the user has chosen. Otherwise the instance decides.
    pub colouring: Option<Colouring>,
    /// The job that was searched for.
    pub found: Option<usize>,
    /// The part of the chart that is zoomed into. Without one, all of it is shown.
    pub window: Option<Window>,
    /// The loops whose progressions are pinned: at most [`MOST_PINS`].
    pub pins: Vec<LoopId>,
    pub panel: Panel,
    /// Where the open tool's player stands, from 0. It may be past the end, and then counts as the last.
    pub step: u64,
    /// In the proof of the bound, the user's own price for each job, in place of the step's.
    pub prices: Option<Vec<Decimal>>,
    pub hidden: Hidden,
    pub options: Options,
    pub simulation: SimulationSettings,
    pub formers: Formers,
}

/// The instance as it was in each kind of shop that the user has left, so that changing back restores it.
/// This is no part of what a scene shows, so it is in no link, and never makes two scenes differ.
#[derive(Clone, Debug, Default)]
pub struct Formers {
    /// The one that was left last is last.
    pub instances: Vec<Former>,
    /// Whether the present times or chances only came from changing the kind, and so are not worth keeping.
    pub are_values_made_up: bool,
}

#[derive(Clone, Debug)]
pub struct Former {
    pub instance: Instance,
    pub colour_keys: Arc<[u32]>,
}

impl PartialEq for Formers {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Scene {
    pub fn new(instance: Instance) -> Self {
        Self {
            colour_keys: (0..instance.jobs().len() as u32).collect(),
            shown: default_source(&instance),
            view: View::usual_for(&instance),
            instance,
            compared: None,
            hand: None,
            hand_origin: None,
            colouring: None,
            found: None,
            window: None,
            pins: Vec::new(),
            panel: Panel::default(),
            step: 0,
            prices: None,
            hidden: Hidden::default(),
            options: Options::default(),
            simulation: SimulationSettings::default(),
            formers: Formers::default(),
        }
        .normalised()
    }

    pub fn colours(&self) -> Colours {
        Colours::new(&self.instance, &self.colour_keys, self.colouring)
    }

    /// Choosing what the instance would get anyway leaves it to the instance again.
    pub fn colour_by(&mut self, colouring: Colouring) {
        self.colouring = None;
        if self.colours().colouring != colouring {
            self.colouring = Some(colouring);
        }
    }

    /// Whether a source means anything for this scene's instance.
    pub fn offers(&self, source: Source) -> bool {
        if self.instance.is_random() {
            return matches!(source, Source::Policy(_));
        }
        match source {
            Source::Policy(_) => false,
            Source::Solver(Solver::WlrlWait) => !self.instance.is_unit(),
            Source::Solver(solver) => self.instance.is_unit() || solver.about().timed_promise.is_some(),
            Source::Hand => self.hand.is_some(),
        }
    }

    /// What headings call a source's schedule.
    pub fn title_of(&self, source: Source) -> String {
        match (source, self.hand_origin) {
            (Source::Hand, Some(solver)) => Source::Solver(solver).title_when_unfinished(),
            _ => source.title(),
        }
    }

    /// The tool that a link opens unless it names one.
    pub(super) fn usual_panel(&self) -> Panel {
        if self.compared.is_some() && self.pins.is_empty() { Panel::Compare } else { Panel::Interchange }
    }

    /// Drops or replaces whatever no longer fits the instance.
    pub fn normalised(mut self) -> Self {
        if self.instance.is_random() {
            self.hand = None;
        }
        if self.hand.is_none() {
            self.hand_origin = None;
        }
        if !self.offers(self.shown) {
            self.shown = default_source(&self.instance);
        }
        self.compared = self.compared.filter(|&source| source != self.shown && self.offers(source));

        if self.instance.is_unit() {
            self.pins.retain(|&pin| may_have_loop(&self.instance, pin));
        } else {
            // Progressions exist only with unit times.
            self.pins.clear();
        }
        self.view = self.view.suited_to(&self.instance);
        self.found = self.found.filter(|&job| job < self.instance.jobs().len());
        let is_pricing = self.panel == Panel::Proof(Proof::Bound);
        self.prices = self.prices.filter(|prices| is_pricing && prices.len() == self.instance.jobs().len());

        self.simulation.run = self.simulation.run.min(self.simulation.runs - 1);
        self
    }
}

fn default_source(instance: &Instance) -> Source {
    if instance.is_random() { Source::Policy(Policy::Wlerl) } else { Source::Solver(Solver::Exact) }
}

/// With random rework, a run may have more loops than were planned.
pub fn may_have_loop(instance: &Instance, id: LoopId) -> bool {
    instance.is_random() || id.is_in(instance)
}
