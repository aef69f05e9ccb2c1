//! A proof's steps as figures, with their sentences, for slides.

use super::step::{Measure, Side, Step};
use crate::chart::board::Layout;
use crate::chart::caption::paragraph;
use crate::chart::stack::WIDTH;
use crate::chart::{Colours, Figure};
use crate::text::words::joined;

const TITLE_SIZE: f64 = 18.0;
const TEXT_SIZE: f64 = 15.0;
const SMALL_SIZE: f64 = 13.0;
/// With the sentences under it, the picture then about fills a wide slide.
const PICTURE_HEIGHT: f64 = 320.0;

/// One slide, from top to bottom.
pub fn figures(step: &Step, colours: &Colours) -> Vec<Figure> {
    let measure = match step.measure {
        Some(Measure::Ratio(ratio)) => format!(", ratio {ratio:.4}"),
        Some(Measure::Bound(bound)) => format!(", bound {bound}"),
        None => String::new(),
    };
    let mut figures = vec![
        paragraph(&format!("{}. ΣwC = {}{measure}", step.title, step.cost), TITLE_SIZE, WIDTH),
        Layout::new(&step.picture, WIDTH, PICTURE_HEIGHT).figure(colours, &[]),
    ];
    figures.extend([&step.text].into_iter().chain(&step.lines).map(|text| paragraph(text, TEXT_SIZE, WIDTH)));
    figures.extend(step.general.iter().map(|text| paragraph(text, SMALL_SIZE, WIDTH)));
    match &step.side {
        Side::Sketch(sketch) => figures.push(sketch.figure(colours)),
        Side::Prices(list) => {
            figures.push(paragraph(&format!("Prices: {}", joined(&list.prices, ", ")), SMALL_SIZE, WIDTH))
        }
        // Each row of a table is a step, and so has a slide of its own.
        Side::Table(_) | Side::Nothing => {}
    }
    figures
}
