//! Choosing the schedule that a scene shows.

use super::definition::Scene;
use super::source::Source;
use crate::model::Schedule;

impl Scene {
    /// Shows a source's schedule. Pins belong to the schedule in which they were set, so another one
    /// drops them. The compared source trades places with the shown one.
    pub fn showing(mut self, source: Source) -> Self {
        if source != self.shown {
            self.pins.clear();
        }
        if self.compared == Some(source) {
            self.compared = Some(self.shown);
        }
        self.shown = source;
        self.normalised()
    }

    /// Shows a schedule as the user's own.
    pub fn with_hand(mut self, schedule: Schedule) -> Self {
        self.hand = schedule.carried_to(&self.instance);
        self.hand_origin = None;
        self.shown = Source::Hand;
        self.pins.clear();
        self.normalised()
    }
}
