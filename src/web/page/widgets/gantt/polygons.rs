//! The bars of a dense chart. Each is one polygon that lasts while it is in view: a polygon, unlike a
//! rectangle, can move without its style being worked out again.

use std::fmt::Write;

use foldhash::fast::FixedState;
use hashbrown::HashMap;
use leptos::prelude::document;
use wasm_bindgen::JsValue;
use web_sys::Element;

use super::tone::set_tone;
use crate::chart::{Area, Bar, Tenths, Tone};
use crate::model::LoopId;
use crate::web::page::widgets::colours::css_colour;

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
/// Beyond it, a browser's coordinates lose their tenths.
const MOST_SHIFT: f64 = 1e5;
/// Lengths that differ by less are the same but for rounding.
const TOLERANCE: f64 = 0.01;

/// The operation that a bar shows.
#[derive(PartialEq, Eq, Hash)]
struct BarKey {
    id: LoopId,
    machine: usize,
}

impl BarKey {
    fn of(bar: &Bar) -> Self {
        Self { id: bar.id, machine: bar.machine }
    }
}

/// Within the layer.
#[derive(Clone, Copy, Default)]
struct Edges {
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

impl Edges {
    fn of(area: Area, shift: f64) -> Self {
        let left = area.x - shift;
        Self { left, top: area.y, right: left + area.width, bottom: area.bottom() }
    }

    fn differ_from(self, other: Self) -> bool {
        let gaps = [
            self.left - other.left,
            self.top - other.top,
            self.right - other.right,
            self.bottom - other.bottom,
        ];
        gaps.iter().any(|gap| gap.abs() > TOLERANCE)
    }

    fn write_corners(self, points: &mut String) {
        let left = Tenths(self.left);
        let top = Tenths(self.top);
        let right = Tenths(self.right);
        let bottom = Tenths(self.bottom);
        points.clear();
        _ = write!(points, "{left} {top} {right} {top} {right} {bottom} {left} {bottom}");
    }
}

struct Polygon {
    element: Element,
    /// Its bar's index among those that were placed last, unless it is new.
    index: Option<usize>,
    edges: Edges,
}

#[derive(Default)]
pub struct Polygons(HashMap<BarKey, Polygon, FixedState>);

impl Polygons {
    /// `before` are the bars that were placed last.
    pub fn place(&mut self, layer: &Element, before: &[Bar], bars: &[Bar]) -> Result<(), JsValue> {
        let shift = self.shift(bars);
        layer.set_attribute("transform", &format!("translate({})", Tenths(shift)))?;
        let mut unused = std::mem::take(&mut self.0);
        let mut points = String::new();
        for (index, bar) in bars.iter().enumerate() {
            let mut polygon = match unused.remove(&BarKey::of(bar)) {
                Some(polygon) => polygon,
                None => Polygon::add(layer, bar)?,
            };
            let edges = Edges::of(bar.area, shift);
            if edges.differ_from(polygon.edges) {
                edges.write_corners(&mut points);
                polygon.element.set_attribute("points", &points)?;
                polygon.edges = edges;
            }
            let old = polygon.index.replace(index).and_then(|index| before.get(index));
            restyle(&polygon.element, old, bar)?;
            self.0.insert(BarKey::of(bar), polygon);
        }
        for polygon in unused.values() {
            polygon.element.remove();
        }
        Ok(())
    }

    /// A pan moves the whole layer by this much, and only the bars at its edges have to be drawn anew.
    fn shift(&self, bars: &[Bar]) -> f64 {
        let shift_of = |bar: &Bar| {
            let Edges { left, right, .. } = self.0.get(&BarKey::of(bar))?.edges;
            let has_same_width = (right - left - bar.area.width).abs() < TOLERANCE;
            has_same_width.then_some(bar.area.x - left)
        };
        bars.iter().find_map(shift_of).filter(|shift| shift.abs() < MOST_SHIFT).unwrap_or(0.0)
    }
}

impl Polygon {
    fn add(layer: &Element, bar: &Bar) -> Result<Self, JsValue> {
        let element = document().create_element_ns(Some(SVG_NAMESPACE), "polygon")?;
        element.set_attribute("data-job", &(bar.id.job() + 1).to_string())?;
        element.set_attribute("data-loop", &(bar.id.index() + 1).to_string())?;
        element.set_attribute("data-machine", &(bar.machine + 1).to_string())?;
        layer.append_child(&element)?;
        Ok(Self { element, index: None, edges: Edges::default() })
    }
}

fn restyle(element: &Element, old: Option<&Bar>, bar: &Bar) -> Result<(), JsValue> {
    if old.is_none_or(|old| old.start != bar.start) {
        element.set_attribute("data-start", &bar.start.to_string())?;
    }
    if old.is_none_or(|old| old.ink != bar.ink) {
        element.set_attribute("fill", &css_colour(bar.ink))?;
    }
    if old.map_or(Tone::Plain, |old| old.tone) != bar.tone {
        set_tone(element, bar.tone);
    }
    Ok(())
}
