//! The labels of a dense chart, and its marks of interruption. A browser takes too long to build and lay
//! out hundreds of them in SVG, so they go on a canvas over the bars.

use leptos::prelude::window;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::chart::{BASELINE_DROP, Figure, Ink, Mark, SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Text, Tone, Words};
use crate::web::page::platform::canvas;
use crate::web::page::widgets::colours::css_colour;

/// `scale` is in CSS pixels per point.
pub fn paint(target: &HtmlCanvasElement, figure: &Figure, scale: f64) {
    let Some(mut pen) = Pen::on_cleared(target, figure, scale) else { return };
    for (tone, mark) in marks(figure) {
        match mark {
            Mark::Text(Text { at, words, size, ink, .. }) => {
                pen.set_ink(*ink, tone);
                pen.write(&words.text, origin(*at, words, *size), *size);
            }
            Mark::Triangle { points, fill } => {
                pen.set_ink(*fill, tone);
                pen.fill(points);
            }
            _ => {}
        }
    }
    // Changing the font is slow, so the subscripts get a round of their own.
    for (tone, mark) in marks(figure) {
        if let Mark::Text(Text { at, words, size, ink, .. }) = mark
            && !words.subscript.is_empty()
        {
            let [left, baseline] = origin(*at, words, *size);
            let at = [left + Words::plain(&words.text).width(*size), baseline + SUBSCRIPT_DROP * size];
            pen.set_ink(*ink, tone);
            pen.write(&words.subscript, at, size * SUBSCRIPT_SIZE);
        }
    }
}

/// A bar's first mark is its box, for which its polygon stands.
fn marks(figure: &Figure) -> impl Iterator<Item = (Tone, &Mark)> {
    figure.bars.iter().flat_map(|bar| bar.marks.iter().skip(1).map(|mark| (bar.tone, mark)))
}

/// The left end of the baseline of words that are centred on a point.
fn origin([x, y]: [f64; 2], words: &Words, size: f64) -> [f64; 2] {
    [x - words.width(size) / 2.0, y + BASELINE_DROP * size]
}

/// Sets the font, the colour and the opacity only when they change.
struct Pen {
    context: CanvasRenderingContext2d,
    font_size: Option<f64>,
    ink: Option<Ink>,
    tone: Option<Tone>,
}

impl Pen {
    fn on_cleared(target: &HtmlCanvasElement, figure: &Figure, scale: f64) -> Option<Self> {
        let density = window().device_pixel_ratio() * scale;
        let width = (figure.width * density).round() as u32;
        let height = (figure.height * density).round() as u32;
        if target.width() != width || target.height() != height {
            target.set_width(width);
            target.set_height(height);
        }
        let context = canvas::context(target)?;
        context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0).ok()?;
        context.clear_rect(0.0, 0.0, figure.width, figure.height);
        Some(Self { context, font_size: None, ink: None, tone: None })
    }

    fn set_ink(&mut self, ink: Ink, tone: Tone) {
        if self.ink.replace(ink) != Some(ink) {
            self.context.set_fill_style_str(&css_colour(ink));
        }
        if self.tone.replace(tone) != Some(tone) {
            self.context.set_global_alpha(tone.opacity());
        }
    }

    fn write(&mut self, text: &str, [x, y]: [f64; 2], size: f64) {
        if self.font_size.replace(size) != Some(size) {
            self.context.set_font(&format!("{size}px Inter, sans-serif"));
        }
        _ = self.context.fill_text(text, x, y);
    }

    fn fill(&mut self, corners: &[[f64; 2]]) {
        self.context.begin_path();
        for &[x, y] in corners {
            self.context.line_to(x, y);
        }
        self.context.fill();
    }
}
