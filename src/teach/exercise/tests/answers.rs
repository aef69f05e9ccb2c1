//! Each kind's answers, worked out afresh from what the student is given, and by other means.

use std::collections::{BTreeMap, BTreeSet};

use super::drawn;
use crate::analysis::reduction::threshold;
use crate::model::{Instance, Lanes, Schedule, Timeline};
use crate::solve::dispatch::Rule;
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::teach::exercise::drawing::whole;
use crate::teach::exercise::{Exercise, Key, Kind};
use crate::text::words::joined;

type Starts = Vec<Vec<i64>>;

/// An instance in plain numbers.
struct Shop {
    machines: i64,
    lengths: Vec<i64>,
    weights: Vec<i64>,
}

impl Shop {
    fn of(instance: &Instance) -> Self {
        let machines = i64::from(instance.machines());
        let lengths = instance.jobs().iter().map(|job| machines * i64::from(job.loops())).collect();
        let weights = instance.jobs().iter().map(|job| whole(job.weight().value())).collect();
        Self { machines, lengths, weights }
    }

    fn cost(&self, starts: &Starts) -> i64 {
        starts
            .iter()
            .zip(&self.weights)
            .map(|(job, weight)| weight * (job[job.len() - 1] + self.machines))
            .sum()
    }

    fn is_early(&self, starts: &Starts) -> bool {
        starts.iter().any(|job| job.array_windows().any(|[start, next]| next - start < self.machines))
    }

    /// The starts after the progressions at two times have traded places. `None` if one holds the other.
    fn interchanged(&self, starts: &Starts, first: i64, second: i64) -> Option<Starts> {
        let taken = starts.concat();
        let run = |from: i64| -> Vec<i64> {
            (from..).step_by(self.machines as usize).take_while(|time| taken.contains(time)).collect()
        };
        let earlier = run(first);
        let later = run(second);
        let moved = |time: &i64| match (earlier.contains(time), later.contains(time)) {
            (true, _) => time + (second - first),
            (_, true) => time - (second - first),
            _ => *time,
        };
        (!earlier.contains(&second))
            .then(|| starts.iter().map(|job| job.iter().map(moved).collect()).collect())
    }

    /// The least cost for each way in which two lanes can end, with so many jobs.
    fn layer(&self, jobs: usize) -> BTreeMap<String, i64> {
        let mut layer = BTreeMap::new();
        for lanes in 0..1 << jobs {
            let mut ends = [0, 1];
            let mut cost = 0;
            for job in 0..jobs {
                let end = &mut ends[lanes >> job & 1];
                *end += self.lengths[job];
                cost += self.weights[job] * *end;
            }
            let least = layer.entry(format!("({}, {})", ends[0], ends[1])).or_insert(cost);
            *least = cost.min(*least);
        }
        layer
    }

    /// Of any of the jobs that have a price, in any order.
    fn least_net_cost(&self, time: i64, prices: &BTreeMap<usize, i64>) -> i64 {
        let with_first = |(&job, price): (&usize, &i64)| {
            let end = time + self.lengths[job];
            let mut others = prices.clone();
            others.remove(&job);
            self.weights[job] * end - price + self.least_net_cost(end, &others)
        };
        prices.iter().map(with_first).fold(0, i64::min)
    }
}

fn is_taken_twice(starts: &Starts) -> bool {
    let all = starts.concat();
    all.iter().collect::<BTreeSet<_>>().len() < all.len()
}

fn starts_of(schedule: &Schedule) -> Starts {
    schedule.starts().iter().map(|job| job.iter().map(|&start| start as i64).collect()).collect()
}

fn charted(exercise: &dyn Exercise) -> Schedule {
    exercise.scene("").unwrap().hand.unwrap()
}

/// By a solver that no exercise uses.
fn optimum(instance: &Instance) -> i64 {
    whole(solve(instance, Solver::Exact, &patient()).unwrap().schedule().objective())
}

/// The number that follows each use of a phrase.
fn numbers_after(text: &str, phrase: &str) -> Vec<i64> {
    let number = |rest: &str| rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok();
    text.split(phrase).skip(1).filter_map(number).collect()
}

/// The right numbers of the exercise's form for a quiz.
fn closed_numbers(exercise: &dyn Exercise) -> Vec<i64> {
    let right = |key: &Key| match key {
        Key::Number { right, .. } => Some(*right),
        Key::Choices(_) => None,
    };
    exercise.closed().questions.iter().filter_map(|question| right(&question.key)).collect()
}

#[test]
fn evaluate_has_a_job_that_waits() {
    for exercise in drawn(Kind::Evaluate) {
        let shop = Shop::of(exercise.instance());
        let starts = starts_of(&charted(&*exercise));
        let mut numbers: Vec<i64> = starts.iter().map(|job| job[job.len() - 1] + shop.machines).collect();
        assert!((0..starts.len()).any(|job| numbers[job] > starts[job][0] + shop.lengths[job]));
        numbers.push(shop.cost(&starts));
        assert_eq!(exercise.solution().answer, joined(&numbers, ", "));
        assert_eq!(closed_numbers(&*exercise), numbers);
    }
}

#[test]
fn a_rule_gives_a_sequence_that_the_others_do_not() {
    for exercise in drawn(Kind::Rule) {
        let shop = Shop::of(exercise.instance());
        // Among equals the first is chosen, which is the lower job number.
        let sequence_of = |rule: &str| {
            let mut left: Vec<i64> = shop.lengths.iter().map(|length| length / shop.machines).collect();
            let mut ready = vec![0; left.len()];
            let mut sequence = Vec::new();
            for time in 0..shop.lengths.iter().sum() {
                let waiting = (0..left.len()).filter(|&job| left[job] > 0 && ready[job] <= time);
                let chosen = waiting.min_by_key(|&job| match rule {
                    "LRL" => (left[job], -shop.weights[job]),
                    "MRL" => (-left[job], 0),
                    // Every count of loops divides 6.
                    _ => (-6 * shop.weights[job] / left[job], 0),
                });
                if let Some(job) = chosen {
                    left[job] -= 1;
                    ready[job] = time + shop.machines;
                    sequence.push(job as i64 + 1);
                }
            }
            sequence
        };
        for rule in ["LRL", "WLRL", "MRL"] {
            let is_asked = exercise.title() == format!("Apply {rule} by hand");
            assert_eq!(exercise.judge(0, &joined(sequence_of(rule), " ")).is_ok(), is_asked);
            assert_eq!(closed_numbers(&*exercise) == sequence_of(rule), is_asked);
        }
    }
}

#[test]
fn improve_takes_every_improving_interchange_and_has_few() {
    for exercise in drawn(Kind::Improve) {
        let shop = Shop::of(exercise.instance());
        let timeline = Timeline::new(charted(&*exercise));
        let starts = starts_of(timeline.schedule());
        let mut gains = Vec::new();
        let mut traps = 0;
        for (index, second) in timeline.slots().iter().enumerate() {
            for first in &timeline.slots()[..index] {
                let after = shop.interchanged(&starts, first.start as i64, second.start as i64);
                let change = after.as_ref().map_or(0, |after| shop.cost(after) - shop.cost(&starts));
                let is_feasible =
                    after.is_some_and(|after| !shop.is_early(&after) && !is_taken_twice(&after));
                let answer = format!("{} {}", second.id.dotted(), first.id.dotted());
                assert_eq!(exercise.judge(0, &answer).is_ok(), is_feasible && change < 0);
                match (change < 0, is_feasible) {
                    (true, true) => gains.push(change),
                    (true, false) => traps += 1,
                    (false, _) => {}
                }
            }
        }
        assert!((1..=3).contains(&gains.len()) && traps > 0);
        assert_eq!(closed_numbers(&*exercise), [gains.into_iter().min().unwrap()]);
    }
}

#[test]
fn wlrl_can_be_beaten() {
    for exercise in drawn(Kind::Beat) {
        let wlrl = Rule::Wlrl.schedule(exercise.instance()).unwrap();
        assert_eq!(charted(&*exercise), wlrl);
        let optimum = optimum(exercise.instance());
        assert!(optimum * 100 < whole(wlrl.objective()) * 99);
        assert_eq!(closed_numbers(&*exercise), [optimum]);
        let own = joined(Timeline::new(wlrl).sequence().iter().map(|job| job + 1), " ");
        assert!(exercise.judge(0, &own).is_err());
    }
}

#[test]
fn an_interchange_fails_in_at_most_one_way_and_changes_the_cost() {
    for exercise in drawn(Kind::Feasible) {
        let shop = Shop::of(exercise.instance());
        let starts = starts_of(&charted(&*exercise));
        let [first, second] = numbers_after(&exercise.prompt(), "starts at ")[..] else { panic!() };
        let after = shop.interchanged(&starts, first, second).unwrap();
        let outcome = match (shop.is_early(&after), is_taken_twice(&after)) {
            (false, false) => "yes",
            (true, false) => "early",
            (false, true) => "taken",
            (true, true) => panic!("two choices are right"),
        };
        let change = shop.cost(&after) - shop.cost(&starts);
        assert_ne!(change, 0);
        assert_eq!(exercise.solution().answer, format!("{change};{outcome}"));
    }
}

#[test]
fn an_exchange_brings_lrls_next_job_to_its_place_and_lowers_the_cost() {
    for exercise in drawn(Kind::Exchange) {
        let instance = exercise.instance();
        let shop = Shop::of(instance);
        let jobs = 0..shop.lengths.len();
        for (a, b) in jobs.clone().flat_map(|a| jobs.clone().map(move |b| (a, b))) {
            assert!(shop.lengths[a] >= shop.lengths[b] || shop.weights[a] >= shop.weights[b]);
        }

        let starts = starts_of(&charted(&*exercise));
        let by_lrl = starts_of(&Rule::Lrl.schedule(instance).unwrap());
        let next =
            jobs.clone().filter(|&job| starts[job] != by_lrl[job]).min_by_key(|&job| by_lrl[job][0]).unwrap();
        assert_eq!(numbers_after(&exercise.prompt(), "LRL starts job "), [next as i64 + 1]);
        assert_eq!(numbers_after(&exercise.prompt(), "at time "), [by_lrl[next][0]]);

        let mut lanes = vec![Vec::new(); shop.machines as usize];
        let mut by_start: Vec<usize> = jobs.collect();
        by_start.sort_by_key(|&job| starts[job][0]);
        for job in by_start {
            lanes[(starts[job][0] % shop.machines) as usize].push(job);
        }
        let [lane_a, lane_b] = [by_lrl[next][0], starts[next][0]].map(|time| (time % shop.machines) as usize);
        let mut cut = |lane: usize, time: i64| -> Vec<usize> {
            lanes[lane].extract_if(.., |job| starts[*job][0] >= time).collect()
        };
        let mut a = cut(lane_a, by_lrl[next][0]);
        let mut b = cut(lane_b, starts[next][0]);
        let weight = |tail: &[usize]| tail.iter().map(|&job| shop.weights[job]).sum::<i64>();
        assert_ne!(weight(&a), weight(&b));
        let case = if weight(&a) < weight(&b) {
            std::mem::swap(&mut a, &mut b);
            "i"
        } else {
            std::mem::swap(&mut a[0], &mut b[0]);
            "ii"
        };
        lanes[lane_a].extend(a);
        lanes[lane_b].extend(b);
        let change = whole(Lanes(lanes).schedule(instance).unwrap().objective()) - shop.cost(&starts);
        assert!(change < 0);
        assert_eq!(exercise.solution().answer, format!("{case};{change}"));
    }
}

#[test]
fn a_layer_merges_states_and_holds_the_optimum() {
    for exercise in drawn(Kind::Layer) {
        let shop = Shop::of(exercise.instance());
        let jobs = shop.lengths.len();
        let rows = exercise.table().unwrap().rows;
        let given: BTreeMap<String, i64> =
            rows.iter().map(|row| (row[0].clone(), row[1].parse().unwrap())).collect();
        assert_eq!(given, shop.layer(jobs - 1));

        let layer = shop.layer(jobs);
        assert!(layer.len() < 2 * given.len());
        let label = &exercise.blanks()[1].label;
        let kept = layer[label.split('$').nth(1).unwrap()];
        assert_eq!(
            exercise.solution().answer,
            format!("{};{kept};{}", layer.len(), optimum(exercise.instance()))
        );
    }
}

#[test]
fn a_partition_is_not_settled_at_a_glance() {
    for exercise in drawn(Kind::Partition) {
        let instance = exercise.instance();
        let numbers = Shop::of(instance).weights;
        let sum: i64 = numbers.iter().sum();
        assert!(sum % 2 == 0 && numbers.iter().all(|number| 2 * number < sum));
        let threshold = whole(threshold(instance).unwrap());
        let optimum = optimum(instance);
        let is_even = if optimum == threshold { "yes" } else { "no" };
        assert_eq!(exercise.solution().answer, format!("{threshold};{optimum};{is_even}"));
    }
}

#[test]
fn prices_give_a_true_bound_that_says_something() {
    for exercise in drawn(Kind::Prices) {
        let shop = Shop::of(exercise.instance());
        let rows = exercise.table().unwrap().rows;
        let prices: BTreeMap<usize, i64> =
            rows.iter().map(|row| row[1].parse().unwrap()).enumerate().collect();
        let net_costs: Vec<i64> = (0..shop.machines).map(|lane| shop.least_net_cost(lane, &prices)).collect();
        let bound = prices.values().chain(&net_costs).sum::<i64>();
        let without_waiting =
            shop.lengths.iter().zip(&shop.weights).map(|(length, weight)| length * weight).sum();
        assert!(net_costs.iter().all(|&cost| cost < 0));
        assert!(bound > without_waiting && bound <= optimum(exercise.instance()));
        assert_eq!(exercise.solution().answer, format!("{};{bound}", joined(net_costs, ";")));
    }
}
