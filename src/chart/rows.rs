//! The three views of a schedule, as rows of bars. Each query costs about what it returns.

use std::ops::Range;
use std::str::FromStr;

use super::figure::Words;
use crate::error::Error;
use crate::model::{Instance, LoopId, Time, Timeline};
use crate::text::names;
use crate::text::words::shortened;

pub const LABEL_SIZE: f64 = 13.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Machines,
    Progressions,
    Jobs,
}

impl View {
    pub const ALL: [Self; 3] = [Self::Machines, Self::Progressions, Self::Jobs];

    pub fn name(self) -> &'static str {
        match self {
            Self::Machines => "machines",
            Self::Progressions => "progressions",
            Self::Jobs => "jobs",
        }
    }

    pub(super) fn rows(self, instance: &Instance) -> usize {
        match self {
            Self::Machines | Self::Progressions => instance.machines() as usize,
            Self::Jobs => instance.jobs().len(),
        }
    }
}

impl FromStr for View {
    type Err = Error;
    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("view", name, &Self::ALL, Self::name)
    }
}

#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub timeline: &'a Timeline,
    pub view: View,
}

impl<'a> Rows<'a> {
    pub fn count(&self) -> usize {
        self.view.rows(self.timeline.instance())
    }

    /// In a drawing of this width.
    pub fn label(&self, row: usize, width: f64) -> Words {
        let name = || self.timeline.instance().jobs()[row].name();
        match self.view {
            View::Machines => Words::indexed("M", row + 1, ""),
            View::Progressions => Words::plain(format!("Lane {}", row + 1)),
            View::Jobs => Words::plain(
                name().map_or(format!("Job {}", row + 1), |name| shortened(name, (width / 50.0) as usize)),
            ),
        }
    }

    pub fn label_width(&self, width: f64) -> f64 {
        let sampled = (0..self.count()).take(200).chain([self.count() - 1]);
        sampled.map(|row| self.label(row, width).width(LABEL_SIZE)).fold(0.0, f64::max).ceil() + 12.0
    }

    /// The machine that a row's bars stand for. A whole loop counts as on the first.
    pub fn machine(&self, row: usize) -> usize {
        if self.view == View::Machines { row } else { 0 }
    }

    pub fn times(&self, row: usize, id: LoopId) -> Range<Time> {
        let schedule = self.timeline.schedule();
        match self.view {
            View::Machines => schedule.operation(id, row),
            _ => schedule.start(id)..schedule.end(id),
        }
    }

    /// From when on a gap in a row counts as idle time or waiting.
    pub fn opening(&self, row: usize) -> Time {
        match self.view {
            View::Machines if row > 0 && !self.timeline.instance().is_unit() => {
                self.times(row, self.timeline.slots()[0].1).start
            }
            View::Machines | View::Progressions => row as Time,
            View::Jobs => self.timeline.schedule().starts()[row][0],
        }
    }

    /// The loops whose bars in a row touch these times, in order.
    pub fn within(&self, row: usize, times: Range<Time>) -> Box<dyn Iterator<Item = LoopId> + 'a> {
        let (timeline, m) = (self.timeline, self.timeline.instance().loop_time());
        match self.view {
            View::Machines => Box::new(timeline.on_machine(row, times).iter().map(|&(_, id)| id)),
            View::Progressions => {
                let slots = timeline.within(times.start.saturating_sub(m - 1)..times.end).iter();
                Box::new(slots.filter(move |(start, _)| start % m == row as Time).map(|&(_, id)| id))
            }
            View::Jobs => {
                let (schedule, starts) = (timeline.schedule(), &timeline.schedule().starts()[row]);
                let first = starts.partition_point(|&start| start <= times.start).saturating_sub(1);
                let loops = (first..starts.partition_point(|&start| start < times.end))
                    .map(move |k| LoopId::new(row, k));
                Box::new(loops.filter(move |&id| schedule.end(id) > times.start))
            }
        }
    }

    /// A loop whose bar in a row touches these times, from their beginning if there is one.
    pub fn first_within(&self, row: usize, times: Range<Time>) -> Option<LoopId> {
        let m = self.timeline.instance().loop_time();
        match self.view {
            View::Machines => self.timeline.on_machine(row, times).first().map(|&(_, id)| id),
            View::Progressions => {
                let start = times.start.max(row as Time);
                let start = start - (start - row as Time) % m;
                let starts = (start..times.end).step_by(m as usize).take(4);
                starts.into_iter().find_map(|start| self.timeline.at(start))
            }
            View::Jobs => self.within(row, times).next(),
        }
    }

    pub fn at(&self, row: usize, time: Time) -> Option<LoopId> {
        self.first_within(row, time..time + 1)
    }

    /// The rows and times of a loop's bars, if it started at `start`.
    pub fn places(&self, id: LoopId, start: Time) -> impl Iterator<Item = (usize, Range<Time>)> + use<'a> {
        let (rows, now) = (*self, self.timeline.schedule().start(id));
        let lane = (start % self.timeline.instance().loop_time()) as usize;
        let own = match self.view {
            View::Machines => 0..self.count(),
            View::Progressions => lane..lane + 1,
            View::Jobs => id.job()..id.job() + 1,
        };
        own.map(move |row| (row, rows.times(row, id)))
            .map(move |(row, t)| (row, t.start - now + start..t.end - now + start))
    }
}
