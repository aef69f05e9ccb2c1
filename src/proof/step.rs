//! One step of a proof: its picture, its sentences and its inequality.

use std::fmt::Display;

use crate::chart::board::{Picture, Stretch};
use crate::chart::sketch::Sketch;
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::text::terms::{CLOSE, OPEN};

/// Its texts are in the lessons' markup.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// What lessons call a step of this kind, to find it.
    pub kind: &'static str,
    pub title: String,
    pub text: String,
    /// What justifies the step, in this instance's numbers.
    pub lines: Vec<String>,
    /// The same in general, with its place in the paper.
    pub general: Option<String>,
    pub picture: Picture,
    /// For each term of the texts, the blocks that it stands for.
    pub lights: Vec<Vec<Stretch>>,
    pub side: Side,
    /// Of the real jobs on the first board.
    pub cost: Decimal,
    pub measure: Option<Measure>,
    /// It is there if the first board is a schedule of the user's instance.
    pub schedule: Option<Schedule>,
    /// Whether the picture is about an instance that the proof has made from the user's.
    pub has_other_jobs: bool,
    /// The step's numbers by name, for lessons to ask about.
    pub values: Vec<(String, String)>,
}

/// What a proof follows besides the cost.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Ratio(f64),
    Bound(Decimal),
}

/// What stands beside the argument.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Side {
    #[default]
    Nothing,
    Table(Table),
    Sketch(Sketch),
    Prices(PriceList),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub headings: Vec<&'static str>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<String>,
    pub is_current: bool,
    pub is_struck: bool,
    /// The step that shows it.
    pub step: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PriceList {
    pub prices: Vec<Decimal>,
    /// For each job, how many lanes take it.
    pub takers: Vec<usize>,
    /// No price needs to be higher.
    pub highest: Decimal,
}

/// Ties pieces of a step's texts to some of its blocks.
#[derive(Clone, Copy)]
pub struct Light(usize);

impl Light {
    pub fn on(self, text: impl Display) -> String {
        format!("{OPEN}{} {text}{CLOSE}", self.0)
    }
}

impl Step {
    pub fn new(kind: &'static str, title: impl Into<String>, picture: Picture, cost: Decimal) -> Self {
        Self { kind, title: title.into(), picture, cost, ..Self::default() }
    }

    pub fn light(&mut self, stretches: impl IntoIterator<Item = Stretch>) -> Light {
        self.lights.push(stretches.into_iter().collect());
        Light(self.lights.len() - 1)
    }

    pub fn note(&mut self, name: impl Into<String>, value: impl Display) {
        self.values.push((name.into(), value.to_string()));
    }

    pub fn value(&self, name: &str) -> Option<&str> {
        self.values.iter().find(|(listed, _)| listed == name).map(|(_, value)| value.as_str())
    }

    /// The terms that stand for a block.
    pub fn terms_of(&self, block: &Stretch) -> Vec<usize> {
        let has_block = |&term: &usize| self.lights[term].iter().any(|stretch| stretch.holds(block));
        (0..self.lights.len()).filter(has_block).collect()
    }
}
