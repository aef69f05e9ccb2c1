//! The rows of the view of areas: each as high as its job's weight, with a gap between two lanes.

use std::ops::Range;
use std::sync::Arc;

use crate::model::{Instance, Staircase, Staircases, Timeline};

/// Of the line above a staircase that names it.
pub const HEADING: f64 = 17.0;
/// Headings may take this share of the rows' height. The first stands above the rows, and takes none.
const MOST_FOR_HEADINGS: f64 = 0.4;
/// Without headings, gaps take up to this share.
const MOST_FOR_GAPS: f64 = 0.15;
/// A wider gap would part the lanes no better.
const WIDEST_GAP: f64 = 5.0;
/// A narrower gap would not be seen.
const NARROWEST_GAP: f64 = 0.5;

/// Where a staircase has its name and its cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    Above,
    InMargin,
}

impl Naming {
    /// `height` is that of all rows together.
    pub fn of(instance: &Instance, height: f64) -> Self {
        let headings = HEADING * (Staircases::most_for(instance) - 1) as f64;
        if headings <= MOST_FOR_HEADINGS * height { Self::Above } else { Self::InMargin }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stairs {
    staircases: Arc<Staircases>,
    /// The rows in view.
    rows: Range<usize>,
    pub naming: Naming,
    /// Between two staircases.
    pub gap: f64,
    /// Points per unit of weight.
    pub scale: f64,
}

impl Stairs {
    pub fn new(timeline: &Timeline, rows: Range<usize>, height: f64) -> Self {
        let instance = timeline.instance();
        let staircases = Arc::clone(timeline.staircases());
        // Two schedules that are compared get the same scale, even if one leaves a lane empty.
        let count = if rows.len() == instance.jobs().len() {
            Staircases::most_for(instance)
        } else {
            staircases.holding(rows.clone()).len()
        };
        let naming = Naming::of(instance, height);
        let gap = match (naming, MOST_FOR_GAPS * height / count as f64) {
            (Naming::Above, _) => HEADING,
            (Naming::InMargin, affordable @ NARROWEST_GAP..) => affordable.min(WIDEST_GAP),
            (Naming::InMargin, _) => 0.0,
        };
        let scale = (height - gap * (count - 1) as f64) / staircases.weight_of(rows.clone()).to_f64();
        Self { staircases, rows, naming, gap, scale }
    }

    /// From the top of the first row in view down to that of this one.
    pub fn offset(&self, row: usize) -> f64 {
        let gaps = self.staircases.holding(self.rows.start..row + 1).len() - 1;
        self.height(self.rows.start..row) + self.gap * gaps as f64
    }

    /// Without any gaps between them.
    pub fn height(&self, rows: Range<usize>) -> f64 {
        self.scale * self.staircases.weight_of(rows).to_f64()
    }

    /// The last row that begins no lower than this offset.
    pub fn row_from(&self, offset: f64) -> usize {
        let mut candidates = self.rows.clone();
        while candidates.len() > 1 {
            let middle = candidates.start.midpoint(candidates.end);
            if self.offset(middle) <= offset {
                candidates.start = middle;
            } else {
                candidates.end = middle;
            }
        }
        candidates.start
    }

    /// Each staircase in view, with those of its rows that are.
    pub fn in_view(&self) -> impl Iterator<Item = (&Staircase, Range<usize>)> {
        self.staircases.holding(self.rows.clone()).iter().map(|staircase| {
            let Range { start, end } = staircase.steps;
            (staircase, start.max(self.rows.start)..end.min(self.rows.end))
        })
    }

    /// The rows in view, with neighbours joined that together are no higher than this. None spans a gap.
    pub fn bands(&self, height: f64) -> Vec<Range<usize>> {
        let mut bands = Vec::new();
        let mut start = self.rows.start;
        while start < self.rows.end {
            let mut end = self.row_from(self.offset(start) + height).max(start + 1);
            if self.gap > 0.0 {
                end = end.min(self.staircases.holding(start..end)[0].steps.end);
            }
            bands.push(start..end);
            start = end;
        }
        bands
    }
}
