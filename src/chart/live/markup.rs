//! Parts of a figure as SVG for the page, with the inks of its style sheet.

use std::fmt::Write;

use crate::chart::figure::{Bar, Ink, Mark};
use crate::chart::palette::Style;
use crate::chart::svg::writer::{Theme, Writer};

/// One element for each mark, in order.
pub fn of_marks(marks: &[Mark]) -> String {
    let mut markup = String::new();
    Writer::new(&StyleSheet, &mut markup).marks(marks);
    markup
}

/// One group for each bar, in order.
pub fn of_bars(bars: &[Bar]) -> String {
    let mut markup = String::new();
    Writer::new(&StyleSheet, &mut markup).bars(bars);
    markup
}

struct StyleSheet;

impl Theme for StyleSheet {
    fn write_paint(&self, ink: Ink, out: &mut String) {
        _ = match ink {
            // A bar looks the same on a light page and on a dark one.
            Ink::Job(_) | Ink::Shade(_) | Ink::OnJob | Ink::OnLight | Ink::OnDark => {
                write!(out, "#{}", Style::Colour.colour(ink))
            }
            _ => write!(out, "var(--{})", ink.name()),
        };
    }

    /// The page's bars have no edges, and a group's own opacity is slow to draw.
    fn opacity_attribute(&self) -> &'static str {
        "fill-opacity"
    }
}
