//! Marks as TikZ commands, one a line.
//!
//! Writing to a string cannot fail, so the results of `write!` are dropped.

use std::fmt::Write;

use super::escape::escaped;
use crate::chart::figure::{Anchor, Area, Ink, Mark, Stroke, Text, Tone};
use crate::chart::palette::{Hatch, Style};
use crate::chart::tenths::Tenths;
use crate::chart::words::{BASELINE_DROP, Words};
use crate::text::words::joined;

/// TeX points for one of the figure's, so that the usual chart is as wide as a page's text.
pub const SCALE: f64 = 0.5;
/// The size that the document's own sans-serif text is taken to have. Every label is scaled from it.
const FONT_SIZE: f64 = 9.5;
/// TeX slows down badly on one long path.
const CELLS_PER_PATH: usize = 20;

/// Appends commands to a string.
pub struct Writer<'a> {
    style: Style,
    out: &'a mut String,
}

impl<'a> Writer<'a> {
    pub fn new(style: Style, out: &'a mut String) -> Self {
        Self { style, out }
    }

    pub fn marks(&mut self, marks: &[Mark], tone: Tone) {
        for mark in marks {
            match mark {
                Mark::Box { area, fill, stroke } => self.path(&rounded_rectangle(area), *fill, *stroke, tone),
                Mark::Line { points, stroke } => self.path(&polyline(points), None, Some(*stroke), tone),
                Mark::Triangle { points, fill } => self.path(&polygon(points), Some(*fill), None, tone),
                Mark::Text(text) => self.text(text, tone),
                Mark::Cells { areas, fill, tone } => self.cells(areas, *fill, *tone),
            }
        }
    }

    fn cells(&mut self, areas: &[Area], fill: Ink, tone: Tone) {
        for chunk in areas.chunks(CELLS_PER_PATH) {
            self.path(&joined(chunk.iter().map(rectangle), " "), Some(fill), None, tone);
        }
    }

    fn path(&mut self, path: &str, fill: Option<Ink>, stroke: Option<Stroke>, tone: Tone) {
        _ = write!(self.out, r"\path[opacity={}", tone.opacity());
        if let Some(ink) = fill {
            _ = match self.style.hatch(ink) {
                Some(hatch) => write!(
                    self.out,
                    ", preaction={{fill=white}}, pattern={}, pattern color=gray",
                    pattern_name(hatch)
                ),
                None => write!(self.out, ", fill={}", colour_name(ink)),
            };
        }
        if let Some(stroke) = stroke.or(self.style.edge(fill)) {
            _ = write!(self.out, ", draw={}, line width={}pt", colour_name(stroke.ink), stroke.width * SCALE);
            if stroke.is_dashed {
                self.out.push_str(", dash pattern=on 1.5pt off 1.5pt");
            }
        }
        _ = writeln!(self.out, "] {path};");
    }

    fn text(&mut self, text: &Text, tone: Tone) {
        let anchor = match text.anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        _ = write!(
            self.out,
            r"\node[anchor={anchor}, scale={:.3}, text={}, opacity={}",
            text.size * SCALE / FONT_SIZE,
            colour_name(text.ink),
            tone.opacity(),
        );
        if self.style.needs_halo(text.ink) {
            self.out.push_str(", fill=white, inner sep=0.5pt");
        }
        let [x, y] = text.at;
        let baseline = point([x, y + BASELINE_DROP * text.size]);
        _ = writeln!(self.out, "] at {baseline} {{{}}};", latex(&text.words));
    }
}

/// The prefix keeps these names apart from those of a paper that the picture is copied into.
pub fn colour_name(ink: Ink) -> String {
    match ink {
        Ink::Job(index) | Ink::Shade(index) => format!("ls-{}{index}", ink.name()),
        _ => format!("ls-{}", ink.name()),
    }
}

/// As TikZ's library of patterns calls it.
fn pattern_name(hatch: Hatch) -> &'static str {
    match hatch {
        Hatch::Rising => "north east lines",
        Hatch::Falling => "north west lines",
        Hatch::Level => "horizontal lines",
        Hatch::Dots => "dots",
        Hatch::Crossed => "crosshatch",
    }
}

fn latex(words: &Words) -> String {
    let mut latex = String::new();
    for Words { text, subscript, .. } in words.pieces() {
        latex += &escaped(text);
        if !subscript.is_empty() {
            _ = write!(latex, r"\textsubscript{{{}}}", escaped(subscript));
        }
    }
    latex
}

fn point([x, y]: [f64; 2]) -> String {
    format!("({},{})", Tenths(x), Tenths(y))
}

fn polyline(points: &[[f64; 2]]) -> String {
    joined(points.iter().copied().map(point), " -- ")
}

fn polygon(points: &[[f64; 2]]) -> String {
    polyline(points) + " -- cycle"
}

fn rectangle(area: &Area) -> String {
    format!("{} rectangle {}", point([area.x, area.y]), point([area.right(), area.bottom()]))
}

fn rounded_rectangle(area: &Area) -> String {
    format!("[rounded corners={}pt] {}", Tenths(area.corner_radius() * SCALE), rectangle(area))
}
