//! Bars and merged cells, and which of them stand out.

use super::{Fixture, solved, texts};
use crate::analysis::progression::Progression;
use crate::chart::figure::{Figure, Ink, Mark, Text, Tone};
use crate::chart::{Emphasis, View};
use crate::model::{LoopId, Timeline};
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{instance, l, paper_schedule, random_instance};

fn highlighting(timeline: Timeline, first: LoopId) -> Fixture {
    let progressions = vec![Progression::of(&timeline, first)];
    Fixture { emphasis: Emphasis { progressions, ..Emphasis::default() }, ..Fixture::of(timeline) }
}

fn count_cells(figure: &Figure, wanted: Tone) -> usize {
    let count = |mark: &Mark| match mark {
        Mark::Cells { areas, tone, .. } if *tone == wanted => areas.len(),
        _ => 0,
    };
    figure.below.iter().map(count).sum()
}

#[test]
fn the_papers_progression_lights_up_on_every_machine() {
    let bars = highlighting(paper_schedule(), l(4, 1)).chart(View::Machines).figure().bars;

    let in_tone = |tone: Tone| bars.iter().filter(move |bar| bar.tone == tone);
    let highlighted: Vec<_> = in_tone(Tone::Highlighted).map(|bar| (bar.machine, bar.start)).collect();
    let expected: Vec<_> =
        (0..3).flat_map(|machine| [1, 4, 7, 10].map(|start| (machine, start + machine as u64))).collect();
    assert_eq!(bars.len(), 39);
    assert_eq!(highlighted, expected);
    assert_eq!(in_tone(Tone::Faded).count(), 27);
}

#[test]
fn a_large_schedule_merges_and_still_highlights() {
    let shop = random_instance(&mut Random::new(51), 30..=30, 1000..=1000, 1..=200);
    let timeline = solved(&shop, Solver::Wlrl);
    let sixth_loop = timeline.slots()[5].id;
    let fixture = highlighting(timeline, sixth_loop);
    for view in View::ALL {
        let figure = fixture.chart(view).figure();
        assert!(figure.bars.is_empty(), "{view:?}");
        assert!((100..8000).contains(&count_cells(&figure, Tone::Faded)), "{view:?}");
        assert!((1..8000).contains(&count_cells(&figure, Tone::Highlighted)), "{view:?}");
    }
}

#[test]
fn merged_machines_show_every_job_and_merged_lanes_name_them() {
    let fixture = Fixture::of(solved(&instance(8, &[200; 8], &[1; 8]), Solver::Lrl));
    let marks = |view: View| fixture.chart(view).figure().below;

    let is_often_on_first_machine = |mark: &Mark| match mark {
        Mark::Cells { areas, .. } => areas.iter().filter(|area| area.y < 40.0).count() > 20,
        _ => false,
    };
    assert_eq!(marks(View::Machines).into_iter().filter(is_often_on_first_machine).count(), 8);

    let is_label = |mark: &Mark| matches!(mark, Mark::Text(Text { ink: Ink::OnJob, .. }));
    assert_eq!(marks(View::Lanes).into_iter().filter(is_label).count(), 8);
}

#[test]
fn a_found_job_stands_out_with_its_figures() {
    let emphasis = Emphasis { found: Some(3), ..Emphasis::default() };
    let figure = Fixture { emphasis, ..Fixture::of(paper_schedule()) }.chart(View::Machines).figure();
    for bar in &figure.bars {
        assert_eq!(bar.tone == Tone::Plain, bar.id.job() == 3);
    }
    assert_eq!(texts(&figure.above), ["Job 4: 3 loops, weight 3, runs from 1 to 13, costs 3·13 = 39"]);
}

#[test]
fn a_found_job_can_be_seen_among_a_thousand() {
    let shop = random_instance(&mut Random::new(53), 30..=30, 1000..=1000, 1..=200);
    let emphasis = Emphasis { found: Some(499), ..Emphasis::default() };
    let fixture = Fixture { emphasis, ..Fixture::of(solved(&shop, Solver::Wlrl)) };
    for view in View::ALL {
        let is_visible = |mark: &&Mark| matches!(mark, Mark::Box { area, fill: Some(_), .. } if area.shorter_side() >= 5.0);
        let count = fixture.chart(view).figure().above.iter().filter(is_visible).count();
        assert!((1..=400).contains(&count), "{view:?}");
    }
}
