//! What holds for every kind, and what the other files' tests share.

mod answers;
mod sheets;

use std::collections::BTreeSet;

use super::definition::Exercise;
use super::kind::Kind;
use super::question::Key;
use super::size::Size;
use super::slip;
use crate::numeric::Random;
use crate::teach::LESSONS;
use crate::teach::verdict::Verdict;

/// For each kind and size.
const SEEDS: u64 = 150;

fn drawn(kind: Kind) -> impl Iterator<Item = Box<dyn Exercise>> {
    Size::ALL.into_iter().flat_map(move |size| drawn_in(kind, size))
}

fn drawn_in(kind: Kind, size: Size) -> impl Iterator<Item = Box<dyn Exercise>> {
    (0..SEEDS).map(move |seed| kind.draw(size, &mut Random::part(seed, 0)))
}

/// All that the student is given.
fn statement(exercise: &dyn Exercise) -> String {
    let chart = exercise.scene("").map(|scene| scene.fields().to_string());
    format!("{} {:?} {:?} {chart:?}", exercise.prompt(), exercise.instance().jobs(), exercise.table())
}

#[test]
fn every_solution_is_right_and_nonsense_is_not() {
    for exercise in Kind::ALL.into_iter().flat_map(drawn) {
        let solution = exercise.solution();
        assert!(!solution.explanation.is_empty());
        for (blank, entry) in exercise.entries(&solution.answer).into_iter().enumerate() {
            let verdict = exercise.check(blank, entry);
            assert!(matches!(&verdict, Verdict::Right(why) if !why.is_empty()), "{}", statement(&*exercise));
            for nonsense in
                ["", "9 9 9 9 9 9 9 9 9 9 9", "1.1 1.1", "0.7 x", "1e99", "-1e99", "4294967296.1 0.0"]
            {
                let verdict = exercise.check(blank, nonsense);
                assert!(matches!(&verdict, Verdict::Wrong(why) if !why.is_empty()), "{nonsense}");
            }
        }
    }
}

#[test]
fn every_question_has_one_right_entry_and_tells_its_slips_apart() {
    for exercise in Kind::ALL.into_iter().flat_map(drawn) {
        for question in exercise.closed().questions {
            match &question.key {
                Key::Number { right, slips } => {
                    assert!(question.judge(&right.to_string()).is_ok());
                    for (number, fault) in slips {
                        assert_eq!(question.judge(&number.to_string()).as_ref(), Err(fault));
                    }
                    assert_eq!(question.judge("123456").unwrap_err().slip, slip::OTHER);
                }
                Key::Choices(choices) => {
                    let right = choices.iter().filter(|(choice, _)| question.judge(choice.key).is_ok());
                    assert_eq!(right.count(), 1);
                }
            }
        }
    }
}

#[test]
fn variants_differ_and_no_entry_is_a_safe_guess() {
    for kind in Kind::ALL {
        for size in Size::ALL {
            let exercises: Vec<_> = drawn_in(kind, size).collect();
            let statements: BTreeSet<String> =
                exercises.iter().map(|exercise| statement(&**exercise)).collect();
            assert!(statements.len() * 10 > exercises.len() * 8, "{kind:?} {size:?}: {}", statements.len());

            let answers: Vec<String> = exercises.iter().map(|exercise| exercise.solution().answer).collect();
            for blank in 0..exercises[0].blanks().len() {
                let mut entries: Vec<&str> =
                    answers.iter().map(|answer| exercises[0].entries(answer)[blank]).collect();
                entries.sort_unstable();
                let commonest = entries.chunk_by(|a, b| a == b).map(<[&str]>::len).max().unwrap();
                assert!(commonest * 10 < entries.len() * 7, "{kind:?} {size:?}, blank {blank}: {commonest}");
            }
        }
    }
}

#[test]
fn a_chart_never_selects_or_solves_anything() {
    for kind in Kind::ALL {
        for exercise in drawn(kind) {
            assert!(!exercise.is_answered_by_pins());
            let at_first = exercise.scene("");
            let at_last = exercise.scene(&exercise.solution().answer);
            assert!(at_first.iter().chain(&at_last).all(|scene| scene.pins.is_empty()));
            // These two draw the student's own sequence.
            assert_eq!(at_first != at_last, matches!(kind, Kind::Rule | Kind::Beat), "{kind:?}");
            let has_no_chart = matches!(kind, Kind::Rule | Kind::Partition | Kind::Layer | Kind::Prices);
            assert_eq!(at_first.is_none(), has_no_chart, "{kind:?}");
        }
    }
}

#[test]
fn each_kind_names_a_lesson_that_exists() {
    for kind in Kind::ALL {
        assert!(LESSONS.iter().any(|lesson| lesson.name == kind.about().lesson), "{kind:?}");
    }
}

#[test]
fn an_answer_keeps_each_entry_in_its_blank() {
    let exercise = Kind::Layer.draw(Size::Small, &mut Random::new(1));
    let answer = exercise.with_entry("", 2, "7");
    assert_eq!(exercise.entries(&answer), ["", "", "7"]);
    let answer = exercise.with_entry(&answer, 0, "1;2");
    assert_eq!(exercise.entries(&answer), ["1,2", "", "7"]);
    assert_eq!(exercise.with_entry(";;7", 2, ""), "");
}

#[test]
fn a_dash_counts_as_a_minus_sign() {
    let exercise = Kind::Exchange.draw(Size::Medium, &mut Random::new(1));
    let answer = exercise.solution().answer;
    let amount = exercise.entries(&answer)[1].strip_prefix('-').unwrap();
    for sign in ["−", "–", "- "] {
        assert!(exercise.judge(1, &format!("{sign}{amount}")).is_ok(), "{sign}");
    }
    assert_eq!(exercise.judge(1, amount).unwrap_err().slip, slip::WRONG_SIGN);
}

#[test]
fn a_tie_is_told_from_a_lower_rank() {
    let mut seen = BTreeSet::new();
    for exercise in drawn(Kind::Rule).filter(|exercise| exercise.title().contains("MRL")) {
        let loops: Vec<u32> = exercise.instance().jobs().iter().map(|job| job.loops()).collect();
        for (job, own) in loops.iter().enumerate() {
            let slip = exercise.judge(0, &(job + 1).to_string()).unwrap_err().slip;
            let expected = match (Some(own) == loops.iter().max(), loops[..job].contains(own)) {
                (true, false) => slip::WRONG_LENGTH,
                (true, true) => slip::WRONG_TIE,
                (false, _) => slip::WRONG_PRIORITY,
            };
            assert_eq!(slip, expected);
            seen.insert(slip);
        }
    }
    assert_eq!(seen.len(), 3);
}
