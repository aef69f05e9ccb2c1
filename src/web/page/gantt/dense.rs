//! Many bars. A browser takes too long to build and lay out hundreds of labels in SVG, so here each bar
//! is one polygon that lasts while it is in view, and the labels go on a canvas over them.
//! A polygon, unlike a rectangle, can move without its style being worked out again.

use std::fmt::Write;

use foldhash::fast::FixedState;
use hashbrown::HashMap;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};

use crate::chart::palette::Style;
use crate::chart::{Area, Bar, Figure, Ink, Mark, SUBSCRIPT, Tenths, Tone, Words};
use crate::model::LoopId;

const SVG: &str = "http://www.w3.org/2000/svg";
/// Beyond it, a browser’s coordinates lose their tenths.
const MOST_SHIFT: f64 = 1e5;

#[derive(Default)]
pub struct Polygons(HashMap<(LoopId, usize), Polygon, FixedState>);

struct Polygon {
    element: Element,
    /// Among the bars that were placed last.
    index: usize,
    /// Its left, top, right and bottom within the layer.
    edges: [f64; 4],
}

impl Polygons {
    /// `before` are the bars that were placed last.
    pub fn place(&mut self, layer: &Element, bars: &[Bar], before: &[Bar]) -> Result<(), JsValue> {
        let (mut spare, mut points) = (std::mem::take(&mut self.0), String::new());
        // A pan moves the layer, and only the bars at its edges have to be drawn anew.
        let moved = |bar: &Bar| {
            let [left, _, right, _] = spare.get(&(bar.id, bar.machine))?.edges;
            ((right - left - bar.area.width).abs() < 0.01).then_some(bar.area.x - left)
        };
        let shift = bars.iter().find_map(moved).filter(|shift| shift.abs() < MOST_SHIFT).unwrap_or(0.0);
        layer.set_attribute("transform", &format!("translate({})", Tenths(shift)))?;
        for (index, bar) in bars.iter().enumerate() {
            let (element, old, mut edges) = match spare.remove(&(bar.id, bar.machine)) {
                Some(Polygon { element, index, edges }) => (element, before.get(index), edges),
                None => (added(layer, bar)?, None, [0.0; 4]),
            };
            let Area { x, y, width, height } = bar.area;
            let wanted = [x - shift, y, x - shift + width, y + height];
            if edges.iter().zip(wanted).any(|(edge, wanted)| (edge - wanted).abs() > 0.01) {
                edges = wanted;
                let [left, top, right, bottom] = edges.map(Tenths);
                points.clear();
                _ = write!(points, "{left} {top} {right} {top} {right} {bottom} {left} {bottom}");
                element.set_attribute("points", &points)?;
            }
            if old.is_none_or(|old| old.start != bar.start) {
                element.set_attribute("data-start", &bar.start.to_string())?;
            }
            if old.is_none_or(|old| old.ink != bar.ink) {
                element.set_attribute("fill", &format!("#{}", Style::Colour.colour(bar.ink)))?;
            }
            if old.map_or(Tone::Plain, |old| old.tone) != bar.tone {
                super::paint::set_tone(&element, bar.tone);
            }
            self.0.insert((bar.id, bar.machine), Polygon { element, index, edges });
        }
        spare.values().for_each(|polygon| polygon.element.remove());
        Ok(())
    }
}

fn added(layer: &Element, bar: &Bar) -> Result<Element, JsValue> {
    let polygon = leptos::prelude::document().create_element_ns(Some(SVG), "polygon")?;
    for (name, index) in
        [("data-job", bar.id.job()), ("data-loop", bar.id.index()), ("data-machine", bar.machine)]
    {
        polygon.set_attribute(name, &(index + 1).to_string())?;
    }
    layer.append_child(&polygon).map(|_| polygon)
}

/// The bars' labels, and their marks of interruption.
pub fn label_bars(canvas: &HtmlCanvasElement, figure: &Figure, scale: f64) -> Option<()> {
    let density = leptos::prelude::window().device_pixel_ratio() * scale;
    let [width, height] = [figure.width, figure.height].map(|length| (length * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    pen.set_transform(density, 0.0, 0.0, density, 0.0, 0.0).ok()?;
    pen.clear_rect(0.0, 0.0, figure.width, figure.height);
    pen.set_fill_style_str(&format!("#{}", Style::Colour.colour(Ink::OnJob)));
    // Changing the font is slow, so the subscripts get a round of their own.
    let (mut font, mut opacity) = (0.0, 0.0);
    for is_subscript in [false, true] {
        for (bar, mark) in
            figure.bars.iter().flat_map(|bar| bar.marks.iter().skip(1).map(move |mark| (bar, mark)))
        {
            if std::mem::replace(&mut opacity, bar.tone.opacity()) != opacity {
                pen.set_global_alpha(opacity);
            }
            match mark {
                Mark::Text { at: [x, y], words, size, .. }
                    if !(is_subscript && words.subscript.is_empty()) =>
                {
                    let (left, base) = (x - words.width(*size) / 2.0, y + 0.35 * size);
                    let (text, x, y, size) = match is_subscript {
                        false => (&words.before, left, base, *size),
                        true => (
                            &words.subscript,
                            left + Words::plain(&words.before).width(*size),
                            base + 0.22 * size,
                            size * SUBSCRIPT,
                        ),
                    };
                    if std::mem::replace(&mut font, size) != size {
                        pen.set_font(&format!("{size}px Inter, sans-serif"));
                    }
                    pen.fill_text(text, x, y).ok()?;
                }
                Mark::Triangle { points, .. } if !is_subscript => {
                    pen.begin_path();
                    points.iter().for_each(|&[x, y]| pen.line_to(x, y));
                    pen.fill();
                }
                _ => {}
            }
        }
    }
    Some(())
}
