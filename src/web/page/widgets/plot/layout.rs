//! Where a plot's values fall. All lengths are in points.

use crate::chart::live::ticks::{Extent, Extents};
use crate::chart::plot::{Plot, Point, Series, Shape};

pub const HEIGHT: f64 = 300.0;
/// The title and each line of the legend begin here.
pub const INDENT: f64 = 4.0;

/// About how much of the width and the height goes to labels. The ticks are chosen for the rest.
const LABELS_WIDTH: f64 = 60.0;
const LABELS_HEIGHT: f64 = 100.0;
/// The left margin holds the axis's name, and grows with the digits of its ticks.
const LEFT_MARGIN: f64 = 32.0;
const DIGIT_WIDTH: f64 = 7.0;
const RIGHT_MARGIN: f64 = 18.0;
const BOTTOM_MARGIN: f64 = 46.0;
const GAP_UNDER_LEGEND: f64 = 16.0;

const FIRST_LEGEND_LINE: f64 = 36.0;
const LEGEND_LINE_HEIGHT: f64 = 18.0;
/// An entry of the legend is a sample of its series, its name, and a gap.
const LEGEND_SAMPLE_AND_GAP: f64 = 38.0;
const LEGEND_LETTER_WIDTH: f64 = 6.4;
/// The gap after a line's last entry may reach past the edge.
const LEGEND_OVERHANG: f64 = 12.0;

/// The pointer finds a point within this distance.
const REACH: f64 = 28.0;
/// A point that opens nothing counts as so much further away, so that in a tie the other one wins.
const PENALTY_WITHOUT_TRIAL: f64 = 0.1;

pub struct Layout<'a> {
    plot: &'a Plot,
    pub x: Ruler,
    pub y: Ruler,
    /// Where each series' entry in the legend begins. A single series has none.
    pub legend: Vec<[f64; 2]>,
}

/// An axis as it is drawn: from left to right, or from bottom to top.
pub struct Ruler {
    extent: Extent,
    pub start: f64,
    pub end: f64,
}

/// A point that the pointer has found.
#[derive(Clone)]
pub struct Hit {
    pub series: String,
    pub point: Point,
    pub at: [f64; 2],
}

impl Ruler {
    fn place(&self, position: f64) -> f64 {
        let Extent { from, to, .. } = self.extent;
        self.start + (self.end - self.start) * (position - from) / (to - from)
    }

    pub fn middle(&self) -> f64 {
        (self.start + self.end) / 2.0
    }

    /// Where each tick is, and its label.
    pub fn ticks(&self) -> impl Iterator<Item = (f64, &str)> {
        self.extent.ticks.iter().map(|tick| (self.place(tick.position), tick.label.as_str()))
    }
}

impl<'a> Layout<'a> {
    pub fn new(plot: &'a Plot, width: f64) -> Self {
        let legend = legend(&plot.series, width);
        let top = legend.last().map_or(FIRST_LEGEND_LINE, |&[_, y]| y) + GAP_UNDER_LEGEND;
        let Extents { x, y } = plot.extents(width - LABELS_WIDTH, HEIGHT - LABELS_HEIGHT);
        let digits = y.ticks.iter().map(|tick| tick.label.chars().count()).max().unwrap_or(1);
        let left = LEFT_MARGIN + DIGIT_WIDTH * digits as f64;
        Self {
            plot,
            x: Ruler { extent: x, start: left, end: width - RIGHT_MARGIN },
            y: Ruler { extent: y, start: HEIGHT - BOTTOM_MARGIN, end: top },
            legend,
        }
    }

    pub fn at(&self, x: f64, y: f64) -> [f64; 2] {
        [self.x.place(self.plot.x.position(x)), self.y.place(self.plot.y.position(y))]
    }

    /// The point nearest to the pointer, if one is within reach.
    pub fn hit(&self, pointer: [f64; 2]) -> Option<Hit> {
        let mut nearest = None;
        let mut least = REACH;
        for series in &self.plot.series {
            for point in &series.points {
                let distance = self.distance(series, point, pointer);
                if distance < least {
                    least = distance;
                    nearest = Some((series, *point));
                }
            }
        }
        let (series, point) = nearest?;
        Some(Hit { series: series.name.clone(), point, at: self.at(point.x, point.y) })
    }

    /// A bar is found anywhere below its top.
    fn distance(&self, series: &Series, point: &Point, [pointer_x, pointer_y]: [f64; 2]) -> f64 {
        let [x, y] = self.at(point.x, point.y);
        let is_beside_bar = matches!(series.shape, Shape::Bars(_)) && pointer_y > y;
        let dy = if is_beside_bar { 0.0 } else { y - pointer_y };
        let penalty = if point.trial.is_some() { 0.0 } else { PENALTY_WITHOUT_TRIAL };
        (x - pointer_x).hypot(dy) + penalty
    }
}

fn legend(all: &[Series], width: f64) -> Vec<[f64; 2]> {
    let mut entries = Vec::new();
    if all.len() <= 1 {
        return entries;
    }
    let mut x = INDENT;
    let mut y = FIRST_LEGEND_LINE;
    for series in all {
        let length = LEGEND_SAMPLE_AND_GAP + LEGEND_LETTER_WIDTH * series.name.chars().count() as f64;
        if x > INDENT && x + length > width + LEGEND_OVERHANG {
            x = INDENT;
            y += LEGEND_LINE_HEIGHT;
        }
        entries.push([x, y]);
        x += length;
    }
    entries
}
