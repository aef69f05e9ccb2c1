//! Figures as SVG: in parts for the live chart, and as a plain file that needs no style sheet.

use std::fmt::Write;

use super::figure::{Anchor, Area, Bar, Figure, Ink, Mark, SUBSCRIPT, Stroke, Tenths, Tone};
use super::palette::{Hatch, JOBS, Style};

const MARGIN: f64 = 12.0;

/// Writes marks to a string, which cannot fail.
pub struct Writer {
    /// `None` takes the inks from the page's style sheet.
    style: Option<Style>,
    text: String,
}

/// The markup of some marks in the page.
pub fn live(marks: &[Mark]) -> String {
    let mut writer = Writer { style: None, text: String::new() };
    marks.iter().for_each(|mark| writer.mark(mark));
    writer.text
}

/// The markup of the bars in the page: one group each, in order.
pub fn live_bars(bars: &[Bar]) -> String {
    let mut writer = Writer { style: None, text: String::new() };
    bars.iter().for_each(|bar| writer.bar(bar));
    writer.text
}

/// A file with the figures one under the other.
pub fn document(figures: &[Figure], style: Style) -> String {
    let [width, height] = size(figures).map(Tenths);
    let text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"Inter, Helvetica, Arial, sans-serif\">\n<rect width=\"{width}\" height=\"{height}\" fill=\"#FFFFFF\"/>\n"
    );
    let (mut writer, mut y) = (Writer { style: Some(style), text }, MARGIN);
    (0..JOBS.len()).for_each(|index| writer.pattern(index));
    for figure in figures {
        _ = write!(writer.text, "<g transform=\"translate({MARGIN} {})\">", Tenths(y));
        figure.below.iter().for_each(|mark| writer.mark(mark));
        figure.bars.iter().for_each(|bar| writer.bar(bar));
        figure.above.iter().for_each(|mark| writer.mark(mark));
        writer.text.push_str("</g>\n");
        y += figure.height;
    }
    writer.text + "</svg>\n"
}

/// The width and height of a file with these figures.
pub fn size(figures: &[Figure]) -> [f64; 2] {
    let width = figures.iter().map(|figure| figure.width).fold(0.0, f64::max);
    [width, figures.iter().map(|figure| figure.height).sum()].map(|length: f64| length.ceil() + 2.0 * MARGIN)
}

/// Text that stays text in XML and HTML.
pub fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => safe.push('\u{fffd}'),
            _ => safe.push(c),
        }
    }
    safe
}

impl Writer {
    fn bar(&mut self, bar: &Bar) {
        let (job, index, machine) = (bar.id.job() + 1, bar.id.index() + 1, bar.machine + 1);
        _ = write!(
            self.text,
            "<g data-job=\"{job}\" data-loop=\"{index}\" data-machine=\"{machine}\" data-start=\"{}\"",
            bar.start
        );
        self.tone(bar.tone);
        self.text.push('>');
        bar.marks.iter().for_each(|mark| self.mark(mark));
        self.text.push_str("</g>");
    }

    fn mark(&mut self, mark: &Mark) {
        match mark {
            Mark::Box { area, fill, stroke } => {
                let [x, y, width, height, round] =
                    [area.x, area.y, area.width, area.height, area.rounding()].map(Tenths);
                _ = write!(
                    self.text,
                    "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{round}\""
                );
                self.finish(*fill, *stroke);
            }
            Mark::Line { points, stroke } => {
                self.points("polyline", points);
                self.finish(None, Some(*stroke));
            }
            Mark::Triangle { points, fill } => {
                self.points("polygon", points);
                self.finish(Some(*fill), None);
            }
            Mark::Cells { areas, fill, tone } => {
                self.text.push_str("<path shape-rendering=\"crispEdges\" d=\"");
                for &Area { x, y, width, height } in areas {
                    let [x, y, right, bottom] = [x, y, x + width, y + height].map(Tenths);
                    _ = write!(self.text, "M{x} {y}H{right}V{bottom}H{x}z");
                }
                self.text.push('"');
                self.tone(*tone);
                self.finish(Some(*fill), None);
            }
            Mark::Text { at: [x, y], words, size, anchor, ink } => {
                let anchor = match anchor {
                    Anchor::Start => "start",
                    Anchor::Middle => "middle",
                    Anchor::End => "end",
                };
                let [x, y, small, drop, size] =
                    [*x, y + 0.35 * size, size * SUBSCRIPT, 0.22 * size, *size].map(Tenths);
                _ = write!(
                    self.text,
                    "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" text-anchor=\"{anchor}\""
                );
                self.paint("fill", *ink);
                if self.style == Some(Style::Patterns) && *ink == Ink::OnJob {
                    self.text.push_str(" stroke=\"#FFFFFF\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\"");
                }
                _ = write!(self.text, ">{}", escaped(&words.before));
                if !words.subscript.is_empty() {
                    _ = write!(
                        self.text,
                        "<tspan dy=\"{drop}\" font-size=\"{small}\">{}</tspan>",
                        escaped(&words.subscript)
                    );
                }
                if !words.after.is_empty() {
                    // Some programs drop a space at the start of a span.
                    let after = words.after.trim_start();
                    let gap = Tenths(if after.len() < words.after.len() { 0.28 * size.0 } else { 0.0 });
                    _ = write!(self.text, "<tspan dx=\"{gap}\" dy=\"-{drop}\">{}</tspan>", escaped(after));
                }
                self.text.push_str("</text>");
            }
        }
    }

    fn points(&mut self, element: &str, points: &[[f64; 2]]) {
        _ = write!(self.text, "<{element} points=\"");
        points.iter().for_each(|&[x, y]| _ = write!(self.text, "{},{} ", Tenths(x), Tenths(y)));
        self.text.push('"');
    }

    fn tone(&mut self, tone: Tone) {
        match tone {
            Tone::Plain => {}
            Tone::Highlighted => self.text.push_str(" data-highlight=\"true\""),
            // The page's bars have no edges, and a group's own opacity is slow to draw.
            Tone::Faded if self.style.is_none() => {
                _ = write!(self.text, " fill-opacity=\"{}\"", tone.opacity())
            }
            Tone::Faded => _ = write!(self.text, " opacity=\"{}\"", tone.opacity()),
        }
    }

    /// Ends a shape's tag.
    fn finish(&mut self, fill: Option<Ink>, stroke: Option<Stroke>) {
        match fill {
            Some(ink) => self.paint("fill", ink),
            None => self.text.push_str(" fill=\"none\""),
        }
        if let Some(Stroke { ink, width, dashed }) = stroke.or(self.style.and_then(|style| style.edge(fill)))
        {
            self.paint("stroke", ink);
            _ = write!(
                self.text,
                " stroke-width=\"{}\"{}",
                Tenths(width),
                if dashed { " stroke-dasharray=\"3 3\"" } else { "" }
            );
        }
        self.text.push_str("/>");
    }

    fn paint(&mut self, attribute: &str, ink: Ink) {
        _ = match (self.style, ink) {
            (Some(style), Ink::Job(index)) if style.hatch(ink).is_some() => {
                write!(self.text, " {attribute}=\"url(#job{index})\"")
            }
            (Some(style), _) => write!(self.text, " {attribute}=\"#{}\"", style.colour(ink)),
            (None, Ink::Job(_) | Ink::OnJob) => {
                write!(self.text, " {attribute}=\"#{}\"", Style::Colour.colour(ink))
            }
            (None, _) => write!(self.text, " {attribute}=\"var(--{})\"", ink.name()),
        };
    }

    fn pattern(&mut self, index: usize) {
        let Some(hatch) = self.style.and_then(|style| style.hatch(Ink::Job(index))) else { return };
        let (lines, turn) = match hatch {
            Hatch::Rising => ("M0 2.5H5", -45),
            Hatch::Falling => ("M0 2.5H5", 45),
            Hatch::Level => ("M0 2.5H5", 0),
            Hatch::Dots => ("M2 2h1v1h-1z", 45),
            Hatch::Crossed => ("M0 2.5H5M2.5 0V5", 45),
        };
        _ = writeln!(
            self.text,
            "<defs><pattern id=\"job{index}\" width=\"5\" height=\"5\" patternUnits=\"userSpaceOnUse\" \
             patternTransform=\"rotate({turn})\"><path d=\"{lines}\" stroke=\"#707070\" stroke-width=\"0.8\"/></pattern></defs>"
        );
    }
}
