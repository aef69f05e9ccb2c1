//! What colour stands for, and which view an instance gets.

use super::{Fixture, solved, texts};
use crate::chart::figure::Ink;
use crate::chart::scale::{Scale, Step};
use crate::chart::{Colouring, Colours, View, legend};
use crate::model::Instance;
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{instance, random_instance, with_random_times};

fn labels(amounts: &[f64]) -> Vec<String> {
    Scale::of(amounts).steps().iter().map(Step::label).collect()
}

#[test]
fn view_and_colour_go_by_the_number_of_jobs() {
    let mut random = Random::new(56);
    let few = random_instance(&mut random, 3..=3, 39..=39, 1..=9);
    let many = random_instance(&mut random, 3..=3, 40..=40, 1..=9);
    let timed = with_random_times(&mut random, &many, 0);
    let usual = |shop: &Instance| (View::usual_for(shop), Colours::new(shop, &[], None).colouring);
    assert_eq!(usual(&few), (View::Machines, Colouring::Job));
    assert_eq!(usual(&many), (View::Lanes, Colouring::Ratio));
    assert_eq!(usual(&timed), (View::Machines, Colouring::Ratio));

    assert_eq!(View::Machines.carried(&few, &many), View::Lanes);
    assert_eq!(View::Lanes.carried(&many, &few), View::Machines);
    assert_eq!(View::Jobs.carried(&few, &many), View::Jobs);
    assert_eq!(View::Machines.carried(&many, &many), View::Machines);
}

#[test]
fn an_amount_that_all_jobs_share_is_not_shown() {
    let colouring = |shop: Instance| Colours::new(&shop, &[], None).colouring;
    assert_eq!(colouring(instance(2, &[1, 2].repeat(20), &[1, 2].repeat(20))), Colouring::Loops);
    assert_eq!(colouring(instance(2, &[2; 40], &[1; 40])), Colouring::Job);
}

#[test]
fn shades_share_the_jobs_evenly_and_begin_at_round_numbers() {
    let thirds: Vec<f64> = (1..=60).map(|count| f64::from(count) / 3.0).collect();
    assert_eq!(labels(&thirds), ["≥ 0.33", "≥ 3.6", "≥ 7", "≥ 10.3", "≥ 13.6", "≥ 17"]);
    assert_eq!(labels(&[0.3 / 3.0, 0.1, 2.0, 1500.0]), ["0.1", "2", "1,500"]);
    assert_eq!(labels(&[1.001, 1.002]), ["≥ 1", "1.002"]);
}

#[test]
fn a_greater_ratio_is_never_lighter_and_an_equal_one_is_alike() {
    let mut random = Random::new(57);
    for _ in 0..50 {
        let shop = random_instance(&mut random, 2..=2, 1..=120, 1..=12);
        let colours = Colours::new(&shop, &[], Some(Colouring::Ratio));
        for &[greater, lesser] in shop.by_ratio().array_windows() {
            assert!(colours.ink_of(greater) >= colours.ink_of(lesser));
            if shop.jobs()[greater].cmp_ratio(&shop.jobs()[lesser]).is_eq() {
                assert_eq!(colours.ink_of(greater), colours.ink_of(lesser));
            }
        }
    }
}

#[test]
fn with_other_times_the_ratio_is_weight_per_time() {
    let shop = Instance::from_link("#m=2&L=2,1&w=6,6&t=3,0.5").unwrap().value;
    let colours = Colours::new(&shop, &[], Some(Colouring::Ratio));
    assert_eq!([colours.ink_of(0), colours.ink_of(1)], [Ink::Shade(0), Ink::Shade(5)]);

    let fixture = Fixture { colours, ..Fixture::of(solved(&shop, Solver::Wlrl)) };
    let legend = legend::for_file(&fixture.chart(View::Machines), &[]);
    assert_eq!(texts(&legend.above), ["Weight per time, w/Σp", "6", "0.5"]);
}
