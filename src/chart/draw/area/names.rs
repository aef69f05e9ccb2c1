//! Each staircase's name, with its cost.

use crate::chart::area_labels::{self, LABEL_GAP, MARGIN_NAME_SIZE};
use crate::chart::figure::{Anchor, Figure, Ink, Mark};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::stairs::{HEADING, Naming, Stairs};
use crate::chart::words::{Words, first_to_fit};
use crate::model::Staircase;

const HEADING_SIZE: f64 = 12.0;
/// From the top of a staircase up to the middle of its heading, which so is nearer to it than to the last.
const HEADING_RISE: f64 = 0.42 * HEADING;

/// It comes last, since the first heading gives way to whatever else is written above the rows.
pub fn draw(chart: &Chart<'_>, frame: &Frame, stairs: &Stairs, figure: &mut Figure) {
    let mut free_from = f64::MIN;
    for (staircase, rows) in stairs.in_view() {
        let top = frame.y(rows.start);
        match stairs.naming {
            Naming::Above => {
                let words = first_to_fit(wordings(chart, staircase), HEADING_SIZE, frame.area.width);
                let width = words.width(HEADING_SIZE);
                let mut places = [frame.area.x, chart.width - width].into_iter();
                if let Some(x) =
                    places.find(|&x| top > frame.area.y || is_free_above(frame, figure, x, width))
                {
                    let at = [x, top - HEADING_RISE];
                    figure.above.push(Mark::text(at, words, HEADING_SIZE, Anchor::Start, Ink::Text));
                }
            }
            Naming::InMargin => {
                let at @ [right, y] = [frame.area.x - LABEL_GAP, top + frame.height_of(rows) / 2.0];
                if y >= free_from {
                    let words = first_to_fit(wordings(chart, staircase), MARGIN_NAME_SIZE, right);
                    figure.above.push(Mark::text(at, words, MARGIN_NAME_SIZE, Anchor::End, Ink::Muted));
                    free_from = y + MARGIN_NAME_SIZE;
                }
            }
        }
    }
}

/// From long to short.
fn wordings(chart: &Chart<'_>, &Staircase { lane, cost, .. }: &Staircase) -> impl Iterator<Item = Words> {
    let with_cost = (!chart.emphasis.hides_completions).then(|| area_labels::name_and_cost(lane, cost));
    with_cost.into_iter().chain([area_labels::name(lane)])
}

fn is_free_above(frame: &Frame, figure: &Figure, x: f64, width: f64) -> bool {
    !figure.above.iter().any(|mark| match mark {
        Mark::Text(text) if text.at[1] < frame.area.y => {
            let taken = text.extent();
            taken.start < x + width + LABEL_GAP && x - LABEL_GAP < taken.end
        }
        _ => false,
    })
}
