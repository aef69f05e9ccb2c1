//! The whole schedule in a strip under a zoomed chart, with the part in view framed. Pressing it pans.

use leptos::html::Canvas;
use leptos::prelude::*;
use web_sys::{HtmlCanvasElement, PointerEvent};

use super::surface::Surface;
use crate::chart::Emphasis;
use crate::model::Time;
use crate::web::page::widgets::gantt::paint_strip;

/// What `buttons` is while the main button alone is held.
const MAIN_BUTTON_HELD: u16 = 1;

#[component]
pub fn Overview(surface: Surface) -> impl IntoView {
    let canvas = NodeRef::<Canvas>::new();
    let colours = surface.workspace.colours;
    let window = Memo::new(move |_| surface.with_chart(&Emphasis::default(), |chart| chart.frame().window));
    let horizon = Memo::new(move |_| surface.with_chart(&Emphasis::default(), |chart| chart.horizon));
    Effect::new(move || {
        if let Some(canvas) = canvas.get()
            && let Some(timeline) = surface.drawn.get()
            && let Some(horizon) = horizon.get()
        {
            paint_strip(canvas, &timeline, &colours.read(), horizon, surface.size.get().width);
        }
    });

    let percentage = move |time: f64| Some(format!("{}%", 100.0 * time / horizon.get()? as f64));
    let left = move || window.get().and_then(|window| percentage(window.from)).unwrap_or_default();
    let width = move || window.get().and_then(|window| percentage(window.span)).unwrap_or_default();
    let pan = move |event: PointerEvent| {
        if event.buttons() == MAIN_BUTTON_HELD
            && let Some(canvas) = canvas.get_untracked()
            && let Some(horizon) = horizon.get_untracked()
        {
            centre_on_pointer(surface, &canvas, horizon, &event);
        }
    };

    view! {
        <div class="overview" aria-hidden="true" on:pointerdown=pan on:pointermove=pan>
            <canvas node_ref=canvas></canvas>
            <div style:left=left style:width=width></div>
        </div>
    }
}

fn centre_on_pointer(surface: Surface, canvas: &HtmlCanvasElement, horizon: Time, event: &PointerEvent) {
    _ = canvas.set_pointer_capture(event.pointer_id());
    let strip = canvas.get_bounding_client_rect();
    let time = (f64::from(event.client_x()) - strip.left()) / strip.width() * horizon as f64;
    surface.reframe(|frame| {
        let middle = frame.window.from + frame.window.span / 2.0;
        frame.panned((middle - time) * frame.unit(), 0.0)
    });
}
