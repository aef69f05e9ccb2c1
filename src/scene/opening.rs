//! Opening one of the workbench's tools.

use super::definition::Scene;
use super::panel::Panel;
use super::source::Source;
use crate::rework::Policy;
use crate::solve::Solver;

/// What a schedule is compared with unless the user chooses: the first of these that fits.
const RIVALS: [Source; 4] = [
    Source::Solver(Solver::Exact),
    Source::Solver(Solver::Wlrl),
    Source::Policy(Policy::Wlerl),
    Source::Policy(Policy::Lerl),
];

impl Scene {
    /// Another tool stands in for one that this kind of instance does not have.
    pub fn open_panel(&self) -> Panel {
        match self.panel {
            Panel::Interchange if !self.instance.is_unit() => Panel::ByHand,
            Panel::ByHand | Panel::Solvers if self.instance.is_random() => Panel::Interchange,
            panel => panel,
        }
    }

    /// The tool starts at its first step. The second chart belongs to the comparison, and comes and goes
    /// with it. Pins belong to the interchange.
    pub fn with_panel(mut self, panel: Panel) -> Self {
        if panel == self.open_panel() {
            return self;
        }
        if panel == Panel::Compare {
            let fits = |&rival: &Source| rival != self.shown && self.offers(rival);
            self.compared = self.compared.or(RIVALS.into_iter().find(fits));
        } else if self.panel == Panel::Compare {
            self.compared = None;
        }
        if panel != Panel::Interchange {
            self.pins.clear();
        }
        Self { panel, step: 0, ..self }
    }
}
