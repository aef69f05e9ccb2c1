//! A whole schedule as a strip of coloured cells. Each cell is a sample, so any length is quick to draw.

use plotters::prelude::{Color, IntoDrawingArea, Rectangle};
use plotters_canvas::CanvasBackend;
use web_sys::HtmlCanvasElement;

use crate::chart::Colours;
use crate::model::{Time, Timeline};
use crate::web::page::platform::canvas;
use crate::web::page::widgets::colours::{css_colour, rgb};

/// In points.
const HEIGHT: f64 = 28.0;
/// With more, a cell would be too small to show a colour.
const MOST_COLUMNS: u64 = 240;
const MOST_ROWS: u64 = 7;

/// The strip ends at the time `horizon`.
pub fn paint_strip(
    target: HtmlCanvasElement,
    timeline: &Timeline,
    colours: &Colours,
    horizon: Time,
    width: f64,
) {
    canvas::fit(&target, width, HEIGHT);
    let pixels_across = u64::from(target.width());
    let pixels_down = u64::from(target.height());
    let Some(backend) = CanvasBackend::with_canvas_object(target) else { return };
    let area = backend.into_drawing_area();

    // With unit times the rows are lanes. Otherwise one row shows machine 1.
    let lanes = if timeline.instance().is_unit() { timeline.instance().loop_time() } else { 1 };
    let rows = lanes.min(MOST_ROWS);
    let columns = horizon.min(MOST_COLUMNS);
    let corner = |column: u64, row: u64| {
        ((column * pixels_across / columns) as i32, (row * pixels_down / rows) as i32)
    };
    for row in 0..rows {
        for column in 0..columns {
            let Some(job) = job_in_lane(timeline, lanes, row * lanes / rows, column * horizon / columns)
            else {
                continue;
            };
            let fill = rgb(&css_colour(colours.ink_of(job))).filled();
            _ = area.draw(&Rectangle::new([corner(column, row), corner(column + 1, row + 1)], fill));
        }
    }
}

fn job_in_lane(timeline: &Timeline, lanes: u64, lane: u64, time: Time) -> Option<usize> {
    let start = time - time.checked_sub(lane)? % lanes;
    let slot = timeline.on_machine(0, start..start + 1).first()?;
    Some(slot.id.job())
}
