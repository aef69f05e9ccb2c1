//! The colours and print patterns of exported figures. The page takes its inks from its style sheet.

use super::figure::{Ink, Stroke};

/// Paul Tol's "light" scheme, made for labelled cells and safe for colour blindness.
pub const JOBS: [&str; 8] = ["77AADD", "EE8866", "EEDD88", "44BB99", "FFAABB", "99DDFF", "BBCC33", "AAAA00"];

/// The place in the palette for a job's key.
pub fn index(key: u32) -> usize {
    key as usize % JOBS.len()
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    #[default]
    Colour,
    /// Greys and hatching, for print.
    Patterns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hatch {
    Rising,
    Falling,
    Level,
    Dots,
    Crossed,
}

impl Style {
    /// As six hex digits.
    pub fn colour(self, ink: Ink) -> &'static str {
        match (ink, self) {
            (Ink::Job(index), Self::Colour) => JOBS[index],
            (Ink::Job(1), Self::Patterns) => "B4B4B4",
            (Ink::Job(4), Self::Patterns) => "E0E0E0",
            (Ink::Job(_), Self::Patterns) => "FFFFFF",
            (Ink::Accent, Self::Colour) => "3B4CC0",
            (Ink::Danger, Self::Colour) => "B3261E",
            (Ink::Muted, _) => "5C5C5C",
            (Ink::Grid, _) => "E4E4E4",
            (Ink::Idle, _) => "9C9C9C",
            (Ink::Text | Ink::OnJob | Ink::Accent | Ink::Danger, _) => "161616",
        }
    }

    /// Without colour, a job's shape needs an edge.
    pub fn edge(self, fill: Option<Ink>) -> Option<Stroke> {
        (self == Self::Patterns && matches!(fill, Some(Ink::Job(_)))).then_some(Stroke::solid(Ink::Text, 0.7))
    }

    pub fn hatch(self, ink: Ink) -> Option<Hatch> {
        use Hatch::*;
        match (ink, self) {
            (Ink::Job(index), Self::Patterns) => {
                [None, None, Some(Rising), Some(Dots), None, Some(Falling), Some(Level), Some(Crossed)][index]
            }
            _ => None,
        }
    }
}
