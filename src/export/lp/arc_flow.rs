//! The program for unit times: an arc flow after Kramer, Dell'Amico and Iori (2019).
//!
//! Some optimal schedule never interrupts a job (Theorem 3.6). So each job is one arc from its start to its
//! end, and lane i is a path of such arcs from time i on.

use std::collections::{BTreeMap, BTreeSet};

use super::program::{Program, check_size};
use crate::error::Error;
use crate::model::{Instance, Time};

/// An arc stands in the objective, in its job's constraint, and in the flows at its two ends.
const TERMS_PER_ARC: u64 = 4;

pub fn program(instance: &Instance) -> Result<Program, Error> {
    let mut program = Program::new("x_j_t is 1 if job j starts at time t, and then never waits.");
    let lanes = instance.lanes() as Time;
    let sum_of_lane_ends = instance.operations() + lanes * (lanes - 1) / 2;
    // The times at which a lane can be free, given the jobs so far.
    let mut reached: BTreeSet<Time> = (0..lanes).collect();
    // For each time, the arcs that leave it, less those that arrive.
    let mut flows: BTreeMap<Time, Vec<String>> = BTreeMap::new();
    let mut arcs = 0;

    // Within a lane, falling w/L is best, so a job need only follow those before it in that order.
    for job in instance.by_ratio() {
        let length = instance.length(job);
        let weight = instance.jobs()[job].weight().value();
        // A job that started later could move to the lane that ends first.
        let latest_start = (sum_of_lane_ends - length) / lanes;
        let starts: Vec<Time> = reached.range(..=latest_start).copied().collect();
        arcs += starts.len() as u64;
        check_size(TERMS_PER_ARC * arcs)?;

        let mut choices = Vec::new();
        for start in starts {
            let end = start + length;
            let arc = format!("x_{}_{start}", job + 1);
            program.add_cost(format!("+ {} {arc}", weight * end));
            choices.push(format!("+ {arc}"));
            flows.entry(start).or_default().push(format!("+ {arc}"));
            flows.entry(end).or_default().push(format!("- {arc}"));
            program.add_binary(arc);
            reached.insert(end);
        }
        program.add_constraint(choices, "= 1".into());
    }

    for (time, flow) in flows {
        let lanes_opening = u8::from(time < lanes);
        program.add_constraint(flow, format!("<= {lanes_opening}"));
    }
    Ok(program)
}
