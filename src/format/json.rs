//! Instances as JSON. Numbers are read from their text, so that no weight passes through floating point.

use crate::model::counts;
use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::result::list;
use super::{Noted, VERSION, check_version};
use crate::error::Error;
use crate::model::times::read_time;
use crate::model::{Instance, Job, Rework, Rounding, Times, Weight, limits};
use crate::text::number;
use crate::text::words::{joined, listed, quoted};

/// `machines` supplies or overrides the file's number of machines. `None` if neither gives one.
pub fn read(text: &str, machines: Option<u32>) -> Result<Option<Noted<Instance>>, Error> {
    let top = serde_json::from_str::<&RawValue>(text)
        .map_err(|error| Error::invalid(format!("not valid JSON: {error}")))?;
    let top = Value { file: text, text: top.get() };
    let members = top.members("an instance")?;
    // A newer file may have keys unknown here, so its version is the first thing to tell.
    if let Some((_, version)) = members.iter().find(|(key, _)| key == "version") {
        version.read(|text| check_version(text, "file"))?;
    }
    let [_, given_machines, machine_times, jobs] =
        by_key(members, ["version", "machines", "machine_times", "jobs"])?;
    let jobs = jobs.ok_or_else(|| top.fault("the key “jobs” is missing"))?;
    let machine_times = machine_times.map(|row| row.times("“machine_times”", 1)).transpose()?;
    let machines = match (machines, given_machines) {
        (Some(machines), _) => machines,
        (None, Some(given)) => given.read(counts::read_machines)?,
        (None, None) => return Ok(None),
    };
    let mut rounding = Rounding::default();
    let items = jobs.items("“jobs”", limits::JOBS + 1)?.into_iter().enumerate();
    let list = items.map(|(index, job)| read_job(job, index, &mut rounding).map_err(|e| e.in_job(index)));
    let instance = Instance::with_times(machines, list.collect::<Result<_, _>>()?, machine_times)?;
    Ok(Some(Noted { value: instance, notices: rounding.notice().into_iter().collect() }))
}

fn read_job(job: Value<'_>, index: usize, rounding: &mut Rounding) -> Result<Job, Error> {
    let keys = ["name", "loops", "weight", "time", "times", "rework", "distribution"];
    let [name, loops, weight, time, times, rework, distribution] = by_key(job.members("a job")?, keys)?;
    let times = match (time, times) {
        (None, None) => Times::OfMachine,
        (Some(time), None) => Times::Each(time.read(|text| read_time(text, 1))?),
        (None, Some(times)) => read_table(times)?,
        (Some(_), Some(times)) => return Err(times.fault("give “time” or “times”, not both")),
    };
    let rework = match (distribution, loops.or(rework)) {
        (None, _) => rework.map_or(Ok(Rework::Never), |chance| chance.read(Rework::read_chance))?,
        (Some(given), None) => {
            let outcomes = given.members("“distribution”")?;
            given.read(|_| {
                Rework::read_distribution(outcomes.iter().map(|(loops, p)| (loops.as_str(), p.text)))
            })?
        }
        (Some(_), Some(other)) => {
            return Err(other.fault("a “distribution” takes the place of “loops” and “rework”"));
        }
    };
    let loops = loops.map(|loops| loops.read(counts::read_loops)).transpose()?.or(rework.least_loops());
    let loops = loops.ok_or_else(|| job.fault("the key “loops” is missing"))?;
    let weight = weight.map_or(Ok(Weight::ONE), |weight| weight.read(|text| rounding.read(index, text)))?;
    let name = name.map(|name| {
        serde_json::from_str::<String>(name.text).map_err(|_| name.fault("the name must be text in quotes"))
    });
    Ok(Job::new(loops, weight)
        .named(&name.transpose()?.unwrap_or_default())
        .with_times(times)
        .with_rework(rework))
}

/// One list of times, or a list of them.
fn read_table(table: Value<'_>) -> Result<Times, Error> {
    let rows = table.items("“times”", limits::LOOPS as usize + 1)?;
    let rows = if rows.first().is_some_and(|row| row.text.starts_with('[')) { rows } else { vec![table] };
    Ok(Times::Table(rows.iter().map(|row| row.times("a row of “times”", 0)).collect::<Result<_, _>>()?))
}

pub fn write(instance: &Instance) -> String {
    let job = |job: &Job| {
        let name = job.name().map(|name| format!("\"name\": {}, ", string(name))).unwrap_or_default();
        let loops = match job.rework() {
            Rework::Never => format!("\"loops\": {}", job.loops()),
            Rework::Chance(chance) => format!("\"loops\": {}, \"rework\": {chance}", job.loops()),
            Rework::Distribution(outcomes) => {
                let outcomes = outcomes.iter().map(|(loops, chance)| format!("\"{loops}\": {chance}"));
                format!("\"distribution\": {{{}}}", joined(outcomes, ", "))
            }
        };
        let times = match &job.times {
            Times::OfMachine => String::new(),
            Times::Each(time) => format!(", \"time\": {time}"),
            Times::Table(rows) if rows.len() == 1 => format!(", \"times\": {}", list(&rows[0])),
            Times::Table(rows) => format!(", \"times\": {}", list(rows.iter().map(list))),
        };
        format!("    {{{name}{loops}, \"weight\": {}{times}}}", job.weight())
    };
    let (machines, jobs) =
        (instance.machines(), instance.jobs().iter().map(job).collect::<Vec<_>>().join(",\n"));
    let times = instance
        .machine_times()
        .map(|row| format!("  \"machine_times\": {},\n", list(row)))
        .unwrap_or_default();
    format!(
        "{{\n  \"version\": {VERSION},\n  \"machines\": {machines},\n{times}  \"jobs\": [\n{jobs}\n  ]\n}}\n"
    )
}

/// Text as a JSON string.
pub fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// A JSON value that is still text, as a slice of its file.
#[derive(Clone, Copy)]
struct Value<'a> {
    file: &'a str,
    text: &'a str,
}

impl<'a> Value<'a> {
    fn locate(&self, error: Error) -> Error {
        let before = &self.file[..self.text.as_ptr().addr() - self.file.as_ptr().addr()];
        error.within(format!("line {}", before.matches('\n').count() + 1))
    }

    fn fault(&self, cause: impl Into<String>) -> Error {
        self.locate(Error::invalid(cause))
    }

    fn read<T>(&self, read: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Error> {
        read(self.text).map_err(|error| self.locate(error))
    }

    fn children(&self, most: usize) -> Result<Vec<(String, Self)>, Error> {
        let children = serde_json::Deserializer::from_str(self.text).deserialize_any(Children { most });
        let children = children.map_err(|error| self.fault(format!("not valid JSON: {error}")))?;
        Ok(children.into_iter().map(|(key, raw)| (key, Self { text: raw.get(), ..*self })).collect())
    }

    fn members(&self, what: &str) -> Result<Vec<(String, Self)>, Error> {
        if !self.text.starts_with('{') {
            return Err(self.fault(format!("{what} must be an object in {{ }}, not {}", quoted(self.text))));
        }
        self.children(200)
    }

    fn times(&self, what: &str, least: u64) -> Result<Vec<u32>, Error> {
        let items = self.items(what, limits::MACHINES as usize + 1)?;
        items.iter().map(|time| time.read(|text| read_time(text, least))).collect()
    }

    /// The first `most` items of a list.
    fn items(&self, what: &str, most: usize) -> Result<Vec<Self>, Error> {
        if !self.text.starts_with('[') {
            return Err(self.fault(format!("{what} must be a list in [ ], not {}", quoted(self.text))));
        }
        Ok(self.children(most)?.into_iter().map(|(_, item)| item).collect())
    }
}

/// The value of each of these keys. Any other key, or one given twice, is an error.
fn by_key<'a, const N: usize>(
    members: Vec<(String, Value<'a>)>,
    keys: [&str; N],
) -> Result<[Option<Value<'a>>; N], Error> {
    let mut values = [None; N];
    for (key, value) in members {
        let Some(index) = keys.iter().position(|&known| known == key) else {
            return Err(value.fault(format!(
                "unknown key {}; the keys here are {}",
                quoted(&key),
                listed(&keys, "and")
            )));
        };
        if values[index].replace(value).is_some() {
            return Err(value.fault(format!("the key {} is given twice", quoted(&key))));
        }
    }
    Ok(values)
}

/// Keeps the first members of an object or items of a list, and skips the rest in bounded memory.
struct Children {
    most: usize,
}

impl<'a> Visitor<'a> for Children {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut kept = Vec::new();
        while let Some(member) = map.next_entry()? {
            kept.extend((kept.len() < self.most).then_some(member));
        }
        Ok(kept)
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut kept = Vec::new();
        while let Some(item) = list.next_element()? {
            kept.extend((kept.len() < self.most).then(|| (String::new(), item)));
        }
        Ok(kept)
    }
}
