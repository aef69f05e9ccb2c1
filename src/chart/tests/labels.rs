//! A label tells its job from the others.

use super::{Fixture, solved, texts};
use crate::chart::names::Names;
use crate::chart::{Chart, Room, View};
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{instance, random_instance};

fn shortened<const N: usize>(names: [&str; N]) -> [String; N] {
    let shortener = Names::among(names, 10);
    names.map(|name| shortener.short(name))
}

#[test]
fn long_names_keep_the_part_in_which_they_differ() {
    assert_eq!(shortened(["Gear", "Gearbox"]), ["Gear", "Gearbox"]);
    assert_eq!(shortened(["Customer order 101", "Customer order 108"]), ["…101", "…108"]);
    assert_eq!(shortened(["ProductionOrder101", "ProductionOrder108"]), ["…101", "…108"]);
    assert_eq!(shortened(["Lot 7 for the north", "Lot 12 for the north"]), ["Lot 7…", "Lot 12…"]);
    assert_eq!(shortened(["Wafer lot Ä of week 9", "Wafer lot Ö of week 9"]), ["…Ä…", "…Ö…"]);
    assert_eq!(shortened(["Alpha customer lot 1", "Omega customer lot 2"]), ["Alpha…ot 1", "Omega…ot 2"]);
    assert_eq!(shortened(["A name of its own"]), ["A nam… own"]);
}

#[test]
fn jobs_of_one_name_differ_by_their_numbers() {
    let plain = instance(1, &[1, 1], &[1, 1]);
    let shop = plain.with_jobs(vec![plain.jobs()[0].clone().named("Gear"); 2]).unwrap();
    let figure = Fixture::of(solved(&shop, Solver::Lrl)).chart(View::Jobs).figure();
    assert_eq!(texts(&figure.below)[..2], ["1: Gear", "2: Gear"]);
}

#[test]
fn every_row_of_jobs_has_its_label() {
    let mut random = Random::new(58);
    for (jobs, room) in [(35, Room::Ample), (46, Room::Ample), (80, Room::Ample), (50, Room::ForChart(300.0))]
    {
        let shop = random_instance(&mut random, 4..=4, jobs..=jobs, 1..=6);
        for solver in [Solver::Wlrl, Solver::Mrl] {
            let fixture = Fixture::of(solved(&shop, solver));
            let figure = Chart { room, ..fixture.chart(View::Jobs) }.figure();
            let in_margin = texts(&figure.below);
            let beside_bars = texts(&figure.above);
            for job in 1..=jobs {
                let is_labelled =
                    in_margin.contains(&format!("Job {job}")) || beside_bars.contains(&job.to_string());
                assert!(is_labelled, "job {job} of {jobs}");
            }
        }
    }
}
