//! Many bars. A browser takes too long to build and lay out hundreds of labels in SVG, so here each bar
//! is one rectangle that is used again, and the labels go on a canvas over them.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};

use crate::chart::palette::Style;
use crate::chart::{Bar, Figure, Ink, Mark, SUBSCRIPT, Tone, Words};

/// The group holds a rectangle for each of the bars `before`.
pub fn place_bars(group: &Element, bars: &[Bar], before: &[Bar]) -> Result<(), JsValue> {
    if bars.len() > before.len() {
        group.insert_adjacent_html("beforeend", &"<rect rx=\"2\"/>".repeat(bars.len() - before.len()))?;
    }
    (bars.len()..before.len()).filter_map(|_| group.last_element_child()).for_each(|spare| spare.remove());
    let rectangles = std::iter::successors(group.first_element_child(), Element::next_element_sibling);
    for (index, (rectangle, bar)) in rectangles.zip(bars).enumerate() {
        let old = before.get(index);
        for (place, (name, value)) in numbers(bar).into_iter().enumerate() {
            if old.is_none_or(|old| numbers(old)[place].1 != value) {
                rectangle.unchecked_ref::<Numbered>().set_number(name, value);
            }
        }
        if old.is_none_or(|old| old.ink != bar.ink) {
            rectangle.set_attribute("fill", &format!("#{}", Style::Colour.colour(bar.ink)))?;
        }
        if old.is_some_and(|old| old.tone == Tone::Highlighted) != (bar.tone == Tone::Highlighted) {
            rectangle.toggle_attribute("data-highlight")?;
        }
    }
    Ok(())
}

#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    type Numbered;
    /// The browser writes the number, which saves making and decoding a string for each.
    #[wasm_bindgen(method, js_name = setAttribute)]
    fn set_number(this: &Numbered, name: &str, value: f64);
}

fn numbers(bar: &Bar) -> [(&'static str, f64); 9] {
    let tenths = |length: f64| (length * 10.0).round() / 10.0;
    [
        ("data-job", (bar.id.job() + 1) as f64),
        ("data-loop", (bar.id.index() + 1) as f64),
        ("data-machine", (bar.machine + 1) as f64),
        ("data-start", bar.start as f64),
        ("x", tenths(bar.area.x)),
        ("y", tenths(bar.area.y)),
        ("width", tenths(bar.area.width)),
        ("height", tenths(bar.area.height)),
        ("fill-opacity", bar.tone.opacity()),
    ]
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
