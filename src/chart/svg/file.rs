//! A plain SVG file, which needs no style sheet.

use std::fmt::Write;

use super::writer::{Theme, Writer};
use crate::chart::figure::{Figure, Ink, Stroke};
use crate::chart::palette::{Hatch, JOBS, Style};
use crate::chart::stack::{MARGIN, Size};
use crate::chart::tenths::Tenths;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";
const FONTS: &str = "Inter, Helvetica, Arial, sans-serif";

/// A file with the figures one under the other.
pub fn document(figures: &[Figure], style: Style) -> String {
    let mut out = String::new();
    write_opening(Size::of(figures), &mut out);
    for index in 0..JOBS.len() {
        if let Some(hatch) = style.hatch(Ink::Job(index)) {
            write_pattern(index, hatch, &mut out);
        }
    }
    let mut y = MARGIN;
    for figure in figures {
        _ = write!(out, r#"<g transform="translate({MARGIN} {})">"#, Tenths(y));
        let mut writer = Writer::new(&style, &mut out);
        writer.marks(&figure.below);
        writer.bars(&figure.bars);
        writer.marks(&figure.above);
        out.push_str("</g>\n");
        y += figure.height;
    }
    out.push_str("</svg>\n");
    out
}

/// The root element's tag, and a white background.
fn write_opening(size: Size, out: &mut String) {
    let width = Tenths(size.width);
    let height = Tenths(size.height);
    _ = write!(out, r#"<svg xmlns="{NAMESPACE}" width="{width}" height="{height}""#);
    _ = writeln!(out, r#" viewBox="0 0 {width} {height}" font-family="{FONTS}">"#);
    _ = writeln!(out, r##"<rect width="{width}" height="{height}" fill="#FFFFFF"/>"##);
}

/// Defines the hatch for one of the palette's entries, as a tile that is turned and repeated.
fn write_pattern(index: usize, hatch: Hatch, out: &mut String) {
    let path = match hatch {
        Hatch::Rising | Hatch::Falling | Hatch::Level => "M0 2.5H5",
        Hatch::Dots => "M2 2h1v1h-1z",
        Hatch::Crossed => "M0 2.5H5M2.5 0V5",
    };
    let degrees = match hatch {
        Hatch::Rising => -45,
        Hatch::Level => 0,
        Hatch::Falling | Hatch::Dots | Hatch::Crossed => 45,
    };
    _ = write!(out, r#"<defs><pattern id="job{index}" width="5" height="5" patternUnits="userSpaceOnUse""#);
    _ = write!(out, r#" patternTransform="rotate({degrees})">"#);
    _ = writeln!(out, r##"<path d="{path}" stroke="#707070" stroke-width="0.8"/></pattern></defs>"##);
}

impl Theme for Style {
    fn write_paint(&self, ink: Ink, out: &mut String) {
        _ = match ink {
            Ink::Job(index) if self.hatch(ink).is_some() => write!(out, "url(#job{index})"),
            _ => write!(out, "#{}", self.colour(ink)),
        };
    }

    fn opacity_attribute(&self) -> &'static str {
        "opacity"
    }

    fn default_stroke(&self, fill: Option<Ink>) -> Option<Stroke> {
        self.edge(fill)
    }

    fn is_see_through(&self, fill: Ink) -> bool {
        self.hatch(fill).is_some()
    }

    fn has_halo(&self, text: Ink) -> bool {
        self.needs_halo(text)
    }
}
