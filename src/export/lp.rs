//! The instance as a mixed-integer program in the LP file format, whose optimum is the least Σ wⱼCⱼ.
//! Variables are numbered, so names stand only in comments.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use super::{Format, Topic};
use crate::error::Error;
use crate::model::{Instance, LoopId, Time};
use crate::text::words::{grouped, joined, shortened};

const MOST_TERMS: u64 = 3_000_000;

pub const FORMAT: Format = Format {
    name: "lp",
    topic: Topic::Instance,
    title: "LP model",
    file: "instance.lp",
    media_type: "text/plain",
    write: |subject| write(&subject.scene.instance),
};

/// Each term has its sign, and goes on a line of its own, since readers limit a line's length.
#[derive(Default)]
struct Model {
    about: &'static str,
    objective: Vec<String>,
    /// Each as its terms and then its right-hand side.
    constraints: Vec<Vec<String>>,
    binaries: Vec<String>,
}

fn write(instance: &Instance) -> Result<String, Error> {
    if instance.is_random() {
        return Err(Error::invalid("an instance with random rework has no LP model"));
    }
    let model = if instance.is_unit() { arc_flow(instance) } else { disjunctive(instance) };
    let model = model.ok_or_else(|| {
        Error::invalid(format!("the LP model would have more than {} terms", grouped(MOST_TERMS)))
    })?;
    let mut text = format!("\\ A reentrant flow shop of {} machines. {}\n", instance.machines(), model.about);
    for (index, name) in
        instance.jobs().iter().enumerate().filter_map(|(index, job)| Some((index, job.name()?)))
    {
        _ = writeln!(text, "\\ Job {}: {}", index + 1, shortened(name, 60));
    }
    _ = writeln!(text, "Minimize\n objective:\n  {}\nSubject To", model.objective.join("\n  "));
    for (index, terms) in model.constraints.iter().enumerate() {
        _ = writeln!(text, " c{}: {}", index + 1, joined(terms.chunks(8).map(|line| line.join(" ")), "\n  "));
    }
    Ok(text + "Binary\n " + &model.binaries.join("\n ") + "\nEnd\n")
}

/// After Kramer, Dell'Amico and Iori (2019), with lane i starting at time i.
fn arc_flow(instance: &Instance) -> Option<Model> {
    let mut model =
        Model { about: "x_j_t is 1 if job j starts at time t, and then never waits.", ..Model::default() };
    let lanes = instance.lanes() as Time;
    let sum_of_ends = instance.operations() + lanes * (lanes - 1) / 2;
    let mut reached: BTreeSet<Time> = (0..lanes).collect();
    let mut flows: BTreeMap<Time, Vec<String>> = BTreeMap::new();
    for job in instance.by_ratio() {
        let (length, weight) = (instance.length(job), instance.jobs()[job].weight().value());
        // A job that started later could move to the lane that ends first.
        let starts: Vec<Time> = reached.range(..=(sum_of_ends - length) / lanes).copied().collect();
        if 4 * (model.binaries.len() + starts.len()) as u64 > MOST_TERMS {
            return None;
        }
        let mut once = Vec::new();
        for start in starts {
            let variable = format!("x_{}_{start}", job + 1);
            model.objective.push(format!("+ {} {variable}", weight * (start + length)));
            once.push(format!("+ {variable}"));
            flows.entry(start).or_default().push(format!("+ {variable}"));
            flows.entry(start + length).or_default().push(format!("- {variable}"));
            model.binaries.push(variable);
            reached.insert(start + length);
        }
        model.constraints.push([once, vec!["= 1".into()]].concat());
    }
    model.constraints.extend(
        flows
            .into_iter()
            .map(|(time, terms)| [terms, vec![format!("<= {}", u8::from(time < lanes))]].concat()),
    );
    Some(model)
}

/// After Manne (1960), with one order for all machines.
fn disjunctive(instance: &Instance) -> Option<Model> {
    if 3 * instance.operations() * instance.total_loops() as u64 > MOST_TERMS {
        return None;
    }
    let about = "e_j_k_i is when loop k of job j ends on machine i; y is 1 if its first loop goes first.";
    let (mut model, last) = (Model { about, ..Model::default() }, instance.machines() as usize - 1);
    let loops_of = |(job, count): (usize, u32)| (0..count as usize).map(move |index| LoopId::new(job, index));
    let loops: Vec<LoopId> =
        instance.jobs().iter().map(|job| job.loops()).enumerate().flat_map(loops_of).collect();
    let name = |id: LoopId| format!("{}_{}", id.job() + 1, id.index() + 1);
    let end = |id: LoopId, machine: usize| format!("e_{}_{}", name(id), machine + 1);
    let horizon: Time =
        loops.iter().flat_map(|&id| (0..=last).map(move |machine| instance.time(id, machine))).sum();
    for (place, &a) in loops.iter().enumerate() {
        for machine in 0..=last {
            let before = machine
                .checked_sub(1)
                .map(|machine| end(a, machine))
                .or(a.previous().map(|id| end(id, last)));
            let before = before.map(|before| format!(" - {before}")).unwrap_or_default();
            model.constraints.push(vec![format!(
                "{}{before} >= {}",
                end(a, machine),
                instance.time(a, machine)
            )]);
        }
        if a.next(instance).is_none() {
            model.objective.push(format!("+ {} {}", instance.jobs()[a.job()].weight(), end(a, last)));
        }
        for &b in loops[place..].iter().filter(|b| b.job() != a.job()) {
            let first = format!("y_{}_{}", name(a), name(b));
            for machine in 0..=last {
                let (of_a, of_b, slack) =
                    (end(a, machine), end(b, machine), horizon - instance.time(b, machine));
                model.constraints.push(vec![format!("{of_a} - {of_b} + {horizon} {first} <= {slack}")]);
                model.constraints.push(vec![format!(
                    "{of_a} - {of_b} + {horizon} {first} >= {}",
                    instance.time(a, machine)
                )]);
            }
            model.binaries.push(first);
        }
    }
    Some(model)
}
