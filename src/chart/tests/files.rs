//! What files say.

use super::{Fixture, solved};
use crate::chart::palette::Style;
use crate::chart::{View, legend, schedule_svg, svg, tikz};
use crate::model::{Schedule, Timeline};
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{instance, paper_schedule, with_random_times};

#[test]
fn names_stay_text() {
    let plain = instance(1, &[1], &[1]);
    let shop = plain.with_jobs(vec![plain.jobs()[0].clone().named("<b>&\\x_{50%}\u{1}漢é")]).unwrap();
    let fixture = Fixture::of(solved(&shop, Solver::Lrl));
    let chart = fixture.chart(View::Jobs);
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
