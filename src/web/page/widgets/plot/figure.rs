//! A plot with its values on hover, a table of them, and an image to download.

use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use web_sys::MouseEvent;

use super::draw::draw;
use super::layout::{Hit, Layout};
use crate::chart::plot::{Plot, Point, Series};
use crate::text::rounding::number;
use crate::web::page::platform::{dom, download};
use crate::web::page::widgets::buttons::{button, disclosure};
use crate::web::page::widgets::prose::text;
use crate::web::page::widgets::tables::{TableRow, table};

/// A longer table would be slow to build and no use to read, so it lists points at even steps.
const MOST_TABLE_ROWS: usize = 300;

#[component]
pub fn PlotFigure(
    plot: Signal<Plot>,
    /// In CSS pixels per point.
    scale: Signal<f64>,
    /// The colours come from the style sheet. This only says when to read them again.
    is_dark: Signal<bool>,
    /// It is called with the trial of a point that is clicked.
    open: Option<Callback<u32>>,
) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let canvas = NodeRef::<Canvas>::new();
    let frame_width = dom::width_of(frame);
    let width = move || frame_width.get() / scale.get();
    let hovered = RwSignal::<Option<Hit>>::new(None);
    let is_listed = RwSignal::new(false);

    Effect::new(move || {
        is_dark.with(|_| ());
        if let Some(canvas) = canvas.get()
            && width() > 0.0
        {
            draw(&canvas, &plot.read(), width(), scale.get());
        }
    });

    let hit = move |event: &MouseEvent| {
        let pointer = [event.offset_x(), event.offset_y()].map(|at| f64::from(at) / scale.get_untracked());
        Layout::new(&plot.read_untracked(), untrack(width)).hit(pointer)
    };
    let click = move |event: MouseEvent| {
        let hit = hit(&event);
        let trial = hit.as_ref().and_then(|hit| hit.point.trial);
        hovered.set(hit);
        if let Some((open, trial)) = open.zip(trial) {
            open.run(trial);
        }
    };
    let save = move || {
        if let Some(canvas) = canvas.get_untracked() {
            _ = download::canvas_as_png("plot.png", &canvas);
        }
    };
    let can_open = move || hovered.read().as_ref().is_some_and(|hit| hit.point.trial.is_some());
    let tip = move || hovered.get().map(|hit| tip(hit, &plot.read(), width(), scale.get()));
    let values = move || is_listed.get().then(|| table_of_values(&plot.read(), open));

    view! {
        <figure class="plot">
            <div node_ref=frame>
                <canvas
                    node_ref=canvas
                    role="img"
                    aria-label=move || plot.with(description)
                    class:pointing=can_open
                    on:mousemove=move |event| hovered.set(hit(&event))
                    on:mouseleave=move |_| hovered.set(None)
                    on:click=click
                ></canvas>
                {tip}
            </div>
            <div class="row offstage">
                {disclosure("Table", "link", is_listed)}
                {button("Save image", "link", save)}
            </div>
            {values}
        </figure>
    }
}

fn description(plot: &Plot) -> String {
    format!("{}: {} against {}. The table below has its values.", plot.title, plot.y.label, plot.x.label)
}

fn tip(hit: Hit, plot: &Plot, width: f64, scale: f64) -> AnyView {
    let Hit { series, point, at: [x, y] } = hit;
    let is_leftward = x > width / 2.0;
    let pixels = |length: f64| format!("{}px", length * scale);
    let invitation = point.trial.map(|_| view! { <span>"Click to open it"</span> });
    view! {
        <div class="tip" class:leftward=is_leftward style:left=pixels(x) style:top=pixels(y)>
            <strong>{format!("{series}: {}", number(point.y))}</strong>
            <span>{format!("{}: {}", plot.x.label, number(point.x))}</span>
            {invitation}
        </div>
    }
    .into_any()
}

fn table_of_values(plot: &Plot, open: Option<Callback<u32>>) -> AnyView {
    let most_per_series = MOST_TABLE_ROWS / plot.series.len().max(1);
    let mut rows = Vec::new();
    for series in &plot.series {
        let step = series.points.len().div_ceil(most_per_series).max(1);
        rows.extend(series.points.iter().step_by(step).map(|point| row(series, point, open)));
    }
    table(&plot.title, &["Series", &plot.x.label, &plot.y.label, "Instance"], rows)
}

fn row(series: &Series, point: &Point, open: Option<Callback<u32>>) -> TableRow {
    let opener = open.zip(point.trial).map(|(open, trial)| button("Open", "link", move || open.run(trial)));
    TableRow::plain(vec![text(&series.name), text(number(point.x)), text(number(point.y)), opener.into_any()])
}
