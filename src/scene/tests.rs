use super::edit::{Column, Edit};
use super::history::{Change, History};
use super::*;
use crate::format::link;
use crate::model::{Kind, Rework, Timeline};
use crate::numeric::Random;
use crate::testing::{
    l, paper_instance, paper_schedule, random_instance, random_schedule, with_random_times,
};

fn open(fragment: &str) -> Result<Scene, String> {
    let read = || {
        let mut fields = link::read(fragment)?;
        let scene = Scene::read(&mut fields)?.value;
        fields.finish().map(|()| scene)
    };
    read().map_err(|error| error.to_string())
}

fn cell(job: usize, column: Column, text: &str) -> Edit {
    Edit::Cell { job, column, text: text.into() }
}

pub fn random_scene(random: &mut Random, round: usize) -> Scene {
    let drawn = random_instance(random, 1..=4, 1..=[5, 120][round % 2], 1..=4);
    let names = [
        "",
        "Wafer A",
        "=1+1",
        "<b>a) b</b> & #1",
        "50%_{x}\\",
        "a,b;c\t\"d\"",
        "Färben 漢",
        " x. ",
        "'+2",
        "7",
    ];
    let named = drawn.jobs().iter().map(|job| {
        let rework = if round % 7 == 6 { ["0.25", "1:0.5 3:0.5", ""][random.index(3)] } else { "" };
        let weight = ["2.2", "0.000000001", "1000000000", "1.234"][random.index(4)].parse().unwrap();
        job.clone()
            .named(names[random.index(names.len())])
            .with_weight(weight)
            .with_rework(Rework::read(rework).unwrap())
    });
    let shop = drawn.with_jobs(named.collect()).unwrap();
    let hand = random_schedule(random, &shop);
    let mut scene = match round % 7 {
        0..4 => {
            let timed = with_random_times(random, &shop, round % 7);
            Scene::new(timed.clone()).with_hand(Schedule::from_sequence(&timed, &hand.sequence()).unwrap())
        }
        _ => Scene::new(shop).with_hand(hand.schedule().clone()),
    };
    scene.view = View::ALL[round % 3];
    scene.window = round.is_multiple_of(4).then_some(Window { from: 1.5, span: 6.25, top: 0.0 });
    scene.options = scene.options.with_epsilon([0.1, 0.000_000_5][round % 2]).unwrap();
    scene.compared = Some(Source::Solver(Solver::Lrl));
    scene.keys = scene.keys.iter().map(|key| key + round as u32 % 2).collect();
    scene.picking(hand.slots()[0].1)
}

#[test]
fn links_that_a_lecturer_can_type() {
    let rule = open("m=3&L=2,2,2,3,4&w=2,1,1,3,4&solver=wlrl").unwrap();
    assert_eq!((rule.instance, rule.shown), (paper_instance(), Source::Solver(Solver::Wlrl)));
    let drawn = open("m=3&L=2%2C2,2,3,4&w=2,1,1,3,4&seq=5,4,1,2,3,4,2,3,5,1,4,5,5").unwrap();
    assert_eq!((drawn.shown, drawn.hand.as_ref()), (Source::Hand, Some(paper_schedule().schedule())));
    assert_eq!(open("m=2&L=3").unwrap().instance.jobs()[0].weight().to_string(), "1");
}

#[test]
fn a_bad_link_names_its_fault() {
    for (link, message) in [
        ("m=0&L=1", "the link’s m=: the number of machines must be at least 1, not “0”"),
        ("m=1001&L=1", "at most 1,000"),
        ("m=2&L=", "there are no jobs"),
        ("m=2", "the link has no L="),
        ("m=2&L=1,2.5", "the link’s L=: job 2: the number of loops must be a whole number, not “2.5”"),
        ("m=2&L=2000000,1", "past the limit of 2,000,000"),
        (&format!("m=2&L=1{}", ",1".repeat(10_000)), "more jobs than the limit of 10,000"),
        ("m=2&L=1,2&w=1", "the link’s w=: it has 1 value for 2 jobs"),
        ("m=2&L=1,2&w=1,-3", "job 2: the weight must be above 0"),
        ("m=2&L=1,2&seq=1,2", "job 2 has 2 loops, but appears 1 time"),
        ("m=2&L=1,2&starts=0,0", "would both start at 0"),
        ("m=2&L=1&pin=1.2", "there is no loop 2 of job 1"),
        ("m=2&L=1&t=2&r=0.5", "cannot be mixed"),
        ("m=2&L=1&solvr=dp", "unknown part, “solvr”"),
        ("m=2&L=1&m=3", "gives “m” twice"),
        ("v=2&c=0&future=1", "format version “2”"),
    ] {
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
        assert!(
            link.ends_with(|c: char| c.is_ascii_alphanumeric()) && (link.len() < 420 || link.contains("&z="))
        );
    }
}

#[test]
fn no_cut_or_altered_link_shows_another_instance() {
    let mut random = Random::new(61);
    for round in [4, 5] {
        let link = link::write(&random_scene(&mut random, round).fields());
        for length in 1..link.len() {
            assert!(
                open(&link[..length]).unwrap_err().contains("cut short or altered"),
                "{}",
                &link[..length]
            );
            let mut altered = link.clone();
            altered.replace_range(length..=length, if &link[length..=length] == "7" { "8" } else { "7" });
            assert!(open(&altered).is_err(), "{altered}");
        }
    }
}

#[test]
fn a_job_keeps_its_colour_and_a_schedule_its_order_through_edits() {
    let scene = Scene::new(paper_instance()).with_hand(paper_schedule().schedule().clone()).picking(l(4, 1));
    let heavier = scene.edited(&cell(0, Column::Weight, "3")).unwrap().value;
    assert_eq!((heavier.hand.unwrap().objective().to_string(), heavier.pins), ("162".into(), vec![l(4, 1)]));
    let fewer = scene.edited(&Edit::RemoveJob(1)).unwrap().value;
    assert_eq!(Timeline::new(fewer.hand.clone().unwrap()).sequence(), [3, 2, 0, 1, 2, 1, 3, 0, 2, 3, 3]);
    assert_eq!(*fewer.edited(&Edit::AddJob).unwrap().value.keys, [0, 2, 3, 4, 1]);
}

#[test]
fn every_kind_takes_every_edit() {
    for kind in [Kind::MachineOrdered, Kind::Proportionate, Kind::Arbitrary, Kind::Random, Kind::Unit] {
        let mut scene = Scene::new(paper_instance()).showing(Source::Solver(Solver::Dp)).picking(l(1, 1));
        for edit in [
            Edit::Kind(kind),
            Edit::Machines("5".into()),
            Edit::AddJob,
            cell(5, Column::Loops, "1"),
            Edit::RemoveJob(0),
        ] {
            scene = scene.edited(&edit).unwrap().value;
            assert!(scene.instance.kind() == kind && scene.offers(scene.shown));
        }
        for &column in Column::of(kind) {
            let same = cell(1, column, &column.text(&scene.instance.jobs()[1]));
            assert_eq!(scene.edited(&same).unwrap().value, scene);
        }
    }
}

#[test]
fn typing_in_one_cell_is_one_step_and_looking_is_none() {
    let scenes = ["1", "12", "123"]
        .map(|text| Scene::new(paper_instance()).edited(&cell(0, Column::Loops, text)).unwrap().value);
    let mut history = History::default();
    history.record(&scenes[0], Change::Look);
    assert!(!history.can_undo());
    history.record(&scenes[0], Change::Typing("loops".into()));
    history.record(&scenes[1], Change::Typing("loops".into()));
    assert_eq!(history.undo(&scenes[2]).as_ref(), Some(&scenes[0]));
    assert_eq!(history.undo(&scenes[0]), None);
    assert_eq!(history.redo(&scenes[0]).as_ref(), Some(&scenes[2]));
}
