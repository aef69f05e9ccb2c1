//! What a chart says of the schedule that it is compared with.

use super::{Fixture, solved, texts};
use crate::chart::symbols::Lag;
use crate::chart::{Chart, Emphasis, View, legend};
use crate::solve::Solver;
use crate::testing::paper_instance;

/// LRL ends the jobs at 6, 7, 8, 15 and 19, and WLRL at 6, 12, 16, 10 and 14.
fn lrl_against_wlrl() -> Fixture {
    let compared = Some(solved(&paper_instance(), Solver::Wlrl).schedule().clone());
    let emphasis = Emphasis { compared, ..Emphasis::default() };
    Fixture { emphasis, ..Fixture::of(solved(&paper_instance(), Solver::Lrl)) }
}

#[test]
fn completions_say_which_way_and_how_far_they_differ() {
    let fixture = lrl_against_wlrl();
    let chart = fixture.chart(View::Machines);
    let figure = chart.figure();
    let labels = ["C_1 = 6", "C_2 = 7 (−5)", "C_3 = 8 (−8)", "C_4 = 15 (+5)", "C_5 = 19 (+5)"];
    assert!(texts(&figure.below).ends_with(&labels.map(String::from)));
    let lags: Vec<Lag> = figure.below.iter().filter_map(Lag::shown_by).collect();
    assert_eq!(lags, [Lag::Earlier, Lag::Earlier, Lag::Later, Lag::Later]);
    assert!(texts(&legend::for_file(&chart, &[figure]).above).contains(&"later than below".into()));

    let at_width = |width: f64| texts(&Chart { width, ..chart }.figure().below);
    assert!(at_width(340.0).ends_with(&["C_2: −5", "C_3: −8", "C_4: +5", "C_5: +5"].map(String::from)));
    assert!(at_width(150.0).ends_with(&["−5", "−8", "+5", "+5"].map(String::from)));
}

#[test]
fn areas_say_what_they_add_to_the_difference() {
    let labels = texts(&lrl_against_wlrl().chart(View::Area).figure().above);
    for label in ["2·6 = 12", "1·7 = 7 (−5)", "3·15 = 45 (+15)", "4·19 = 76 (+20)"] {
        assert!(labels.contains(&label.into()), "{label} in {labels:?}");
    }
}
