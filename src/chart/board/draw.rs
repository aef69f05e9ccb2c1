//! A proof's picture as marks.

use super::content::{Block, Bracket, Outline, Piece, Stretch};
use super::layout::{Layout, TEXT_SIZE, TITLE_HEIGHT};
use crate::chart::colours::Colours;
use crate::chart::draw::round_step;
use crate::chart::figure::{Anchor, Area, Bar, Figure, Ink, Mark, Stroke, Tone};
use crate::chart::words::Words;
use crate::model::Time;

const LABEL_SIZE: f64 = 14.0;
const WEIGHT_SIZE: f64 = 11.0;
/// A block of this height has room for its weight under its name.
const TWO_LINES: f64 = 29.0;
/// The least space between the labels of two ticks.
const TICK_LABEL_GAP: f64 = 12.0;
/// From a lane's top up to the middle of what is written above it.
const WRITING_RISE: f64 = 10.0;
/// A job's loops stand closer together than two jobs do.
const LOOP_GAP: f64 = 1.0;
const JOB_GAP: f64 = 3.0;
const GRID_LINE: Stroke = Stroke::solid(Ink::Grid, 1.0);
const AXIS_LINE: Stroke = Stroke::solid(Ink::Idle, 1.0);

impl Layout<'_> {
    /// If anything is lit, all else fades.
    pub fn figure(&self, colours: &Colours, lit: &[Stretch]) -> Figure {
        let mut figure = Figure::new(self.width, self.height());
        self.draw_axis(&mut figure);
        for (board, content) in self.picture.boards.iter().enumerate() {
            if !content.title.is_empty() {
                let at = [0.0, self.top_of_board(board) + TITLE_HEIGHT / 2.0 + 3.0];
                figure.below.push(Mark::text(
                    at,
                    Words::plain(&content.title),
                    13.0,
                    Anchor::Start,
                    Ink::Text,
                ));
            }
            for lane in 0..content.lanes.len() {
                self.draw_lane(board, lane, colours, lit, &mut figure);
            }
        }
        for bracket in &self.picture.brackets {
            self.draw_bracket(bracket, &mut figure);
        }
        if let Some((time, name)) = &self.picture.marker {
            self.draw_marker(*time, name, &mut figure);
        }
        figure
    }

    fn draw_axis(&self, figure: &mut Figure) {
        let horizon = self.picture.horizon;
        let bottom = self.top_of_board(self.picture.boards.len()) + 3.0;
        let step = round_step((Words::plain(horizon).width(TEXT_SIZE) + TICK_LABEL_GAP) / self.unit());
        for time in (0..=horizon).step_by(step as usize) {
            let x = self.x(time);
            // The lines leave out the boards' titles.
            for (board, content) in self.picture.boards.iter().enumerate() {
                let top = self.area(&Stretch::whole_lane(board, 0)).y;
                let last = self.area(&Stretch::whole_lane(board, content.lanes.len().saturating_sub(1)));
                figure.below.push(Mark::line([x, top], [x, last.bottom() + 3.0], GRID_LINE));
            }
            figure.below.push(Mark::text(
                [x, bottom + 12.0],
                Words::plain(time),
                TEXT_SIZE,
                Anchor::Middle,
                Ink::Muted,
            ));
        }
        figure.below.push(Mark::line([self.x(0), bottom], [self.x(horizon), bottom], AXIS_LINE));
    }

    fn draw_lane(&self, board: usize, lane: usize, colours: &Colours, lit: &[Stretch], figure: &mut Figure) {
        let content = &self.picture.boards[board].lanes[lane];
        let row = self.area(&Stretch::whole_lane(board, lane));
        let label = Words::plain(&content.label);
        figure.below.push(Mark::text([0.0, row.middle()[1]], label, TEXT_SIZE, Anchor::Start, Ink::Muted));
        if !content.note.is_empty() {
            let at = [row.right(), row.y - WRITING_RISE + 1.0];
            figure.above.push(Mark::text(at, Words::plain(&content.note), TEXT_SIZE, Anchor::End, Ink::Text));
        }
        for (index, block) in content.blocks.iter().enumerate() {
            let place = Stretch { board, lane, times: block.times.clone() };
            let tone = match lit.iter().any(|stretch| stretch.holds(&place)) {
                true => Tone::Highlighted,
                false if block.is_faded || !lit.is_empty() => Tone::Faded,
                false => Tone::Plain,
            };
            let mut area = self.area(&place);
            let goes_on = content.blocks.get(index + 1).is_some_and(|next| is_same_job(block, next));
            let gap = match block.piece {
                _ if !goes_on => JOB_GAP,
                Piece::Loop(_) => LOOP_GAP,
                // Such a job has one label across all its loops.
                Piece::Derived { .. } | Piece::Dummy => -LOOP_GAP,
            };
            area.width -= gap.min(area.width / 4.0);
            let run = self.run_ending_with(&content.blocks[..=index], area).filter(|_| !goes_on);
            draw_block(block, Spot { board, area, run, tone }, colours, figure);
        }
    }

    /// The area of the job's blocks that touch the last of these.
    fn run_ending_with(&self, blocks: &[Block], last: Area) -> Option<Area> {
        let first = blocks.chunk_by(is_same_job).next_back()?.first()?;
        let x = self.x(first.times.start);
        Some(Area { x, width: last.right() - x, ..last })
    }

    fn draw_bracket(&self, bracket: &Bracket, figure: &mut Figure) {
        let (stroke, reach) = match bracket.outline {
            Outline::Solid => (Stroke::solid(Ink::Accent, 2.0), 2.5),
            Outline::Dashed => (Stroke::dashed(Ink::Text, 1.75), 1.0),
        };
        let area = self.area(&bracket.stretch);
        let around = Area {
            x: area.x - reach,
            y: area.y - reach,
            width: area.width + 2.0 * reach - JOB_GAP,
            height: area.height + 2.0 * reach,
        };
        figure.above.push(Mark::outline(around, stroke));
        let label = Words::plain(&bracket.label);
        let x = area.x.min(self.width - label.width(TEXT_SIZE));
        figure.above.push(Mark::text(
            [x, area.y - WRITING_RISE],
            label,
            TEXT_SIZE,
            Anchor::Start,
            stroke.ink,
        ));
    }

    fn draw_marker(&self, time: Time, name: &str, figure: &mut Figure) {
        let x = self.x(time) - JOB_GAP / 2.0;
        let top = self.area(&Stretch::whole_lane(0, 0)).y;
        let stroke = Stroke::solid(Ink::Accent, 2.0);
        figure.above.push(Mark::line([x, top - 3.0], [x, self.top_of_board(1) + 3.0], stroke));
        let words = Words::plain(name);
        let x = x.min(self.width - words.width(TEXT_SIZE) / 2.0);
        figure.above.push(Mark::text([x, top - WRITING_RISE], words, TEXT_SIZE, Anchor::Middle, Ink::Accent));
    }
}

/// Where and how a block is drawn.
struct Spot {
    board: usize,
    area: Area,
    /// The last of a job's touching blocks has the area of them all.
    run: Option<Area>,
    tone: Tone,
}

fn is_same_job(block: &Block, next: &Block) -> bool {
    let job = |block: &Block| block.piece.id().map(|id| id.job());
    job(block).is_some() && job(block) == job(next) && block.times.end == next.times.start
}

fn draw_block(block: &Block, spot: Spot, colours: &Colours, figure: &mut Figure) {
    let Spot { board, area, run, tone } = spot;
    let (id, origin) = match block.piece {
        Piece::Loop(id) => (id, id.job()),
        Piece::Derived { id, origin } => (id, origin),
        Piece::Dummy => return draw_dummy(block, area, tone, figure),
    };
    let ink = colours.ink_of(origin);
    let own_name = Words::of_loop(id);
    // Every loop is as wide as every other, so this decides alike for all of them.
    let names_loops = block.piece == Piece::Loop(id) && area.width >= TWO_LINES;
    let writing = match run {
        _ if names_loops => written(block, own_name, area, ink.for_text()),
        Some(run) => written(block, Words::plain(origin + 1), run, ink.for_text()),
        None => Vec::new(),
    };
    if board == 0 {
        let marks = [Mark::filled(area, ink)].into_iter().chain(writing).collect();
        figure.bars.push(Bar { id, machine: 0, start: block.times.start, area, ink, tone, marks });
    } else {
        // Only the first board's loops are bars, so that each loop has one.
        figure.below.push(Mark::Cells { areas: vec![area], fill: ink, tone });
        figure.above.extend(writing.into_iter().filter(|_| tone != Tone::Faded));
    }
}

fn draw_dummy(block: &Block, area: Area, tone: Tone, figure: &mut Figure) {
    let edge = if tone == Tone::Highlighted {
        Stroke::solid(Ink::Accent, 2.0)
    } else {
        Stroke::solid(Ink::Muted, 1.0)
    };
    figure.below.push(Mark::Box { area, fill: Some(Ink::Grid), stroke: Some(edge) });
    let name = Words::subscripted("d", block.times.end - block.times.start);
    figure.below.extend(written(block, name, area, Ink::Text));
}

/// A block's name, and under it the weight that ends there, as far as they fit.
fn written(block: &Block, name: Words, area: Area, ink: Ink) -> Vec<Mark> {
    let [x, y] = area.middle();
    let Some(size) = [LABEL_SIZE, WEIGHT_SIZE].into_iter().find(|&size| name.width(size) <= area.width)
    else {
        return Vec::new();
    };
    let weights = block.weight.iter().flat_map(|weight| [format!("w = {weight}"), format!("w{weight}")]);
    let fitting =
        |width: f64| weights.clone().map(Words::plain).find(|words| words.width(WEIGHT_SIZE) <= width);
    if area.height >= TWO_LINES
        && let Some(weight) = fitting(area.width)
    {
        let name = Mark::text([x, y - 7.0], name, size, Anchor::Middle, ink);
        return vec![name, Mark::text([x, y + 8.5], weight, WEIGHT_SIZE, Anchor::Middle, ink)];
    }
    match fitting(area.width - name.width(size) - WEIGHT_SIZE) {
        Some(weight) => {
            let parting = x + (name.width(size) - weight.width(WEIGHT_SIZE)) / 2.0;
            let name = Mark::text([parting - 2.0, y], name, size, Anchor::End, ink);
            vec![name, Mark::text([parting + 2.0, y], weight, WEIGHT_SIZE, Anchor::Start, ink)]
        }
        None => vec![Mark::text([x, y], name, size, Anchor::Middle, ink)],
    }
}
