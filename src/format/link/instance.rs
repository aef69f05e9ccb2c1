//! An instance as fields of a link. The page also sends instances to its workers in this form.

use super::Fields;
use super::fields::at_field;
use crate::error::Error;
use crate::format::Noted;
use crate::model::counts;
use crate::model::times::{read_row, read_time};
use crate::model::{Instance, Job, Kind, Rework, Rounding, Times, Weight, limits};
use crate::text::number;
use crate::text::words::{counted, joined};

pub fn write(instance: &Instance, fields: &mut Fields) {
    let jobs = instance.jobs();
    fields.set("m", instance.machines());
    fields.set_safe("L", joined(jobs.iter().map(Job::loops), ","));
    fields.set_safe("w", joined(jobs.iter().map(Job::weight), ","));
    if jobs.iter().any(|job| job.name().is_some()) {
        fields.set_list("n", jobs.iter().map(|job| job.name().unwrap_or_default()));
    }
    let times = jobs.iter().map(|job| match &job.times {
        Times::OfMachine => String::new(),
        Times::Each(time) => time.to_string(),
        Times::Table(rows) => joined(rows.iter().map(|row| joined(row, ".")), "-"),
    });
    match instance.kind() {
        Kind::Unit => {}
        Kind::MachineOrdered => fields.set_list("mt", instance.machine_times().unwrap_or_default()),
        Kind::Proportionate => fields.set_list("t", times),
        Kind::Arbitrary => fields.set_list("p", times),
        Kind::Random => fields.set_list(
            "r",
            jobs.iter().map(|job| job.rework().to_string().replace(':', "x").replace(' ', "-")),
        ),
    }
}

pub fn read(fields: &mut Fields) -> Result<Noted<Instance>, Error> {
    let missing = |key: &str, what: &str| Error::invalid(format!("the link has no {key}=, {what}"));
    let machines =
        fields.read("m", counts::read_machines)?.ok_or_else(|| missing("m", "the number of machines"))?;
    let jobs = fields.read("L", |text| {
        let loops = text.split(',').take(limits::JOBS + 1).filter(|_| !text.is_empty()).enumerate();
        loops
            .map(|(index, text)| Ok(Job::new(counts::read_loops(text).map_err(at_job(index))?, Weight::ONE)))
            .collect()
    })?;
    let mut jobs: Vec<Job> = jobs.ok_or_else(|| missing("L", "the jobs’ loops"))?;
    Instance::new(machines, jobs.clone()).map_err(|error| at_field(error, "L"))?;

    let mut rounding = Rounding::default();
    type Reader<'a> = &'a mut dyn FnMut(usize, Job, &str) -> Result<Job, Error>;
    let readers: [(&str, Reader<'_>); 4] = [
        ("w", &mut |index, job, text| Ok(job.with_weight(rounding.read(index, text)?))),
        ("t", &mut |_, job, text| {
            Ok(if text.is_empty() { job } else { job.with_times(Times::Each(read_time(text, 1)?)) })
        }),
        ("p", &mut |_, job, text| {
            Ok(if text.is_empty() {
                job
            } else {
                job.with_times(Times::read_table(&text.replace('.', " ").replace('-', ";"))?)
            })
        }),
        ("r", &mut |_, job, text| {
            let text =
                if text.contains('x') { text.replace('x', ":").replace('-', " ") } else { text.into() };
            Ok(job.with_rework(Rework::read(&text)?))
        }),
    ];
    for (key, reader) in readers {
        fields.read(key, |text| change_each(&mut jobs, text.split(','), reader))?;
    }
    if let Some(names) = fields.texts("n", limits::JOBS + 1) {
        let names = names.iter().map(String::as_str);
        change_each(&mut jobs, names, &mut |_, job, name| Ok(job.named(name)))
            .map_err(|error| at_field(error, "n"))?;
    }
    let machine_times = fields.read("mt", |text| read_row(text, 1))?;
    Ok(Noted {
        value: Instance::with_times(machines, jobs, machine_times)?,
        notices: rounding.notice().into_iter().collect(),
    })
}

/// Applies a list that must have one entry for each job.
fn change_each<'a>(
    jobs: &mut [Job],
    entries: impl Iterator<Item = &'a str> + Clone,
    change: &mut dyn FnMut(usize, Job, &str) -> Result<Job, Error>,
) -> Result<(), Error> {
    let count = entries.clone().count();
    limits::check(count, limits::JOBS, "values")?;
    if count != jobs.len() {
        return Err(Error::invalid(format!(
            "it has {} for {}",
            counted(count, "value"),
            counted(jobs.len(), "job")
        )));
    }
    for (index, (job, text)) in jobs.iter_mut().zip(entries).enumerate() {
        *job = change(index, job.clone(), text).map_err(at_job(index))?;
    }
    Ok(())
}

fn at_job(index: usize) -> impl Fn(Error) -> Error {
    move |error| error.in_job(index)
}
