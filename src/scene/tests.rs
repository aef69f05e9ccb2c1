//! Tests of links, edits and undo, and the random scenes that the tests of the file formats use too.

use super::definition::Scene;
use super::edit::Edit;
use super::grid::{Cell, Column};
use super::history::{Change, History};
use super::panel::Panel;
use super::source::Source;
use crate::chart::{Colouring, View, Window};
use crate::error::Error;
use crate::format::link;
use crate::model::{Instance, Job, Kind, Rework, Schedule, Timeline};
use crate::numeric::Random;
use crate::solve::Solver;
use crate::testing::{
    l, paper_instance, paper_schedule, random_instance, random_schedule, with_random_times,
    with_times_divided,
};

/// Names with signs that mean something in a link, a table, a spreadsheet, HTML or TeX.
const AWKWARD_NAMES: [&str; 10] =
    ["", "Wafer A", "=1+1", "<b>a) b</b> & #1", "50%_{x}\\", "a,b;c\t\"d\"", "Färben 漢", " x. ", "'+2", "7"];
const AWKWARD_MACHINE_NAMES: [&str; 5] = ["Litho", "", "=a | b\\", "x,y;z", "M1"];
const AWKWARD_WEIGHTS: [&str; 4] = ["2.2", "0.000000001", "1000000000", "1.234"];
const REWORKS: [&str; 3] = ["0.25", "1:0.5 3:0.5", ""];

/// The kinds of instance that [`random_scene`] goes through.
#[derive(Clone, Copy, PartialEq)]
enum Variant {
    /// The number chooses the sort of times, as [`with_random_times`] has it.
    Timed(usize),
    Unit,
    Rework,
}

impl Variant {
    fn of_round(round: usize) -> Self {
        match round % 7 {
            sort @ 0..4 => Self::Timed(sort),
            4 | 5 => Self::Unit,
            _ => Self::Rework,
        }
    }
}

fn one_of<'a>(random: &mut Random, choices: &[&'a str]) -> &'a str {
    choices[random.index(choices.len())]
}

fn awkward_job(random: &mut Random, job: &Job, variant: Variant) -> Job {
    let rework = if variant == Variant::Rework { one_of(random, &REWORKS) } else { "" };
    let weight = one_of(random, &AWKWARD_WEIGHTS);
    let name = one_of(random, &AWKWARD_NAMES);
    job.clone().named(name).with_weight(weight.parse().unwrap()).with_rework(Rework::read(rework).unwrap())
}

fn awkward_instance(random: &mut Random, most_jobs: u32, variant: Variant) -> Instance {
    let drawn = random_instance(random, 1..=4, 1..=most_jobs, 1..=4);
    let jobs = drawn.jobs().iter().map(|job| awkward_job(random, job, variant)).collect();
    drawn.with_jobs(jobs).unwrap()
}

/// Successive rounds go through every kind of instance and every view. Odd rounds are large, and have
/// colours and an ε of their own.
pub fn random_scene(random: &mut Random, round: usize) -> Scene {
    let variant = Variant::of_round(round);
    let is_odd = round % 2 == 1;
    let instance = awkward_instance(random, if is_odd { 120 } else { 5 }, variant);
    let timeline = random_schedule(random, &instance);

    let hand = match variant {
        Variant::Timed(sort) => {
            let mut timed = with_random_times(random, &instance, sort);
            if round.is_multiple_of(3) {
                timed = with_times_divided(&timed, [10, 1000][round % 2]);
            }
            if round.is_multiple_of(5) {
                let names: Vec<&str> =
                    (0..timed.machines()).map(|_| one_of(random, &AWKWARD_MACHINE_NAMES)).collect();
                timed = timed.with_machine_names(names).unwrap();
            }
            Schedule::from_sequence(&timed, &timeline.sequence()).unwrap()
        }
        Variant::Unit | Variant::Rework => timeline.schedule().clone(),
    };
    let mut scene = Scene::new(hand.instance().clone()).with_hand(hand);
    scene.view = View::ALL[round % View::ALL.len()];
    scene.colouring = Colouring::ALL.get(round % 7).copied();
    scene.found = round.is_multiple_of(5).then_some(0);
    scene.window = round.is_multiple_of(4).then_some(Window { from: 1.5, span: 6.25, top: 0.0 });
    scene.options = scene.options.with_epsilon(if is_odd { 0.000_000_5 } else { 0.1 }).unwrap();
    scene.compared = Some(Source::Solver(Solver::Lrl));
    if is_odd {
        scene.colour_keys = scene.colour_keys.iter().map(|key| key + 1).collect();
    }
    let first_loop = timeline.slots()[0].id;
    scene.with_pin_toggled(first_loop)
}

fn read_link(fragment: &str) -> Result<Scene, Error> {
    let mut fields = link::read(fragment)?;
    let scene = Scene::read(&mut fields)?.value;
    fields.finish()?;
    Ok(scene)
}

/// The scene of a link, or the message that refuses it.
fn open(fragment: &str) -> Result<Scene, String> {
    read_link(fragment).map_err(|error| error.to_string())
}

fn cell(job: usize, column: Column, text: &str) -> Edit {
    Edit::Cell(Cell::OfJob { job, column }, text.into())
}

fn edited(scene: &Scene, edit: Edit) -> Scene {
    scene.edited(&edit).unwrap().value
}

#[test]
fn links_that_a_lecturer_can_type() {
    let by_rule = open("m=3&L=2,2,2,3,4&w=2,1,1,3,4&solver=wlrl").unwrap();
    assert_eq!(by_rule.instance, paper_instance());
    assert_eq!(by_rule.shown, Source::Solver(Solver::Wlrl));

    let by_hand = open("m=3&L=2%2C2,2,3,4&w=2,1,1,3,4&seq=5,4,1,2,3,4,2,3,5,1,4,5,5").unwrap();
    assert_eq!(by_hand.shown, Source::Hand);
    assert_eq!(by_hand.hand.as_ref(), Some(paper_schedule().schedule()));

    let unweighted = open("m=2&L=3").unwrap();
    assert_eq!(unweighted.instance.jobs()[0].weight().to_string(), "1");
}

#[test]
fn a_bad_link_names_its_fault() {
    let too_many_jobs = format!("m=2&L=1{}", ",1".repeat(10_000));
    let cases = [
        ("m=0&L=1", "the link’s m=: the number of machines must be at least 1, not “0”"),
        ("m=1001&L=1", "at most 1,000"),
        ("m=2&L=", "there are no jobs"),
        ("m=2", "the link has no L="),
        ("m=2&L=1,2.5", "the link’s L=: job 2: the number of loops must be a whole number, not “2.5”"),
        ("m=2&L=2000000,1", "past the limit of 2,000,000"),
        (&too_many_jobs, "more jobs than the limit of 10,000"),
        ("m=2&L=1,2&w=1", "the link’s w=: it has 1 value for 2 jobs"),
        ("m=2&L=1,2&w=1,-3", "job 2: the weight must be above 0"),
        ("m=2&L=1,2&seq=1,2", "job 2 has 2 loops, but appears 1 time"),
        ("m=2&L=1,2&starts=0,0", "would both start at 0"),
        ("m=2&L=1&pin=1.2", "there is no loop 2 of job 1"),
        ("m=2&L=1&t=2&r=0.5", "cannot be mixed"),
        ("m=2&L=1&solvr=dp", "unknown part, “solvr”"),
        ("m=2&L=1&m=3", "gives “m” twice"),
        ("v=3&c=0&future=1", "format version “3”"),
    ];
    for (link, message) in cases {
        assert!(open(link).unwrap_err().contains(message), "{:?}", open(link));
    }
}

#[test]
fn a_link_restores_the_scene_and_survives_mail_and_markdown() {
    let mut random = Random::new(60);
    for round in 0..420 {
        let scene = random_scene(&mut random, round);
        let link = link::write(&scene.fields());
        assert_eq!(open(&link).as_ref(), Ok(&scene), "{link}");
        assert_eq!(open(&format!("{link}).")), Ok(scene));
        assert!(link.chars().all(|c| c.is_ascii_alphanumeric() || "=&,.-%".contains(c)));
        assert!(link.ends_with(|c: char| c.is_ascii_alphanumeric()));
        assert!(link.len() < 420 || link.contains("&z="));
    }
}

#[test]
fn no_cut_or_altered_link_shows_another_instance() {
    let mut random = Random::new(61);
    for round in [4, 5] {
        let link = link::write(&random_scene(&mut random, round).fields());
        for index in 1..link.len() {
            let cut = &link[..index];
            assert!(open(cut).unwrap_err().contains("cut short or altered"), "{cut}");

            let other_digit = if &link[index..=index] == "7" { "8" } else { "7" };
            let mut altered = link.clone();
            altered.replace_range(index..=index, other_digit);
            assert!(open(&altered).is_err(), "{altered}");
        }
    }
}

#[test]
fn a_job_keeps_its_colour_and_a_schedule_its_order_through_edits() {
    let hand = paper_schedule().schedule().clone();
    let scene = Scene::new(paper_instance()).with_hand(hand).with_pin_toggled(l(4, 1));

    let heavier = edited(&scene, cell(0, Column::Weight, "3"));
    assert_eq!(heavier.hand.unwrap().objective().to_string(), "162");
    assert_eq!(heavier.pins, [l(4, 1)]);

    let fewer = edited(&scene, Edit::RemoveJob(1));
    assert_eq!(Timeline::new(fewer.hand.clone().unwrap()).sequence(), [3, 2, 0, 1, 2, 1, 3, 0, 2, 3, 3]);
    assert_eq!(*edited(&fewer, Edit::AddJob).colour_keys, [0, 2, 3, 4, 1]);
}

#[test]
fn every_kind_takes_every_edit() {
    for kind in [Kind::MachineOrdered, Kind::Proportionate, Kind::Arbitrary, Kind::Random, Kind::Unit] {
        let mut scene =
            Scene::new(paper_instance()).showing(Source::Solver(Solver::Dp)).with_pin_toggled(l(1, 1));
        let edits = [
            Edit::Kind(kind),
            Edit::Machines("5".into()),
            Edit::AddJob,
            cell(5, Column::Loops, "1"),
            Edit::RemoveJob(0),
        ];
        for edit in edits {
            scene = edited(&scene, edit);
            assert_eq!(scene.instance.kind(), kind);
            assert!(scene.offers(scene.shown));
        }
        for &column in Column::of(kind) {
            let same_text = Cell::OfJob { job: 1, column }.text(&scene.instance).unwrap();
            assert_eq!(edited(&scene, cell(1, column, &same_text)), scene);
        }
    }
}

#[test]
fn typing_in_one_cell_is_one_step_and_looking_is_none() {
    let with_loops = |text| edited(&Scene::new(paper_instance()), cell(0, Column::Loops, text));
    let first = with_loops("1");
    let second = with_loops("12");
    let third = with_loops("123");

    let mut history = History::default();
    history.record(&first, Change::ViewOnly);
    assert!(!history.can_undo());

    history.record(&first, Change::Typing("loops".into()));
    history.record(&second, Change::Typing("loops".into()));
    assert_eq!(history.undo(&third).as_ref(), Some(&first));
    assert_eq!(history.undo(&first), None);
    assert_eq!(history.redo(&first).as_ref(), Some(&third));
}

#[test]
fn only_what_the_first_format_cannot_hold_is_written_in_the_second() {
    let version = |typed: &str| link::write(&open(typed).unwrap().fields())[..3].to_string();
    assert_eq!(["m=2&L=1&p=3.1", "m=2&L=1&t=2.0", "m=2&L=1&mn=,"].map(version), ["v=1"; 3]);
    assert_eq!(["m=2&L=1&times=3x1.5", "m=2&L=1&mt=0.5,1", "m=2&L=1&mn=Etch,"].map(version), ["v=2"; 3]);
}

#[test]
fn changing_the_kind_carries_times_over_and_back() {
    let times = |scene: &Scene| {
        let of_jobs: Vec<String> = scene.instance.jobs().iter().map(|job| job.times.to_string()).collect();
        of_jobs.join(", ")
    };
    let typed = open("m=2&L=2,1&times=3x1.5-2x2,0x4&mn=Litho,Etch").unwrap();
    for kind in [Kind::Unit, Kind::MachineOrdered, Kind::Proportionate, Kind::Random] {
        let other = edited(&typed, Edit::Kind(kind));
        assert_eq!(edited(&other, Edit::Kind(Kind::Arbitrary)).instance, typed.instance);
    }
    let unit = edited(&typed, Edit::Kind(Kind::Unit));
    assert_eq!(times(&edited(&unit, Edit::Kind(Kind::Proportionate))), "3, 4");

    // Times follow their jobs through edits in between.
    let fewer = edited(&edited(&unit, Edit::RemoveJob(0)), Edit::Machines("3".into()));
    assert_eq!(times(&edited(&fewer, Edit::Kind(Kind::Arbitrary))), "0 4 4");

    // Values that were only made up give way to typed ones.
    let tried = edited(
        &edited(&open("m=2&L=1").unwrap(), Edit::Kind(Kind::Arbitrary)),
        Edit::Kind(Kind::MachineOrdered),
    );
    let half_typed = edited(&tried, Edit::Cell(Cell::MachineTime(0), "5".into()));
    let by_machine = edited(&half_typed, Edit::Cell(Cell::MachineTime(1), "7".into()));
    assert_eq!(times(&edited(&by_machine, Edit::Kind(Kind::Arbitrary))), "5 7");
}

#[test]
fn a_link_holds_the_open_tool_and_its_step() {
    let scene = Scene { step: 4, ..Scene::new(paper_instance()).with_panel(Panel::Time) };
    let link = link::write(&scene.fields());
    assert!(link.starts_with("v=2&") && link.ends_with("&tool=time&at=4"), "{link}");
    assert_eq!(open(&link).unwrap(), scene);
    assert!(open("m=1&L=1&tool=hammer").unwrap_err().contains("interchange"));
}

#[test]
fn the_second_chart_comes_and_goes_with_the_comparison() {
    let [exact, wlrl] = [Solver::Exact, Solver::Wlrl].map(Source::Solver);
    let comparing = Scene::new(paper_instance()).with_panel(Panel::Compare);
    assert_eq!((comparing.shown, comparing.compared), (exact, Some(wlrl)));
    let link = link::write(&comparing.fields());
    assert!(link.starts_with("v=1&"), "{link}");
    assert_eq!(open(&link).unwrap(), comparing);

    let swapped = comparing.showing(wlrl);
    assert_eq!((swapped.shown, swapped.compared), (wlrl, Some(exact)));
    assert_eq!(swapped.with_panel(Panel::Table).compared, None);
}

#[test]
fn a_stopped_run_keeps_its_solvers_name_until_it_is_changed() {
    let scene = open("m=2&L=1,1&seq=2,1&by=exact").unwrap();
    assert_eq!(open(&link::write(&scene.fields())).unwrap(), scene);
    let title_after = |edit| edited(&scene, edit).title_of(Source::Hand);
    assert_eq!(title_after(cell(0, Column::Name, "A")), "Exact, best so far");
    assert_eq!(title_after(cell(0, Column::Weight, "2")), "By hand");
    assert_eq!(title_after(Edit::RemoveJob(0)), "By hand");
}

#[test]
fn a_step_past_the_end_is_the_last() {
    let timeline = paper_schedule();
    let at = |panel, step| Scene { panel, step, ..Scene::new(paper_instance()) }.moment(timeline.schedule());
    assert!(at(Panel::Table, 3).is_none());
    assert_eq!(at(Panel::Time, 3).unwrap().emphasis.cursor, Some(3));
    assert_eq!(at(Panel::Time, u64::MAX).unwrap().caption, "at t = 17");
    assert_eq!(at(Panel::States, 0).unwrap().emphasis.faded_jobs, [false, true, true, true, true]);
    assert_eq!(at(Panel::States, u64::MAX).unwrap().emphasis.faded_jobs, [false; 5]);
}

#[test]
fn a_typed_link_gets_the_view_for_its_size_and_a_made_one_keeps_its_own() {
    let typed = format!("m=2&L={}", ["1"; 40].join(","));
    let scene = open(&typed).unwrap();
    assert_eq!(scene.view, View::Lanes);
    let made = link::write(&scene.fields());
    assert!(made.starts_with("v=1&") && made.ends_with("&view=progressions"), "{made}");

    let without_view = link::write(&typed.parse().unwrap());
    assert_eq!(open(&without_view).unwrap().view, View::Machines);
    for name in ["lanes", "progressions"] {
        assert_eq!(open(&format!("m=2&L=1&view={name}")).unwrap().view, View::Lanes);
    }
}

#[test]
fn the_view_of_areas_needs_format_2() {
    let made = link::write(&open("m=2&L=1,2&view=area").unwrap().fields());
    assert!(made.starts_with("v=2&") && made.ends_with("&view=area"), "{made}");
}

#[test]
fn the_found_job_stays_the_same_job_when_another_is_removed() {
    let scene = open("m=2&L=1,2,3&find=3").unwrap();
    assert!(link::write(&scene.fields()).starts_with("v=2&"));
    assert_eq!(edited(&scene, Edit::RemoveJob(0)).found, Some(1));
    assert_eq!(edited(&scene, Edit::RemoveJob(2)).found, None);
    assert!(open("m=2&L=1,2,3&find=4").is_err());
}
