//! How tall a chart may be, so that it shares one screen with whatever goes with it.

use crate::web::page::platform::screen::Viewport;

/// In rem, as in the style sheet. Up to this width a page has one column.
const WIDEST_SINGLE_COLUMN: f64 = 46.0;
/// In rem. A phone's height changes with its keyboard and its address bar, and a chart should not.
const ON_A_PHONE: f64 = 13.0;
/// In rem. This is enough for an interchange's whole preview.
const MOST_ON_A_PHONE: f64 = 18.25;
/// In rem. Any lower, and a chart cannot be read. The page scrolls instead.
const LEAST: f64 = 8.5;
/// In rem. A taller chart would show no more.
const MOST: f64 = 30.0;

/// What shares the room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Charts {
    One,
    /// One, with room for the preview of an interchange.
    WithPreview,
    Two,
}

/// In CSS pixels, for each of the charts, when all else on a wide screen takes `taken` rem.
pub fn for_each_chart(viewport: Viewport, taken: f64, charts: Charts) -> f64 {
    let together = match charts {
        _ if viewport.width > WIDEST_SINGLE_COLUMN => viewport.height - taken,
        Charts::One => ON_A_PHONE,
        Charts::WithPreview | Charts::Two => MOST_ON_A_PHONE,
    };
    let each = if charts == Charts::Two { together / 2.0 } else { together };
    each.clamp(LEAST, MOST) * viewport.rem
}
