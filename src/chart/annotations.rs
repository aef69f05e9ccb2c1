//! What lies over the bars: the ghosts of a preview, the arrow of δ, and the time cursor.

use super::figure::{Anchor, Area, Figure, Ink, Mark, Stroke, Words};
use super::{Chart, Frame, View, bars};
use crate::text::words::grouped;

const MOST_GHOSTS: usize = 600;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    let (emphasis, rows) = (chart.emphasis, chart.rows());
    let ink = if emphasis.faults.is_empty() { Ink::Accent } else { Ink::Danger };
    let places =
        emphasis.ghosts.iter().flat_map(|&(id, start)| rows.places(id, start).map(move |place| (id, place)));
    for (id, area) in
        places.filter_map(|(id, (row, times))| Some((id, frame.bar(row, &times)?))).take(MOST_GHOSTS)
    {
        let area = Area { y: area.y + area.height * 0.56, height: area.height * 0.44, ..area };
        let stroke = (area.width > 4.0).then_some(Stroke::dashed(ink, 1.5));
        figure.above.push(Mark::Box { area, fill: Some(chart.ink(id.job())), stroke });
        figure.above.extend(bars::label(id, area));
    }
    let dummies = frame.rows.clone().filter(|_| emphasis.shows_dummies && chart.view == View::Progressions);
    for area in dummies.filter_map(|lane| frame.bar(lane, &(0..lane as u64))) {
        figure.above.push(Mark::Box {
            area,
            fill: Some(Ink::Grid),
            stroke: Some(Stroke::solid(Ink::Muted, 1.0)),
        });
        let words = Words::plain(if area.width > 52.0 { "dummy" } else { "D" });
        figure.above.extend(
            (area.width > 12.0 && area.height > 12.0)
                .then(|| Mark::text(area.middle(), words, 13.0, Anchor::Middle, Ink::Text)),
        );
    }
    let top = frame.area.y;
    if let [a, b] = emphasis.progressions[..]
        && !emphasis.ghosts.is_empty()
    {
        let (left, right, y) = (frame.x(a.start.min(b.start)), frame.x(a.start.max(b.start)), top - 4.0);
        figure.above.push(Mark::Line {
            points: vec![[left, y + 5.0], [left, y], [right, y], [right, y + 5.0]],
            stroke: Stroke::solid(ink, 1.5),
        });
        let words = Words::plain(format!("δ = {}", grouped(a.start.abs_diff(b.start))));
        let x = ((left + right) / 2.0).min(figure.width - words.width(13.0) / 2.0);
        figure.above.push(Mark::text([x, y - 9.0], words, 13.0, Anchor::Middle, ink));
    }
    if let Some(time) = emphasis.cursor.filter(|&time| frame.is_in_view(time)) {
        let (x, words) = (frame.x(time), Words::plain(format!("t = {}", grouped(time))));
        figure.above.push(Mark::line(
            [x, top - 3.0],
            [x, frame.bottom() + 5.0],
            Stroke::solid(Ink::Accent, 2.5),
        ));
        figure.above.push(Mark::text(
            [x.min(figure.width - words.width(13.0) / 2.0), top - 12.0],
            words,
            13.0,
            Anchor::Middle,
            Ink::Accent,
        ));
    }
}
