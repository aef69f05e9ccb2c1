//! Figures as a TikZ picture, in a small document that pdflatex compiles as it is.

use std::fmt::Write;

use super::figure::{Anchor, Area, Figure, Ink, Mark, Stroke, Tenths, Tone, Words};
use super::palette::{Hatch, JOBS, Style};
use super::svg;

/// TeX points for one of the figure's, so that the usual chart is as wide as a page's text.
const SCALE: f64 = 0.5;

struct Writer {
    style: Style,
    text: String,
}

pub fn document(figures: &[Figure], style: Style) -> String {
    let [width, height] = svg::size(figures);
    let text = format!(
        "% To use this in a paper, copy the tikzpicture and load the library “patterns”.\n\
         \\documentclass{{article}}\n\\usepackage{{tikz}}\n\\usetikzlibrary{{patterns}}\n\
         \\begin{{document}}\n\\pdfpagewidth={}pt \\pdfpageheight={}pt \\hoffset=-1in \\voffset=-1in\n\\shipout\\hbox{{%\n\
         \\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, font=\\sffamily, inner sep=0pt]\n\
         \\useasboundingbox (-12,-12) rectangle +({width},{height});\n",
        width * SCALE,
        height * SCALE,
    );
    let (mut writer, mut y) = (Writer { style, text }, 0.0);
    let inks = [Ink::Text, Ink::Muted, Ink::Grid, Ink::Idle, Ink::Accent, Ink::Danger, Ink::OnJob];
    for ink in inks.into_iter().chain((0..JOBS.len()).map(Ink::Job)) {
        _ = writeln!(writer.text, "\\definecolor{{{}}}{{HTML}}{{{}}}", colour(ink), style.colour(ink));
    }
    for figure in figures {
        _ = writeln!(writer.text, "\\begin{{scope}}[shift={{(0,{})}}]", Tenths(y));
        figure.below.iter().for_each(|mark| writer.mark(mark, Tone::Plain));
        figure.bars.iter().for_each(|bar| bar.marks.iter().for_each(|mark| writer.mark(mark, bar.tone)));
        figure.above.iter().for_each(|mark| writer.mark(mark, Tone::Plain));
        writer.text.push_str("\\end{scope}\n");
        y += figure.height;
    }
    writer.text + "\\end{tikzpicture}}\n\\end{document}\n"
}

fn colour(ink: Ink) -> String {
    match ink {
        Ink::Job(index) => format!("ls-job{index}"),
        _ => format!("ls-{}", ink.name()),
    }
}

fn point([x, y]: [f64; 2]) -> String {
    format!("({},{})", Tenths(x), Tenths(y))
}

fn rectangle(area: &Area) -> String {
    format!("{} rectangle {}", point([area.x, area.y]), point([area.right(), area.y + area.height]))
}

impl Writer {
    fn mark(&mut self, mark: &Mark, tone: Tone) {
        let joined = |points: &[[f64; 2]]| points.iter().copied().map(point).collect::<Vec<_>>().join(" -- ");
        match mark {
            Mark::Box { area, fill, stroke } => {
                let path =
                    format!("[rounded corners={}pt] {}", Tenths(area.rounding() * SCALE), rectangle(area));
                self.path(&path, *fill, *stroke, tone);
            }
            Mark::Line { points, stroke } => self.path(&joined(points), None, Some(*stroke), tone),
            Mark::Triangle { points, fill } => {
                self.path(&(joined(points) + " -- cycle"), Some(*fill), None, tone)
            }
            // TeX slows down badly on one long path.
            Mark::Cells { areas, fill, tone } => areas.chunks(20).for_each(|areas| {
                self.path(
                    &areas.iter().map(rectangle).collect::<Vec<_>>().join(" "),
                    Some(*fill),
                    None,
                    *tone,
                );
            }),
            Mark::Text { at: [x, y], words: Words { before, subscript, after }, size, anchor, ink } => {
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                let halo = if self.style == Style::Patterns && *ink == Ink::OnJob {
                    ", fill=white, inner sep=0.5pt"
                } else {
                    ""
                };
                let subscript = if subscript.is_empty() {
                    String::new()
                } else {
                    format!("\\textsubscript{{{}}}", escaped(subscript))
                };
                _ = writeln!(
                    self.text,
                    "\\node[anchor={anchor}, scale={:.3}, text={}, opacity={}{halo}] at {} {{{}{subscript}{}}};",
                    size * SCALE / 9.5,
                    colour(*ink),
                    tone.opacity(),
                    point([*x, y + 0.35 * size]),
                    escaped(before),
                    escaped(after),
                );
            }
        }
    }

    fn path(&mut self, path: &str, fill: Option<Ink>, stroke: Option<Stroke>, tone: Tone) {
        let mut options = vec![format!("opacity={}", tone.opacity())];
        options.extend(fill.map(|ink| match self.style.hatch(ink) {
            None => format!("fill={}", colour(ink)),
            Some(Hatch::Rising) => "pattern=north east lines, pattern color=gray".into(),
            Some(Hatch::Falling) => "pattern=north west lines, pattern color=gray".into(),
            Some(Hatch::Level) => "pattern=horizontal lines, pattern color=gray".into(),
            Some(Hatch::Dots) => "pattern=dots, pattern color=gray".into(),
            Some(Hatch::Crossed) => "pattern=crosshatch, pattern color=gray".into(),
        }));
        if let Some(Stroke { ink, width, dashed }) = stroke.or(self.style.edge(fill)) {
            options.push(format!("draw={}, line width={}pt", colour(ink), width * SCALE));
            options.extend(dashed.then(|| "dash pattern=on 1.5pt off 1.5pt".into()));
        }
        _ = writeln!(self.text, "\\path[{}] {path};", options.join(", "));
    }
}

/// Text that stays text under pdflatex's default fonts. A character that they lack shows as its code point.
fn escaped(text: &str) -> String {
    const GREEK: [&str; 25] = [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "varepsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "circ",
        "pi",
        "rho",
        "varsigma",
        "sigma",
        "tau",
        "upsilon",
        "varphi",
        "chi",
        "psi",
        "omega",
    ];
    const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĎďĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž‘’“”–—…";
    let escape = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '<' | '>' | '|' => format!("${c}$"),
        '"' => "\\texttt{\"}".into(),
        // These would join the next character in a ligature.
        '-' | '`' | '\'' | '!' | '?' => format!("{c}{{}}"),
        'ℓ' => "$\\ell$".into(),
        'Σ' => "$\\Sigma$".into(),
        'µ' => "$\\mu$".into(),
        'α'..='ω' => format!("$\\{}$", GREEK[c as usize - 'α' as usize]),
        _ if (' '..='~').contains(&c) || ACCENTED.contains(c) => c.into(),
        _ => format!("[U+{:04X}]", u32::from(c)),
    };
    text.chars().map(escape).collect()
}
