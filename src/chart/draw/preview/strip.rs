//! A progression's loops in one line, on the chart's time axis. The cost depends on the width alone.

use std::ops::Range;

use super::chain::{Chain, Way};
use crate::analysis::progression::Progression;
use crate::chart::draw::labels;
use crate::chart::figure::{Anchor, Area, Ink, Mark, Stroke};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::symbols;
use crate::chart::words::Words;
use crate::model::{LoopId, Time};
use crate::text::words::grouped;

const TEXT_SIZE: f64 = 11.0;
/// Between the strip's label and the time axis's origin.
const LABEL_GAP: f64 = 4.0;
/// The space above and below the loops.
const PADDING: f64 = 2.0;
/// Between two boxes, if they are wide enough to spare it.
const BOX_GAP: f64 = 1.0;
/// Narrower loops could not be labelled, so those of one job share a box.
const NARROWEST_LOOP: f64 = 18.0;
/// Of loops that are narrower still, one stands for all in this width.
const NARROWEST_BOX: f64 = 6.0;
/// Between an arrow's label and what is beside it.
const ARROW_LABEL_GAP: f64 = 3.0;
/// An arrow that holds its label keeps this much of itself on each side.
const LEAST_ARROW_END: f64 = 11.0;
/// From the end of the axis to the tip of the mark which says that a strip goes on.
const OVERRUN_REACH: f64 = 11.0;
const OBSTACLE_OUTLINE: Stroke = Stroke::solid(Ink::Danger, 1.5);

#[derive(Clone, Copy)]
pub struct Strip<'a> {
    pub chart: &'a Chart<'a>,
    pub frame: &'a Frame,
    pub top: f64,
    pub height: f64,
}

/// One box: a loop, or several that the first stands for.
struct Piece {
    id: LoopId,
    times: Range<Time>,
}

impl Strip<'_> {
    pub fn label(&self, words: Words, ink: Ink, marks: &mut Vec<Mark>) {
        let at = [self.frame.area.x - LABEL_GAP, self.middle()];
        marks.push(Mark::text(at, words, TEXT_SIZE, Anchor::End, ink));
    }

    /// The progression as it would be if it began at `start`.
    pub fn loops(&self, progression: &Progression, start: Time, outline: Stroke, marks: &mut Vec<Mark>) {
        for Piece { id, times } in self.pieces(progression, start) {
            let Some(mut area) = self.area(&times) else { continue };
            if area.width > NARROWEST_BOX {
                area.width -= BOX_GAP;
            }
            let fill = self.chart.ink_of(id.job());
            marks.push(Mark::filled(area, fill));
            if self.loop_width() < NARROWEST_LOOP {
                marks.extend(labels::of_job(id.job(), area, fill));
            } else {
                marks.extend(labels::of_loop(id, area, fill));
            }
        }

        let end = start + (progression.end - progression.start);
        if let Some(area) = self.area(&(start..end)) {
            marks.push(Mark::outline(area, outline));
            if end > self.frame.times().end {
                let tip = area.right() + OVERRUN_REACH;
                marks.extend(symbols::arrow(tip - 1.0, tip, self.middle(), Ink::Idle));
            }
        }
    }

    fn pieces(&self, progression: &Progression, start: Time) -> Vec<Piece> {
        let length = self.loop_time() * (NARROWEST_BOX / self.loop_width()).ceil() as Time;
        let end = start + (progression.end - progression.start);
        let in_view = self.frame.times();
        let first = start + in_view.start.saturating_sub(start) / length * length;
        let joins_loops = self.loop_width() < NARROWEST_LOOP;

        let mut pieces: Vec<Piece> = Vec::new();
        for time in (first..end.min(in_view.end)).step_by(length as usize) {
            let Some(id) = self.chart.timeline.at(progression.start + (time - start)) else { continue };
            let times = time..end.min(time + length);
            match pieces.last_mut() {
                Some(last) if joins_loops && last.id.job() == id.job() => last.times.end = times.end,
                _ => pieces.push(Piece { id, times }),
            }
        }
        pieces
    }

    /// If a loop of the chain is at fault together with one that stays, that one is drawn behind the chain,
    /// unless the times of an arrow are in its way.
    pub fn obstacle(&self, chain: Chain, arrow: Option<Range<Time>>, marks: &mut Vec<Mark>) {
        let emphasis = self.chart.emphasis;
        let start_of = |id: LoopId| self.chart.timeline.schedule().start(id);
        let faults = emphasis.faults();
        let stays = |id: &LoopId| !emphasis.progressions.iter().any(|moved| moved.holds(start_of(*id)));
        let Some(id) = faults.iter().copied().find(stays) else { return };
        if !faults.iter().any(|&other| chain.progression.holds(start_of(other))) {
            return;
        }

        let times = start_of(id)..start_of(id) + self.loop_time();
        if arrow.is_some_and(|arrow| arrow.start < times.end && times.start < arrow.end) {
            return;
        }
        let fill = self.chart.ink_of(id.job());
        if let Some(area) = self.area(&times) {
            marks.push(Mark::Box { area, fill: Some(fill), stroke: Some(OBSTACLE_OUTLINE) });
        }
        let before_chain = times.start..times.end.min(chain.moved(chain.progression.start));
        let after_chain = times.start.max(chain.moved(chain.progression.end))..times.end;
        if let Some(uncovered) = self.area(&before_chain).or(self.area(&after_chain)) {
            marks.extend(labels::of_loop(id, uncovered, fill));
        }
    }

    /// Marks those of the loops at fault that are in the chain, where they would be.
    pub fn faults(&self, chain: Chain, marks: &mut Vec<Mark>) {
        for id in self.chart.emphasis.faults() {
            let start = self.chart.timeline.schedule().start(id);
            if chain.progression.holds(start)
                && let Some(area) = self.area(&(chain.moved(start)..chain.moved(start) + self.loop_time()))
            {
                marks.extend(symbols::fault(area));
            }
        }
    }

    /// From one of the chain's times to where that goes. Its label is in it, or else beside its free end.
    pub fn arrow(&self, chain: Chain, time: Time, marks: &mut Vec<Mark>) {
        let from = self.frame.x(time);
        let to = self.frame.x(chain.moved(time));
        if from == to {
            return;
        }
        let y = self.middle();
        let ink = chain.outline().ink;
        marks.extend(symbols::arrow(from, to, y, ink));

        let words = Words::plain(format!("δ = {}", grouped(chain.delta)));
        let width = words.width(TEXT_SIZE) + 2.0 * ARROW_LABEL_GAP;
        let is_at_tail_end = chain.way == Way::Earlier && time == chain.progression.end;
        let left = if (to - from).abs() >= width + 2.0 * LEAST_ARROW_END {
            (from + to - width) / 2.0
        } else if is_at_tail_end {
            from
        } else {
            from.min(to).min(from.max(to) - symbols::ARROW_HEAD_LENGTH) - width
        };
        if left >= self.frame.area.x && left + width <= self.chart.width {
            let area = Area { x: left, y: y - TEXT_SIZE / 2.0, width, height: TEXT_SIZE };
            marks.push(Mark::filled(area, Ink::Paper));
            marks.push(Mark::text(area.middle(), words, TEXT_SIZE, Anchor::Middle, ink));
        }
    }

    fn area(&self, times: &Range<Time>) -> Option<Area> {
        let x = self.frame.x(times.start);
        let width = self.frame.x(times.end) - x;
        (width > 0.0).then_some(Area { x, y: self.top + PADDING, width, height: self.height - 2.0 * PADDING })
    }

    fn middle(&self) -> f64 {
        self.top + self.height / 2.0
    }

    fn loop_time(&self) -> Time {
        self.chart.timeline.instance().loop_time()
    }

    fn loop_width(&self) -> f64 {
        self.loop_time() as f64 * self.frame.unit()
    }
}
