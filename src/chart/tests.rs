//! What the figures of charts hold, and what their files say.

use super::emphasis::Emphasis;
use super::figure::{Figure, Ink, Mark, Text, Tone};
use super::gantt::Chart;
use super::palette::Style;
use super::standalone::schedule_svg;
use super::view::View;
use super::{legend, svg, tikz};
use crate::analysis::progression::Progression;
use crate::model::{Instance, Schedule, Timeline};
use crate::numeric::Random;
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::testing::{instance, l, paper_schedule, random_instance, with_random_times};

pub const WIDTH: f64 = 900.0;

pub fn whole_chart<'a>(timeline: &'a Timeline, view: View, emphasis: &'a Emphasis) -> Chart<'a> {
    Chart {
        timeline,
        view,
        keys: &[],
        window: None,
        horizon: timeline.makespan(),
        width: WIDTH,
        most_height: None,
        emphasis,
    }
}

fn solved(shop: &Instance, solver: Solver) -> Timeline {
    Timeline::new(solve(shop, solver, &patient()).unwrap().schedule().clone())
}

fn highlighting(progression: Progression) -> Emphasis {
    Emphasis { progressions: vec![progression], ..Emphasis::default() }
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
    let timeline = paper_schedule();
    let emphasis = highlighting(Progression::of(&timeline, l(4, 1)));
    let bars = whole_chart(&timeline, View::Machines, &emphasis).figure().bars;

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
    let emphasis = highlighting(Progression::of(&timeline, sixth_loop));
    for view in View::ALL {
        let figure = whole_chart(&timeline, view, &emphasis).figure();
        assert!(figure.bars.is_empty(), "{view:?}");
        assert!((100..8000).contains(&count_cells(&figure, Tone::Faded)), "{view:?}");
        assert!((1..8000).contains(&count_cells(&figure, Tone::Highlighted)), "{view:?}");
    }
}

#[test]
fn merged_machines_show_every_job_and_merged_lanes_name_them() {
    let timeline = solved(&instance(8, &[200; 8], &[1; 8]), Solver::Lrl);
    let marks = |view: View| whole_chart(&timeline, view, &Emphasis::default()).figure().below;

    let is_often_on_first_machine = |mark: &Mark| match mark {
        Mark::Cells { areas, .. } => areas.iter().filter(|area| area.y < 40.0).count() > 20,
        _ => false,
    };
    assert_eq!(marks(View::Machines).into_iter().filter(is_often_on_first_machine).count(), 8);

    let is_label = |mark: &Mark| matches!(mark, Mark::Text(Text { ink: Ink::OnJob, .. }));
    assert_eq!(marks(View::Lanes).into_iter().filter(is_label).count(), 8);
}

#[test]
fn names_stay_text() {
    let plain = instance(1, &[1], &[1]);
    let shop = plain.with_jobs(vec![plain.jobs()[0].clone().named("<b>&\\x_{50%}\u{1}漢é")]).unwrap();
    let timeline = solved(&shop, Solver::Lrl);
    let emphasis = Emphasis::default();
    let chart = whole_chart(&timeline, View::Jobs, &emphasis);
    let figures = [legend::for_file(&chart, &[chart.figure()])];

    let svg = svg::document(&figures, Style::Colour);
    assert!(svg.contains(">1: &lt;b&gt;&amp;\\x_{50%}\u{fffd}漢é<"));
    let tikz = tikz::document(&figures, Style::Colour);
    assert!(tikz.contains(r"{1: $<$b$>$\&\textbackslash{}x\_\{50\%\}[U+FFFD][U+6F22]é}"));
}

#[test]
fn a_schedule_alone_makes_a_file_with_title_and_legend() {
    let svg = schedule_svg(&paper_schedule(), View::Lanes, Style::Patterns);
    assert!(svg.starts_with("<svg ") && svg.ends_with("</svg>\n"));
    assert_eq!(svg.matches("data-job=").count(), 13);
    for part in [">Schedule: ΣwC = 150<", ">Lane 3<", ">Job 5<", ">job completes<", "<pattern "] {
        assert!(svg.contains(part), "{part}");
    }
}

#[test]
fn a_schedule_without_lanes_is_shown_by_machine() {
    let unit = paper_schedule();
    let shop = with_random_times(&mut Random::new(52), unit.instance(), 2);
    let timeline = Timeline::new(Schedule::from_sequence(&shop, &unit.sequence()).unwrap());
    let svg = |view: View| schedule_svg(&timeline, view, Style::Colour);
    assert_eq!(svg(View::Lanes), svg(View::Machines));
}
