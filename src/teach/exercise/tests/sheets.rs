//! Practice sheets and assignments, and their links.

use super::statement;
use crate::error::Error;
use crate::format::link::{self, CRC_32};
use crate::scene::Scene;
use crate::teach::exercise::{
    Assignment, Disclosure, Exercise, Kind, MOST_EXERCISES, Sheet, Size, StudentKey,
};
use crate::teach::verdict::Verdict;
use crate::text::words::joined;

fn exercises(seed: u32, student: Option<&str>) -> Vec<Box<dyn Exercise>> {
    Sheet { seed, student: student.map(String::from), ..Sheet::default() }.exercises()
}

fn read(fragment: &str) -> Result<Sheet, Error> {
    let mut fields = link::read(fragment)?;
    let sheet = Sheet::read(&mut fields)?;
    fields.finish()?;
    Ok(sheet)
}

fn solutions(exercises: &[Box<dyn Exercise>]) -> String {
    joined(exercises.iter().map(|exercise| exercise.solution().answer), " / ")
}

#[test]
fn every_practice_sheet_has_solutions() {
    for exercise in (0..300).flat_map(|seed| exercises(seed, None)) {
        assert!(exercise.judge(0, &exercise.solution().answer).is_ok(), "{}", statement(&*exercise));
        assert!(exercise.judge(0, "1").is_err());
    }
}

/// The values are those of the release that had practice sheets alone.
#[test]
fn a_practice_sheet_stays_the_same() {
    let of_link = |fragment| solutions(&read(fragment).unwrap().exercises());
    assert_eq!(of_link("sheet=1"), "11, 3, 10, 6, 235 / 2 3 4 1 3 4 1 1 / 2.1 1.2 / 3 4 2 1 2 2 2");
    assert_eq!(of_link("sheet=7"), "6, 11, 9, 12, 124 / 4 1 3 2 3 2 3 2 / 3.3 4.1 / 4 1 3 2 1 3 1 3");
    for link in ["sheet=7&student=Ada%20L", "sheet=7&student=%20ada%20%20l"] {
        assert_eq!(of_link(link), "10, 5, 8, 9, 111 / 3 4 2 1 4 1 1 / 4.1 3.1 / 2 4 1 4 1 3 1 1");
    }

    for (student, checksum) in [
        (None, 0xbf65_8831),
        (Some(""), 0xbf65_8831),
        (Some("Ada L"), 0x04dc_7555),
        (Some("Lee,  Änn"), 0x4c26_bcfc),
    ] {
        let mut text = String::new();
        for exercise in (0..100).flat_map(|seed| exercises(seed, student)) {
            let scene = exercise.scene("").unwrap_or_else(|| Scene::new(exercise.instance().clone()));
            let answer = exercise.solution().answer;
            text += &format!("{} {} {} {answer}\n", exercise.title(), exercise.prompt(), scene.fields());
        }
        assert_eq!(CRC_32.checksum(text.as_bytes()), checksum, "{student:?}");
    }
}

#[test]
fn feedback_names_the_first_wrong_step() {
    let [evaluate, by_rule, improve, beat] = &exercises(1, None)[..] else {
        panic!("a sheet has four exercises");
    };
    assert!(matches!(by_rule.check(0, "23413411"), Verdict::Right(_)));
    assert!(matches!(beat.check(0, "3421222"), Verdict::Right(_)));

    let too_early = "Entry 3 is the first that is wrong: \
                     the next loop starts at time 2, and job 3 is in the shop until 4.";
    let cases = [
        (improve, "3,1 2,1", "Write each loop with a point"),
        (evaluate, "11 4 9 6 235", "$C_2$ is not 4."),
        (evaluate, "11 3 10 6 234", "The completion times are right"),
        (by_rule, "2 3 3 4", too_early),
        (by_rule, "2 3 1 4", "Entry 3 is the first that is wrong: at time 2, job 1 has"),
    ];
    for (exercise, answer, feedback) in cases {
        let verdict = exercise.check(0, answer);
        assert!(matches!(&verdict, Verdict::Wrong(why) if why.starts_with(feedback)), "{verdict:?}");
    }
}

#[test]
fn in_practice_the_chart_shows_the_interchange_that_was_typed() {
    let improve = &exercises(1, None)[2];
    assert!(improve.is_answered_by_pins());
    assert_eq!(improve.scene("2.1 1.2").unwrap().pins.len(), 2);
}

#[test]
fn a_name_gives_one_variant_however_it_is_spelt() {
    let variant = |name: &str| {
        solutions(
            &Sheet { student: Some(name.into()), ..Sheet::assigning(7, Assignment::default()) }.exercises(),
        )
    };
    assert_eq!(variant("Ann Lee"), variant("lee,  ann"));
    assert_ne!(variant("Ann Lee"), variant("Anne Lee"));

    for (name, same) in [
        ("José Müller-Weiß", "MULLER WEISS, Jose\u{301}"),
        ("Seán O’Brien", "obrien\u{a0}sean"),
        ("Νίκος Παππάς", "ΠΑΠΠΑΣ ΝΙΚΟΣ"),
        ("İpek Işık", "isik, ipek"),
        ("李 明", "明，李"),
    ] {
        assert_eq!(StudentKey::of(name).unwrap(), StudentKey::of(same).unwrap());
    }
    assert_ne!(StudentKey::of("Ann Lee 1"), StudentKey::of("Ann Lee 2"));
    assert_eq!(StudentKey::of(" ,. - "), None);
}

#[test]
fn a_link_holds_the_assignment_the_name_and_the_answers() {
    let mut assignment =
        Assignment::default().with_exercises(vec![Kind::Layer, Kind::Rule], MOST_EXERCISES).unwrap();
    assignment.title = "Week 3: A&B, 100%".into();
    assignment.size = Size::Large;
    assignment.solutions = Disclosure::Withheld;
    let mut sheet = Sheet::assigning(u32::MAX, assignment);
    assert!(sheet.needs_name());
    assert_eq!(read(&link::write(&sheet.fields())), Ok(sheet.clone()));

    sheet.student = Some("Lée, Ann".into());
    *sheet.answers = std::array::from_fn(|index| format!("{index};-1; 2 3"));
    let fragment = link::write(&sheet.fields());
    assert!(fragment.starts_with("v=2&c=") && !sheet.needs_name());
    assert_eq!(read(&fragment), Ok(sheet.clone()));
    assert_eq!(sheet.kinds()[..3], [Kind::Layer, Kind::Rule, Kind::Layer]);
    assert_eq!((sheet.feedback(), sheet.solutions()), (Disclosure::Shown, Disclosure::Withheld));
}

#[test]
fn a_faulty_assignment_is_refused_for_its_cause() {
    for (fragment, cause) in [
        ("homework=1", "lacks kinds="),
        ("homework=1&kinds=", "at least one kind"),
        ("homework=1&kinds=essay", "no kind of exercise “essay”"),
        ("homework=1&kinds=rule&count=21", "at most 20"),
        ("homework=1&kinds=rule,beat&count=1", "at least 2 exercises"),
        ("homework=1&kinds=rule&size=huge", "small, medium or large"),
        ("homework=1&kinds=rule&withhold=marks", "feedback or solutions"),
        ("homework=1&kinds=rule&a2=1", "unknown part, “a2”"),
    ] {
        let error = read(fragment).unwrap_err().to_string();
        assert!(error.contains(cause), "{fragment}: {error}");
    }
}

/// Links to assignments have been handed out too. The wording may change, but not the numbers.
#[test]
fn an_assignment_stays_the_same() {
    let checksum = |size: Size| {
        let mut assignment = Assignment::default();
        assignment.size = size;
        let handout = Sheet::assigning(7, assignment);
        let mut text = String::new();
        for number in 0..30 {
            for exercise in (Sheet { student: Some(format!("Zoë {number}")), ..handout.clone() }).exercises()
            {
                let jobs =
                    exercise.instance().jobs().iter().map(|job| format!("{}:{}", job.loops(), job.weight()));
                text += &format!("{} {}\n", joined(jobs, " "), exercise.solution().answer);
            }
        }
        CRC_32.checksum(text.as_bytes())
    };
    assert_eq!(Size::ALL.map(checksum), [0x59da_f6a7, 0x021d_40b2, 0x394f_90d4]);
}

#[test]
fn a_malformed_entry_is_told_from_a_wrong_one() {
    let exercises = Sheet { seed: 1, ..Sheet::default() }.exercises();
    let cases =
        [(0, "C1=11", true), (0, "235", true), (0, "1 1 1 1 1", false), (1, "2 3", true), (1, "1 1", true)];
    for (exercise, entry, is_malformed) in cases.into_iter().chain([(1, "4 4 3 3 2 1 1 1", false)]) {
        assert_eq!(exercises[exercise].malformed(0, entry).is_some(), is_malformed, "{entry}");
    }
}
