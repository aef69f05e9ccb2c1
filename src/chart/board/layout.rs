//! Where a picture's lanes and times fall in the drawing.

use std::ops::Range;

use super::content::{Picture, Stretch};
use crate::chart::figure::Area;
use crate::chart::words::Words;
use crate::model::Time;

pub(super) const TEXT_SIZE: f64 = 12.0;
const LABEL_GAP: f64 = 8.0;
/// For half of the last time's label.
const RIGHT_MARGIN: f64 = 12.0;
pub(super) const TITLE_HEIGHT: f64 = 20.0;
const AXIS_HEIGHT: f64 = 26.0;
/// Above each lane: for the names of brackets and for notes, or else just to part the lanes.
const WRITTEN_GAP: f64 = 19.0;
const PLAIN_GAP: f64 = 4.0;
/// The lowest block still has room for one line of text, and the tallest for two.
const BLOCK_HEIGHTS: Range<f64> = 17.0..44.0;

pub struct Layout<'a> {
    pub(super) picture: &'a Picture,
    pub(super) width: f64,
    left: f64,
    block_height: f64,
}

impl<'a> Layout<'a> {
    /// In points. The picture keeps to `most_height` as long as it can still be read.
    pub fn new(picture: &'a Picture, width: f64, most_height: f64) -> Self {
        let lanes = || picture.boards.iter().flat_map(|board| &board.lanes);
        let widest_label = lanes().map(|lane| Words::plain(&lane.label).width(TEXT_SIZE)).fold(0.0, f64::max);
        let flat = Self { picture, width, left: widest_label + LABEL_GAP, block_height: 0.0 };
        let share = (most_height - flat.height()) / lanes().count().max(1) as f64;
        Self { block_height: share.clamp(BLOCK_HEIGHTS.start, BLOCK_HEIGHTS.end).floor(), ..flat }
    }

    /// The block under a point.
    pub fn block_at(&self, [x, y]: [f64; 2]) -> Option<Stretch> {
        self.blocks().find(|block| {
            let area = self.area(block);
            (area.x..area.right()).contains(&x) && (area.y..area.bottom()).contains(&y)
        })
    }

    fn blocks(&self) -> impl Iterator<Item = Stretch> {
        self.picture.boards.iter().enumerate().flat_map(|(board, content)| {
            content.lanes.iter().enumerate().flat_map(move |(lane, content)| {
                content.blocks.iter().map(move |block| Stretch { board, lane, times: block.times.clone() })
            })
        })
    }

    pub fn height(&self) -> f64 {
        self.top_of_board(self.picture.boards.len()) + AXIS_HEIGHT
    }

    pub(super) fn x(&self, time: Time) -> f64 {
        self.left + time.min(self.picture.horizon) as f64 * self.unit()
    }

    /// The width of one time unit.
    pub(super) fn unit(&self) -> f64 {
        (self.width - self.left - RIGHT_MARGIN).max(1.0) / self.picture.horizon.max(1) as f64
    }

    pub(super) fn top_of_board(&self, board: usize) -> f64 {
        let height = |board: usize| {
            let lanes = self.picture.boards[board].lanes.len() as f64;
            self.title_height(board) + lanes * (self.gap(board) + self.block_height)
        };
        (0..board).map(height).sum()
    }

    pub(super) fn area(&self, Stretch { board, lane, times }: &Stretch) -> Area {
        let gap = self.gap(*board);
        let y = self.top_of_board(*board)
            + self.title_height(*board)
            + gap
            + *lane as f64 * (gap + self.block_height);
        let x = self.x(times.start);
        Area { x, y, width: self.x(times.end) - x, height: self.block_height }
    }

    fn title_height(&self, board: usize) -> f64 {
        if self.picture.boards[board].title.is_empty() { 0.0 } else { TITLE_HEIGHT }
    }

    /// A lone board always has the room, so that its lanes stay in place from step to step.
    fn gap(&self, board: usize) -> f64 {
        let picture = self.picture;
        let is_written_on = picture.boards.len() == 1
            || picture.brackets.iter().any(|bracket| bracket.stretch.board == board)
            || picture.boards[board].lanes.iter().any(|lane| !lane.note.is_empty());
        if is_written_on { WRITTEN_GAP } else { PLAIN_GAP }
    }
}
