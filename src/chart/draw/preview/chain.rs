//! One of the two progressions of an interchange, with its part in it.

use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::chart::figure::Stroke;
use crate::chart::symbols::PROGRESSION_OUTLINES;
use crate::chart::words::Words;
use crate::model::Time;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Later,
    Earlier,
}

#[derive(Clone, Copy)]
pub struct Chain {
    pub progression: Progression,
    pub way: Way,
    pub delta: Time,
}

impl Chain {
    /// P₁ and P₂.
    pub fn both(interchange: &Interchange) -> [Self; 2] {
        let delta = interchange.delta();
        [
            Self { progression: interchange.earlier, way: Way::Later, delta },
            Self { progression: interchange.later, way: Way::Earlier, delta },
        ]
    }

    fn index(self) -> usize {
        match self.way {
            Way::Later => 0,
            Way::Earlier => 1,
        }
    }

    pub fn name(self) -> Words {
        Words::subscripted("P", self.index() + 1)
    }

    pub fn weight_name(self) -> Words {
        Words::subscripted("W", self.index() + 1)
    }

    pub fn outline(self) -> Stroke {
        PROGRESSION_OUTLINES[self.index()]
    }

    /// Where one of its times goes.
    pub fn moved(self, time: Time) -> Time {
        match self.way {
            Way::Later => time + self.delta,
            Way::Earlier => time - self.delta,
        }
    }
}
