//! The preview of an interchange, and the room that it takes.

use super::{Fixture, solved, texts};
use crate::analysis::interchange::Interchange;
use crate::chart::figure::{Anchor, Ink, Mark};
use crate::chart::{Chart, Emphasis, Preview, Room, View};
use crate::model::{LoopId, Timeline};
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{l, paper_schedule, random_instance, random_schedule};

const PHONE: f64 = 340.0;

fn previewing(timeline: &Timeline, a: LoopId, b: LoopId) -> Option<Fixture> {
    let interchange = Interchange::between(timeline, a, b)?;
    let outcome = interchange.apply(timeline.schedule()).map(|after| after.objective());
    let emphasis = Emphasis {
        progressions: vec![interchange.earlier, interchange.later],
        preview: Preview::Shown(interchange, outcome),
        ..Emphasis::default()
    };
    Some(Fixture { emphasis, ..Fixture::of(Timeline::new(timeline.schedule().clone())) })
}

fn assert_says(chart: Chart<'_>, lines: &[&str]) {
    let said = texts(&chart.figure().above);
    for line in lines {
        assert!(said.iter().any(|text| text == line), "{line} is not in {said:#?}");
    }
}

#[test]
fn the_papers_interchange_is_told_with_both_weights() {
    let fixture = previewing(&paper_schedule(), l(3, 1), l(5, 2)).unwrap();
    let chart = fixture.chart(View::Machines);
    let in_full = [
        "P_1 moves 4 later, and jobs 3 and 4 end in it, with weight W_1 = 1 + 3 = 4. Cost: +4·4 = +16",
        "P_2 moves 4 earlier, and job 5 ends in it, with weight W_2 = 4. Cost: −4·4 = −16",
        "Together: δ·(W_1 − W_2) = 4·(4 − 4) = 0, so the cost stays 150",
    ];
    assert_says(chart, &in_full);
    let cramped = Chart { width: PHONE, room: Room::ForChartAndPreview(150.0), ..chart };
    assert_says(cramped, &["P_1: W_1 = 4", "P_2: W_2 = 4", "δ·(W_1 − W_2) = 4·(4 − 4) = 0: cost stays 150"]);
}

#[test]
fn the_strips_hold_each_loop_before_and_after_and_the_arrows_span_delta() {
    let fixture = previewing(&paper_schedule(), l(3, 1), l(5, 2)).unwrap();
    let chart = fixture.chart(View::Lanes);
    let frame = chart.frame();
    let time_at = |x: f64| ((x - frame.area.x) / frame.unit()).round() as u64;

    let mut starts = Vec::new();
    let mut tips = Vec::new();
    for mark in chart.figure().above {
        match mark {
            Mark::Box { area, fill: Some(Ink::Job(job)), .. } => starts.push((job + 1, time_at(area.x))),
            Mark::Triangle { points: [[x, _], ..], .. } => tips.push(time_at(x)),
            _ => {}
        }
    }
    let first = [(3, 4), (3, 7), (4, 10), (3, 8), (3, 11), (4, 14)];
    let second = [(5, 8), (5, 11), (5, 14), (5, 4), (5, 7), (5, 10)];
    assert_eq!(starts, [first, second].concat());
    assert_eq!(tips, [8, 4]);
}

#[test]
fn an_infeasible_interchange_crosses_out_its_loops_and_gives_no_cost() {
    let fixture = previewing(&paper_schedule(), l(1, 2), l(5, 4)).unwrap();
    let chart = fixture.chart(View::Lanes);
    assert_says(chart, &["Infeasible: loop 4 of job 5 would start at 9, before its loop 3 ends at 14"]);
    assert_says(Chart { width: PHONE, ..chart }, &["Infeasible: 5_4 starts at 9, before 5_3 ends at 14"]);

    let marks = chart.figure().above;
    assert!(!texts(&marks).concat().to_lowercase().contains("cost"));
    // Both loops in the chart, the one that moves in its strip, and the verdict.
    let is_cross = |mark: &&Mark| matches!(mark, Mark::Box { fill: Some(Ink::Danger), .. });
    assert_eq!(marks.iter().filter(is_cross).count(), 4);
}

#[test]
fn a_preview_moves_no_bar_and_keeps_to_its_room() {
    let mut random = Random::new(54);
    for round in 0..300 {
        let view = View::ALL[round % View::ALL.len()];
        let shop = random_instance(&mut random, 1..=5, 2..=12, 1..=3);
        let plain = Fixture::of(random_schedule(&mut random, &shop));
        let slots = plain.timeline.slots();
        let [a, b] = [(); 2].map(|()| slots[(random.share() * slots.len() as f64) as usize].id);
        let Some(previewed) = previewing(&plain.timeline, a, b) else { continue };
        let most = 150.0 + round as f64;
        let figure_of = |fixture: &Fixture| {
            let room = Room::ForChartAndPreview(most);
            Chart { width: PHONE, room, ..fixture.chart(view) }.figure()
        };

        let before = figure_of(&plain);
        let after = figure_of(&previewed);
        assert!(before.bars.iter().map(|bar| &bar.marks).eq(after.bars.iter().map(|bar| &bar.marks)));
        // Low strips would rather keep their height, and let a preview overrun the room.
        let kept = if view == View::Area { &before } else { &after };
        assert!(kept.height <= most + 1e-6);
        for mark in &after.above {
            if let Mark::Text(text) = mark {
                assert!(text.at[1] + text.size / 2.0 <= after.height);
                assert!(
                    text.anchor != Anchor::Start || text.at[0] + text.words.width(text.size) <= PHONE + 1e-6
                );
            }
        }

        let emphasis = Emphasis { preview: Preview::Awaited, ..Emphasis::default() };
        assert_eq!(figure_of(&Fixture { emphasis, ..plain }).height, after.height);
    }
}

#[test]
fn a_preview_of_long_progressions_has_few_marks() {
    let shop = random_instance(&mut Random::new(55), 4..=4, 1000..=1000, 1..=40);
    let timeline = solved(&shop, Solver::Wlrl);
    let fixture = previewing(&timeline, timeline.slots()[0].id, timeline.slots()[1].id).unwrap();
    assert!(fixture.chart(View::Lanes).figure().above.len() < 700);
}
