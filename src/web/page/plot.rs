//! Plots, drawn with plotters on a canvas. Each has values on hover, a table, and an image to download.

use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use plotters::coord::Shift;
use plotters::prelude::{
    Circle, Color, DrawingArea, FontTransform, IntoDrawingArea, IntoFont, PathElement, Polygon, RGBColor,
    Rectangle, Text,
};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use web_sys::{HtmlCanvasElement, MouseEvent};

use super::app::app;
use super::browser::{download_canvas, effect, fit_canvas, width_of};
use super::widgets::{button, disclosure, table, text};
use crate::chart::plot::{Extent, Plot, Point, Series, Shape, number};

const HEIGHT: f64 = 300.0;
const MOST_TABLE_ROWS: usize = 300;
/// The pointer finds a point within this distance.
const REACH: f64 = 28.0;

/// From six hex digits.
pub fn colour(hex: &str) -> RGBColor {
    let [_, red, green, blue] =
        u32::from_str_radix(hex.trim().trim_start_matches('#'), 16).unwrap_or(0).to_be_bytes();
    RGBColor(red, green, blue)
}

/// Where values fall, in points.
struct Layout {
    extents: [Extent; 2],
    /// Left and right, then bottom and top.
    edges: [[f64; 2]; 2],
    /// Where each series' entry in the legend begins.
    legend: Vec<[f64; 2]>,
}

impl Layout {
    fn new(plot: &Plot, width: f64) -> Self {
        let (mut legend, mut at) = (Vec::new(), [4.0, 36.0]);
        for series in plot.series.iter().filter(|_| plot.series.len() > 1) {
            let length = 38.0 + 6.4 * series.name.chars().count() as f64;
            at = if at[0] > 4.0 && at[0] + length > width + 12.0 { [4.0, at[1] + 18.0] } else { at };
            legend.push(at);
            at[0] += length;
        }
        let extents = plot.extents(width - 60.0, HEIGHT - 100.0);
        let digits = extents[1].ticks.iter().map(|(_, label)| label.chars().count()).max().unwrap_or(1);
        Self {
            extents,
            edges: [[32.0 + 7.0 * digits as f64, width - 18.0], [HEIGHT - 46.0, at[1] + 16.0]],
            legend,
        }
    }

    fn along(&self, axis: usize, position: f64) -> f64 {
        let (Extent { from, to, .. }, [first, last]) = (&self.extents[axis], self.edges[axis]);
        first + (last - first) * (position - from) / (to - from)
    }

    fn at(&self, plot: &Plot, x: f64, y: f64) -> [f64; 2] {
        [self.along(0, plot.x.position(x)), self.along(1, plot.y.position(y))]
    }
}

/// Draws in points on a canvas of pixels. The backend knows nothing of the screen's density.
struct Pen {
    area: DrawingArea<CanvasBackend, Shift>,
    density: f64,
}

impl Pen {
    fn pixel(&self, [x, y]: [f64; 2]) -> (i32, i32) {
        ((x * self.density).round() as i32, (y * self.density).round() as i32)
    }

    fn line(&self, points: &[[f64; 2]], ink: RGBColor, width: f64) {
        let pixels: Vec<(i32, i32)> = points.iter().map(|&point| self.pixel(point)).collect();
        _ = self
            .area
            .draw(&PathElement::new(pixels, ink.stroke_width((width * self.density).round() as u32)));
    }

    fn dashes(&self, points: &[[f64; 2]], ink: RGBColor) {
        for &[[ax, ay], [bx, by]] in points.array_windows() {
            let count = ((bx - ax).hypot(by - ay) / 9.0).ceil().clamp(1.0, 400.0);
            let at = |step: f64| [ax + (bx - ax) * step / count, ay + (by - ay) * step / count];
            (0..count as u32)
                .map(f64::from)
                .for_each(|step| self.line(&[at(step), at(step + 0.55)], ink, 1.5));
        }
    }

    fn block(&self, a: [f64; 2], b: [f64; 2], ink: RGBColor) {
        _ = self.area.draw(&Rectangle::new([self.pixel(a), self.pixel(b)], ink.filled()));
    }

    /// Each series has a shape of its own, so that colour is not the only cue.
    fn dot(&self, [x, y]: [f64; 2], series: usize, ink: RGBColor) {
        match series % 3 {
            0 => {
                _ = self.area.draw(&Circle::new(
                    self.pixel([x, y]),
                    (3.6 * self.density) as i32,
                    ink.filled(),
                ))
            }
            1 => self.block([x - 3.5, y - 3.5], [x + 3.5, y + 3.5], ink),
            _ => {
                _ = self.area.draw(&Polygon::new(
                    [[x, y - 5.0], [x + 4.8, y + 4.0], [x - 4.8, y + 4.0]].map(|at| self.pixel(at)),
                    ink.filled(),
                ))
            }
        }
    }

    fn write(&self, words: &str, at: [f64; 2], size: f64, anchor: HPos, ink: RGBColor, turn: FontTransform) {
        let style = ("Inter, sans-serif", size * self.density)
            .into_font()
            .transform(turn)
            .color(&ink)
            .pos(Pos::new(anchor, VPos::Center));
        _ = self.area.draw(&Text::new(words, self.pixel(at), style));
    }
}

fn draw(canvas: &HtmlCanvasElement, plot: &Plot, width: f64, scale: f64) -> Option<()> {
    let style = window().get_computed_style(canvas).ok()??;
    let ink = |name: &str| colour(&style.get_property_value(&format!("--{name}")).unwrap_or_default());
    let density = fit_canvas(canvas, width * scale, HEIGHT * scale) * scale;
    let (pen, layout) = (
        Pen { area: CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area(), density },
        Layout::new(plot, width),
    );
    let ([[left, right], [bottom, top]], muted) = (layout.edges, ink("muted"));
    let write = |words: &str, at: [f64; 2], anchor: HPos| {
        pen.write(words, at, 12.0, anchor, muted, FontTransform::None)
    };
    pen.area.fill(&ink("card")).ok()?;
    pen.write(&plot.title, [4.0, 13.0], 14.5, HPos::Left, ink("text"), FontTransform::None);
    for (x, label) in layout.extents[0].ticks.iter().map(|(tick, label)| (layout.along(0, *tick), label)) {
        pen.line(&[[x, bottom], [x, bottom + 4.0]], ink("idle"), 1.0);
        write(label, [x, bottom + 15.0], HPos::Center);
    }
    for (y, label) in layout.extents[1].ticks.iter().map(|(tick, label)| (layout.along(1, *tick), label)) {
        pen.line(&[[left, y], [right, y]], ink("grid"), 1.0);
        write(label, [left - 7.0, y], HPos::Right);
    }
    pen.line(&[[left, bottom], [right, bottom]], ink("idle"), 1.0);
    write(&plot.x.label, [(left + right) / 2.0, HEIGHT - 11.0], HPos::Center);
    pen.write(
        &plot.y.label,
        [10.0, (top + bottom) / 2.0],
        12.0,
        HPos::Center,
        muted,
        FontTransform::Rotate270,
    );
    for (index, Series { name, shape, points }) in plot.series.iter().enumerate() {
        let own = if *shape == Shape::Guide { muted } else { ink(["accent", "second", "third"][index % 3]) };
        let trace = |at: &[[f64; 2]], dots: &[[f64; 2]]| {
            match shape {
                Shape::Marked => pen.line(at, own, 2.0),
                Shape::Steps => pen.line(
                    &at.array_windows().flat_map(|&[a, b]| [a, [b[0], a[1]], b]).collect::<Vec<_>>(),
                    own,
                    2.0,
                ),
                Shape::Guide => pen.dashes(at, own),
                Shape::Dots | Shape::Bars(_) => {}
            }
            dots.iter()
                .filter(|_| matches!(shape, Shape::Marked | Shape::Dots))
                .for_each(|&at| pen.dot(at, index, own));
        };
        let at: Vec<[f64; 2]> = points.iter().map(|point| layout.at(plot, point.x, point.y)).collect();
        trace(&at, &at);
        for (Point { x, y, .. }, half) in points.iter().filter_map(|point| {
            if let Shape::Bars(width) = shape { Some((point, 0.45 * width)) } else { None }
        }) {
            let [from, to] = [layout.at(plot, x - half, *y), layout.at(plot, x + half, 0.0)];
            pen.block([from[0], from[1].min(to[1] - 2.0)], to, own);
        }
        if let Some(&[x, y]) = layout.legend.get(index) {
            trace(&[[x, y], [x + 18.0, y]], &[[x + 9.0, y]]);
            write(name, [x + 24.0, y], HPos::Left);
        }
    }
    Some(())
}

/// The point nearest to a place, with its series and where it is drawn.
fn nearest(plot: &Plot, width: f64, [x, y]: [f64; 2]) -> Option<(String, Point, [f64; 2])> {
    let layout = Layout::new(plot, width);
    let all = plot.series.iter().flat_map(|series| series.points.iter().map(move |&point| (series, point)));
    let placed = all.map(|(series, point)| {
        let at = layout.at(plot, point.x, point.y);
        let dy = if matches!(series.shape, Shape::Bars(_)) && y > at[1] { 0.0 } else { at[1] - y };
        // Of two points in one place, the one that opens something wins.
        ((at[0] - x).hypot(dy) + if point.trial.is_some() { 0.0 } else { 0.1 }, series, point, at)
    });
    let (_, series, point, at) = placed.filter(|found| found.0 < REACH).min_by(|a, b| a.0.total_cmp(&b.0))?;
    Some((series.name.clone(), point, at))
}

/// `open` is called with the trial of a point that is clicked.
#[component]
pub fn PlotView(plot: Signal<Plot>, #[prop(optional)] open: Option<Callback<u32>>) -> impl IntoView {
    let (app, node, canvas) = (app(), NodeRef::<Div>::new(), NodeRef::<Canvas>::new());
    let (full_width, hovered, is_listed) = (width_of(node), RwSignal::new(None), RwSignal::new(false));
    let width = move || full_width.get() / app.scale();
    effect(move || {
        app.is_dark.track();
        canvas
            .get()
            .filter(|_| width() > 0.0)
            .map(|canvas| plot.with(|plot| draw(&canvas, plot, width(), app.scale())));
    });
    let find = move |event: &MouseEvent| {
        untrack(|| {
            nearest(
                &plot.read(),
                width(),
                [event.offset_x(), event.offset_y()].map(|offset| f64::from(offset) / app.scale()),
            )
        })
    };
    let click = move |event: MouseEvent| {
        hovered.set(find(&event));
        find(&event)
            .and_then(|(_, point, _)| open.zip(point.trial))
            .into_iter()
            .for_each(|(open, trial)| open.run(trial));
    };
    let tip = move || {
        hovered.get().map(|(name, point, [x, y]): (String, Point, [f64; 2])| {
            let is_leftward = x > width() / 2.0;
            view! {
                <div
                    class="tip"
                    class:leftward=is_leftward
                    style:left=format!("{}px", x * app.scale())
                    style:top=format!("{}px", y * app.scale())
                >
                    <strong>{format!("{name}: {}", number(point.y))}</strong>
                    <span>{format!("{}: {}", plot.read().x.label, number(point.x))}</span>
                    {point.trial.map(|_| view! { <span>"Click to open it"</span> })}
                </div>
            }
        })
    };
    let listed = move || {
        let plot = plot.get();
        let opener = |point: &Point| {
            open.zip(point.trial)
                .map(|(open, trial)| button("Open", "link", move || open.run(trial)))
                .into_any()
        };
        let row = |series: &Series, point: &Point| {
            ("", vec![text(&series.name), text(number(point.x)), text(number(point.y)), opener(point)])
        };
        let most = MOST_TABLE_ROWS / plot.series.len().max(1);
        let rows = plot.series.iter().flat_map(|series| {
            series
                .points
                .iter()
                .step_by(series.points.len().div_ceil(most).max(1))
                .map(move |point| row(series, point))
        });
        table(&plot.title, &["Series", &plot.x.label, &plot.y.label, "Instance"], rows.collect())
    };
    let save =
        move || canvas.get_untracked().iter().for_each(|canvas| _ = download_canvas("plot.png", canvas));
    view! {
        <figure class="plot">
            <div node_ref=node>
                <canvas
                    node_ref=canvas
                    role="img"
                    aria-label=move || {
                        plot
                            .with(|plot| {
                                format!(
                                    "{}: {} against {}. The table below has its values.",
                                    plot.title,
                                    plot.y.label,
                                    plot.x.label,
                                )
                            })
                    }
                    class:pointing=move || {
                        hovered.read().as_ref().is_some_and(|(_, point, _)| point.trial.is_some())
                    }
                    on:mousemove=move |event| hovered.set(find(&event))
                    on:mouseleave=move |_| hovered.set(None)
                    on:click=click
                ></canvas>
                {tip}
            </div>
            <div class="row offstage">
                {disclosure("Table", "link", is_listed)}
                {button("Save image", "link", save)}
            </div>
            {move || is_listed.get().then(listed)}
        </figure>
    }
}
