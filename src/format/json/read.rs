//! From JSON to an instance.

use super::value::{Object, Value};
use crate::error::{Error, ErrorKind};
use crate::format::Noted;
use crate::format::version::Version;
use crate::model::{Instance, Job, ProcessingTime, Rework, Rounding, Times, Weight, counts, limits};
use crate::text::words::{listed, quoted};

const INSTANCE_KEYS: &[&str] = &["version", "machines", "machine_names", "machine_times", "jobs"];
const JOB_KEYS: &[&str] = &["name", "loops", "weight", "time", "times", "rework", "distribution"];
const EXAMPLE: &str = r#"{"machines": 2, "jobs": [{"loops": 3, "weight": 1}]}"#;
/// Of a foreign object's keys, a message names this many.
const MOST_KEYS_NAMED: usize = 5;

/// `machines` supplies or overrides the file's number of machines. `None` if neither gives one.
pub fn read(text: &str, machines: Option<u32>) -> Result<Option<Noted<Instance>>, Error> {
    let file = Value::of_file(text)?;
    if file.is_list() {
        return Err(other_shape("it is a list"));
    }
    let top = file.object("an instance")?;
    // A newer file may have keys unknown here, so its version is the first thing to tell.
    if let Some(version) = top.get("version") {
        version.read(|text| Version::check(text, "file"))?;
    }
    let jobs = top.get("jobs").ok_or_else(|| without_jobs(&top))?;
    top.allow_only(INSTANCE_KEYS)?;

    let machine_times = top.get("machine_times");
    let machine_times = machine_times
        .map(|row| read_row(row, "“machine_times”", ProcessingTime::read_positive))
        .transpose()?;
    let machines = match (machines, top.get("machines")) {
        (Some(machines), _) => machines,
        (None, Some(stated)) => stated.read(counts::read_machines)?,
        (None, None) => return Ok(None),
    };
    let mut rounding = Rounding::default();
    let mut read_jobs = Vec::new();
    for (index, job) in jobs.items("“jobs”", limits::JOBS + 1)?.into_iter().enumerate() {
        read_jobs.push(read_job(job, index, &mut rounding).map_err(|error| error.in_job(index))?);
    }
    let mut instance = Instance::with_times(machines, read_jobs, machine_times)?;
    if let Some(names) = top.get("machine_names") {
        instance = instance.with_machine_names(read_names(names)?).map_err(|error| names.locate(error))?;
    }
    Ok(Some(Noted { value: instance, notices: rounding.notice().into_iter().collect() }))
}

fn other_shape(why: &str) -> Error {
    let cause =
        format!("this JSON has another shape than an instance: {why}. An instance looks like {EXAMPLE}");
    Error::new(ErrorKind::Unreadable, cause)
}

fn without_jobs(top: &Object<'_>) -> Error {
    if top.get("solver").is_some() && top.get("starts").is_some() {
        let cause =
            "this is a solver’s result, which does not hold its instance; open the file that was solved";
        return Error::new(ErrorKind::Unreadable, cause);
    }
    let keys: Vec<String> = top.0.iter().take(MOST_KEYS_NAMED).map(|member| quoted(&member.key)).collect();
    if keys.is_empty() {
        return other_shape("the key “jobs” is missing");
    }
    other_shape(&format!("the key “jobs” is missing, and it has {}", listed(&keys, "and")))
}

fn read_names(names: Value<'_>) -> Result<Vec<String>, Error> {
    let items = names.items("“machine_names”", limits::MACHINES as usize + 1)?;
    items.iter().map(|name| name.string("a machine’s name")).collect()
}

fn read_job(value: Value<'_>, index: usize, rounding: &mut Rounding) -> Result<Job, Error> {
    let job = value.object("a job")?;
    job.allow_only(JOB_KEYS)?;
    let times = read_times(&job)?;
    let rework = read_rework(&job)?;
    let loops = match job.get("loops") {
        Some(loops) => loops.read(counts::read_loops)?,
        None => rework.least_loops().ok_or_else(|| value.fault("the key “loops” is missing"))?,
    };
    let weight = match job.get("weight") {
        Some(weight) => weight.read(|text| rounding.read(index, text))?,
        None => Weight::ONE,
    };
    let name = job.get("name").map(|name| name.string("the name")).transpose()?.unwrap_or_default();
    Ok(Job::new(loops, weight).named(&name).with_times(times).with_rework(rework))
}

fn read_times(job: &Object<'_>) -> Result<Times, Error> {
    match (job.get("time"), job.get("times")) {
        (None, None) => Ok(Times::OfMachine),
        (Some(time), None) => time.read(ProcessingTime::read_positive).map(Times::Each),
        (None, Some(times)) => read_table(times),
        (Some(_), Some(times)) => Err(times.fault("give “time” or “times”, not both")),
    }
}

fn read_rework(job: &Object<'_>) -> Result<Rework, Error> {
    let Some(distribution) = job.get("distribution") else {
        return job.get("rework").map_or(Ok(Rework::Never), |chance| chance.read(Rework::read_chance));
    };
    if let Some(other) = job.get("loops").or(job.get("rework")) {
        return Err(other.fault("a “distribution” takes the place of “loops” and “rework”"));
    }
    let entries = distribution.object("“distribution”")?;
    let pairs = entries.0.iter().map(|member| (member.key.as_str(), member.value.text));
    Rework::read_distribution(pairs).map_err(|error| distribution.locate(error))
}

/// One list of times, or a list of them.
fn read_table(table: Value<'_>) -> Result<Times, Error> {
    let items = table.items("“times”", limits::LOOPS as usize + 1)?;
    let rows = if items.first().is_some_and(Value::is_list) { items } else { vec![table] };
    let rows = rows.into_iter().map(|row| read_row(row, "a row of “times”", str::parse));
    Ok(Times::Table(rows.collect::<Result<_, _>>()?))
}

fn read_row(
    row: Value<'_>,
    what: &str,
    read_time: fn(&str) -> Result<ProcessingTime, Error>,
) -> Result<Vec<ProcessingTime>, Error> {
    row.items(what, limits::MACHINES as usize + 1)?.iter().map(|time| time.read(read_time)).collect()
}
