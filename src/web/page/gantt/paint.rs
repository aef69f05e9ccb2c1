//! Writes a figure into the page. Bars that have not moved keep their elements, and those that have slide.

use js_sys::{Function, JSON, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlCanvasElement};

use super::dense;
use crate::chart::{Bar, Figure, Tone, svg};
use crate::web::page::browser;

/// With more bars, a chart is dense, and nothing slides.
const MOST_GROUPS: usize = 150;

pub fn frame(canvas: &Element, figure: &Figure) {
    _ = canvas.set_attribute("viewBox", &format!("0 0 {} {}", figure.width, figure.height));
}

/// `last` is the figure before, and whether it showed another schedule.
pub fn paint(
    canvas: &Element,
    labels: &HtmlCanvasElement,
    figure: &Figure,
    scale: f64,
    last: Option<(&Figure, bool)>,
) {
    let layers = canvas.children();
    let (Some(below), Some(bars), Some(above)) = (layers.item(0), layers.item(1), layers.item(2)) else {
        return;
    };
    frame(canvas, figure);
    if last.is_none_or(|(last, _)| last.below != figure.below) {
        below.set_inner_html(&svg::live(&figure.below));
    }
    if last.is_none_or(|(last, _)| last.above != figure.above) {
        above.set_inner_html(&svg::live(&figure.above));
    }
    let is_dense = |figure: &Figure| figure.bars.len() > MOST_GROUPS;
    let last = last.filter(|(last, _)| is_dense(last) == is_dense(figure));
    labels.set_hidden(!is_dense(figure));
    if is_dense(figure) {
        if last.is_none() {
            bars.set_inner_html("");
        }
        dense::label_bars(labels, figure, scale);
        _ = dense::place_bars(&bars, &figure.bars, last.map_or(&[], |(last, _)| &last.bars));
        return;
    }
    let same_place = |(a, b): (&Bar, &Bar)| (a.id, a.machine, a.start) == (b.id, b.machine, b.start);
    let groups =
        || std::iter::successors(bars.first_element_child(), Element::next_element_sibling).zip(&figure.bars);
    match last {
        Some((last, _))
            if last.bars.len() == figure.bars.len()
                && last
                    .bars
                    .iter()
                    .zip(&figure.bars)
                    .all(|pair| same_place(pair) && pair.0.area.x == pair.1.area.x) =>
        {
            groups().zip(&last.bars).for_each(|((group, bar), before)| retouch(&group, bar, before));
        }
        Some((last, true)) if !browser::matches("(prefers-reduced-motion: reduce)") => {
            bars.set_inner_html(&svg::live_bars(&figure.bars));
            for (group, bar) in groups() {
                let before =
                    last.bars.iter().find(|other| (other.id, other.machine) == (bar.id, bar.machine));
                before
                    .iter()
                    .for_each(|from| _ = slide(&group, from.area.x - bar.area.x, from.area.y - bar.area.y));
            }
        }
        _ => bars.set_inner_html(&svg::live_bars(&figure.bars)),
    }
}

fn retouch(group: &Element, bar: &Bar, before: &Bar) {
    if bar.marks != before.marks {
        group.set_inner_html(&svg::live(&bar.marks));
    }
    if bar.tone != before.tone {
        _ = group.set_attribute("fill-opacity", &bar.tone.opacity().to_string());
        _ = if bar.tone == Tone::Highlighted {
            group.set_attribute("data-highlight", "true")
        } else {
            group.remove_attribute("data-highlight")
        };
    }
}

/// Moves a bar from so far away to where it is.
fn slide(group: &Element, dx: f64, dy: f64) -> Result<JsValue, JsValue> {
    if dx.abs() + dy.abs() < 1.0 {
        return Ok(JsValue::NULL);
    }
    let frames = JSON::parse(&format!(
        r#"[{{"transform": "translate({dx:.1}px, {dy:.1}px)", "easing": "ease-in-out"}}, {{"transform": "none"}}]"#
    ))?;
    Reflect::get(group, &"animate".into())?.dyn_into::<Function>()?.call2(group, &frames, &450.into())
}
