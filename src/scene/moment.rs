//! What the chart shows at the open tool's step. The page and the exports both take it from here.

use super::definition::Scene;
use super::panel::Panel;
use crate::chart::Emphasis;
use crate::model::{Instance, Schedule, Time};
use crate::text::words::counted;

pub struct Moment {
    pub emphasis: Emphasis,
    /// For a title, after the source's name.
    pub caption: String,
}

impl Scene {
    /// `schedule` is that of the shown source. A step past the end counts as the last.
    pub fn moment(&self, schedule: &Schedule) -> Option<Moment> {
        let is_plain = self.instance.is_unit() && !self.instance.is_random();
        match self.panel {
            Panel::Time => Some(in_time(schedule, self.step)),
            Panel::States if is_plain => Some(in_the_dynamic_program(schedule, self.step)),
            _ => None,
        }
    }
}

fn in_time(schedule: &Schedule, step: u64) -> Moment {
    let time = step.min(schedule.makespan_ticks());
    let caption = format!("at t = {}", schedule.in_units(time));
    Moment { emphasis: up_to_time(time), caption }
}

fn in_the_dynamic_program(schedule: &Schedule, step: u64) -> Moment {
    let instance = schedule.instance();
    let placed = step.min(instance.jobs().len() as u64 - 1) as usize + 1;
    let caption = format!("with the first {} of the DP", counted(placed, "job"));
    Moment { emphasis: up_to_job(instance, placed), caption }
}

pub fn up_to_time(time: Time) -> Emphasis {
    Emphasis { cursor: Some(time), ..Emphasis::default() }
}

/// Fades the jobs that the dynamic program has not placed yet.
pub fn up_to_job(instance: &Instance, placed: usize) -> Emphasis {
    let mut faded_jobs = vec![true; instance.jobs().len()];
    for job in instance.by_ratio().into_iter().take(placed) {
        faded_jobs[job] = false;
    }
    Emphasis { faded_jobs, ..Emphasis::default() }
}
