//! The dynamic program with all that it tries kept, for the proofs that show it.

use std::collections::HashMap;

use super::lanes::JobLanes;
use crate::error::{Error, ErrorKind};
use crate::model::{Instance, Time};
use crate::numeric::Decimal;
use crate::text::words::{grouped, joined};

/// A state of the layer before, with the layer's job at the end of one lane.
#[derive(Clone)]
pub struct Child<'a> {
    pub lanes: JobLanes<'a>,
    pub cost: Decimal,
    /// An index into the children of the layer before.
    pub parent: usize,
    pub lane: usize,
    /// The earlier child of this layer that held the same state when this one came.
    pub rival: Option<usize>,
    /// Whether it is the cheapest of its state in the end. Of equal ones, the first is.
    pub is_kept: bool,
}

/// The first layer has no job, and only the empty schedule. Layer k has the first k jobs by falling w/L.
pub fn layers(instance: &Instance, most_children: usize) -> Result<Vec<Vec<Child<'_>>>, Error> {
    let empty = Child {
        lanes: JobLanes::empty(instance),
        cost: Decimal::ZERO,
        parent: 0,
        lane: 0,
        rival: None,
        is_kept: true,
    };
    let mut layers = vec![vec![empty]];
    let mut count = 0;
    for job in instance.by_ratio() {
        let next = grown(&layers[layers.len() - 1], job);
        count += next.len();
        if count > most_children {
            let reason = format!(
                "the dynamic program tries more than {} partial schedules here, too many to show",
                grouped(most_children)
            );
            return Err(Error::new(ErrorKind::Unsupported, reason));
        }
        layers.push(next);
    }
    Ok(layers)
}

fn grown<'a>(parents: &[Child<'a>], job: usize) -> Vec<Child<'a>> {
    let mut children: Vec<Child<'a>> = Vec::new();
    let mut holders: HashMap<Vec<Time>, usize> = HashMap::new();
    for (parent, state) in parents.iter().enumerate().filter(|(_, state)| state.is_kept) {
        for lane in 0..state.lanes.jobs.len() {
            let mut lanes = state.lanes.clone();
            lanes.jobs[lane].push(job);
            let cost = lanes.cost();
            let rival = holders.get(&lanes.ends()).copied();
            let is_kept = rival.is_none_or(|rival| cost < children[rival].cost);
            if is_kept {
                holders.insert(lanes.ends(), children.len());
                if let Some(rival) = rival {
                    children[rival].is_kept = false;
                }
            }
            children.push(Child { lanes, cost, parent, lane, rival, is_kept });
        }
    }
    children
}

/// For each layer, the index of the child that leads to the optimum.
pub fn optimal_path(layers: &[Vec<Child<'_>>]) -> Vec<usize> {
    let last = &layers[layers.len() - 1];
    let mut index = (0..last.len()).min_by_key(|&index| last[index].cost).unwrap_or(0);
    let mut path = vec![0; layers.len()];
    for (layer, children) in layers.iter().enumerate().rev() {
        path[layer] = index;
        index = children[index].parent;
    }
    path
}

impl Child<'_> {
    /// When each lane ends, such as `(6, 7)`.
    pub fn state(&self) -> String {
        format!("({})", joined(self.lanes.ends(), ", "))
    }
}
