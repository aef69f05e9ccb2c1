//! A small LaTeX document around the picture, which pdflatex compiles as it is.

use std::fmt::Write;

use super::writer::{SCALE, Writer, colour_name};
use crate::chart::figure::{Figure, Ink, Tone};
use crate::chart::palette::{JOBS, SHADES, Style};
use crate::chart::stack::{MARGIN, Size};
use crate::chart::tenths::Tenths;

const CLOSING: &str = r"\end{tikzpicture}}
\end{document}
";

/// A file with the figures one under the other.
pub fn document(figures: &[Figure], style: Style) -> String {
    let mut out = opening(Size::of(figures));
    define_colours(style, &mut out);
    let mut y = 0.0;
    for figure in figures {
        _ = writeln!(out, r"\begin{{scope}}[shift={{(0,{})}}]", Tenths(y));
        let mut writer = Writer::new(style, &mut out);
        writer.marks(&figure.below, Tone::Plain);
        for bar in &figure.bars {
            writer.marks(&bar.marks, bar.tone);
        }
        writer.marks(&figure.above, Tone::Plain);
        out.push_str("\\end{scope}\n");
        y += figure.height;
    }
    out.push_str(CLOSING);
    out
}

/// The page is cut to the picture by hand, so that the document needs no package but TikZ.
fn opening(Size { width, height }: Size) -> String {
    let page_width = width * SCALE;
    let page_height = height * SCALE;
    format!(
        r"% To use this in a paper, copy the tikzpicture and load the library “patterns”.
\documentclass{{article}}
\usepackage{{tikz}}
\usetikzlibrary{{patterns}}
\begin{{document}}
\pdfpagewidth={page_width}pt \pdfpageheight={page_height}pt \hoffset=-1in \voffset=-1in
\shipout\hbox{{%
\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, font=\sffamily, inner sep=0pt]
\useasboundingbox (-{MARGIN},-{MARGIN}) rectangle +({width},{height});
"
    )
}

fn define_colours(style: Style, out: &mut String) {
    let roles = [Ink::Text, Ink::Muted, Ink::Grid, Ink::Idle, Ink::Accent, Ink::Danger, Ink::Paper];
    let on_bars = [Ink::OnJob, Ink::OnLight, Ink::OnDark];
    let jobs = (0..JOBS.len()).map(Ink::Job);
    let shades = (0..SHADES.len()).map(Ink::Shade);
    for ink in roles.into_iter().chain(on_bars).chain(jobs).chain(shades) {
        _ = writeln!(out, r"\definecolor{{{}}}{{HTML}}{{{}}}", colour_name(ink), style.colour(ink));
    }
}
