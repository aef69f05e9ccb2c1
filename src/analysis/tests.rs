//! Tests of the analysis, on the paper's example and on random schedules.

use super::adapt::adapt;
use super::floor::{Whereabouts, whereabouts};
use super::handmade::{close_up, move_loop};
use super::interchange::{Interchange, improving};
use super::interruptions::{Case, interruptions, step};
use super::progression::Progression;
use crate::error::Error;
use crate::model::Slot;
use crate::model::{Time, Timeline};
use crate::numeric::{Decimal, Random};
use crate::testing::{instance, l, paper_schedule, random_instance, random_schedule};

#[test]
fn the_papers_schedule() {
    let timeline = paper_schedule();
    assert_eq!(timeline.schedule().objective().to_string(), "150");
    assert_eq!(timeline.schedule().completions(), [12, 9, 10, 13, 17]);
}

#[test]
fn the_papers_progression() {
    let timeline = paper_schedule();
    let progression = Progression::of(&timeline, l(4, 1));
    assert_eq!(progression.loops(&timeline).collect::<Vec<_>>(), [l(4, 1), l(3, 1), l(3, 2), l(4, 3)]);
    assert_eq!(progression.weight.to_string(), "4");
}

#[test]
fn the_papers_interchange() {
    let timeline = paper_schedule();
    let interchange = Interchange::between(&timeline, l(5, 2), l(3, 1)).unwrap();
    assert_eq!(interchange.delta(), 4);
    assert_eq!(interchange.change(), Decimal::ZERO);

    let after = interchange.apply(timeline.schedule()).unwrap();
    assert_eq!(after.starts(), [vec![2, 9], vec![3, 6], vec![8, 11], vec![1, 5, 14], vec![0, 4, 7, 10]]);
    assert_eq!(after.objective().to_string(), "150");
}

#[test]
fn an_infeasible_interchange_names_its_loops() {
    let timeline = paper_schedule();
    assert_eq!(Interchange::between(&timeline, l(4, 1), l(3, 2)), None);
    let interchange = Interchange::between(&timeline, l(1, 1), l(2, 2)).unwrap();
    let conflict = interchange.apply(timeline.schedule()).unwrap_err();
    assert_eq!(conflict.loops(), [l(1, 1), l(1, 2)]);
    assert_eq!(
        Error::from(conflict).to_string(),
        "loop 2 of job 1 would start at 5, before its loop 1 ends at 9"
    );
}

/// The interchange of every pair of loops that has one, feasible or not.
fn every_interchange(timeline: &Timeline) -> Vec<Interchange> {
    let mut interchanges = Vec::new();
    for (index, &Slot { id: a, .. }) in timeline.slots().iter().enumerate() {
        for &Slot { id: b, .. } in &timeline.slots()[index + 1..] {
            if let Some(interchange) = Interchange::between(timeline, a, b) {
                interchanges.push(interchange);
            }
        }
    }
    interchanges
}

#[test]
fn interchanges_follow_their_formula_and_the_improving_ones_are_all_listed() {
    let mut random = Random::new(1);
    let mut feasible = 0;
    let mut infeasible = 0;
    for _ in 0..4000 {
        let shop = random_instance(&mut random, 1..=4, 1..=5, 1..=3);
        let timeline = random_schedule(&mut random, &shop);
        let before = timeline.schedule().objective();
        let mut better = Vec::new();
        for interchange in every_interchange(&timeline) {
            let Ok(after) = interchange.apply(timeline.schedule()) else {
                infeasible += 1;
                continue;
            };
            feasible += 1;
            assert_eq!(after.objective() - before, interchange.change());
            if after.objective() < before {
                better.push(interchange);
            }
        }
        better.sort_by_key(Interchange::change);
        assert_eq!(improving(&timeline).unwrap().collect::<Vec<_>>(), better);
    }
    assert!(feasible > 5000);
    assert!(infeasible > 5000);
}

#[test]
fn removing_interruptions_ends_and_never_raises_the_objective() {
    let mut random = Random::new(2);
    let mut exchanges = 0;
    let mut advances = 0;
    let mut chains = 0;
    let mut overtakes = 0;
    for _ in 0..6000 {
        let shop = random_instance(&mut random, 1..=5, 1..=7, 1..=4);
        let mut timeline = random_schedule(&mut random, &shop);
        let mut steps = 0;
        while let Some(step) = step(&timeline).unwrap() {
            assert!(step.after.objective() <= timeline.schedule().objective());
            match step.case {
                Case::Exchange => exchanges += 1,
                Case::Advance => advances += 1,
                Case::Chain => chains += 1,
                Case::Overtake => overtakes += 1,
            }
            timeline = Timeline::new(step.after);
            steps += 1;
            assert!(steps < 100);
        }
        assert_eq!(interruptions(timeline.schedule()).count(), 0);
    }
    let seen = [exchanges, advances, chains, overtakes];
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn a_moved_loop_lands_where_asked_or_is_refused_for_its_own_job() {
    let mut random = Random::new(3);
    for _ in 0..3000 {
        let shop = random_instance(&mut random, 1..=4, 1..=5, 1..=3);
        let timeline = random_schedule(&mut random, &shop);
        let id = timeline.slots()[random.index(timeline.slots().len())].id;
        let target = random.within(0..=timeline.makespan() as u32).into();
        let before = timeline.schedule();
        let passes_own =
            target < before.ready(id) || id.next(&shop).is_some_and(|next| before.start(next) < target);
        match move_loop(&timeline, id, target) {
            Ok(after) => assert!(!passes_own && after.start(id) == target),
            Err(conflict) => assert!(passes_own && conflict.loops().contains(&id)),
        }
    }
}

#[test]
fn closing_up_removes_unforced_idle_time() {
    let late = Timeline::new(move_loop(&paper_schedule(), l(5, 4), 20).unwrap());
    assert_eq!(late.schedule().objective().to_string(), "174");
    assert_eq!(&close_up(&late).unwrap(), paper_schedule().schedule());
}

#[test]
fn an_edit_keeps_the_order_of_a_schedule() {
    let edited = instance(3, &[3, 2, 3, 2], &[2, 1, 3, 4]);
    let adapted = adapt(paper_schedule().schedule(), &edited, Some(1)).unwrap();
    assert_eq!(Timeline::new(adapted).sequence(), [3, 2, 0, 1, 2, 1, 3, 0, 2, 0]);
}

fn floor_at(time: Time) -> Vec<Whereabouts> {
    let timeline = paper_schedule();
    (0..5).map(|job| whereabouts(timeline.schedule(), job, time)).collect()
}

#[test]
fn the_floor_at_a_moment_of_the_papers_schedule() {
    use Whereabouts::{Done, On, Waiting};
    assert_eq!(
        floor_at(3),
        [
            On { id: l(1, 1), machine: 1 },
            On { id: l(2, 1), machine: 0 },
            Waiting { loops_done: 0 },
            On { id: l(4, 1), machine: 2 },
            Waiting { loops_done: 1 },
        ]
    );
    assert_eq!(
        floor_at(12),
        [Done, Done, Done, On { id: l(4, 3), machine: 2 }, On { id: l(5, 3), machine: 1 }]
    );
}
