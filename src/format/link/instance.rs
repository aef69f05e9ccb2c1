//! An instance as fields of a link. The page also sends instances to its workers in this form.

use super::fields::Fields;
use crate::error::Error;
use crate::format::Noted;
use crate::format::version::Version;
use crate::model::times::read_row;
use crate::model::{Instance, Job, Kind, ProcessingTime, Rework, Rounding, TimeScale, Times, Weight};
use crate::model::{counts, limits};
use crate::text::words::{counted, joined};

/// How a field spells a job's table of times. In both, `-` stands between loops.
struct TableField {
    key: &'static str,
    between_machines: &'static str,
}

const WHOLE_TABLES: TableField = TableField { key: "p", between_machines: "." };
const DECIMAL_TABLES: TableField = TableField { key: "times", between_machines: "x" };

pub fn write(instance: &Instance, fields: &mut Fields) {
    let jobs = instance.jobs();
    fields.version = Version::needed_for(instance);
    fields.set("m", instance.machines());
    fields.set_safe("L", joined(jobs.iter().map(Job::loops), ","));
    fields.set_safe("w", joined(jobs.iter().map(Job::weight), ","));
    if jobs.iter().any(|job| job.name().is_some()) {
        fields.set_list("n", jobs.iter().map(|job| job.name().unwrap_or_default()));
    }
    if !instance.machine_names().is_empty() {
        fields.set_list("mn", instance.machine_names());
    }
    match instance.kind() {
        Kind::Unit => {}
        Kind::MachineOrdered => fields.set_list("mt", instance.machine_times().unwrap_or_default()),
        Kind::Proportionate => fields.set_list("t", jobs.iter().map(|job| &job.times)),
        Kind::Arbitrary => {
            let field = if instance.scale() == TimeScale::WHOLE { WHOLE_TABLES } else { DECIMAL_TABLES };
            fields.set_list(field.key, jobs.iter().map(|job| field.write(&job.times)));
        }
        Kind::Random => fields.set_list("r", jobs.iter().map(|job| write_rework(job.rework()))),
    }
}

pub fn read(fields: &mut Fields) -> Result<Noted<Instance>, Error> {
    let missing = |key: &str, what: &str| Error::invalid(format!("the link has no {key}=, {what}"));
    let machines =
        fields.read("m", counts::read_machines)?.ok_or_else(|| missing("m", "the number of machines"))?;
    let mut jobs = fields.read("L", read_jobs)?.ok_or_else(|| missing("L", "the jobs’ loops"))?;
    Instance::new(machines, jobs.clone()).map_err(|error| error.in_link_field("L"))?;

    let mut rounding = Rounding::default();
    read_list(fields, "w", &mut jobs, |index, job, text| Ok(job.with_weight(rounding.read(index, text)?)))?;
    read_list(fields, "t", &mut jobs, |_, job, text| match text {
        "" => Ok(job),
        _ => Ok(job.with_times(Times::Each(ProcessingTime::read_positive(text)?))),
    })?;
    if fields.has(WHOLE_TABLES.key) && fields.has(DECIMAL_TABLES.key) {
        return Err(Error::invalid("the link has both p= and times=; give one of them"));
    }
    for field in [WHOLE_TABLES, DECIMAL_TABLES] {
        read_list(fields, field.key, &mut jobs, |_, job, text| match text {
            "" => Ok(job),
            _ => Ok(job.with_times(field.read(text)?)),
        })?;
    }
    read_list(fields, "r", &mut jobs, |_, job, text| Ok(job.with_rework(read_rework(text)?)))?;
    if let Some(names) = fields.texts("n", limits::JOBS + 1) {
        change_each(&mut jobs, names.iter().map(String::as_str), |_, job, name| Ok(job.named(name)))
            .map_err(|error| error.in_link_field("n"))?;
    }

    let mut instance = Instance::with_times(machines, jobs, fields.read("mt", read_row)?)?;
    if let Some(names) = fields.texts("mn", limits::MACHINES as usize + 1) {
        instance = instance.with_machine_names(names).map_err(|error| error.in_link_field("mn"))?;
    }
    Ok(Noted { value: instance, notices: rounding.notice().into_iter().collect() })
}

impl TableField {
    fn write(&self, times: &Times) -> String {
        let Times::Table(rows) = times else {
            return String::new();
        };
        joined(rows.iter().map(|row| joined(row, self.between_machines)), "-")
    }

    fn read(&self, text: &str) -> Result<Times, Error> {
        Times::read_table(&text.replace(self.between_machines, " ").replace('-', ";"))
    }
}

/// A distribution is spelt `1x0.5-3x0.5`.
fn write_rework(rework: &Rework) -> String {
    rework.to_string().replace(':', "x").replace(' ', "-")
}

fn read_rework(text: &str) -> Result<Rework, Error> {
    if text.contains('x') {
        Rework::read(&text.replace('x', ":").replace('-', " "))
    } else {
        Rework::read(text)
    }
}

/// The jobs of weight 1 that have these loops.
fn read_jobs(text: &str) -> Result<Vec<Job>, Error> {
    let mut jobs = Vec::new();
    if text.is_empty() {
        return Ok(jobs);
    }
    for (index, entry) in text.split(',').take(limits::JOBS + 1).enumerate() {
        let loops = counts::read_loops(entry).map_err(|error| error.in_job(index))?;
        jobs.push(Job::new(loops, Weight::ONE));
    }
    Ok(jobs)
}

/// Applies a field with an entry for each job, if the link has it.
fn read_list(
    fields: &mut Fields,
    key: &str,
    jobs: &mut [Job],
    change: impl FnMut(usize, Job, &str) -> Result<Job, Error>,
) -> Result<(), Error> {
    fields.read(key, |text| change_each(jobs, text.split(','), change))?;
    Ok(())
}

/// `change` is given each job's index, the job and its entry.
fn change_each<'a>(
    jobs: &mut [Job],
    entries: impl Iterator<Item = &'a str> + Clone,
    mut change: impl FnMut(usize, Job, &str) -> Result<Job, Error>,
) -> Result<(), Error> {
    let count = entries.clone().count();
    limits::check(count, limits::JOBS, "values")?;
    if count != jobs.len() {
        let cause = format!("it has {} for {}", counted(count, "value"), counted(jobs.len(), "job"));
        return Err(Error::invalid(cause));
    }
    for (index, (job, text)) in jobs.iter_mut().zip(entries).enumerate() {
        *job = change(index, job.clone(), text).map_err(|error| error.in_job(index))?;
    }
    Ok(())
}
