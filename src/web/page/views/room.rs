//! How tall a chart may be, so that it shares one screen with whatever goes with it.

use crate::web::page::platform::screen::Viewport;

/// In rem, as in the style sheet. Up to this width a page has one column.
const WIDEST_SINGLE_COLUMN: f64 = 46.0;
/// In rem. A phone's height changes with its keyboard and its address bar, and a chart should not.
const ON_A_PHONE: f64 = 12.5;
/// In rem. Any lower, and a chart cannot be read. The page scrolls instead.
const LEAST: f64 = 8.5;
/// In rem. A taller chart would show no more.
const MOST: f64 = 30.0;

/// In CSS pixels, for each of so many charts, when all else on a wide screen takes `taken` rem.
pub fn for_each_chart(viewport: Viewport, taken: f64, charts: u32) -> f64 {
    let together = if viewport.width <= WIDEST_SINGLE_COLUMN { ON_A_PHONE } else { viewport.height - taken };
    (together / f64::from(charts)).clamp(LEAST, MOST) * viewport.rem
}
