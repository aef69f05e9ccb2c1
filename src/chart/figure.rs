//! A drawing as plain marks, in points from the top left. Every writer knows just these.

use std::ops::Range;

use super::words::Words;
use crate::model::{LoopId, Time};

/// What is faded can still be made out, but no longer draws the eye.
const FADED_OPACITY: f64 = 0.22;
/// A tint is clearly its colour, and as clearly not a bar.
const PALE_OPACITY: f64 = 0.3;
/// Larger corners would make a long bar look like a button.
const LARGEST_CORNER_RADIUS: f64 = 4.0;

/// Three layers, each painted over the one before.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub width: f64,
    pub height: f64,
    pub below: Vec<Mark>,
    pub bars: Vec<Bar>,
    pub above: Vec<Mark>,
}

impl Figure {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, below: Vec::new(), bars: Vec::new(), above: Vec::new() }
    }

    /// Whether cells stand in for its bars.
    pub fn is_merged(&self) -> bool {
        self.below.iter().any(|mark| matches!(mark, Mark::Cells { tone, .. } if *tone != Tone::Pale))
    }
}

/// An operation, or in any view but that of the machines a whole loop.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub id: LoopId,
    pub machine: usize,
    pub start: Time,
    pub area: Area,
    pub ink: Ink,
    pub tone: Tone,
    /// Its box, and then what is written on it.
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Box {
        area: Area,
        fill: Option<Ink>,
        stroke: Option<Stroke>,
    },
    Line {
        points: Vec<[f64; 2]>,
        stroke: Stroke,
    },
    Triangle {
        points: [[f64; 2]; 3],
        fill: Ink,
    },
    Text(Text),
    /// Many areas in one ink, with square corners: tints, or what stands in for bars too fine to draw.
    Cells {
        areas: Vec<Area>,
        fill: Ink,
        tone: Tone,
    },
}

impl Mark {
    pub fn filled(area: Area, ink: Ink) -> Self {
        Self::Box { area, fill: Some(ink), stroke: None }
    }

    pub fn outline(area: Area, stroke: Stroke) -> Self {
        Self::Box { area, fill: None, stroke: Some(stroke) }
    }

    pub fn line(from: [f64; 2], to: [f64; 2], stroke: Stroke) -> Self {
        Self::Line { points: vec![from, to], stroke }
    }

    pub fn text(at: [f64; 2], words: Words, size: f64, anchor: Anchor, ink: Ink) -> Self {
        Self::Text(Text { at, words, size, anchor, ink })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// Halfway up the line of text.
    pub at: [f64; 2],
    pub words: Words,
    pub size: f64,
    pub anchor: Anchor,
    pub ink: Ink,
}

impl Text {
    /// From its left end to its right.
    pub fn extent(&self) -> Range<f64> {
        let width = self.words.width(self.size);
        let left = match self.anchor {
            Anchor::Start => self.at[0],
            Anchor::Middle => self.at[0] - width / 2.0,
            Anchor::End => self.at[0] - width,
        };
        left..left + width
    }
}

/// Which part of a text lies at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Area {
    pub fn middle(&self) -> [f64; 2] {
        [self.x + self.width / 2.0, self.y + self.height / 2.0]
    }

    pub fn right(&self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(&self) -> f64 {
        self.y + self.height
    }

    pub fn shorter_side(&self) -> f64 {
        self.width.min(self.height)
    }

    pub fn corner_radius(&self) -> f64 {
        (self.shorter_side() / 5.0).min(LARGEST_CORNER_RADIUS)
    }
}

/// A colour by its role. A file's style or the page's theme says what it looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    Text,
    Muted,
    Grid,
    Idle,
    Accent,
    Danger,
    /// What the chart is drawn on.
    Paper,
    /// Reads on every job's colour, in either theme.
    OnJob,
    /// Reads on the lighter shades, which unlike the jobs' colours are never hatched.
    OnLight,
    /// Reads on the darkest shades.
    OnDark,
    /// An index into the palette.
    Job(usize),
    /// An index into the ramp, from light to dark.
    Shade(usize),
}

impl Ink {
    /// As the page's style sheet and a TikZ file call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Muted => "muted",
            Self::Grid => "grid",
            Self::Idle => "idle",
            Self::Accent => "accent",
            Self::Danger => "danger",
            Self::Paper => "card",
            Self::OnJob => "on-job",
            Self::OnLight => "on-light",
            Self::OnDark => "on-dark",
            Self::Job(_) => "job",
            Self::Shade(_) => "shade",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub is_dashed: bool,
}

impl Stroke {
    pub const fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, is_dashed: false }
    }

    pub const fn dashed(ink: Ink, width: f64) -> Self {
        Self { ink, width, is_dashed: true }
    }
}

/// How much a bar stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Highlighted,
    Faded,
    /// Of a tint, which is no bar.
    Pale,
}

impl Tone {
    pub fn opacity(self) -> f64 {
        match self {
            Self::Plain | Self::Highlighted => 1.0,
            Self::Faded => FADED_OPACITY,
            Self::Pale => PALE_OPACITY,
        }
    }
}
