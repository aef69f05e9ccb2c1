//! What is written around the staircases of the view of areas, and the margins that it needs.

use super::stairs::Naming;
use super::view::MANY_JOBS;
use super::words::Words;
use crate::model::{Instance, Schedule, Staircases, Time};
use crate::numeric::Decimal;
use crate::text::words::{grouped, signed};

pub const LARGEST_SIZE: f64 = 13.0;
/// Of a staircase's name in the margin, where there are many.
pub const MARGIN_NAME_SIZE: f64 = 10.0;
/// Between a strip and what is written at either end of it.
pub const LABEL_GAP: f64 = 6.0;
/// The strips of a preview have their labels in the left margin too.
const LEAST_LEFT: f64 = 45.0;
/// The shares of the chart's width that the margins may take, to leave most to the strips.
const MOST_LEFT: f64 = 0.25;
const MOST_RIGHT: f64 = 0.16;

/// They depend on the instance and the axis alone, so that two charts that are compared line up.
pub struct Margins {
    pub left: f64,
    /// Beyond what every chart has.
    pub right: f64,
}

impl Margins {
    pub fn new(schedule: &Schedule, naming: Naming, horizon: Time, chart_width: f64) -> Self {
        let instance = schedule.instance();
        let measured = 0..instance.jobs().len().min(MANY_JOBS);
        let cost_at_horizon = |job: usize| instance.scale().cost(instance.jobs()[job].weight(), horizon);
        let left = match naming {
            Naming::Above => widest(measured.clone().map(|job| weight(instance, job)), LARGEST_SIZE),
            Naming::InMargin => {
                // A lane of usual weight costs about half as much as this.
                let count = Staircases::most_for(instance);
                let share = instance.jobs().len().div_ceil(count) as u64;
                let costs = measured.clone().map(|job| cost_at_horizon(job) * share);
                let last_lane = Some(instance.machines() as usize - 1);
                widest(costs.map(|cost| name_and_cost(last_lane, cost)), MARGIN_NAME_SIZE)
            }
        };
        let longest_area = |job: usize| {
            let cost = cost_at_horizon(job);
            let product = product(instance, job, schedule.in_units(horizon), cost);
            Words::plain(product + &change(cost))
        };
        let right = if instance.jobs().len() < MANY_JOBS {
            widest(measured.map(longest_area), LARGEST_SIZE)
        } else {
            0.0
        };
        Self {
            left: (left + LABEL_GAP).min(MOST_LEFT * chart_width).max(LEAST_LEFT).ceil(),
            right: right.min(MOST_RIGHT * chart_width).floor(),
        }
    }
}

fn widest(labels: impl Iterator<Item = Words>, size: f64) -> f64 {
    labels.map(|words| words.width(size)).fold(0.0, f64::max)
}

pub fn name(lane: Option<usize>) -> Words {
    Words::plain(lane.map_or("All jobs".into(), |lane| format!("Lane {}", lane + 1)))
}

pub fn name_and_cost(lane: Option<usize>, cost: Decimal) -> Words {
    name(lane).followed_by(format!(": {}", grouped(cost)))
}

/// A strip's height, which names its job too.
pub fn weight(instance: &Instance, job: usize) -> Words {
    Words::subscripted("w", job + 1).followed_by(format!(" = {}", grouped(instance.jobs()[job].weight())))
}

/// A strip's area, from long to short. `excess` is by how much it is larger than in another schedule.
pub fn area(schedule: &Schedule, job: usize, excess: Decimal) -> [Words; 2] {
    let cost = schedule.cost_of(job);
    let product = product(schedule.instance(), job, schedule.in_units(schedule.completion(job)), cost);
    [product, grouped(cost)].map(|text| Words::plain(text + &change(excess)))
}

fn product(instance: &Instance, job: usize, completion: Decimal, cost: Decimal) -> String {
    format!("{}·{} = {}", grouped(instance.jobs()[job].weight()), grouped(completion), grouped(cost))
}

fn change(excess: Decimal) -> String {
    if excess == Decimal::ZERO { String::new() } else { format!(" ({})", signed(excess)) }
}
