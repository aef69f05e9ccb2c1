//! A schedule as a field of a link: its sequence, or each job's start and waits.

use std::fmt::Write;

use super::Fields;
use crate::error::Error;
use crate::model::{Instance, LoopId, Schedule, Time, Timeline, limits};
use crate::text::number;
use crate::text::words::joined;

/// A longer sequence is hard to read, and longer than the starts.
const LONGEST_SEQUENCE: usize = 200;

pub fn write(schedule: &Schedule, fields: &mut Fields) {
    let instance = schedule.instance();
    if !instance.is_unit() || instance.total_loops() <= LONGEST_SEQUENCE {
        let sequence = Timeline::new(schedule.clone()).sequence();
        if !instance.is_unit() || Schedule::from_sequence(instance, &sequence).as_ref() == Ok(schedule) {
            return fields.set_safe("seq", joined(sequence.iter().map(|job| job + 1), ","));
        }
    }
    // `5.2-3` is a job that starts at 5, and waits 3 before its loop 2.
    let job = |(job, starts): (usize, &Vec<Time>)| {
        let mut text = starts[0].to_string();
        for id in
            (1..starts.len()).map(|k| LoopId::new(job, k)).filter(|&id| schedule.is_interrupted_before(id))
        {
            _ = write!(text, ".{}-{}", id.index() + 1, schedule.start(id) - schedule.ready(id));
        }
        text
    };
    fields.set_safe("starts", joined(schedule.starts().iter().enumerate().map(job), ","));
}

pub fn read(instance: &Instance, fields: &mut Fields) -> Result<Option<Schedule>, Error> {
    match fields.read("seq", |text| read_sequence(instance, text))? {
        None if instance.is_unit() => fields.read("starts", |text| read_starts(instance, text)),
        schedule => Ok(schedule),
    }
}

/// Reads job numbers, set apart by commas or spaces.
pub fn read_jobs(text: &str) -> Result<Vec<usize>, Error> {
    let job = |(place, text): (usize, &str)| {
        let job = number::whole(text, "a job number", 1..=limits::JOBS as u64);
        job.map(|job| job as usize - 1).map_err(|error| error.within(format!("entry {}", place + 1)))
    };
    number::list(text).take(limits::LOOPS as usize + 1).enumerate().map(job).collect()
}

pub fn read_sequence(instance: &Instance, text: &str) -> Result<Schedule, Error> {
    let sequence = read_jobs(text)?;
    limits::check(sequence.len(), limits::LOOPS as usize, "entries")?;
    Schedule::from_sequence(instance, &sequence)
}

fn read_starts(instance: &Instance, text: &str) -> Result<Schedule, Error> {
    let time = |text: &str, what: &str| number::whole(text, what, 0..=limits::START);
    let job = |(index, text): (usize, &str)| {
        let loops = instance.jobs().get(index).map_or(1, |job| job.loops());
        let mut parts = text.split('.');
        let mut waits = vec![0; loops as usize];
        waits[0] = time(parts.next().unwrap_or_default(), "a start")?;
        for (index, wait) in parts.map(|part| part.split_once('-').unwrap_or((part, ""))) {
            waits[number::whole(index, "a loop’s number", 1..=loops.into())? as usize - 1] =
                time(wait, "a wait")?;
        }
        let starts = waits.iter().scan(0, |ready: &mut Time, &wait| {
            let start = ready.saturating_add(wait);
            *ready = start.saturating_add(instance.loop_time());
            Some(start)
        });
        Ok(starts.collect())
    };
    limits::check(text.split(',').count(), limits::JOBS, "jobs")?;
    let starts = text.split(',').enumerate().map(job);
    Schedule::from_starts(instance, starts.collect::<Result<_, Error>>()?)
}
