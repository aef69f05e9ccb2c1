//! What a click on a loop does to a scene.

use super::definition::{MOST_PINS, Scene};
use crate::model::LoopId;

impl Scene {
    /// Pins a loop, or lets it go if it is pinned already. A third pin takes the place of the second.
    pub fn with_pin_toggled(mut self, id: LoopId) -> Self {
        if self.pins.contains(&id) {
            self.pins.retain(|&pin| pin != id);
        } else {
            self.pins.truncate(MOST_PINS - 1);
            self.pins.push(id);
        }
        self.normalised()
    }
}
