//! Facts that follow from the instance alone.

use super::context::Facts;
use super::query::{Query, not_known};
use super::value::Value;
use crate::analysis::reduction;
use crate::error::Error;
use crate::model::{Instance, Job, Rework};
use crate::numeric::Decimal;
use crate::rework::{Measure, Policy};
use crate::text::words::joined;

/// Expected values come from an iteration, so they are shown rounded.
const EXPECTATION_PLACES: usize = 2;

pub fn look_up(facts: &Facts<'_>, query: Query<'_>) -> Result<Option<Value>, Error> {
    let instance = &facts.scene.instance;
    let value = match query.name {
        "m" => Value::whole(instance.machines()),
        "n" => Value::count(instance.jobs().len()),
        "loops" => Value::count(instance.total_loops()),
        "squares" => {
            Value::whole(instance.jobs().iter().map(|job| u64::from(job.loops()).pow(2)).sum::<u64>())
        }
        "numbers" => Value::word(joined(instance.jobs().iter().map(Job::loops), ", ")),
        "time" => Value::exact(machine_time(instance, query.index()?)?),

        "L" => Value::whole(query.job(instance)?.loops()),
        "w" => Value::exact(query.job(instance)?.weight().value()),
        "w/L" => Value::rough(weight_per_loop(query.job(instance)?)),
        "length" => Value::whole(instance.length(query.job_index(instance)?)),
        "rework" => rework(query.job(instance)?),

        "order" => Value::word(joined(instance.by_ratio().iter().map(|job| job + 1), ", ")),
        "ranked" => Value::count(instance.by_ratio().get(query.index()?).ok_or_else(not_known)? + 1),
        "agreeable" => Value::yes_or_no(instance.is_agreeable()),
        "assignments" => Value::grouped(lane_assignments(instance)),
        "heaviest" => Value::exact(heaviest_weight(instance)),
        "dummy-cost" => Value::exact(dummy_cost(instance)),
        "threshold" => reduction::threshold(instance).map_or_else(Value::none, Value::exact),
        "busy-optimum" => Value::exact(facts.busy_optimum()?),

        "expected" => Value::fixed(expected(facts, query, Measure::Objective)?, EXPECTATION_PLACES),
        "expected-makespan" => Value::fixed(expected(facts, query, Measure::Makespan)?, EXPECTATION_PLACES),
        _ => return Ok(None),
    };
    Ok(Some(value))
}

fn machine_time(instance: &Instance, machine: usize) -> Result<Decimal, Error> {
    let times = instance.machine_times().ok_or_else(not_known)?;
    times.get(machine).map(|time| time.value()).ok_or_else(not_known)
}

fn weight_per_loop(job: &Job) -> f64 {
    job.weight().value().to_f64() / f64::from(job.loops())
}

fn rework(job: &Job) -> Value {
    match job.rework() {
        Rework::Never => Value::exact(Decimal::ZERO),
        Rework::Chance(chance) => Value::exact(*chance),
        distribution @ Rework::Distribution(_) => Value::word(distribution.to_string()),
    }
}

/// There are mⁿ ways to give each job a lane.
fn lane_assignments(instance: &Instance) -> f64 {
    f64::from(instance.machines()).powi(instance.jobs().len() as i32)
}

fn heaviest_weight(instance: &Instance) -> Decimal {
    instance.jobs().iter().map(|job| job.weight().value()).max().unwrap_or_default()
}

/// The dummy jobs of Definition 5.3 end at 1, …, m − 1, and each is as heavy as the heaviest job.
fn dummy_cost(instance: &Instance) -> Decimal {
    let m = instance.loop_time();
    heaviest_weight(instance) * (m * (m - 1) / 2)
}

/// The expected value of the policy that the query names, or with `best` the least that any policy has.
fn expected(facts: &Facts<'_>, query: Query<'_>, measure: Measure) -> Result<f64, Error> {
    let all = facts.expectations()?;
    match query.required_argument()? {
        "best" => Ok(all.best[measure]),
        name => Ok(all.policies[name.parse::<Policy>()?][measure]),
    }
}
