//! Draws a plot on a canvas, in the colours of the style sheet. All lengths are in points.

use leptos::prelude::window;
use plotters::prelude::{FontTransform, RGBColor};
use plotters::style::text_anchor::HPos;
use web_sys::HtmlCanvasElement;

use super::layout::{HEIGHT, INDENT, Layout};
use super::pen::{Marker, Pen, TextStyle};
use crate::chart::plot::{Plot, Series, Shape};
use crate::web::page::platform::canvas;
use crate::web::page::widgets::colours::rgb;

const TITLE_SIZE: f64 = 14.5;
const LABEL_SIZE: f64 = 12.0;
const TITLE_AT: [f64; 2] = [INDENT, 13.0];
/// How far the axes' names are from the bottom edge and from the left one.
const X_NAME_INSET: f64 = 11.0;
const Y_NAME_INSET: f64 = 10.0;
const TICK_LENGTH: f64 = 4.0;
/// How far the ticks' labels are from their axes.
const X_LABEL_OFFSET: f64 = 15.0;
const Y_LABEL_OFFSET: f64 = 7.0;
const AXIS_WIDTH: f64 = 1.0;
const SERIES_WIDTH: f64 = 2.0;
/// Bars leave a gap between them, and even the lowest can be seen.
const BAR_SHARE: f64 = 0.9;
const LEAST_BAR_HEIGHT: f64 = 2.0;
const LEGEND_SAMPLE_LENGTH: f64 = 18.0;
const LEGEND_NAME_OFFSET: f64 = 24.0;

/// The series take these in turn.
const MARKERS: [Marker; 3] = [Marker::Circle, Marker::Square, Marker::Triangle];

/// The style sheet's colours for the present theme.
struct Inks {
    background: RGBColor,
    text: RGBColor,
    muted: RGBColor,
    axis: RGBColor,
    grid: RGBColor,
    /// The series take these in turn.
    series: [RGBColor; 3],
}

impl Inks {
    fn of(canvas: &HtmlCanvasElement) -> Option<Self> {
        let style = window().get_computed_style(canvas).ok()??;
        let ink = |property: &str| rgb(&style.get_property_value(property).unwrap_or_default());
        Some(Self {
            background: ink("--card"),
            text: ink("--text"),
            muted: ink("--muted"),
            axis: ink("--idle"),
            grid: ink("--grid"),
            series: [ink("--accent"), ink("--second"), ink("--third")],
        })
    }
}

/// `scale` is in CSS pixels per point.
pub fn draw(target: &HtmlCanvasElement, plot: &Plot, width: f64, scale: f64) {
    let Some(inks) = Inks::of(target) else { return };
    let density = canvas::fit(target, width * scale, HEIGHT * scale) * scale;
    let Some(pen) = Pen::new(target, density) else { return };
    let drawing = Drawing { pen, inks, layout: Layout::new(plot, width) };
    drawing.pen.fill(drawing.inks.background);
    drawing.title(&plot.title);
    drawing.axes(plot);
    for (index, series) in plot.series.iter().enumerate() {
        drawing.series(index, series);
    }
}

struct Drawing<'a> {
    pen: Pen,
    inks: Inks,
    layout: Layout<'a>,
}

impl Drawing<'_> {
    fn label_style(&self, anchor: HPos) -> TextStyle {
        TextStyle { size: LABEL_SIZE, ink: self.inks.muted, anchor, turn: FontTransform::None }
    }

    fn title(&self, title: &str) {
        let style = TextStyle { size: TITLE_SIZE, ink: self.inks.text, ..self.label_style(HPos::Left) };
        self.pen.write(title, TITLE_AT, style);
    }

    fn axes(&self, plot: &Plot) {
        let Self { pen, inks, layout } = self;
        let left = layout.x.start;
        let right = layout.x.end;
        let bottom = layout.y.start;
        for (x, label) in layout.x.ticks() {
            pen.line(&[[x, bottom], [x, bottom + TICK_LENGTH]], inks.axis, AXIS_WIDTH);
            pen.write(label, [x, bottom + X_LABEL_OFFSET], self.label_style(HPos::Center));
        }
        for (y, label) in layout.y.ticks() {
            pen.line(&[[left, y], [right, y]], inks.grid, AXIS_WIDTH);
            pen.write(label, [left - Y_LABEL_OFFSET, y], self.label_style(HPos::Right));
        }
        pen.line(&[[left, bottom], [right, bottom]], inks.axis, AXIS_WIDTH);
        pen.write(&plot.x.label, [layout.x.middle(), HEIGHT - X_NAME_INSET], self.label_style(HPos::Center));
        let upright = TextStyle { turn: FontTransform::Rotate270, ..self.label_style(HPos::Center) };
        pen.write(&plot.y.label, [Y_NAME_INSET, layout.y.middle()], upright);
    }

    fn series(&self, index: usize, series: &Series) {
        let shape = series.shape;
        let marker = MARKERS[index % MARKERS.len()];
        let ink = match shape {
            Shape::Guide => self.inks.muted,
            _ => self.inks.series[index % self.inks.series.len()],
        };
        let points: Vec<_> = series.points.iter().map(|point| self.layout.at(point.x, point.y)).collect();
        self.connect(shape, &points, ink);
        self.mark(shape, &points, marker, ink);
        if let Shape::Bars(width) = shape {
            self.bars(series, width, ink);
        }
        if let Some(&[x, y]) = self.layout.legend.get(index) {
            self.connect(shape, &[[x, y], [x + LEGEND_SAMPLE_LENGTH, y]], ink);
            self.mark(shape, &[[x + LEGEND_SAMPLE_LENGTH / 2.0, y]], marker, ink);
            self.pen.write(&series.name, [x + LEGEND_NAME_OFFSET, y], self.label_style(HPos::Left));
        }
    }

    fn connect(&self, shape: Shape, points: &[[f64; 2]], ink: RGBColor) {
        match shape {
            Shape::Marked => self.pen.line(points, ink, SERIES_WIDTH),
            Shape::Steps => self.pen.line(&staircase(points), ink, SERIES_WIDTH),
            Shape::Guide => self.pen.dashes(points, ink),
            Shape::Dots | Shape::Bars(_) => {}
        }
    }

    fn mark(&self, shape: Shape, points: &[[f64; 2]], marker: Marker, ink: RGBColor) {
        if matches!(shape, Shape::Marked | Shape::Dots) {
            for &point in points {
                self.pen.dot(point, marker, ink);
            }
        }
    }

    fn bars(&self, series: &Series, width: f64, ink: RGBColor) {
        let half = BAR_SHARE / 2.0 * width;
        for point in &series.points {
            let [left, top] = self.layout.at(point.x - half, point.y);
            let [right, bottom] = self.layout.at(point.x + half, 0.0);
            self.pen.block([left, top.min(bottom - LEAST_BAR_HEIGHT)], [right, bottom], ink);
        }
    }
}

/// A line on which each value holds until the next.
fn staircase(points: &[[f64; 2]]) -> Vec<[f64; 2]> {
    points.array_windows().flat_map(|&[[ax, ay], [bx, by]]| [[ax, ay], [bx, ay], [bx, by]]).collect()
}
