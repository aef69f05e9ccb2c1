//! The colours and print patterns of exported figures. The page takes its inks from its style sheet.

use super::figure::{Ink, Stroke};

/// Paul Tol's "light" scheme, made for labelled cells and safe for colour blindness.
pub const JOBS: [&str; 8] = ["77AADD", "EE8866", "EEDD88", "44BB99", "FFAABB", "99DDFF", "BBCC33", "AAAA00"];
/// Steps of viridis, which darken evenly for every kind of colour vision. Its darkest fifth is left out,
/// since that would vanish on a dark page.
pub const SHADES: [&str; 6] = ["F4E345", "90D743", "3FBC73", "1F988B", "2D708E", "464A8F"];
const SHADES_IN_PRINT: [&str; SHADES.len()] = ["E8E8E8", "CCCCCC", "ADADAD", "8C8C8C", "636363", "383838"];
/// From this shade on, text is white.
const FIRST_DARK_SHADE: usize = 4;
pub const WHITE: &str = "FFFFFF";

/// The index into the palette for a job's key.
pub fn index(key: u32) -> usize {
    key as usize % JOBS.len()
}

impl Ink {
    /// The ink of what is written on this one.
    pub fn for_text(self) -> Self {
        match self {
            Self::Shade(FIRST_DARK_SHADE..) => Self::OnDark,
            Self::Shade(_) => Self::OnLight,
            _ => Self::OnJob,
        }
    }
}

/// How a file tells the jobs apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// Eight light colours, which readers with colour blindness can tell apart too.
    #[default]
    Colour,
    /// Greys and hatching, for print.
    Patterns,
}

/// In print, a job has either a flat grey or a hatch on white.
#[derive(Clone, Copy)]
enum Print {
    Flat(&'static str),
    Hatched(Hatch),
}

/// What stands in for each of the colours.
const JOBS_IN_PRINT: [Print; JOBS.len()] = [
    Print::Flat(WHITE),
    Print::Flat("B4B4B4"),
    Print::Hatched(Hatch::Rising),
    Print::Hatched(Hatch::Dots),
    Print::Flat("E0E0E0"),
    Print::Hatched(Hatch::Falling),
    Print::Hatched(Hatch::Level),
    Print::Hatched(Hatch::Crossed),
];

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
    pub(crate) fn colour(self, ink: Ink) -> &'static str {
        match (ink, self) {
            (Ink::Job(index), Self::Colour) => JOBS[index],
            (Ink::Job(index), Self::Patterns) => match JOBS_IN_PRINT[index] {
                Print::Flat(grey) => grey,
                Print::Hatched(_) => WHITE,
            },
            (Ink::Accent, Self::Colour) => "3B4CC0",
            (Ink::Danger, Self::Colour) => "B3261E",
            (Ink::Shade(index), Self::Colour) => SHADES[index],
            (Ink::Shade(index), Self::Patterns) => SHADES_IN_PRINT[index],
            (Ink::Paper | Ink::OnDark, _) => WHITE,
            (Ink::Muted, _) => "5C5C5C",
            (Ink::Grid, _) => "E4E4E4",
            (Ink::Idle, _) => "9C9C9C",
            (Ink::Text | Ink::OnJob | Ink::OnLight | Ink::Accent | Ink::Danger, _) => "161616",
        }
    }

    /// The hatch that is drawn in place of an ink's colour.
    pub(super) fn hatch(self, ink: Ink) -> Option<Hatch> {
        if self == Self::Patterns
            && let Ink::Job(index) = ink
            && let Print::Hatched(hatch) = JOBS_IN_PRINT[index]
        {
            return Some(hatch);
        }
        None
    }

    /// Without colour, a job's shape needs an edge.
    pub(super) fn edge(self, fill: Option<Ink>) -> Option<Stroke> {
        match (fill, self) {
            (Some(Ink::Job(_)), Self::Patterns) => Some(Stroke::solid(Ink::Text, 0.7)),
            _ => None,
        }
    }

    /// Text on a hatch needs some white around it.
    pub(super) fn needs_halo(self, text: Ink) -> bool {
        self == Self::Patterns && text == Ink::OnJob
    }
}
