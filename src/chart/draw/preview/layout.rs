//! What goes where in the room under the axis.

use super::chain::{Chain, Way};
use super::strip::Strip;
use super::{tags, wording};
use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::chart::emphasis::Preview;
use crate::chart::figure::{Anchor, Figure, Ink, Mark};
use crate::chart::frame::Frame;
use crate::chart::gantt::Chart;
use crate::chart::heights::{AXIS, COMPLETIONS, Detail};
use crate::chart::symbols::{self, PROGRESSION_OUTLINES};
use crate::chart::words::{Words, first_to_fit};
use crate::model::Conflict;
use crate::numeric::Decimal;

const CAPTION_SIZE: f64 = 12.0;
const OUTCOME_SIZE: f64 = 13.0;
/// A caption sits this much below the middle of its room, nearer to what it describes.
const CAPTION_DROP: f64 = 2.0;
/// Lines of text begin with the rows' labels, since a phone has no width to spare.
const LEFT_MARGIN: f64 = 2.0;
/// The room for the cross before an infeasible outcome.
const CROSS_INDENT: f64 = 18.0;

pub fn draw(chart: &Chart<'_>, frame: &Frame, figure: &mut Figure) {
    if let Preview::Shown(interchange, _) = &chart.emphasis.preview {
        tags::draw(chart, frame, Chain::both(interchange), figure);
    }
    let top = frame.area.bottom() + AXIS;
    let mut band = Band { chart, frame, detail: chart.heights().detail, top, marks: &mut figure.above };
    match (&chart.emphasis.preview, chart.emphasis.progressions.first()) {
        (Preview::Shown(interchange, outcome), _) => band.interchange(interchange, outcome),
        (Preview::Awaited, Some(pinned)) => band.pinned(pinned),
        _ => {}
    }
}

/// The room under the axis. It is filled from the top down.
struct Band<'a> {
    chart: &'a Chart<'a>,
    frame: &'a Frame,
    detail: Detail,
    /// Of what is still free.
    top: f64,
    marks: &'a mut Vec<Mark>,
}

impl<'a> Band<'a> {
    fn interchange(&mut self, interchange: &Interchange, outcome: &Result<Decimal, Conflict>) {
        for chain in Chain::both(interchange) {
            self.caption(wording::of_chain(self.chart.timeline, chain, outcome), chain.outline().ink);
            self.strips(chain);
        }
        let y = self.take_line(self.detail.outcome());
        match outcome {
            Ok(after) => {
                self.write(
                    [LEFT_MARGIN, y],
                    wording::of_change(interchange, *after),
                    OUTCOME_SIZE,
                    Ink::Text,
                );
            }
            Err(conflict) => {
                self.marks.extend(symbols::cross([CROSS_INDENT / 2.0, y]));
                let at = [LEFT_MARGIN + CROSS_INDENT, y];
                self.write(at, wording::of_conflict(conflict), OUTCOME_SIZE, Ink::Danger);
            }
        }
    }

    /// An arrow lies where it covers no loop: in the time that the progression leaves, or is about to take.
    fn strips(&mut self, chain: Chain) {
        let Progression { start, end, .. } = chain.progression;
        let mut before = None;
        if self.detail == Detail::Full {
            let strip = self.take_strip();
            strip.label(Words::plain("before"), Ink::Muted, self.marks);
            strip.loops(&chain.progression, start, chain.outline(), self.marks);
            before = Some(strip);
        }

        let after = self.take_strip();
        match self.detail {
            Detail::Full | Detail::Captioned => after.label(Words::plain("after"), Ink::Muted, self.marks),
            Detail::Bare => after.label(chain.name().followed_by(" after"), chain.outline().ink, self.marks),
        }
        let (strip_of_arrow, tail) = match (chain.way, before) {
            (Way::Later, _) => (after, start),
            (Way::Earlier, Some(before)) => (before, start),
            (Way::Earlier, None) => (after, end),
        };
        let head = chain.moved(tail);
        let arrow_times = (strip_of_arrow.top == after.top).then(|| tail.min(head)..tail.max(head));
        after.obstacle(chain, arrow_times, self.marks);
        after.loops(&chain.progression, chain.moved(start), chain.outline(), self.marks);
        after.faults(chain, self.marks);
        strip_of_arrow.arrow(chain, tail, self.marks);
    }

    /// The completions stay, and the progression gets the room under them, if there is any.
    fn pinned(&mut self, progression: &Progression) {
        if self.detail == Detail::Bare {
            return;
        }
        let [outline, _] = PROGRESSION_OUTLINES;
        self.top += COMPLETIONS;
        self.caption(wording::of_pinned(self.chart.timeline, progression), outline.ink);
        let strip = self.take_strip();
        strip.label(Words::plain("P"), outline.ink, self.marks);
        strip.loops(progression, progression.start, outline, self.marks);
        self.caption(wording::invitation(), Ink::Muted);
    }

    fn caption(&mut self, wordings: Vec<Words>, ink: Ink) {
        if self.detail != Detail::Bare {
            let y = self.take_line(self.detail.caption());
            self.write([LEFT_MARGIN, y + CAPTION_DROP], wordings, CAPTION_SIZE, ink);
        }
    }

    fn write(&mut self, at: [f64; 2], wordings: Vec<Words>, size: f64, ink: Ink) {
        let width = self.chart.width - at[0];
        let words = first_to_fit(wordings, size, width);
        // Only numbers of many digits on a narrow screen need smaller type.
        let size = size.min(width / words.width(1.0));
        self.marks.push(Mark::text(at, words, size, Anchor::Start, ink));
    }

    /// Gives the middle of the line.
    fn take_line(&mut self, height: f64) -> f64 {
        self.top += height;
        self.top - height / 2.0
    }

    fn take_strip(&mut self) -> Strip<'a> {
        let strip =
            Strip { chart: self.chart, frame: self.frame, top: self.top, height: self.detail.strip() };
        self.top += strip.height;
        strip
    }
}
