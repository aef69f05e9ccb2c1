//! A drawing as plain marks, in points from the top left. Every writer knows just these.

use crate::model::{LoopId, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Grid,
    Idle,
    Accent,
    Danger,
    /// Reads on every job's colour, in either theme.
    OnJob,
    /// An index into the palette.
    Job(usize),
}

impl Ink {
    /// As the page's style sheet calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Muted => "muted",
            Self::Grid => "grid",
            Self::Idle => "idle",
            Self::Accent => "accent",
            Self::Danger => "danger",
            Self::OnJob => "on-job",
            Self::Job(_) => "job",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub const fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashed: false }
    }

    pub const fn dashed(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashed: true }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// Text with at most one subscript.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words {
    pub before: String,
    pub subscript: String,
    pub after: String,
}

impl Words {
    pub fn plain(text: impl ToString) -> Self {
        Self { before: text.to_string(), ..Self::default() }
    }

    pub fn indexed(text: impl ToString, subscript: impl ToString, after: impl ToString) -> Self {
        Self { before: text.to_string(), subscript: subscript.to_string(), after: after.to_string() }
    }

    /// An estimate, since the writers' fonts differ.
    pub fn width(&self, size: f64) -> f64 {
        let em = |c: char| match c {
            ' ' | '.' | ',' | 'i' | 'l' | 't' | 'r' | 'f' | 'j' | '(' | ')' => 0.34,
            'M' | 'W' | 'm' | 'w' | '@' | '%' => 0.9,
            '\u{2e80}'.. => 1.0,
            _ => 0.62,
        };
        let ems = |text: &str| text.chars().map(em).sum::<f64>();
        size * (ems(&self.before) + SUBSCRIPT * ems(&self.subscript) + ems(&self.after))
    }
}

/// A subscript's size, as a share of its text's.
pub const SUBSCRIPT: f64 = 0.75;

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
    /// `at` is on the middle of the line of text.
    Text {
        at: [f64; 2],
        words: Words,
        size: f64,
        anchor: Anchor,
        ink: Ink,
    },
    /// Many small areas in one ink, in place of bars too fine to draw.
    Cells {
        areas: Vec<Area>,
        fill: Ink,
        tone: Tone,
    },
}

impl Mark {
    pub fn text(at: [f64; 2], words: Words, size: f64, anchor: Anchor, ink: Ink) -> Self {
        Self::Text { at, words, size, anchor, ink }
    }

    pub fn line(from: [f64; 2], to: [f64; 2], stroke: Stroke) -> Self {
        Self::Line { points: vec![from, to], stroke }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Highlighted,
    Faded,
}

impl Tone {
    pub fn opacity(self) -> f64 {
        if self == Self::Faded { 0.22 } else { 1.0 }
    }
}

/// An operation, or in the views by progression and by job a whole loop.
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

    pub fn is_merged(&self) -> bool {
        self.below.iter().any(|mark| matches!(mark, Mark::Cells { .. }))
    }
}

impl Area {
    pub fn middle(&self) -> [f64; 2] {
        [self.x + self.width / 2.0, self.y + self.height / 2.0]
    }

    pub fn right(&self) -> f64 {
        self.x + self.width
    }

    /// The corners' radius.
    pub fn rounding(&self) -> f64 {
        (self.width.min(self.height) / 5.0).min(4.0)
    }
}

/// Writes a coordinate to a tenth of a point. It is several times quicker than formatting a float.
pub struct Tenths(pub f64);

impl std::fmt::Display for Tenths {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        // Filled from the end: a sign, nine digits, a point and a tenth at most.
        let (mut text, mut first, mut whole) = ([b'.'; 12], 10, tenths.unsigned_abs() / 10);
        text[11] = b'0' + (tenths.unsigned_abs() % 10) as u8;
        while first == 10 || whole > 0 {
            first -= 1;
            text[first] = b'0' + (whole % 10) as u8;
            whole /= 10;
        }
        text[first - 1] = b'-';
        let text = &text[first - usize::from(tenths < 0)..if tenths % 10 == 0 { 10 } else { 12 }];
        f.write_str(std::str::from_utf8(text).unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn tenths_are_written_as_short_as_they_can_be() {
        let written = [0.0, -0.04, -0.26, 7.0, 1203.55, f64::MIN].map(|x| super::Tenths(x).to_string());
        assert_eq!(written, ["0", "0", "-0.3", "7", "1203.6", "-214748364.8"]);
    }
}
