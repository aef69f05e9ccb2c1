use super::figure::Mark;
use super::palette::Style;
use super::*;
use crate::numeric::Random;
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::testing::{instance, l, paper_schedule, random_instance, random_schedule, with_random_times};

fn chart<'a>(timeline: &'a Timeline, view: View, emphasis: &'a Emphasis) -> Chart<'a> {
    Chart { timeline, view, keys: &[], window: None, horizon: timeline.makespan(), width: 900.0, emphasis }
}

#[test]
fn the_papers_progression_lights_up_on_every_machine() {
    let timeline = paper_schedule();
    let emphasis =
        Emphasis { progressions: vec![Progression::of(&timeline, l(4, 1))], ..Emphasis::default() };
    let bars = chart(&timeline, View::Machines, &emphasis).figure().bars;
    let lit: Vec<_> =
        bars.iter().filter(|bar| bar.tone == Tone::Highlighted).map(|bar| (bar.machine, bar.start)).collect();
    let expected: Vec<_> =
        (0..3).flat_map(|machine| [1, 4, 7, 10].map(|start| (machine, start + machine as u64))).collect();
    assert_eq!((bars.len(), lit), (39, expected));
    assert_eq!(bars.iter().filter(|bar| bar.tone == Tone::Faded).count(), 27);
}

#[test]
fn every_bar_is_inside_the_frame_and_answers_to_the_pointer() {
    let (mut random, emphasis) = (Random::new(50), Emphasis::default());
    for round in 0..300 {
        let shop = random_instance(&mut random, 1..=5, 1..=40, 1..=3);
        let mut timeline = random_schedule(&mut random, &shop);
        let view = View::ALL[round % 3];
        if view != View::Progressions && round % 2 == 0 {
            let timed = with_random_times(&mut random, &shop, round / 6 % 3);
            timeline =
                Timeline::new(crate::model::Schedule::from_sequence(&timed, &timeline.sequence()).unwrap());
        }
        let whole = chart(&timeline, view, &emphasis);
        let per_loop = if view == View::Machines { shop.machines() as usize } else { 1 };
        assert_eq!(whole.figure().bars.len(), shop.total_loops() * per_loop);
        let zoomed = Chart { window: whole.frame().zoomed(3.0, [900.0 * random.share(), 200.0]), ..whole };
        for bar in zoomed.figure().bars.iter().filter(|bar| bar.area.width > 2.0) {
            let ([x, y], frame) = (bar.area.middle(), zoomed.frame());
            assert_eq!(zoomed.loop_at(x, y), Some(bar.id));
            assert!(
                bar.area.x >= frame.area.x
                    && bar.area.right() <= frame.area.right() + 1e-6
                    && y < frame.bottom()
            );
        }
    }
}

#[test]
fn zooming_keeps_the_point_and_stays_on_the_schedule() {
    let (timeline, emphasis) = (paper_schedule(), Emphasis::default());
    let whole = chart(&timeline, View::Machines, &emphasis);
    let zoomed = Chart { window: whole.frame().zoomed(2.0, [400.0, 40.0]), ..whole };
    assert_eq!(zoomed.frame().place_at(400.0, 40.0), whole.frame().place_at(400.0, 40.0));
    assert_eq!(zoomed.frame().panned(-1e9, 1e9), Some(Window { from: 8.5, span: 8.5, top: 0.0 }));
    assert_eq!(zoomed.frame().zoomed(0.1, [0.0, 0.0]), None);
}

#[test]
fn a_large_schedule_merges_and_still_highlights() {
    let shop = random_instance(&mut Random::new(51), 30..=30, 1000..=1000, 1..=200);
    let timeline = Timeline::new(solve(&shop, Solver::Wlrl, &patient()).unwrap().schedule().clone());
    let emphasis = Emphasis {
        progressions: vec![Progression::of(&timeline, timeline.slots()[5].1)],
        ..Emphasis::default()
    };
    for view in View::ALL {
        let figure = chart(&timeline, view, &emphasis).figure();
        let cells = |wanted: Tone| -> usize {
            figure
                .below
                .iter()
                .map(|mark| {
                    if let Mark::Cells { areas, tone, .. } = mark
                        && *tone == wanted
                    {
                        areas.len()
                    } else {
                        0
                    }
                })
                .sum()
        };
        assert!(figure.bars.is_empty() && (100..8000).contains(&cells(Tone::Faded)), "{view:?}");
        assert!((1..8000).contains(&cells(Tone::Highlighted)), "{view:?}");
    }
}

#[test]
fn merged_machines_show_every_job_and_merged_lanes_name_them() {
    let shop = instance(8, &[200; 8], &[1; 8]);
    let timeline = Timeline::new(solve(&shop, Solver::Lrl, &patient()).unwrap().schedule().clone());
    let marks = |view: View| chart(&timeline, view, &Emphasis::default()).figure().below;
    let colours = marks(View::Machines).into_iter().filter_map(|mark| match mark {
        Mark::Cells { areas, .. } => Some(areas.iter().filter(|area| area.y < 40.0).count()),
        _ => None,
    });
    assert_eq!(colours.filter(|&on_the_first_machine| on_the_first_machine > 20).count(), 8);
    let is_label = |mark: &&Mark| matches!(mark, Mark::Text { ink: Ink::OnJob, .. });
    assert_eq!(marks(View::Progressions).iter().filter(is_label).count(), 8);
}

#[test]
fn names_stay_text() {
    let plain = instance(1, &[1], &[1]);
    let shop = plain.with_jobs(vec![plain.jobs()[0].clone().named("<b>&\\x_{50%}\u{1}漢é")]).unwrap();
    let (timeline, emphasis) = (
        Timeline::new(solve(&shop, Solver::Lrl, &patient()).unwrap().schedule().clone()),
        Emphasis::default(),
    );
    let chart = chart(&timeline, View::Jobs, &emphasis);
    let figures = [legend::legend(&chart, &[&chart.figure()], true)];
    assert!(svg::document(&figures, Style::Colour).contains(">1: &lt;b&gt;&amp;\\x_{50%}\u{fffd}漢é<"));
    assert!(
        tikz::document(&figures, Style::Colour)
            .contains(r"{1: $<$b$>$\&\textbackslash{}x\_\{50\%\}[U+FFFD][U+6F22]é}")
    );
}
