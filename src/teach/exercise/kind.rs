//! The list of the kinds of exercise.

use serde::{Deserialize, Serialize};

use super::definition::Exercise;
use super::size::Size;
use super::{beat, evaluate, exchange, feasible, improve, layer, partition, prices, rule};
use crate::error::Error;
use crate::numeric::Random;
use crate::text::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Kind {
    Evaluate,
    Feasible,
    Improve,
    Rule,
    Exchange,
    Beat,
    Partition,
    Layer,
    Prices,
}

/// What a lecturer is told about a kind, as plain text.
pub struct About {
    /// In links and on the command line.
    pub name: &'static str,
    pub title: &'static str,
    pub description: &'static str,
    /// The name of the lesson that teaches it.
    pub lesson: &'static str,
}

impl Kind {
    /// In the order of the course.
    pub const ALL: [Self; 9] = [
        Self::Evaluate,
        Self::Feasible,
        Self::Improve,
        Self::Rule,
        Self::Exchange,
        Self::Beat,
        Self::Partition,
        Self::Layer,
        Self::Prices,
    ];

    pub fn named(name: &str) -> Result<Self, Error> {
        names::find("kind of exercise", name.trim(), &Self::ALL, Self::name)
    }

    pub fn name(self) -> &'static str {
        self.about().name
    }

    pub fn about(self) -> About {
        match self {
            Self::Evaluate => About {
                name: "evaluate",
                title: evaluate::TITLE,
                description: "Read the completion times off a chart, and work out the cost.",
                lesson: "reentry",
            },
            Self::Feasible => About {
                name: "feasible",
                title: feasible::TITLE,
                description: "Work out an interchange’s change, and say whether it is feasible, or why not.",
                lesson: "interchanges",
            },
            Self::Improve => About {
                name: "improve",
                title: improve::TITLE,
                description: "Find two progressions whose interchange is feasible and lowers the cost.",
                lesson: "interchanges",
            },
            Self::Rule => About {
                name: "rule",
                title: "Apply a rule by hand",
                description: "Give the sequence of LRL, WLRL or MRL.",
                lesson: "lrl",
            },
            Self::Exchange => About {
                name: "exchange",
                title: exchange::TITLE,
                description: "Say which case brings a job to its place, and by how much the cost changes.",
                lesson: "lrl",
            },
            Self::Beat => About {
                name: "beat",
                title: beat::TITLE,
                description: "Find a sequence that costs less than WLRL’s.",
                lesson: "wlrl",
            },
            Self::Partition => About {
                name: "partition",
                title: partition::TITLE,
                description: "Work out the threshold and the optimum, and say whether there is an even split.",
                lesson: "hardness",
            },
            Self::Layer => About {
                name: "layer",
                title: layer::TITLE,
                description: "Grow the last layer from the one before, and merge its equal states.",
                lesson: "dp",
            },
            Self::Prices => About {
                name: "prices",
                title: prices::TITLE,
                description: "Find each lane’s least net cost at given prices, and the lower bound.",
                lesson: "bound",
            },
        }
    }

    pub fn draw(self, size: Size, random: &mut Random) -> Box<dyn Exercise> {
        match self {
            Self::Evaluate => Box::new(evaluate::draw(random, size)),
            Self::Feasible => Box::new(feasible::draw(random, size)),
            Self::Improve => Box::new(improve::draw(random, size)),
            Self::Rule => Box::new(rule::draw(random, size)),
            Self::Exchange => Box::new(exchange::draw(random, size)),
            Self::Beat => Box::new(beat::draw(random, size)),
            Self::Partition => Box::new(partition::draw(random, size)),
            Self::Layer => Box::new(layer::draw(random, size)),
            Self::Prices => Box::new(prices::draw(random, size)),
        }
    }

    /// Practice sheets keep some draws that are too easy for homework, since their links must not change.
    pub(super) fn draw_for_practice(self, random: &mut Random) -> Box<dyn Exercise> {
        match self {
            Self::Evaluate => Box::new(evaluate::draw_for_practice(random)),
            Self::Rule => Box::new(rule::draw_for_practice(random)),
            Self::Improve => Box::new(improve::draw_for_practice(random)),
            _ => self.draw(Size::Medium, random),
        }
    }
}
