//! Keeps an `<svg>` in step with a figure. What has not changed keeps its elements.

use leptos::prelude::*;
use web_sys::{Element, HtmlCanvasElement};

use super::polygons::Polygons;
use super::{groups, labels};
use crate::chart::live::markup;
use crate::chart::{Bar, Figure, Mark};

/// With more bars, a chart is dense: its bars are polygons, and nothing slides.
const MOST_GROUPS: usize = 150;
/// The same for a zoomed chart, which is drawn anew in every frame of a pan.
const MOST_ZOOMED_GROUPS: usize = 48;

/// What an `<svg>` must hold to be painted in: groups for the marks below, the bars, and the marks above.
pub fn layers() -> impl IntoView {
    view! {
        <g></g>
        <g></g>
        <g></g>
    }
}

/// What a figure does not say about itself.
#[derive(Clone, Copy, Default)]
pub struct Repaint {
    pub is_zoomed: bool,
    /// If it shows another schedule than the last figure did, the bars slide to their places.
    pub is_other_schedule: bool,
}

#[derive(Default)]
pub struct Painter {
    last: Option<Figure>,
    /// It is there if the last figure was dense.
    polygons: Option<Polygons>,
}

impl Painter {
    pub fn paint(&mut self, target: &Element, figure: Figure, repaint: Repaint) {
        let layers = target.children();
        let [Some(below), Some(bars), Some(above)] = [layers.item(0), layers.item(1), layers.item(2)] else {
            return;
        };
        let last = self.last.take().unwrap_or_else(|| {
            // Leptos may hand over the elements of another chart.
            below.set_inner_html("");
            above.set_inner_html("");
            clear(&bars);
            Figure::new(0.0, 0.0)
        });
        // Setting it at all makes the browser lay out the whole page.
        if last.width != figure.width || last.height != figure.height {
            _ = target.set_attribute("viewBox", &format!("0 0 {} {}", figure.width, figure.height));
        }
        replace_marks(&below, &last.below, &figure.below);
        replace_marks(&above, &last.above, &figure.above);
        self.paint_bars(&bars, &last.bars, &figure.bars, repaint);
        self.last = Some(figure);
    }

    fn paint_bars<'a>(&mut self, layer: &Element, mut before: &'a [Bar], bars: &'a [Bar], repaint: Repaint) {
        let most_groups = if repaint.is_zoomed { MOST_ZOOMED_GROUPS } else { MOST_GROUPS };
        let is_dense = bars.len() > most_groups;
        if is_dense != self.polygons.is_some() {
            clear(layer);
            before = &[];
            self.polygons = is_dense.then(Polygons::default);
        }
        if let Some(polygons) = &mut self.polygons {
            _ = polygons.place(layer, before, bars);
        } else if groups::are_in_place(before, bars) {
            groups::retouch(layer, before, bars);
        } else {
            groups::replace(layer, bars);
            if repaint.is_other_schedule {
                groups::slide(layer, before, bars);
            }
        }
    }

    /// A dense chart's labels go on a canvas over it, which is hidden otherwise.
    pub fn paint_labels(&self, canvas: &HtmlCanvasElement, scale: f64) {
        let is_dense = self.polygons.is_some();
        if canvas.hidden() == is_dense {
            canvas.set_hidden(!is_dense);
        }
        if is_dense && let Some(figure) = &self.last {
            labels::paint(canvas, figure, scale);
        }
    }
}

fn clear(bars: &Element) {
    bars.set_inner_html("");
    _ = bars.remove_attribute("transform");
}

/// Each mark is one element. The rows' labels come first, and so outlast a pan.
fn replace_marks(layer: &Element, before: &[Mark], marks: &[Mark]) {
    let kept = before.iter().zip(marks).take_while(|(old, new)| old == new).count();
    for _ in kept..before.len() {
        if let Some(old) = layer.last_element_child() {
            old.remove();
        }
    }
    if kept < marks.len() {
        _ = layer.insert_adjacent_html("beforeend", &markup::of_marks(&marks[kept..]));
    }
}
