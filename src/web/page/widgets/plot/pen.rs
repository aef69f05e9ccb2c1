//! Draws in points on a canvas of pixels, since plotters' backend knows nothing of the screen's density.

use plotters::coord::Shift;
use plotters::prelude::{
    Circle, Color, DrawingArea, FontTransform, IntoDrawingArea, IntoFont, PathElement, Polygon, RGBColor,
    Rectangle, Text,
};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use web_sys::HtmlCanvasElement;

/// The length of a dash and its gap, and the dash's share of that.
const DASH_PERIOD: f64 = 9.0;
const DASH_SHARE: f64 = 0.55;
const DASH_WIDTH: f64 = 1.5;
/// A guide may run far out of the plot, and must not take long to draw.
const MOST_DASHES: f64 = 400.0;

/// The shape of a series' dots, so that colour is not the only cue.
#[derive(Clone, Copy)]
pub enum Marker {
    Circle,
    Square,
    Triangle,
}

pub struct TextStyle {
    pub size: f64,
    pub ink: RGBColor,
    pub anchor: HPos,
    pub turn: FontTransform,
}

pub struct Pen {
    area: DrawingArea<CanvasBackend, Shift>,
    density: f64,
}

impl Pen {
    /// `density` is in pixels per point.
    pub fn new(canvas: &HtmlCanvasElement, density: f64) -> Option<Self> {
        let area = CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area();
        Some(Self { area, density })
    }

    fn pixel(&self, [x, y]: [f64; 2]) -> (i32, i32) {
        ((x * self.density).round() as i32, (y * self.density).round() as i32)
    }

    fn pixels(&self, points: &[[f64; 2]]) -> Vec<(i32, i32)> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }

    pub fn fill(&self, ink: RGBColor) {
        _ = self.area.fill(&ink);
    }

    pub fn line(&self, points: &[[f64; 2]], ink: RGBColor, width: f64) {
        let stroke = ink.stroke_width((width * self.density).round() as u32);
        _ = self.area.draw(&PathElement::new(self.pixels(points), stroke));
    }

    pub fn dashes(&self, points: &[[f64; 2]], ink: RGBColor) {
        for &[[ax, ay], [bx, by]] in points.array_windows() {
            let count = ((bx - ax).hypot(by - ay) / DASH_PERIOD).ceil().clamp(1.0, MOST_DASHES);
            let at = |step: f64| [ax + (bx - ax) * step / count, ay + (by - ay) * step / count];
            for step in (0..count as u32).map(f64::from) {
                self.line(&[at(step), at(step + DASH_SHARE)], ink, DASH_WIDTH);
            }
        }
    }

    pub fn block(&self, corner: [f64; 2], opposite: [f64; 2], ink: RGBColor) {
        _ = self.area.draw(&Rectangle::new([self.pixel(corner), self.pixel(opposite)], ink.filled()));
    }

    /// The three markers are sized to look equally large.
    pub fn dot(&self, [x, y]: [f64; 2], marker: Marker, ink: RGBColor) {
        match marker {
            Marker::Circle => {
                let radius = (3.6 * self.density) as i32;
                _ = self.area.draw(&Circle::new(self.pixel([x, y]), radius, ink.filled()));
            }
            Marker::Square => self.block([x - 3.5, y - 3.5], [x + 3.5, y + 3.5], ink),
            Marker::Triangle => {
                let corners = self.pixels(&[[x, y - 5.0], [x + 4.8, y + 4.0], [x - 4.8, y + 4.0]]);
                _ = self.area.draw(&Polygon::new(corners, ink.filled()));
            }
        }
    }

    pub fn write(&self, words: &str, at: [f64; 2], style: TextStyle) {
        let font = ("Inter, sans-serif", style.size * self.density).into_font().transform(style.turn);
        let style = font.color(&style.ink).pos(Pos::new(style.anchor, VPos::Center));
        _ = self.area.draw(&Text::new(words, self.pixel(at), style));
    }
}
