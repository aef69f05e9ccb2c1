//! Facts about what the reader has chosen, and how far they have played.

use super::context::Facts;
use super::query::Query;
use super::value::Value;
use crate::error::Error;
use crate::solve::fptas;

pub fn look_up(facts: &Facts<'_>, query: Query<'_>) -> Result<Option<Value>, Error> {
    let scene = facts.scene;
    let value = match query.name {
        "shown" => Value::word(scene.shown.name()),
        "view" => Value::word(scene.view.name()),
        "epsilon" => Value::float(scene.options.epsilon()),
        "inner-epsilon" => Value::rough(fptas::inner_epsilon(&scene.instance, &scene.options)),
        "run" => Value::whole(scene.simulation.run + 1),
        "runs" => Value::whole(scene.simulation.runs),
        "position" => Value::whole(facts.player.current),
        // A player that has nothing to play yet must not count as played to its end.
        "last-position" => Value::whole(facts.player.last.max(1)),
        _ => return Ok(None),
    };
    Ok(Some(value))
}
