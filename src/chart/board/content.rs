//! What a proof's picture holds.

use std::ops::Range;

use crate::model::{Instance, LoopId, Time};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    /// From top to bottom.
    pub boards: Vec<Board>,
    pub brackets: Vec<Bracket>,
    /// A moment on the first board, with its name.
    pub marker: Option<(Time, String)>,
    /// Where the time axis ends.
    pub horizon: Time,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Board {
    /// A lone board needs none.
    pub title: String,
    pub lanes: Vec<Lane>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lane {
    pub label: String,
    /// It stands above the lane, at the right.
    pub note: String,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub times: Range<Time>,
    pub piece: Piece,
    /// The weight that ends with it.
    pub weight: Option<String>,
    pub is_faded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    Loop(LoopId),
    /// A loop of a job that a proof has made from the user's job `origin`, whose number and colour it has.
    Derived {
        id: LoopId,
        origin: usize,
    },
    Dummy,
}

/// The blocks of one lane that start within some time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stretch {
    pub board: usize,
    pub lane: usize,
    pub times: Range<Time>,
}

/// A stretch that is outlined and named.
#[derive(Clone, Debug, PartialEq)]
pub struct Bracket {
    pub stretch: Stretch,
    pub label: String,
    pub outline: Outline,
}

/// The two differ without colour too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outline {
    Solid,
    Dashed,
}

impl Picture {
    pub fn of(boards: Vec<Board>) -> Self {
        Self { boards, ..Self::default() }
    }

    /// Of whatever is drawn.
    pub fn end(&self) -> Time {
        let lanes = self.boards.iter().flat_map(|board| &board.lanes);
        let brackets = self.brackets.iter().map(|bracket| bracket.stretch.times.end);
        lanes.map(Lane::end).chain(brackets).max().unwrap_or(0)
    }
}

impl Board {
    /// `word` says what a row is, such as "Lane".
    pub fn empty(word: &str, rows: usize) -> Self {
        let lane = |index: usize| Lane { label: format!("{word} {}", index + 1), ..Lane::default() };
        Self { title: String::new(), lanes: (0..rows).map(lane).collect() }
    }

    pub fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    pub fn blocks_mut(&mut self) -> impl Iterator<Item = &mut Block> {
        self.lanes.iter_mut().flat_map(|lane| &mut lane.blocks)
    }
}

impl Lane {
    pub fn end(&self) -> Time {
        self.blocks.iter().map(|block| block.times.end).max().unwrap_or(0)
    }

    pub fn add_loop(&mut self, instance: &Instance, id: LoopId, start: Time) {
        let is_last = id.next(instance).is_none();
        self.blocks.push(Block {
            times: start..start + instance.loop_time(),
            piece: Piece::Loop(id),
            weight: is_last.then(|| instance.jobs()[id.job()].weight().to_string()),
            is_faded: false,
        });
    }

    /// All its loops, without a wait.
    pub fn add_job(&mut self, instance: &Instance, job: usize, start: Time) {
        for index in 0..instance.jobs()[job].loops() as usize {
            self.add_loop(instance, LoopId::new(job, index), start + index as Time * instance.loop_time());
        }
    }
}

impl Piece {
    pub fn id(self) -> Option<LoopId> {
        match self {
            Self::Loop(id) | Self::Derived { id, .. } => Some(id),
            Self::Dummy => None,
        }
    }
}

impl Stretch {
    /// On the first board.
    pub fn new(lane: usize, times: Range<Time>) -> Self {
        Self { board: 0, lane, times }
    }

    pub fn whole_lane(board: usize, lane: usize) -> Self {
        Self { board, lane, times: 0..Time::MAX }
    }

    pub fn on_board(self, board: usize) -> Self {
        Self { board, ..self }
    }

    /// Whether this holds the start of the other.
    pub fn holds(&self, other: &Self) -> bool {
        (self.board, self.lane) == (other.board, other.lane) && self.times.contains(&other.times.start)
    }

    pub fn bracket(&self, label: impl Into<String>, outline: Outline) -> Bracket {
        Bracket { stretch: self.clone(), label: label.into(), outline }
    }
}
