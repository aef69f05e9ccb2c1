//! Lanes of whole jobs, which most proofs argue about, and their boards.

use crate::analysis::interruptions;
use crate::chart::board::{Board, Stretch};
use crate::error::Error;
use crate::model::{Instance, Lanes, Schedule, Time, Timeline};
use crate::numeric::Decimal;

/// Lane i opens at time i, and runs its jobs without a gap. It need not have every job, or each only once.
#[derive(Clone, PartialEq)]
pub struct JobLanes<'a> {
    pub instance: &'a Instance,
    pub jobs: Vec<Vec<usize>>,
}

impl<'a> JobLanes<'a> {
    pub fn empty(instance: &'a Instance) -> Self {
        Self { instance, jobs: vec![Vec::new(); instance.machines() as usize] }
    }

    /// Each job in turn goes to the lane that is free first.
    pub fn from_list(instance: &'a Instance, order: &[usize]) -> Self {
        let mut lanes = Self::empty(instance);
        for &job in order {
            let first_free = (0..lanes.jobs.len()).min_by_key(|&lane| lanes.end(lane)).unwrap_or(0);
            lanes.jobs[first_free].push(job);
        }
        lanes
    }

    /// The schedule without its interruptions and gaps, which costs no more (Theorem 3.6).
    pub fn mended(schedule: &'a Schedule) -> Result<Self, Error> {
        let mut timeline = Timeline::new(schedule.clone());
        while let Some(step) = interruptions::step(&timeline)? {
            timeline = Timeline::new(step.after);
        }
        let mut lanes = Self::empty(schedule.instance());
        for slot in timeline.slots().iter().filter(|slot| slot.id.index() == 0) {
            lanes.jobs[lane_at(lanes.instance, slot.start)].push(slot.id.job());
        }
        Ok(lanes)
    }

    /// With each lane by falling weight per loop, which costs no more (Smith's rule).
    pub fn in_smith_order(mut self) -> Self {
        let order = self.instance.by_ratio();
        for jobs in &mut self.jobs {
            *jobs = order.iter().copied().filter(|job| jobs.contains(job)).collect();
        }
        self
    }

    /// When the job at this place of a lane starts, or would start.
    pub fn start(&self, lane: usize, place: usize) -> Time {
        lane as Time + self.jobs[lane][..place].iter().map(|&job| self.instance.length(job)).sum::<Time>()
    }

    pub fn end(&self, lane: usize) -> Time {
        self.start(lane, self.jobs[lane].len())
    }

    pub fn ends(&self) -> Vec<Time> {
        (0..self.jobs.len()).map(|lane| self.end(lane)).collect()
    }

    /// A job's lane, and its place there.
    pub fn find(&self, job: usize) -> Option<(usize, usize)> {
        let place_in = |lane: usize| Some((lane, self.jobs[lane].iter().position(|&listed| listed == job)?));
        (0..self.jobs.len()).find_map(place_in)
    }

    pub fn cost_of_lane(&self, lane: usize) -> Decimal {
        let cost = |(place, &job): (usize, &usize)| weight(self.instance, job) * self.start(lane, place + 1);
        self.jobs[lane].iter().enumerate().map(cost).sum()
    }

    pub fn cost(&self) -> Decimal {
        (0..self.jobs.len()).map(|lane| self.cost_of_lane(lane)).sum()
    }

    /// The jobs from one place of a lane up to another.
    pub fn stretch(&self, lane: usize, from: usize, to: usize) -> Stretch {
        Stretch::new(lane, self.start(lane, from)..self.start(lane, to))
    }

    pub fn stretch_of(&self, job: usize) -> Option<Stretch> {
        self.find(job).map(|(lane, place)| self.stretch(lane, place, place + 1))
    }

    pub fn board(&self) -> Board {
        let mut board = Board::empty("Lane", self.jobs.len());
        for (lane, jobs) in self.jobs.iter().enumerate() {
            for (place, &job) in jobs.iter().enumerate() {
                board.lanes[lane].add_job(self.instance, job, self.start(lane, place));
            }
        }
        board
    }

    /// Every job must be there once.
    pub fn schedule(&self) -> Result<Schedule, Error> {
        Ok(Lanes(self.jobs.clone()).schedule(self.instance)?)
    }
}

pub fn lane_at(instance: &Instance, time: Time) -> usize {
    (time % instance.loop_time()) as usize
}

pub fn weight(instance: &Instance, job: usize) -> Decimal {
    instance.jobs()[job].weight().value()
}

pub fn weight_of_all(instance: &Instance, jobs: &[usize]) -> Decimal {
    jobs.iter().map(|&job| weight(instance, job)).sum()
}

/// Of any schedule with unit times.
pub fn board_of(timeline: &Timeline) -> Board {
    let instance = timeline.instance();
    let mut board = Board::empty("Lane", instance.machines() as usize);
    for slot in timeline.slots() {
        board.lanes[lane_at(instance, slot.start)].add_loop(instance, slot.id, slot.start);
    }
    board
}

/// Every block of one of a picture's boards.
pub fn whole_board(instance: &Instance, board: usize) -> impl Iterator<Item = Stretch> + use<> {
    (0..instance.machines() as usize).map(move |lane| Stretch::whole_lane(board, lane))
}
