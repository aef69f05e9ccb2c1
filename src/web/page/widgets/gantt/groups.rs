//! The bars of a chart that has few. Each is a group with its label, and slides when its loop moves.

use js_sys::{Function, JSON, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;

use super::tone::set_tone;
use crate::chart::Bar;
use crate::chart::live::markup;
use crate::web::page::platform::screen;

/// Slow enough for the eye to follow a bar.
const SLIDE_MILLISECONDS: u32 = 450;
/// In points. A shorter slide would not be seen.
const SHORTEST_SLIDE: f64 = 1.0;

/// Whether two lists have the same bars in the same places, so that their elements can stay.
pub fn are_in_place(before: &[Bar], bars: &[Bar]) -> bool {
    let place = |bar: &Bar| (bar.id, bar.machine, bar.start, bar.area.x);
    before.iter().map(place).eq(bars.iter().map(place))
}

/// For bars that [`are_in_place`].
pub fn retouch(layer: &Element, before: &[Bar], bars: &[Bar]) {
    for ((group, bar), before) in groups(layer).zip(bars).zip(before) {
        if bar.marks != before.marks {
            group.set_inner_html(&markup::of_marks(&bar.marks));
        }
        if bar.tone != before.tone {
            set_tone(&group, bar.tone);
        }
    }
}

pub fn replace(layer: &Element, bars: &[Bar]) {
    layer.set_inner_html(&markup::of_bars(bars));
}

/// Moves each of the layer's bars from where it was before to where it is.
pub fn slide(layer: &Element, before: &[Bar], bars: &[Bar]) {
    if screen::prefers_reduced_motion() {
        return;
    }
    for (group, bar) in groups(layer).zip(bars) {
        if let Some(from) = before.iter().find(|old| old.id == bar.id && old.machine == bar.machine) {
            _ = slide_by(&group, from.area.x - bar.area.x, from.area.y - bar.area.y);
        }
    }
}

fn groups(layer: &Element) -> impl Iterator<Item = Element> {
    std::iter::successors(layer.first_element_child(), Element::next_element_sibling)
}

/// web-sys counts `animate` among its unstable methods, so it is called by name.
fn slide_by(group: &Element, dx: f64, dy: f64) -> Result<(), JsValue> {
    if dx.abs() + dy.abs() < SHORTEST_SLIDE {
        return Ok(());
    }
    let first = format!(r#"{{"transform": "translate({dx:.1}px, {dy:.1}px)", "easing": "ease-in-out"}}"#);
    let frames = JSON::parse(&format!(r#"[{first}, {{"transform": "none"}}]"#))?;
    let animate: Function = Reflect::get(group, &"animate".into())?.dyn_into()?;
    animate.call2(group, &frames, &SLIDE_MILLISECONDS.into())?;
    Ok(())
}
