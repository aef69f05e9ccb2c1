//! Writing a scene as the fields of a link.

use crate::chart::{View, Window};
use crate::format::link::{self, Fields};
use crate::format::version::Version;
use crate::scene::definition::Scene;
use crate::scene::panel::Panel;
use crate::scene::simulation::SimulationSettings;
use crate::solve::Options;

/// A window is written to a thousandth of a time unit or row, since more digits only lengthen the link.
const WINDOW_STEPS_PER_UNIT: f64 = 1000.0;

impl Scene {
    /// Whatever has its default value is left out, except for the source that is shown.
    pub fn fields(&self) -> Fields {
        let mut fields = Fields::default();
        link::instance::write(&self.instance, &mut fields);
        if !self.has_default_colours() {
            fields.set_list("col", self.colour_keys.iter());
        }
        if let Some(hand) = &self.hand {
            link::schedule::write(hand, &mut fields);
        }
        if let Some(solver) = self.hand_origin {
            fields.set_since(Version::Second, "by", solver.name());
        }
        self.write_chart(&mut fields);
        self.write_tool(&mut fields);
        if self.hidden.hides_anything() {
            fields.set_since(Version::Second, "hide", self.hidden.name());
        }
        write_options(&self.options, &mut fields);
        write_simulation(self.simulation, &mut fields);
        fields
    }

    fn has_default_colours(&self) -> bool {
        self.colour_keys.iter().copied().eq(0..self.colour_keys.len() as u32)
    }

    fn write_chart(&self, fields: &mut Fields) {
        fields.set("solver", self.shown.name());
        if let Some(compared) = self.compared {
            fields.set("vs", compared.name());
        }
        if self.view == View::Area {
            fields.set_since(Version::Second, "view", self.view.name_in_links());
        } else if self.view != View::Machines || self.view != View::usual_for(&self.instance) {
            fields.set("view", self.view.name_in_links());
        }
        if let Some(colouring) = self.colouring {
            fields.set_since(Version::Second, "colour", colouring.name());
        }
        if let Some(job) = self.found {
            fields.set_since(Version::Second, "find", job + 1);
        }
        if let Some(Window { from, span, top }) = self.window {
            fields.set_list("zoom", [from, span, top].map(rounded));
        }
        if !self.pins.is_empty() {
            fields.set_list("pin", self.pins.iter().map(|pin| pin.dotted()));
        }
    }

    fn write_tool(&self, fields: &mut Fields) {
        if self.panel != self.usual_panel() {
            let key = if matches!(self.panel, Panel::Proof(_)) { "proof" } else { "tool" };
            fields.set_since(Version::Second, key, self.panel.name());
        }
        if let Some(prices) = &self.prices {
            fields.set_list("prices", prices);
        }
        if self.step > 0 {
            fields.set_since(Version::Second, "at", self.step);
        }
    }
}

fn rounded(coordinate: f64) -> f64 {
    (coordinate * WINDOW_STEPS_PER_UNIT).round() / WINDOW_STEPS_PER_UNIT
}

fn write_options(options: &Options, fields: &mut Fields) {
    let default = Options::default();
    if options.epsilon() != default.epsilon() {
        fields.set("eps", options.epsilon());
    }
    if options.time_limit() != default.time_limit() {
        fields.set("limit", options.time_limit());
    }
}

fn write_simulation(settings: SimulationSettings, fields: &mut Fields) {
    let default = SimulationSettings::default();
    if settings.seed != default.seed {
        fields.set("seed", settings.seed);
    }
    if settings.runs != default.runs {
        fields.set("runs", settings.runs);
    }
    if settings.run != default.run {
        fields.set("run", settings.run + 1);
    }
}
