//! The small drawings that stand beside a proof's argument.

use super::colours::Colours;
use super::figure::{Anchor, Area, Figure, Ink, Mark, Stroke, Tone};
use super::palette::SHADES;
use super::words::Words;
use crate::text::rounding::rough;

pub const WIDTH: f64 = 340.0;
const HEIGHT: f64 = 180.0;
const TEXT_SIZE: f64 = 11.5;
/// Within the axes' labels.
const PLOT: Area = Area { x: 44.0, y: 20.0, width: WIDTH - 56.0, height: HEIGHT - 54.0 };
/// Of the surface: fine enough to show its hill, and few enough for a TikZ file.
const COLUMNS: usize = 30;
const ROWS: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Sketch {
    /// Jobs by falling weight per loop. Each is as wide as its loops, so its area is its weight.
    Cake {
        slices: Vec<Slice>,
        chosen_prefix: usize,
    },
    Surface(Surface),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Slice {
    pub job: usize,
    pub loops: f64,
    pub height: f64,
}

/// A ratio over the share of the machines with a big job, from 0 to 1, and that job's length.
#[derive(Clone, Debug, PartialEq)]
pub struct Surface {
    /// Row by row from the shortest length, as [`Surface::sample`] takes them.
    ratios: Vec<f64>,
    longest: f64,
    peak: [f64; 2],
    peak_ratio: f64,
    own: Option<[f64; 2]>,
}

impl Surface {
    pub fn sample(ratio: fn([f64; 2]) -> f64, longest: f64, peak: [f64; 2], own: Option<[f64; 2]>) -> Self {
        let middle = |index: usize, count: usize| (index as f64 + 0.5) / count as f64;
        let ratios = (0..ROWS * COLUMNS)
            .map(|cell| ratio([middle(cell % COLUMNS, COLUMNS), longest * middle(cell / COLUMNS, ROWS)]))
            .collect();
        Self { ratios, longest, peak, peak_ratio: ratio(peak), own }
    }

    fn draw(&self, figure: &mut Figure) {
        let [width, height] = [PLOT.width / COLUMNS as f64, PLOT.height / ROWS as f64];
        let mut by_shade = vec![Vec::new(); SHADES.len()];
        for (cell, ratio) in self.ratios.iter().enumerate() {
            let shade = ((ratio - 1.0) / (self.peak_ratio - 1.0) * SHADES.len() as f64) as usize;
            let x = PLOT.x + (cell % COLUMNS) as f64 * width;
            let y = PLOT.bottom() - (cell / COLUMNS + 1) as f64 * height;
            by_shade[shade.min(SHADES.len() - 1)].push(Area { x, y, width, height });
        }
        for (shade, areas) in by_shade.into_iter().enumerate() {
            figure.below.push(Mark::Cells { areas, fill: Ink::Shade(shade), tone: Tone::Plain });
        }
        for share in [0.0, 0.5, 1.0] {
            write(figure, [PLOT.x + share * PLOT.width, PLOT.bottom() + 10.0], share, Anchor::Middle);
            write(
                figure,
                [PLOT.x - 6.0, PLOT.bottom() - share * PLOT.height],
                share * self.longest,
                Anchor::End,
            );
        }
        write(figure, [0.0, 7.0], "Big job ÷ one machine’s sand. Darker is worse.", Anchor::Start);
        write(
            figure,
            [PLOT.middle()[0], HEIGHT - 8.0],
            "Share of the machines with a big job",
            Anchor::Middle,
        );
        if let Some(own) = self.own {
            self.draw_point(own, "yours".into(), 11.0, figure);
        }
        self.draw_point(self.peak, format!("peak {:.4}", self.peak_ratio), -11.0, figure);
    }

    /// A dot with its name on a plate, which lies so far below it.
    fn draw_point(&self, [share, length]: [f64; 2], name: String, drop: f64, figure: &mut Figure) {
        let x = PLOT.x + share * PLOT.width;
        let y = PLOT.bottom() - (length / self.longest).min(1.0) * PLOT.height;
        let plate =
            |area| Mark::Box { area, fill: Some(Ink::Paper), stroke: Some(Stroke::solid(Ink::Text, 1.0)) };
        figure.above.push(plate(Area { x: x - 3.0, y: y - 3.0, width: 6.0, height: 6.0 }));
        let words = Words::plain(name);
        let width = words.width(TEXT_SIZE) + 6.0;
        let left = (x + 5.0).min(WIDTH - width - 1.0);
        figure.above.push(plate(Area { x: left, y: y + drop - 8.0, width, height: 16.0 }));
        figure.above.push(Mark::text(
            [left + width / 2.0, y + drop],
            words,
            TEXT_SIZE,
            Anchor::Middle,
            Ink::Text,
        ));
    }
}

impl Sketch {
    pub fn figure(&self, colours: &Colours) -> Figure {
        let mut figure = Figure::new(WIDTH, HEIGHT);
        match self {
            Self::Cake { slices, chosen_prefix } => draw_cake(slices, *chosen_prefix, colours, &mut figure),
            Self::Surface(surface) => surface.draw(&mut figure),
        }
        figure
    }

    /// For those who cannot see it.
    pub fn description(&self) -> &'static str {
        match self {
            Self::Cake { .. } => {
                "The jobs side by side, each as high as its weight per loop, and cut into layers"
            }
            Self::Surface(_) => "The ratio over the share of big jobs and their length, with a single peak",
        }
    }
}

fn draw_cake(slices: &[Slice], chosen_prefix: usize, colours: &Colours, figure: &mut Figure) {
    let all_loops: f64 = slices.iter().map(|slice| slice.loops).sum();
    let tallest = slices.first().map_or(1.0, |slice| slice.height);
    let y_of = |height: f64| PLOT.bottom() - height / tallest * PLOT.height;
    let mut x = PLOT.x;
    let mut last_label = f64::NEG_INFINITY;
    for (index, slice) in slices.iter().enumerate() {
        let width = slice.loops / all_loops * PLOT.width;
        let top = y_of(slice.height);
        let area = Area { x, y: top, width: (width - 1.0).max(0.5), height: PLOT.bottom() - top };
        figure.below.push(Mark::Cells {
            areas: vec![area],
            fill: colours.ink_of(slice.job),
            tone: Tone::Plain,
        });
        if Words::plain(slice.job + 1).width(TEXT_SIZE) < width {
            write(figure, [area.middle()[0], PLOT.bottom() + 10.0], slice.job + 1, Anchor::Middle);
        }
        x += width;

        let floor = y_of(slices.get(index + 1).map_or(0.0, |next| next.height));
        if floor > top {
            let stroke = if index + 1 == chosen_prefix {
                Stroke::solid(Ink::Accent, 2.5)
            } else {
                Stroke::solid(Ink::Text, 1.0)
            };
            figure.above.push(Mark::outline(
                Area { x: PLOT.x, y: top, width: x - PLOT.x, height: floor - top },
                stroke,
            ));
            if top - last_label >= TEXT_SIZE {
                write(figure, [PLOT.x - 6.0, top], rough(slice.height), Anchor::End);
                last_label = top;
            }
        }
    }
    write(figure, [0.0, 7.0], "Weight per loop", Anchor::Start);
    write(figure, [PLOT.middle()[0], HEIGHT - 8.0], "Jobs, each as wide as its loops", Anchor::Middle);
}

fn write(figure: &mut Figure, at: [f64; 2], text: impl ToString, anchor: Anchor) {
    figure.above.push(Mark::text(at, Words::plain(text), TEXT_SIZE, anchor, Ink::Muted));
}
