use super::handmade::{adapt, close_up, move_loop};
use super::interchange::{Interchange, improving};
use super::interruptions::{Case, interruptions, step};
use super::progression::Progression;
use crate::error::Error;
use crate::model::Timeline;
use crate::numeric::Decimal;
use crate::numeric::Random;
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
    assert_eq!((interchange.delta(), interchange.change()), (4, Decimal::ZERO));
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

#[test]
fn interchanges_follow_their_formula_and_the_improving_ones_are_all_listed() {
    let mut random = Random::new(1);
    let (mut feasible, mut infeasible) = (0, 0);
    for _ in 0..4000 {
        let shop = random_instance(&mut random, 1..=4, 1..=5, 1..=3);
        let timeline = random_schedule(&mut random, &shop);
        let before = timeline.schedule().objective();
        let mut better = Vec::new();
        for (index, &(_, a)) in timeline.slots().iter().enumerate() {
            for &(_, b) in &timeline.slots()[index + 1..] {
                let Some(interchange) = Interchange::between(&timeline, a, b) else { continue };
                let Ok(after) = interchange.apply(timeline.schedule()) else {
                    infeasible += 1;
                    continue;
                };
                feasible += 1;
                assert_eq!(after.objective() - before, interchange.change());
                better.extend((after.objective() < before).then_some(interchange));
            }
        }
        better.sort_by_key(Interchange::change);
        assert_eq!(improving(&timeline).unwrap().collect::<Vec<_>>(), better);
    }
    assert!(feasible > 5000 && infeasible > 5000);
}

#[test]
fn removing_interruptions_ends_and_never_raises_the_objective() {
    let mut random = Random::new(2);
    let mut seen = [0; 4];
    for _ in 0..6000 {
        let shop = random_instance(&mut random, 1..=5, 1..=7, 1..=4);
        let mut timeline = random_schedule(&mut random, &shop);
        let mut steps = 0;
        while let Some(step) = step(&timeline).unwrap() {
            assert!(step.after.objective() <= timeline.schedule().objective());
            seen[match step.case {
                Case::Exchange => 0,
                Case::Advance => 1,
                Case::Chain(_) => 2,
                Case::Overtake { .. } => 3,
            }] += 1;
            timeline = Timeline::new(step.after);
            steps += 1;
            assert!(steps < 100);
        }
        assert_eq!(interruptions(timeline.schedule()).count(), 0);
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn a_moved_loop_lands_where_asked_or_is_refused_for_its_own_job() {
    let mut random = Random::new(3);
    for _ in 0..3000 {
        let shop = random_instance(&mut random, 1..=4, 1..=5, 1..=3);
        let timeline = random_schedule(&mut random, &shop);
        let (_, id) = timeline.slots()[random.index(timeline.slots().len())];
        let target = random.within(0..=timeline.makespan() as u32).into();
        let before = timeline.schedule();
        let passes_own =
            target < before.ready(id) || id.next(&shop).is_some_and(|n| before.start(n) < target);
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

#[test]
fn the_floor_at_a_moment_of_the_papers_schedule() {
    use super::floor::{Whereabouts::*, whereabouts};
    let at = |time| (0..5).map(|job| whereabouts(paper_schedule().schedule(), job, time)).collect::<Vec<_>>();
    assert_eq!(at(3), [On(l(1, 1), 1), On(l(2, 1), 0), Waiting(0), On(l(4, 1), 2), Waiting(1)]);
    assert_eq!(at(12), [Done, Done, Done, On(l(4, 3), 2), On(l(5, 3), 1)]);
}
