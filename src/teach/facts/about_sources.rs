//! Facts about what the sources achieve. `{objective lrl}` names one, and `{objective}` means the one shown.

use super::context::Facts;
use super::query::{Query, not_known};
use super::value::Value;
use crate::analysis::interruptions::interruptions;
use crate::analysis::reduction;
use crate::error::Error;
use crate::lab::WLRL_BOUND;
use crate::model::Schedule;
use crate::numeric::Decimal;
use crate::scene::Source;
use crate::solve::Solver;
use crate::text::words::percent;

/// A cost to aim for by hand, as a multiple of the optimum. It leaves room, since improving interchanges can
/// run out before the optimum.
const TARGET_RATIO: f64 = 1.12;
/// A ratio to the optimum is near 1, so it takes this many places to tell two apart.
const RATIO_PLACES: usize = 4;

pub fn look_up(facts: &Facts<'_>, query: Query<'_>) -> Result<Option<Value>, Error> {
    let value = match query.name {
        "objective" => Value::exact(schedule(facts, query)?.objective()),
        "makespan" => Value::exact(schedule(facts, query)?.exact_makespan()),
        "interruptions" => Value::count(interruptions(&schedule(facts, query)?).count()),
        "ratio" => Value::fixed(1.0 + excess(facts, query)?, RATIO_PLACES),
        "excess" => Value::word(percent(excess(facts, query)?)),
        "states" => Value::grouped(states(facts, query)? as f64),

        "optimum" => Value::exact(optimum(facts)?),
        "target" => Value::grouped((optimum(facts)?.to_f64() * TARGET_RATIO).ceil()),
        "even" => Value::yes_or_no(splits_evenly(facts)?),
        "bound" => Value::fixed(WLRL_BOUND, RATIO_PLACES),
        _ => return Ok(None),
    };
    Ok(Some(value))
}

fn schedule(facts: &Facts<'_>, query: Query<'_>) -> Result<Schedule, Error> {
    let source = match query.argument {
        Some(name) => name.parse()?,
        None => facts.scene.shown,
    };
    facts.final_schedule(source)
}

fn optimum(facts: &Facts<'_>) -> Result<Decimal, Error> {
    Ok(facts.final_schedule(Source::Solver(Solver::Exact))?.objective())
}

fn excess(facts: &Facts<'_>, query: Query<'_>) -> Result<f64, Error> {
    let objective = schedule(facts, query)?.objective();
    Ok(objective.excess_over(optimum(facts)?))
}

fn states(facts: &Facts<'_>, query: Query<'_>) -> Result<u64, Error> {
    let source = query.required_argument()?.parse()?;
    let effort = facts.status(source).effort().ok_or_else(not_known)?;
    Ok(effort.states)
}

/// The numbers of a reduction can be split evenly exactly if the optimum meets the threshold (Theorems 4.3
/// and 5.2).
fn splits_evenly(facts: &Facts<'_>) -> Result<bool, Error> {
    Ok(reduction::threshold(&facts.scene.instance) == Some(optimum(facts)?))
}
