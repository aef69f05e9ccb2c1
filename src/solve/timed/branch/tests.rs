//! The parts that only store or speed up, against the plain way. `timed/tests` has the bounds and the whole search.

use super::candidates::{Candidate, Candidates};
use super::jobs::Jobs;
use super::layer::Layer;
use super::outlook::Outlook;
use super::records::Records;
use super::sieve::Sieve;
use crate::model::{Instance, Job, ProcessingTime, Time, Weight};
use crate::numeric::Random;
use crate::solve::run::Run;
use crate::solve::tests::{Ticking, patient};
use crate::solve::timed::shop::{Cost, Shop};

/// Two jobs on four machines. The second has two loops, and weighs 1.
fn instance(weight: &str, time: &str) -> Instance {
    let row = || vec![time.parse::<ProcessingTime>().unwrap(); 4];
    let first = Job::new(1, weight.parse().unwrap()).with_time_per_loop(vec![row()]);
    let second = Job::new(2, Weight::whole(1)).with_time_per_loop(vec![row(), row()]);
    Instance::new(4, vec![first, second]).unwrap()
}

#[test]
fn a_record_holds_the_highest_numbers_of_its_shop() {
    for (weight, time) in [("1", "2"), ("1", "21"), ("1", "22"), ("999999999.999999999", "999999.999")] {
        let shop = Shop::new(&instance(weight, time));
        let format = Layer::first(&Jobs::new(&shop).unwrap()).format.next();
        let latest = shop.length(0..3);
        let dearest = shop.job_cost(0, latest) + shop.job_cost(1, latest);
        let row = [0, 1, latest / 3, latest - 1, latest];

        let mut records = Records::default();
        records.push(&format, 0, 0, &[0; 5], [0]);
        records.push(&format, dearest - 1, dearest, &row, [1]);
        let record = records.iter(&format).nth(1).unwrap();
        let mut read = [7; 5];
        record.read_row(&mut read);
        assert_eq!(
            (record.cost(), record.bound(), read, record.path()),
            (dearest - 1, dearest, row, &[1][..])
        );
    }
}

#[test]
fn halving_keeps_every_state_in_its_set_and_parts_them_by_their_bounds() {
    let shop = Shop::new(&instance("9", "50"));
    let mut layer = Layer::empty(Layer::first(&Jobs::new(&shop).unwrap()).format);
    for (started, bounds) in [(1, &[5, 9, 7][..]), (2, &[8, 7]), (3, &[6])] {
        let mut records = Records::default();
        for &bound in bounds {
            records.push(&layer.format, 0, bound, &[0; 5], []);
        }
        layer.push(started, &records);
    }
    let listed = |half: Layer| -> Vec<(u64, Vec<Cost>)> {
        let bounds = |records: &Records| records.iter(&half.format).map(|record| record.bound()).collect();
        half.groups.iter().map(|group| (group.started, bounds(&group.records))).collect()
    };
    let [higher, lower] = layer.halved().map(listed);
    assert_eq!(higher, [(1, vec![9]), (2, vec![8, 7])]);
    assert_eq!(lower, [(1, vec![5, 7]), (3, vec![6])]);
}

#[test]
fn the_sieve_drops_only_dominated_states_and_nearly_all_of_them() {
    let instance = instance("3", "50");
    let shop = Shop::new(&instance);
    let jobs = Jobs::new(&shop).unwrap();
    let first = Layer::first(&jobs);
    let parent = first.records().next().unwrap();
    let mut outlook = Outlook::new(&jobs, &[], None);
    outlook.turn_to(0b010);

    let mut random = Random::new(44);
    let mut sieve = Sieve::default();
    for (count, latest) in [(1, 0), (40, 0), (300, 3), (3000, 500)] {
        let mut candidates = Candidates::new(jobs.row_length);
        for _ in 0..count {
            let row: Vec<Time> = (0..jobs.row_length).map(|_| random.within(0..=latest).into()).collect();
            let cost = random.within(0..=4 * latest).into();
            candidates.push(Candidate { cost, bound: 0, parent, job: 0 }, &row);
        }
        let mut clock = Ticking::default();
        let kept = sieve.undominated(&candidates, &outlook, &mut Run::new(&instance, &patient(), &mut clock));
        let kept = kept.unwrap();

        let is_as_good = |one, other| outlook.is_as_good(candidates.state(one), candidates.state(other));
        assert!((0..count).all(|other| kept.iter().any(|&one| is_as_good(one, other))));
        let is_needless = |&&other: &&usize| kept.iter().any(|&one| one != other && is_as_good(one, other));
        assert!(kept.iter().filter(is_needless).count() <= kept.len() / 20);
    }
}
