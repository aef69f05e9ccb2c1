//! Each bound and each rule that prunes, against trying every way to go on from a random state.

use crate::model::{Instance, Job, Time, Weight};
use crate::numeric::Random;
use crate::solve::run::Run;
use crate::solve::tests::{Ticking, patient};
use crate::solve::timed::anneal::Annealing;
use crate::solve::timed::beam::Race;
use crate::solve::timed::blend::{self, Blend, Scope};
use crate::solve::timed::branch::{Branching, Jobs, Outlook};
use crate::solve::timed::incumbent::Incumbent;
use crate::solve::timed::prices::{Ascent, Certificate, Tariff};
use crate::solve::timed::shop::{Cost, Shop};

fn with_run<T>(instance: &Instance, work: impl FnOnce(&mut Run<'_>) -> T) -> T {
    work(&mut Run::new(instance, &patient(), &mut Ticking::default()))
}

fn small_instance(random: &mut Random, round: usize) -> Instance {
    instance_within(8, random, round)
}

/// By turns its times are small and often 0, whole, with decimals, or at the limits. Some jobs
/// have the very same times.
fn instance_within(most_loops: u32, random: &mut Random, round: usize) -> Instance {
    let machines = random.within(1..=4);
    let time = |random: &mut Random| match round % 4 {
        0 => random.within(0..=2).to_string(),
        1 => random.within(1..=99).to_string(),
        2 => format!("{}.{:03}", random.within(0..=9), random.within(0..=999)),
        _ => ["0", "0.001", "999999.999", "500000"][random.index(4)].into(),
    };
    let mut jobs: Vec<Job> = Vec::new();
    let mut rows: Vec<Vec<crate::model::ProcessingTime>> = Vec::new();
    while jobs.len() < 5 && jobs.iter().map(Job::loops).sum::<u32>() + 3 <= most_loops {
        if rows.is_empty() || random.index(4) > 0 {
            let row = |random: &mut Random| (0..machines).map(|_| time(random).parse().unwrap()).collect();
            rows = (0..random.within(1..=3)).map(|_| row(random)).collect();
        }
        let weight = match round % 4 {
            3 => ["0.000000001", "999999999.999999999", "7"][random.index(3)].parse().unwrap(),
            _ => Weight::whole(random.within(1..=9)),
        };
        jobs.push(Job::new(rows.len() as u32, weight).with_time_per_loop(rows.clone()));
    }
    Instance::new(machines, jobs).unwrap_or_else(|_| instance_within(most_loops, random, round))
}

fn job_by_job(shop: &Shop) -> Vec<usize> {
    (0..shop.job_count()).flat_map(|job| shop.loops(job).map(move |_| job)).collect()
}

fn shuffle(items: &mut [usize], random: &mut Random) {
    for last in (1..items.len()).rev() {
        items.swap(last, random.index(last + 1));
    }
}

/// Over all orders that keep the first `fixed` entries.
fn least_cost(shop: &Shop, sequence: &mut [usize], fixed: usize) -> Cost {
    let mut least = shop.cost(sequence);
    for next in fixed..sequence.len() {
        if !sequence[fixed..next].contains(&sequence[next]) {
            sequence.swap(fixed, next);
            least = least.min(least_cost(shop, sequence, fixed + 1));
            sequence.swap(fixed, next);
        }
    }
    least
}

/// The started loops, the cost and the row after these.
fn state_after(jobs: &Jobs<'_>, prefix: &[usize]) -> (u64, Cost, Vec<Time>) {
    let shop = jobs.shop;
    let mut next = shop.first_loop.clone();
    let mut ends = vec![0; shop.job_count()];
    let mut row = vec![0; jobs.row_length];
    let mut started = 0;
    for &job in prefix {
        ends[job] = shop.run_loop(&mut row[..shop.machines], next[job], ends[job]);
        started |= 1 << next[job];
        next[job] += 1;
    }
    for open in jobs.open(started).filter(|open| open.place >= shop.machines) {
        row[open.place] = ends[open.job];
    }
    let finished = (0..shop.job_count()).filter(|&job| next[job] == shop.loops(job).end);
    (started, finished.map(|job| shop.job_cost(job, ends[job])).sum(), row)
}

fn random_tariff(shop: &Shop, random: &mut Random) -> Tariff {
    let longest = (0..shop.job_count()).map(|job| shop.length(shop.loops(job))).max().unwrap().max(1);
    let period_bits = longest.ilog2().saturating_sub(random.within(0..=4));
    let periods = longest.div_ceil(1 << period_bits) as usize + random.index(8);
    Tariff {
        period_bits,
        periods,
        prices: (0..periods * shop.machines).map(|_| 0.5 * random.share() - 0.1).collect(),
    }
}

#[test]
fn no_bound_is_above_the_best_way_on_from_any_state() {
    let mut random = Random::new(40);
    let mut tight = [0; 3];
    for round in 0..600 {
        let instance = small_instance(&mut random, round);
        let shop = Shop::new(&instance);
        let jobs = Jobs::new(&shop).unwrap();
        let blends: Vec<Blend> = Blend::all(&shop, Scope::EveryState).collect();
        let mut sequence = job_by_job(&shop);
        let optimum = least_cost(&shop, &mut sequence, 0);
        for blend in Blend::all(&shop, Scope::FirstState) {
            assert!(blend.first_bound(&shop, &blend::first_arrivals(&shop)) <= optimum, "{instance:?}");
        }

        with_run(&instance, |run| {
            let mut incumbent = Incumbent::new(&shop, &sequence, run);
            let mut ascent = Ascent::new(&shop, &sequence);
            for _ in 0..400 {
                ascent.take_turn(&mut incumbent, run).unwrap();
            }
            let at_random = Certificate::new(&shop, &random_tariff(&shop, &mut random), run).unwrap();
            for certificate in [ascent.certificate().unwrap(), &at_random] {
                assert!(certificate.bound <= optimum, "{instance:?}");
                tight[0] += usize::from(certificate.bound == optimum);
                let mut outlook = Outlook::new(&jobs, &blends, Some(certificate));
                for fixed in 0..=sequence.len() {
                    shuffle(&mut sequence, &mut random);
                    let (started, cost, mut row) = state_after(&jobs, &sequence[..fixed]);
                    let least = least_cost(&shop, &mut sequence, fixed);
                    outlook.turn_to(started);
                    let quick_bound =
                        outlook.by_blends(&row).fold(outlook.quickly_by_prices(&row), Cost::max);
                    assert!(cost + quick_bound <= least, "{instance:?}");
                    let free: Vec<f64> = row[..shop.machines].iter().map(|&time| time as f64).collect();
                    outlook.fit_pairs(&free, random.index(30));
                    let by_pairs = cost + outlook.by_pairs(&row);
                    assert!(by_pairs <= least, "{instance:?}");
                    tight[2] += usize::from(by_pairs == least && outlook.open.len() > 1);
                    let bound = cost + outlook.tighten(&mut row, Cost::MAX);
                    assert!(bound <= least, "{instance:?}");
                    tight[1] += usize::from(bound == least);
                }
            }
        });
    }
    assert!(tight[0] > 10 && tight[1] > 1000 && tight[2] > 100, "{tight:?}");
}

#[test]
fn a_state_that_counts_as_good_has_as_good_a_way_on() {
    let mut random = Random::new(41);
    let mut dominated = 0;
    let mut by_dearer = 0;
    for round in 0..12_000 {
        let instance = small_instance(&mut random, round);
        let shop = Shop::new(&instance);
        let jobs = Jobs::new(&shop).unwrap();
        let mut one = job_by_job(&shop);
        shuffle(&mut one, &mut random);
        let fixed = random.index(one.len()).max(one.len() / 2);
        let mut other = one.clone();
        shuffle(&mut other[..fixed], &mut random);

        let (started, cost, mut row) = state_after(&jobs, &one[..fixed]);
        let (_, other_cost, mut other_row) = state_after(&jobs, &other[..fixed]);
        let mut outlook = Outlook::new(&jobs, &[], None);
        outlook.turn_to(started);
        outlook.tighten(&mut row, Cost::MAX);
        outlook.tighten(&mut other_row, Cost::MAX);
        if one != other && outlook.is_as_good((cost, &row), (other_cost, &other_row)) {
            assert!(
                least_cost(&shop, &mut one, fixed) <= least_cost(&shop, &mut other, fixed),
                "{instance:?}"
            );
            dominated += 1;
            by_dearer += usize::from(cost > other_cost);
        }
    }
    assert!(dominated > 500 && by_dearer > 10, "{dominated}, {by_dearer}");
}

/// It begins from a poor schedule, and with little memory must halve its layers all the time. Every seventh
/// instance is larger, and has prices.
#[test]
fn branching_alone_finds_the_optimum_with_any_memory() {
    let mut random = Random::new(42);
    for round in 0..1500 {
        let is_larger = round % 7 == 0;
        let instance = instance_within(if is_larger { 11 } else { 8 }, &mut random, round);
        let shop = Shop::new(&instance);
        let mut sequence = job_by_job(&shop);
        let optimum = least_cost(&shop, &mut sequence, 0);
        shuffle(&mut sequence, &mut random);
        with_run(&instance, |run| {
            let mut incumbent = Incumbent::new(&shop, &sequence, run);
            let mut ascent = Ascent::new(&shop, &sequence);
            for _ in 0..if is_larger { 400 } else { 0 } {
                ascent.take_turn(&mut incumbent, run).unwrap();
            }
            let mut branching = Branching::within(&shop, [0, 3000, 1 << 24][round % 3]).unwrap();
            while !incumbent.is_optimal() {
                branching.take_turn(ascent.certificate(), &mut incumbent, run).unwrap();
                assert!(run.lower_bound.unwrap() <= shop.objective(optimum), "{instance:?}");
            }
            assert_eq!(incumbent.cost, optimum, "{instance:?}");
        });
    }
}

#[test]
fn the_beam_and_annealing_each_find_nearly_every_small_optimum() {
    let mut random = Random::new(43);
    let mut found = [0; 2];
    for round in 0..200 {
        let instance = small_instance(&mut random, round);
        let shop = Shop::new(&instance);
        let mut sequence = job_by_job(&shop);
        let optimum = least_cost(&shop, &mut sequence, 0);
        with_run(&instance, |run| {
            let mut incumbents = [(); 2].map(|()| Incumbent::new(&shop, &sequence, run));
            let mut race = Race::new(&shop);
            let mut annealing = Annealing::new(&shop);
            for turn in 0..60 {
                race.take_turn(&mut incumbents[0], run).unwrap();
                if turn < 6 {
                    annealing.take_turn(&mut incumbents[1], run).unwrap();
                }
            }
            for (found, incumbent) in found.iter_mut().zip(incumbents) {
                assert!(incumbent.cost >= optimum, "{instance:?}");
                *found += usize::from(incumbent.cost == optimum);
            }
        });
    }
    assert!(found.iter().all(|&count| count >= 170), "{found:?}");
}
