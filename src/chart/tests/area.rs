//! Cost as area.

use super::{Fixture, solved, texts};
use crate::chart::figure::{Area, Figure, Mark, Tone};
use crate::chart::{Chart, Emphasis, Room, View};
use crate::model::{Schedule, Timeline};
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{instance, paper_schedule, random_instance, random_schedule, with_random_times};

/// From the top down.
fn strips(figure: &Figure) -> Vec<Area> {
    let mut strips: Vec<Area> = Vec::new();
    for mark in &figure.below {
        if let Mark::Cells { areas, tone: Tone::Pale, .. } = mark {
            strips.extend(areas);
        }
    }
    strips.sort_by(|a, b| a.y.total_cmp(&b.y));
    strips
}

/// The strips' area as a share of the objective. The scales are read off the drawing.
fn drawn_share(chart: &Chart<'_>) -> f64 {
    let schedule = chart.timeline.schedule();
    let strips = strips(&chart.figure());
    let weight: f64 = schedule.instance().jobs().iter().map(|job| job.weight().value().to_f64()).sum();
    let per_weight = strips.iter().map(|strip| strip.height).sum::<f64>() / weight;
    let per_time = chart.frame().area.width / schedule.exact_makespan().to_f64();
    let area: f64 = strips.iter().map(|strip| strip.width * strip.height).sum();
    area / (per_weight * per_time) / schedule.objective().to_f64()
}

/// Two lanes: jobs 1 and 3 end at 2 and 8, and job 2 at 5.
fn small() -> Timeline {
    let shop = instance(2, &[1, 2, 3], &["2", "3", "1.5"]);
    Timeline::new(Schedule::from_starts(&shop, vec![vec![0], vec![1, 3], vec![2, 4, 6]]).unwrap())
}

#[test]
fn the_strips_add_up_to_the_objective() {
    let mut random = Random::new(60);
    for round in 0..300 {
        let shop = random_instance(&mut random, 1..=12, 1..=40, 1..=4);
        let mut timeline = random_schedule(&mut random, &shop);
        if round % 2 == 0 {
            let timed = with_random_times(&mut random, &shop, round % 3);
            timeline = Timeline::new(Schedule::from_sequence(&timed, &timeline.sequence()).unwrap());
        }
        let fixture = Fixture::of(timeline);
        let chart = Chart { room: Room::ForChart(100.0 + round as f64), ..fixture.chart(View::Area) };
        assert!((drawn_share(&chart) - 1.0).abs() < 1e-9, "round {round}");

        let strips = strips(&chart.figure());
        assert!(strips.windows(2).all(|pair| pair[0].bottom() <= pair[1].y + 1e-9));
        assert!(strips[strips.len() - 1].bottom() <= chart.frame().area.bottom() + 1e-9);
    }
}

#[test]
fn ten_thousand_jobs_merge_and_keep_their_area() {
    for machines in [1, 30, 1000] {
        let shop = random_instance(&mut Random::new(61), machines..=machines, 10_000..=10_000, 1..=5);
        let fixture = Fixture::of(solved(&shop, Solver::Wlrl));
        let chart = fixture.chart(View::Area);
        let figure = chart.figure();
        assert!(figure.is_merged() && strips(&figure).len() < 500 && figure.above.len() < 200);
        assert!(machines == 1000 || (drawn_share(&chart) - 1.0).abs() < 0.05);
    }
}

#[test]
fn strips_and_lanes_say_their_areas_unless_those_are_asked_for() {
    let figure = Fixture::of(small()).chart(View::Area).figure();
    assert_eq!(texts(&figure.above), ["2·2 = 4", "1.5·8 = 12", "3·5 = 15", "Lane 1: 16", "Lane 2: 15"]);
    assert!(texts(&figure.below).ends_with(&["w_1 = 2", "w_3 = 1.5", "w_2 = 3"].map(String::from)));

    let emphasis = Emphasis { hides_completions: true, ..Emphasis::default() };
    let hidden = Fixture { emphasis, ..Fixture::of(small()) }.chart(View::Area).figure();
    assert_eq!(texts(&hidden.above), ["Lane 1", "Lane 2"]);
    assert_eq!(strips(&hidden), strips(&figure));
}

#[test]
fn an_interrupted_job_counts_in_the_lane_of_its_last_loop() {
    // The jobs end at 12, 9, 10, 13 and 17, with weights 2, 1, 1, 3 and 4.
    let figure = Fixture::of(paper_schedule()).chart(View::Area).figure();
    assert!(texts(&figure.above).ends_with(&["Lane 1: 33", "Lane 2: 49", "Lane 3: 68"].map(String::from)));
}

#[test]
fn extreme_weights_and_empty_lanes_are_drawn_at_any_zoom() {
    // Of 1,000 lanes, the first has all jobs but the last.
    let weights: Vec<&str> =
        (0..300).map(|job| if job == 7 { "1000000000" } else { "0.000000001" }).collect();
    let mut starts: Vec<Vec<u64>> = (0..299).map(|job| vec![1000 * job]).collect();
    starts.push(vec![1]);
    let fixture = Fixture::of(Timeline::new(
        Schedule::from_starts(&instance(1000, &[1; 300], &weights), starts).unwrap(),
    ));
    let whole = fixture.chart(View::Area);
    for factor in [1.0, 1.2, 5.0, 1e6] {
        for y in [0.0, 200.0, 1000.0] {
            let chart = Chart { window: whole.frame().zoomed(factor, [300.0, y]), ..whole };
            let bottom = chart.frame().area.bottom() + 1e-6;
            assert!(
                strips(&chart.figure()).iter().all(|strip| strip.height >= 0.0 && strip.bottom() <= bottom)
            );
        }
    }
}
