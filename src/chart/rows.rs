//! A schedule as the rows of one view: which loops are in which.
//! Each query costs about what it returns.

use std::ops::Range;

use super::view::View;
use crate::model::{LoopId, Time, Timeline};

/// A search along a lane gives up after this many idle slots, so that a long gap costs little.
const MOST_PROBED_SLOTS: usize = 4;

#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub timeline: &'a Timeline,
    pub view: View,
}

impl<'a> Rows<'a> {
    pub fn count(&self) -> usize {
        self.view.row_count(self.timeline.instance())
    }

    /// The machine that a row's bars stand for. A whole loop counts as on the first.
    pub fn machine(&self, row: usize) -> usize {
        match self.view {
            View::Machines => row,
            View::Lanes | View::Jobs | View::Area => 0,
        }
    }

    /// In the views that have a row for each job.
    pub fn job(&self, row: usize) -> usize {
        if self.view == View::Area { self.timeline.staircases().job_of(row) } else { row }
    }

    /// The rows in which a loop would have a bar if it started at `start`.
    pub fn of_loop(&self, id: LoopId, start: Time) -> Range<usize> {
        match self.view {
            View::Machines => 0..self.count(),
            View::Lanes => {
                let lane = (start % self.timeline.instance().loop_time()) as usize;
                lane..lane + 1
            }
            View::Jobs => id.job()..id.job() + 1,
            View::Area => {
                let step = self.timeline.staircases().step_of(id.job());
                step..step + 1
            }
        }
    }

    /// The times that a loop's bar covers in a row.
    pub fn times(&self, row: usize, id: LoopId) -> Range<Time> {
        let schedule = self.timeline.schedule();
        match self.view {
            View::Machines => schedule.operation(id, row),
            View::Lanes | View::Jobs | View::Area => schedule.start(id)..schedule.end(id),
        }
    }

    /// From when on a gap in a row counts as idle time or waiting.
    pub fn opening(&self, row: usize) -> Time {
        match self.view {
            View::Machines if row > 0 && !self.timeline.instance().is_unit() => {
                self.times(row, self.timeline.slots()[0].id).start
            }
            View::Machines | View::Lanes => row as Time,
            View::Jobs | View::Area => self.timeline.schedule().start_ticks()[self.job(row)][0],
        }
    }

    /// The loops whose bars in a row touch these times, in order.
    pub fn within(&self, row: usize, times: Range<Time>) -> Box<dyn Iterator<Item = LoopId> + 'a> {
        match self.view {
            View::Machines => Box::new(self.timeline.on_machine(row, times).iter().map(|slot| slot.id)),
            View::Lanes => Box::new(self.within_lane(row as Time, times)),
            View::Jobs | View::Area => Box::new(self.within_job(self.job(row), times)),
        }
    }

    /// A loop whose bar in a row touches these times, from their beginning if there is one.
    pub fn first_within(&self, row: usize, times: Range<Time>) -> Option<LoopId> {
        match self.view {
            View::Machines => self.timeline.on_machine(row, times).first().map(|slot| slot.id),
            View::Lanes => self.first_within_lane(row as Time, times),
            View::Jobs | View::Area => self.within_job(self.job(row), times).next(),
        }
    }

    fn within_lane(&self, lane: Time, times: Range<Time>) -> impl Iterator<Item = LoopId> + use<'a> {
        let loop_time = self.timeline.instance().loop_time();
        // A loop that started a little earlier is still running.
        let starts = times.start.saturating_sub(loop_time - 1)..times.end;
        let slots = self.timeline.within(starts).iter();
        slots.filter(move |slot| slot.start % loop_time == lane).map(|slot| slot.id)
    }

    fn first_within_lane(&self, lane: Time, times: Range<Time>) -> Option<LoopId> {
        let loop_time = self.timeline.instance().loop_time();
        let from = times.start.max(lane);
        let first_slot = from - (from - lane) % loop_time;
        let slots = (first_slot..times.end).step_by(loop_time as usize);
        slots.take(MOST_PROBED_SLOTS).find_map(|start| self.timeline.at(start))
    }

    fn within_job(&self, job: usize, times: Range<Time>) -> impl Iterator<Item = LoopId> + use<'a> {
        let schedule = self.timeline.schedule();
        let starts = &schedule.start_ticks()[job];
        let first = starts.partition_point(|&start| start <= times.start).saturating_sub(1);
        let end = starts.partition_point(|&start| start < times.end);
        let loops = (first..end).map(move |index| LoopId::new(job, index));
        loops.filter(move |&id| schedule.end(id) > times.start)
    }
}
