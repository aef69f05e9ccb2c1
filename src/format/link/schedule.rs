//! A schedule as a field of a link: its sequence, or each job's start and waits.

use super::fields::Fields;
use crate::error::Error;
use crate::model::{Instance, LoopId, Schedule, Time, Timeline, limits};
use crate::text::number;
use crate::text::words::joined;

/// A longer sequence is hard to read, and longer than the starts.
const LONGEST_SEQUENCE: usize = 200;

pub fn write(schedule: &Schedule, fields: &mut Fields) {
    if let Some(sequence) = telling_sequence(schedule) {
        fields.set_safe("seq", joined(sequence.iter().map(|job| job + 1), ","));
    } else {
        let jobs = 0..schedule.instance().jobs().len();
        fields.set_safe("starts", joined(jobs.map(|job| write_starts(schedule, job)), ","));
    }
}

/// The sequence, if it says all about the schedule and is the shorter way to say it.
fn telling_sequence(schedule: &Schedule) -> Option<Vec<usize>> {
    let instance = schedule.instance();
    if instance.is_unit() && instance.total_loops() > LONGEST_SEQUENCE {
        return None;
    }
    let sequence = Timeline::new(schedule.clone()).sequence();
    let says_all =
        !instance.is_unit() || Schedule::from_sequence(instance, &sequence).as_ref() == Ok(schedule);
    says_all.then_some(sequence)
}

/// `5.2-3` is a job that starts at 5, and waits 3 before its loop 2.
fn write_starts(schedule: &Schedule, job: usize) -> String {
    let mut text = schedule.start(LoopId::new(job, 0)).to_string();
    for index in 1..schedule.instance().jobs()[job].loops() as usize {
        let id = LoopId::new(job, index);
        if schedule.is_interrupted_before(id) {
            text += &format!(".{}-{}", index + 1, schedule.start(id) - schedule.ready(id));
        }
    }
    text
}

pub fn read(instance: &Instance, fields: &mut Fields) -> Result<Option<Schedule>, Error> {
    match fields.read("seq", |text| read_sequence(instance, text))? {
        None if instance.is_unit() => fields.read("starts", |text| read_starts(instance, text)),
        schedule => Ok(schedule),
    }
}

/// Reads job numbers, set apart by commas or spaces, as indices.
pub fn read_jobs(text: &str) -> Result<Vec<usize>, Error> {
    let mut jobs = Vec::new();
    for (position, entry) in number::list(text).take(limits::LOOPS as usize + 1).enumerate() {
        let job = number::count(entry, "a job number", limits::JOBS as u32)
            .map_err(|error| error.within(format_args!("entry {}", position + 1)))?;
        jobs.push(job as usize - 1);
    }
    Ok(jobs)
}

pub fn read_sequence(instance: &Instance, text: &str) -> Result<Schedule, Error> {
    let sequence = read_jobs(text)?;
    limits::check(sequence.len(), limits::LOOPS as usize, "entries")?;
    Schedule::from_sequence(instance, &sequence)
}

fn read_starts(instance: &Instance, text: &str) -> Result<Schedule, Error> {
    limits::check(text.split(',').count(), limits::JOBS, "jobs")?;
    let mut starts = Vec::new();
    for (job, entry) in text.split(',').enumerate() {
        // An entry too many is left for the checker to name.
        let loops = instance.jobs().get(job).map_or(1, |job| job.loops());
        starts.push(read_job_starts(entry, loops, instance.loop_time())?);
    }
    Ok(Schedule::checked(instance, starts)?)
}

fn read_job_starts(entry: &str, loops: u32, loop_time: Time) -> Result<Vec<Time>, Error> {
    let read_time = |text: &str, what: &str| number::whole(text, what, 0..=limits::START);
    let mut parts = entry.split('.');
    let mut waits = vec![0; loops as usize];
    waits[0] = read_time(parts.next().unwrap_or_default(), "a start")?;
    for part in parts {
        let (loop_number, wait) = part.split_once('-').unwrap_or((part, ""));
        let wait = read_time(wait, "a wait")?;
        waits[number::count(loop_number, "a loop’s number", loops)? as usize - 1] = wait;
    }
    let mut starts = Vec::with_capacity(waits.len());
    let mut ready: Time = 0;
    for wait in waits {
        let start = ready.saturating_add(wait);
        starts.push(start);
        ready = start.saturating_add(loop_time);
    }
    Ok(starts)
}
