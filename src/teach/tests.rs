use super::exercise::Sheet;
use super::facts::Facts;
use super::lesson::{Lesson, Step};
use super::{LESSONS, Verdict};
use crate::analysis::interchange::improving;
use crate::analysis::interruptions::{self, Case};
use crate::analysis::reduction::{Reduction, threshold};
use crate::model::Timeline;
use crate::numeric::Random;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::text::words::joined;

fn solved(scene: &Scene) -> impl Fn(Source) -> Status {
    |source| scene.status(source, |solver| solve(&scene.instance, solver, &scene.options.limited_to(1e6)))
}

fn steps() -> impl Iterator<Item = Step> {
    (0..LESSONS.len()).flat_map(|index| Lesson::numbered(index).unwrap().steps)
}

#[test]
fn each_lesson_has_four_steps_or_more_with_something_to_do_and_ends_in_a_question() {
    for lesson in (0..LESSONS.len()).map(|index| Lesson::numbered(index).unwrap()) {
        let (last, rest) = lesson.steps.split_last().unwrap();
        assert!(rest.len() >= 3 && last.question.is_some() && !lesson.summary.is_empty(), "{}", lesson.title);
        assert!(
            rest.iter().all(|step| !step.task.is_empty() && !step.goal.is_empty() && !step.done.is_empty()),
            "{}",
            lesson.title
        );
    }
}

#[test]
fn every_fact_is_known_and_every_goal_is_open_and_can_be_reached() {
    for step in steps() {
        let (before, after) = (step.scene("").unwrap(), step.scene(step.solution).unwrap());
        let solvers = (solved(&before), solved(&after));
        let (before, after) =
            (Facts::new(&before, [0, 30], &solvers.0), Facts::new(&after, [30, 30], &solvers.1));
        let mut fail = |error| panic!("{}: {error}", step.title);
        for text in step.paragraphs.iter().map(String::as_str).chain([step.task]) {
            assert_eq!(before.fill_or(text, &mut fail).matches('$').count() % 2, 0, "{text}");
        }
        after.fill_or(step.done, &mut fail);
        let goal = after.fill_or(step.goal, &mut fail);
        assert!(
            step.question.is_some() || (!before.hold(step.goal) && after.hold(step.goal)),
            "{}: {}; {goal}",
            step.title,
            before.fill(step.goal)
        );
    }
}

#[test]
fn each_question_takes_its_answer_and_no_other() {
    let mut answers = Vec::new();
    for (step, question) in steps().filter_map(|step| Some((step.clone(), step.question?))) {
        let scene = step.scene("").unwrap();
        let solver = solved(&scene);
        let facts = Facts::new(&scene, [0, 0], &solver);
        let right = question
            .choices
            .iter()
            .position(|choice| choice.1.is_none())
            .map_or(facts.fill(question.answer), |index| index.to_string());
        assert!(
            matches!(question.check(&right, &facts), Verdict::Right(why) if !why.is_empty() && !why.contains('…')),
            "{}",
            question.text
        );
        for wrong in ["", "many", if right == "1" { "0" } else { "1" }] {
            assert!(
                matches!(question.check(wrong, &facts), Verdict::Wrong(why) if !why.is_empty()),
                "{}",
                question.text
            );
        }
        answers.push(right);
    }
    assert_eq!(answers.join(" "), "24 9 -2 1 2 1 30 2 0 2 74 1");
}

#[test]
fn the_reductions_answer_as_trying_every_split_does() {
    let mut random = Random::new(80);
    let mut answers = [0, 0];
    for round in 0..600 {
        let (reduction, range) =
            [(Reduction::Partition, 1..=30), (Reduction::ThreePartition, 20..=26)][round % 2].clone();
        let numbers: Vec<u32> = (0..6).map(|_| random.within(range.clone())).collect();
        let shop = reduction.instance(&joined(&numbers, " ")).unwrap();
        let half = |set: u32| {
            2 * (0..6).filter(|k| set >> k & 1 == 1).map(|k| numbers[k]).sum::<u32>()
                == numbers.iter().sum::<u32>()
        };
        let exists = (0..64).any(half);
        assert_eq!(
            threshold(&shop) == Some(solve(&shop, Solver::Exact, &patient()).unwrap().schedule().objective()),
            exists
        );
        answers[usize::from(exists)] += 1;
    }
    assert!(answers.iter().all(|&count| count > 100));
    assert!(
        Reduction::ThreePartition.instance("1 2 9").unwrap_err().to_string().contains("strictly between")
    );
}

#[test]
fn every_sheet_has_solutions_and_refuses_nonsense() {
    for seed in 0..300 {
        for exercise in (Sheet { seed, ..Sheet::default() }).exercises() {
            assert!(
                matches!(exercise.check(&exercise.solution().0), Verdict::Right(_)),
                "{seed}: {}",
                exercise.title()
            );
            for wrong in ["", "1", "9 9 9 9 9 9 9 9 9 9 9", "1.1 1.1", "0.7 x"] {
                assert!(matches!(exercise.check(wrong), Verdict::Wrong(_)));
            }
        }
    }
}

#[test]
fn a_sheet_stays_the_same_and_feedback_names_the_first_wrong_step() {
    let solutions = |student: Option<&str>| {
        let exercises = Sheet { seed: 1, student: student.map(Into::into), ..Sheet::default() }.exercises();
        joined(exercises.iter().map(|exercise| exercise.solution().0), " / ")
    };
    assert_eq!(solutions(None), "11, 3, 10, 6, 235 / 2 3 4 1 3 4 1 1 / 2.1 1.2 / 3 4 2 1 2 2 2");
    assert_eq!(solutions(Some("Ada L")), solutions(Some(" ada  l ")));
    assert_ne!(solutions(Some("Ada L")), solutions(Some("Ada M")));
    let exercises = Sheet { seed: 1, ..Sheet::default() }.exercises();
    assert!(matches!(exercises[1].check("23413411"), Verdict::Right(_)));
    assert!(matches!(exercises[3].check("3421222"), Verdict::Right(_)));
    for (exercise, answer, feedback) in [
        (2, "3,1 2,1", "Write each loop with a point"),
        (0, "11 4 9 6 235", "$C_2$ is not 4."),
        (0, "11 3 10 6 234", "The completion times are right"),
        (
            1,
            "2 3 3 4",
            "Entry 3 is the first that is wrong: the next loop starts at time 2, and job 3 is in the shop until 4.",
        ),
        (1, "2 3 1 4", "Entry 3 is the first that is wrong: at time 2, job 1 has"),
    ] {
        let verdict = exercises[exercise].check(answer);
        assert!(matches!(&verdict, Verdict::Wrong(why) if why.starts_with(feedback)), "{verdict:?}");
    }
}

#[test]
fn the_lessons_on_interchanges_show_what_they_say() {
    let step = |lesson: usize, step: usize| Lesson::numbered(lesson - 1).unwrap().steps.remove(step - 1);
    let drawn = |step: &Step| Timeline::new(step.scene("").unwrap().hand.unwrap());
    let first_case = |step: &Step| interruptions::step(&drawn(step)).unwrap().unwrap().case;
    assert_eq!([first_case(&step(4, 2)), first_case(&step(4, 3))], [Case::Exchange, Case::Advance]);

    // Whichever hints are taken, they do not run out before the goal.
    let (step, mut open) = (step(3, 4), vec![drawn(&step(3, 4))]);
    while let Some(timeline) = open.pop() {
        let (schedule, before) = (timeline.schedule(), open.len());
        open.extend(improving(&timeline).unwrap().map(|hint| Timeline::new(hint.apply(schedule).unwrap())));
        let scene = step.scene("").unwrap().with_hand(schedule.clone());
        let is_reached = Facts::new(&scene, [0, 0], &solved(&scene)).hold(step.goal);
        assert!(open.len() > before || is_reached, "stuck at {}", schedule.objective());
    }
}
