//! The bars in view, one by one, with the idle time between them.

use super::figure::{Anchor, Area, Bar, Figure, Ink, Mark, Stroke, Tone, Words};
use super::{Chart, Frame, View};
use crate::model::LoopId;

/// A browser redraws this many within a frame.
const MOST_BARS: usize = 540;
const NARROWEST: f64 = 1.5;
pub const IDLE: Stroke = Stroke::dashed(Ink::Idle, 1.0);
pub const WAITING: Stroke = Stroke::dashed(Ink::Muted, 1.5);
/// Around the first highlighted progression, and the second.
pub const OUTLINES: [Stroke; 2] = [Stroke::solid(Ink::Accent, 2.0), Stroke::solid(Ink::Text, 2.0)];

/// Draws nothing and returns false if there are too many.
pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) -> bool {
    let rows = chart.rows();
    let in_view = frame.rows.clone().flat_map(|row| rows.within(row, frame.times()).map(move |id| (row, id)));
    let in_view: Vec<(usize, LoopId)> = in_view.take(MOST_BARS + 1).collect();
    if in_view.len() > MOST_BARS {
        return false;
    }
    for bars in in_view.chunk_by(|a, b| a.0 == b.0) {
        let mut free = rows.opening(bars[0].0);
        for &(row, id) in bars {
            let times = rows.times(row, id);
            figure.below.extend(
                frame.bar(row, &(free..times.start.max(free))).and_then(|area| gap(chart.view, area)),
            );
            free = times.end;
            if let Some(area) = frame.bar(row, &times) {
                add_bar(
                    chart,
                    figure,
                    Bar {
                        id,
                        machine: rows.machine(row),
                        start: times.start,
                        area,
                        ink: chart.ink(id.job()),
                        tone: Tone::Plain,
                        marks: Vec::new(),
                    },
                );
            }
        }
    }
    // Bars too narrow for a label share one with their job's neighbouring bars.
    let is_run = |a: &Bar, b: &Bar| {
        (a.id.job(), a.area.y, a.tone) == (b.id.job(), b.area.y, b.tone) && b.area.x - a.area.right() < 2.5
    };
    for run in figure.bars.chunk_by_mut(is_run).filter(|run| run.iter().all(|bar| bar.marks.len() == 1)) {
        let (area, last) =
            (Area { width: run[run.len() - 1].area.right() - run[0].area.x, ..run[0].area }, run.len() - 1);
        run[last].marks.extend(job_label(run[0].id.job(), area));
    }
    true
}

fn gap(view: View, area: Area) -> Option<Mark> {
    let y = area.middle()[1];
    match view {
        View::Jobs => Some(Mark::line([area.x, y], [area.right(), y], WAITING)),
        _ => (area.width > 3.0 && area.height > 5.0).then_some(Mark::Box {
            area,
            fill: None,
            stroke: Some(IDLE),
        }),
    }
}

fn add_bar(chart: &Chart<'_>, figure: &mut Figure, mut bar: Bar) {
    let (emphasis, schedule, id) = (chart.emphasis, chart.timeline.schedule(), bar.id);
    let progression =
        emphasis.progressions.iter().position(|progression| progression.holds(schedule.start(id)));
    let is_at_fault = emphasis.faults.contains(&id);
    let fades = (!emphasis.progressions.is_empty() && !is_at_fault)
        || emphasis.cursor.is_some_and(|cursor| bar.start > cursor)
        || emphasis.faded_jobs.get(id.job()) == Some(&true);
    bar.tone = match progression {
        Some(_) => Tone::Highlighted,
        None if fades => Tone::Faded,
        None => Tone::Plain,
    };
    bar.area.width = bar.area.width.max(NARROWEST);
    // A bar that is about to move leaves the lower half of its row to the ghosts.
    if progression.is_some() && !emphasis.ghosts.is_empty() {
        bar.area.height *= 0.48;
    }
    let area = bar.area;
    bar.marks.push(Mark::Box { area, fill: Some(bar.ink), stroke: None });
    bar.marks.extend(label(id, area));
    if bar.machine == 0 && chart.view != View::Jobs && schedule.is_interrupted_before(id) && area.width > 6.0
    {
        bar.marks.push(interruption_mark(area));
    }
    let outline = match progression {
        _ if is_at_fault => Some(Stroke::solid(Ink::Danger, 3.0)),
        _ if emphasis.focus == Some(id) => Some(Stroke::solid(Ink::Text, 3.5)),
        Some(index) if area.width > 5.0 && area.height > 5.0 => OUTLINES.get(index).copied(),
        _ => None,
    };
    figure.above.extend(outline.map(|stroke| Mark::Box { area, fill: None, stroke: Some(stroke) }));
    figure.bars.push(bar);
}

/// For several loops of a job side by side, if there is room.
pub fn job_label(job: usize, area: Area) -> Option<Mark> {
    let words = (area.height >= 14.0 && area.width > 10.0).then(|| Words::plain(job + 1))?;
    (area.width > words.width(13.0) + 4.0)
        .then(|| Mark::text(area.middle(), words, 13.0, Anchor::Middle, Ink::OnJob))
}

/// The job with its loop as a subscript; on a narrow bar one above the other; or else the job alone.
pub fn label(id: LoopId, area: Area) -> Vec<Mark> {
    let ([x, y], job, index) = (area.middle(), id.job() + 1, id.index() + 1);
    let fitting = |words: Words, y: f64, most: f64| {
        let size = most
            .min((0.68 * area.height).max(area.height.min(11.0) - 1.0))
            .min((area.width - 3.0) / words.width(1.0))
            .floor();
        (size >= most.min(9.0)).then(|| Mark::text([x, y], words, size, Anchor::Middle, Ink::OnJob))
    };
    let stacked = || {
        Some(vec![fitting(Words::plain(job), y - 5.0, 13.0)?, fitting(Words::plain(index), y + 8.0, 9.0)?])
    };
    fitting(Words::indexed(job, index, ""), y, 16.0)
        .filter(|mark| area.height < 28.0 || matches!(mark, Mark::Text { size: 12.0.., .. }))
        .map(|mark| vec![mark])
        .or_else(|| stacked().filter(|_| area.height >= 28.0))
        .or_else(|| Some(vec![fitting(Words::plain(job), y, 13.0)?]))
        .unwrap_or_default()
}

/// A turned-down corner.
pub fn interruption_mark(area: Area) -> Mark {
    let (x, y, side) = (area.x, area.y, (area.width.min(area.height) * 0.45).min(10.0));
    Mark::Triangle { points: [[x, y], [x + side, y], [x, y + side]], fill: Ink::OnJob }
}
