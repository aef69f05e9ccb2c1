//! Facts about the proof that the scene runs. A step goes by its number, or by its kind for the first of those.

use super::context::Facts;
use super::query::{Query, not_known};
use super::value::Value;
use crate::error::Error;
use crate::proof::Step;

pub fn look_up(facts: &Facts<'_>, query: Query<'_>) -> Result<Option<Value>, Error> {
    let value = match query.name {
        "find" => Value::count(find(facts.proof()?, query.required_argument()?)?),
        "proof" => {
            let schedule = facts.final_schedule(facts.scene.shown)?;
            value_in(&facts.scene.current_step(facts.proof()?, &schedule)?, query.required_argument()?)?
        }
        "step" => {
            let Some((which, name)) = query.required_argument()?.split_once(' ') else {
                return Err(Error::invalid("it needs a step, and the name of a value"));
            };
            let steps = facts.proof()?;
            value_in(&steps[find(steps, which)?], name)?
        }
        _ => return Ok(None),
    };
    Ok(Some(value))
}

fn find(steps: &[Step], which: &str) -> Result<usize, Error> {
    match which.parse::<usize>() {
        Ok(index) if index < steps.len() => Ok(index),
        _ => steps.iter().position(|step| step.kind == which).ok_or_else(not_known),
    }
}

fn value_in(step: &Step, name: &str) -> Result<Value, Error> {
    match name {
        "cost" => Ok(Value::exact(step.cost)),
        _ => step.value(name).map(Value::literal).ok_or_else(not_known),
    }
}
