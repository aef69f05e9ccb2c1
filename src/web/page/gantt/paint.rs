//! Writes a figure into the page. What has not changed keeps its elements, and bars that have moved slide.

use js_sys::{Function, JSON, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlCanvasElement};

use super::dense::{self, Polygons};
use crate::chart::{Bar, Figure, Mark, Tone, svg};
use crate::web::page::browser;

/// With more bars, a chart is dense, and nothing slides.
const MOST_GROUPS: usize = 150;
/// The same for a zoomed chart, which is drawn anew in every frame of a pan.
const MOST_ZOOMED_GROUPS: usize = 48;

/// Keeps one `<svg>` of three groups in step with a figure.
pub struct Painter {
    last: Figure,
    /// If the last figure was dense.
    polygons: Option<Polygons>,
}

impl Painter {
    pub fn new() -> Self {
        Self { last: Figure::new(0.0, 0.0), polygons: None }
    }

    /// `slides` says that the figure shows another schedule than the last one did.
    pub fn paint(&mut self, canvas: &Element, figure: Figure, is_zoomed: bool, slides: bool) -> Option<()> {
        let (layers, last) = (canvas.children(), &self.last);
        let (below, bars, above) = (layers.item(0)?, layers.item(1)?, layers.item(2)?);
        // Setting it at all makes the browser lay out the whole page.
        if (last.width, last.height) != (figure.width, figure.height) {
            _ = canvas.set_attribute("viewBox", &format!("0 0 {} {}", figure.width, figure.height));
        }
        // Leptos may hand over the elements of another chart.
        if last.width == 0.0 {
            [&below, &above].iter().for_each(|layer| layer.set_inner_html(""));
        }
        replace_marks(&below, &last.below, &figure.below);
        replace_marks(&above, &last.above, &figure.above);
        let is_dense = figure.bars.len() > if is_zoomed { MOST_ZOOMED_GROUPS } else { MOST_GROUPS };
        let is_alike = is_dense == self.polygons.is_some() && last.width > 0.0;
        if !is_alike {
            bars.set_inner_html("");
            _ = bars.remove_attribute("transform");
            self.polygons = is_dense.then(Polygons::default);
        }
        if let Some(polygons) = &mut self.polygons {
            _ = polygons.place(&bars, &figure.bars, &last.bars);
        } else {
            replace_bars(&bars, if is_alike { &last.bars } else { &[] }, &figure.bars, slides);
        }
        self.last = figure;
        Some(())
    }

    /// A dense chart's labels go on a canvas over it.
    pub fn label(&self, canvas: &HtmlCanvasElement, scale: f64) {
        if canvas.hidden() != self.polygons.is_none() {
            canvas.set_hidden(self.polygons.is_none());
        }
        if self.polygons.is_some() {
            dense::label_bars(canvas, &self.last, scale);
        }
    }
}

/// Each mark is one element. The rows' labels come first, and so outlast a pan.
fn replace_marks(layer: &Element, before: &[Mark], marks: &[Mark]) {
    let kept = before.iter().zip(marks).take_while(|(a, b)| a == b).count();
    (kept..before.len()).filter_map(|_| layer.last_element_child()).for_each(|old| old.remove());
    if kept < marks.len() {
        _ = layer.insert_adjacent_html("beforeend", &svg::live(&marks[kept..]));
    }
}

fn replace_bars(layer: &Element, before: &[Bar], bars: &[Bar], slides: bool) {
    let place = |bar: &Bar| (bar.id, bar.machine, bar.start, bar.area.x);
    let groups =
        || std::iter::successors(layer.first_element_child(), Element::next_element_sibling).zip(bars);
    if before.iter().map(place).eq(bars.iter().map(place)) {
        return groups().zip(before).for_each(|((group, bar), before)| retouch(&group, bar, before));
    }
    layer.set_inner_html(&svg::live_bars(bars));
    if slides && !browser::matches("(prefers-reduced-motion: reduce)") {
        for (group, bar) in groups() {
            if let Some(from) = before.iter().find(|other| (other.id, other.machine) == (bar.id, bar.machine))
            {
                _ = slide(&group, from.area.x - bar.area.x, from.area.y - bar.area.y);
            }
        }
    }
}

fn retouch(group: &Element, bar: &Bar, before: &Bar) {
    if bar.marks != before.marks {
        group.set_inner_html(&svg::live(&bar.marks));
    }
    if bar.tone != before.tone {
        set_tone(group, bar.tone);
    }
}

pub fn set_tone(bar: &Element, tone: Tone) {
    // The style sheet dims the label of any bar that has this attribute.
    _ = match tone {
        Tone::Faded => bar.set_attribute("fill-opacity", &tone.opacity().to_string()),
        _ => bar.remove_attribute("fill-opacity"),
    };
    _ = match tone {
        Tone::Highlighted => bar.set_attribute("data-highlight", "true"),
        _ => bar.remove_attribute("data-highlight"),
    };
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
