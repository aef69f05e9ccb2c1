//! The whole schedule in a strip under a zoomed chart, with the part in view framed. Pressing it pans.

use leptos::html::Canvas;
use leptos::prelude::*;
use plotters::prelude::{Color, IntoDrawingArea, Rectangle};
use plotters_canvas::CanvasBackend;
use web_sys::PointerEvent;

use super::Surface;
use crate::chart::{Emphasis, palette};
use crate::web::page::browser::{effect, fit_canvas};
use crate::web::page::plot::colour;

const HEIGHT: f64 = 28.0;
const COLUMNS: u64 = 240;
const MOST_ROWS: u64 = 7;

pub(super) fn overview(surface: Surface) -> impl IntoView {
    let (canvas, keys) = (NodeRef::<Canvas>::new(), surface.bench.part(|scene| scene.keys.clone()));
    let extent = Memo::new(move |_| {
        surface.with_chart(&Emphasis::default(), |chart| (chart.frame().window, chart.horizon))
    });
    let horizon = Memo::new(move |_| extent.get().map(|(_, horizon)| horizon));
    let draw = move || {
        let (canvas, timeline, horizon) = (canvas.get()?, surface.drawn.get()?.0, horizon.get()?);
        fit_canvas(&canvas, surface.size.get().0, HEIGHT);
        let (width, height) = (u64::from(canvas.width()), u64::from(canvas.height()));
        let area = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
        // With unit times the rows are lanes. Otherwise one row shows machine 1.
        let step = if timeline.instance().is_unit() { timeline.instance().loop_time() } else { 1 };
        let (rows, columns) = (step.min(MOST_ROWS), COLUMNS.min(horizon));
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            let (lane, time) = (row * step / rows, column * horizon / columns);
            let start = time.checked_sub(lane).map(|since| time - since % step);
            let Some(&(_, id)) = start.and_then(|start| timeline.on_machine(0, start..start + 1).first())
            else {
                continue;
            };
            let corner =
                |column: u64, row: u64| ((column * width / columns) as i32, (row * height / rows) as i32);
            let fill = colour(palette::JOBS[palette::index(keys.read().get(id.job()).copied().unwrap_or(0))])
                .filled();
            area.draw(&Rectangle::new([corner(column, row), corner(column + 1, row + 1)], fill)).ok()?;
        }
        Some(())
    };
    effect(move || _ = draw());
    let share = move |of: fn(crate::chart::Window) -> f64| {
        move || {
            extent.get().map_or(String::new(), |(window, horizon)| {
                format!("{}%", 100.0 * of(window) / horizon as f64)
            })
        }
    };
    let pan = move |event: PointerEvent| {
        let (Some(canvas), Some(horizon), 1) =
            (canvas.get_untracked(), horizon.get_untracked(), event.buttons())
        else {
            return;
        };
        _ = canvas.set_pointer_capture(event.pointer_id());
        let strip = canvas.get_bounding_client_rect();
        let time = (f64::from(event.client_x()) - strip.left()) / strip.width() * horizon as f64;
        surface.reframe(|frame| {
            frame.panned((frame.window.from + frame.window.span / 2.0 - time) * frame.unit(), 0.0)
        });
    };
    view! {
        <div class="overview" aria-hidden="true" on:pointerdown=pan on:pointermove=pan>
            <canvas node_ref=canvas></canvas>
            <div style:left=share(|window| window.from) style:width=share(|window| window.span)></div>
        </div>
    }
}
