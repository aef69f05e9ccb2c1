//! Marks as SVG elements, for a file and for the page alike.
//!
//! Writing to a string cannot fail, so the results of `write!` are dropped.

use std::fmt::Write;

use super::escape::escaped;
use crate::chart::figure::{Anchor, Area, Bar, Ink, Mark, Stroke, Text, Tone};
use crate::chart::tenths::Tenths;
use crate::chart::words::{BASELINE_DROP, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Words};

/// The width of a space, as a share of the text's size.
const SPACE_WIDTH: f64 = 0.28;
/// A white stroke behind the letters.
const HALO: &str = r##" stroke="#FFFFFF" stroke-width="3" stroke-linejoin="round" paint-order="stroke""##;

/// All that differs between the markup of a file and that of the page.
pub trait Theme {
    /// Writes the value of a `fill` or `stroke` attribute.
    fn write_paint(&self, ink: Ink, out: &mut String);

    /// The attribute that fades a shape or a group.
    fn opacity_attribute(&self) -> &'static str;

    /// The stroke of a shape that has none of its own.
    fn default_stroke(&self, _fill: Option<Ink>) -> Option<Stroke> {
        None
    }

    /// Whether a box of this fill needs some white under it, to cover what it lies on.
    fn is_see_through(&self, _fill: Ink) -> bool {
        false
    }

    /// Whether text in this ink gets some white around it.
    fn has_halo(&self, _text: Ink) -> bool {
        false
    }
}

/// Appends elements to a string.
pub struct Writer<'a> {
    theme: &'a dyn Theme,
    out: &'a mut String,
}

impl<'a> Writer<'a> {
    pub fn new(theme: &'a dyn Theme, out: &'a mut String) -> Self {
        Self { theme, out }
    }

    /// One group for each bar, in order.
    pub fn bars(&mut self, bars: &[Bar]) {
        for bar in bars {
            self.bar(bar);
        }
    }

    /// One element for each mark, in order, unless the theme has fills that need white under them.
    pub fn marks(&mut self, marks: &[Mark]) {
        for mark in marks {
            match mark {
                Mark::Box { area, fill, stroke } => self.rect(area, *fill, *stroke),
                Mark::Line { points, stroke } => self.through_points("polyline", points, None, Some(*stroke)),
                Mark::Triangle { points, fill } => self.through_points("polygon", points, Some(*fill), None),
                Mark::Text(text) => self.text(text),
                Mark::Cells { areas, fill, tone } => self.cells(areas, *fill, *tone),
            }
        }
    }

    fn bar(&mut self, bar: &Bar) {
        _ = write!(
            self.out,
            r#"<g data-job="{}" data-loop="{}" data-machine="{}" data-start="{}""#,
            bar.id.job() + 1,
            bar.id.index() + 1,
            bar.machine + 1,
            bar.start,
        );
        self.tone(bar.tone);
        self.out.push('>');
        self.marks(&bar.marks);
        self.out.push_str("</g>");
    }

    fn rect(&mut self, area: &Area, fill: Option<Ink>, stroke: Option<Stroke>) {
        if fill.is_some_and(|fill| self.theme.is_see_through(fill)) {
            self.rect(area, Some(Ink::Paper), None);
        }
        _ = write!(
            self.out,
            r#"<rect x="{}" y="{}" width="{}" height="{}" rx="{}""#,
            Tenths(area.x),
            Tenths(area.y),
            Tenths(area.width),
            Tenths(area.height),
            Tenths(area.corner_radius()),
        );
        self.close_shape(fill, stroke);
    }

    fn through_points(
        &mut self,
        element: &str,
        points: &[[f64; 2]],
        fill: Option<Ink>,
        stroke: Option<Stroke>,
    ) {
        _ = write!(self.out, r#"<{element} points=""#);
        for &[x, y] in points {
            _ = write!(self.out, "{},{} ", Tenths(x), Tenths(y));
        }
        self.out.push('"');
        self.close_shape(fill, stroke);
    }

    fn cells(&mut self, areas: &[Area], fill: Ink, tone: Tone) {
        self.out.push_str(r#"<path shape-rendering="crispEdges" d=""#);
        for area in areas {
            let left = Tenths(area.x);
            let top = Tenths(area.y);
            let right = Tenths(area.right());
            let bottom = Tenths(area.bottom());
            _ = write!(self.out, "M{left} {top}H{right}V{bottom}H{left}z");
        }
        self.out.push('"');
        self.tone(tone);
        self.close_shape(Some(fill), None);
    }

    fn text(&mut self, text: &Text) {
        let [x, y] = text.at;
        let anchor = match text.anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        _ = write!(
            self.out,
            r#"<text x="{}" y="{}" font-size="{}" text-anchor="{anchor}""#,
            Tenths(x),
            Tenths(y + BASELINE_DROP * text.size),
            Tenths(text.size),
        );
        self.paint("fill", text.ink);
        if self.theme.has_halo(text.ink) {
            self.out.push_str(HALO);
        }
        self.out.push('>');
        self.words(&text.words, text.size);
        self.out.push_str("</text>");
    }

    fn words(&mut self, words: &Words, size: f64) {
        let drop = Tenths(SUBSCRIPT_DROP * size);
        for (index, Words { text, subscript, .. }) in words.pieces().enumerate() {
            if index == 0 {
                self.out.push_str(&escaped(text));
            } else {
                // Some programs drop a space at the start of a span, so an offset stands in for it.
                let trimmed = text.trim_start();
                let gap = Tenths(if trimmed.len() < text.len() { SPACE_WIDTH * size } else { 0.0 });
                _ = write!(self.out, r#"<tspan dx="{gap}" dy="-{drop}">{}</tspan>"#, escaped(trimmed));
            }
            if !subscript.is_empty() {
                let small = Tenths(size * SUBSCRIPT_SIZE);
                _ = write!(
                    self.out,
                    r#"<tspan dy="{drop}" font-size="{small}">{}</tspan>"#,
                    escaped(subscript)
                );
            }
        }
    }

    fn tone(&mut self, tone: Tone) {
        match tone {
            Tone::Plain => {}
            Tone::Highlighted => self.out.push_str(r#" data-highlight="true""#),
            Tone::Faded | Tone::Pale => {
                _ = write!(self.out, r#" {}="{}""#, self.theme.opacity_attribute(), tone.opacity())
            }
        }
    }

    /// Adds a shape's fill and stroke, and ends its tag.
    fn close_shape(&mut self, fill: Option<Ink>, stroke: Option<Stroke>) {
        match fill {
            Some(ink) => self.paint("fill", ink),
            None => self.out.push_str(r#" fill="none""#),
        }
        if let Some(stroke) = stroke.or(self.theme.default_stroke(fill)) {
            self.paint("stroke", stroke.ink);
            _ = write!(self.out, r#" stroke-width="{}""#, Tenths(stroke.width));
            if stroke.is_dashed {
                self.out.push_str(r#" stroke-dasharray="3 3""#);
            }
        }
        self.out.push_str("/>");
    }

    fn paint(&mut self, attribute: &str, ink: Ink) {
        self.out.push(' ');
        self.out.push_str(attribute);
        self.out.push_str("=\"");
        self.theme.write_paint(ink, self.out);
        self.out.push('"');
    }
}
