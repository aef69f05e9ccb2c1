//! Tests that every lesson says what is true, and that every sheet can be solved.

use super::course::LESSONS;
use super::exercise::{Exercise, Sheet};
use super::facts::{Facts, PlayerPosition};
use super::lesson::{Answer, Lesson, Question, Response, Step};
use super::verdict::Verdict;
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

/// No run takes this long, so a slow machine cannot change a result.
const AMPLE_SECONDS: f64 = 1e6;

const BEFORE_PLAYING: PlayerPosition = PlayerPosition { current: 0, last: 30 };
const AFTER_PLAYING: PlayerPosition = PlayerPosition { current: 30, last: 30 };

/// Solves at once what the page leaves to its workers.
fn statuses(scene: &Scene) -> impl Fn(Source) -> Status {
    let options = scene.options.limited_to(AMPLE_SECONDS);
    move |source| scene.status(source, |solver| solve(&scene.instance, solver, &options))
}

fn lessons() -> impl Iterator<Item = Lesson> {
    (0..LESSONS.len()).map(|index| Lesson::numbered(index).unwrap())
}

fn steps() -> impl Iterator<Item = Step> {
    lessons().flat_map(|lesson| lesson.steps)
}

/// Both count from 1, as in a link.
fn step_of_lesson(lesson: usize, step: usize) -> Step {
    Lesson::numbered(lesson - 1).unwrap().steps.remove(step - 1)
}

/// The schedule that a step's scene spells out.
fn hand_made(step: &Step) -> Timeline {
    Timeline::new(step.scene().unwrap().hand.unwrap())
}

/// Fills a text in, and fails unless every fact is known and every formula is closed.
fn assert_complete(facts: &Facts<'_>, template: &str) {
    let filled = facts.fill(template);
    assert!(filled.is_complete(), "{template}: {:?}", filled.unknown);
    assert_eq!(filled.text.matches('$').count() % 2, 0, "{template}");
}

#[test]
fn each_lesson_has_four_steps_or_more_with_something_to_do_and_ends_in_a_question() {
    for Lesson { title, summary, steps } in lessons() {
        assert!(!summary.is_empty(), "{title}");
        assert!(steps.len() >= 4, "{title}");

        let (last, others) = steps.split_last().unwrap();
        assert!(last.question.is_some(), "{title}");
        for step in others {
            let challenge = step.challenge.as_ref().expect(step.title);
            assert!(!challenge.instruction.is_empty(), "{}", step.title);
            assert!(!challenge.conclusion.is_empty(), "{}", step.title);
        }
    }
}

#[test]
fn every_fact_is_known_and_every_goal_is_open_and_can_be_reached() {
    for step in steps() {
        let opening = step.scene().unwrap();
        let opening_statuses = statuses(&opening);
        let before = Facts::new(&opening, BEFORE_PLAYING, &opening_statuses);
        for paragraph in &step.paragraphs {
            assert_complete(&before, paragraph);
        }

        let Some(challenge) = &step.challenge else { continue };
        assert_complete(&before, challenge.instruction);
        assert!(!challenge.goal.is_reached(&before), "{}: reached at once", step.title);

        let solved = match challenge.solution {
            Some(changes) => step.scene_with(changes).unwrap(),
            None => opening.clone(),
        };
        let solved_statuses = statuses(&solved);
        let after = Facts::new(&solved, AFTER_PLAYING, &solved_statuses);
        assert_complete(&after, challenge.conclusion);
        for comparison in &challenge.goal.comparisons {
            assert_complete(&after, comparison.left);
            assert_complete(&after, comparison.right);
        }
        assert!(challenge.goal.is_reached(&after), "{}: not reached", step.title);
    }
}

/// The right response to a question, and a well-formed one that is wrong.
struct Responses {
    right: Response,
    wrong: Response,
    /// The number, or the index of the choice.
    key: String,
}

fn responses(question: &Question, facts: &Facts<'_>) -> Responses {
    match &question.answer {
        Answer::Number { term, .. } => {
            let key = facts.fill(term).text;
            let other = if key == "1" { "0" } else { "1" };
            Responses { right: Response::Typed(key.clone()), wrong: Response::Typed(other.into()), key }
        }
        Answer::Choices(choices) => {
            let index = choices.iter().position(|choice| choice.fault.is_none()).unwrap();
            let other = if index == 1 { 0 } else { 1 };
            Responses {
                right: Response::Chosen(index),
                wrong: Response::Chosen(other),
                key: index.to_string(),
            }
        }
    }
}

#[test]
fn each_question_takes_its_answer_and_no_other() {
    let mut keys = Vec::new();
    for step in steps() {
        let Some(question) = &step.question else { continue };
        let scene = step.scene().unwrap();
        let statuses = statuses(&scene);
        let facts = Facts::new(&scene, PlayerPosition::default(), &statuses);
        let Responses { right, wrong, key } = responses(question, &facts);

        assert_complete(&facts, question.why);
        let verdict = question.check(&right, &facts);
        assert!(matches!(verdict, Verdict::Right(why) if !why.is_empty()), "{}", question.text);

        for response in [Response::Nothing, Response::Typed("many".into()), wrong] {
            let verdict = question.check(&response, &facts);
            assert!(matches!(verdict, Verdict::Wrong(why) if !why.is_empty()), "{}", question.text);
        }
        keys.push(key);
    }
    assert_eq!(keys.join(" "), "24 9 -2 1 2 1 30 2 0 2 74 1");
}

/// Tries every subset.
fn has_even_split(numbers: &[u32]) -> bool {
    let total: u32 = numbers.iter().sum();
    (0..1u32 << numbers.len()).any(|subset| {
        let sum: u32 =
            (0..numbers.len()).filter(|bit| subset & (1 << bit) != 0).map(|bit| numbers[bit]).sum();
        2 * sum == total
    })
}

#[test]
fn the_reductions_answer_as_trying_every_split_does() {
    let mut random = Random::new(80);
    let mut even = 0;
    let mut uneven = 0;
    for _ in 0..300 {
        for (reduction, range) in [(Reduction::Partition, 1..=30), (Reduction::ThreePartition, 20..=26)] {
            let numbers: Vec<u32> = (0..6).map(|_| random.within(range.clone())).collect();
            let instance = reduction.instance(&joined(&numbers, " ")).unwrap();
            let optimum = solve(&instance, Solver::Exact, &patient()).unwrap().schedule().objective();

            let is_even = has_even_split(&numbers);
            assert_eq!(threshold(&instance) == Some(optimum), is_even);
            if is_even {
                even += 1;
            } else {
                uneven += 1;
            }
        }
    }
    assert!(even > 100 && uneven > 100);

    let refusal = Reduction::ThreePartition.instance("1 2 9").unwrap_err();
    assert!(refusal.to_string().contains("strictly between"));
}

fn exercises(seed: u32, student: Option<&str>) -> Vec<Box<dyn Exercise>> {
    Sheet { seed, student: student.map(String::from), ..Sheet::default() }.exercises()
}

#[test]
fn every_sheet_has_solutions_and_refuses_nonsense() {
    for seed in 0..300 {
        for exercise in exercises(seed, None) {
            let verdict = exercise.check(&exercise.solution().answer);
            assert!(matches!(verdict, Verdict::Right(_)), "{seed}: {}", exercise.title());
            for nonsense in ["", "1", "9 9 9 9 9 9 9 9 9 9 9", "1.1 1.1", "0.7 x"] {
                assert!(matches!(exercise.check(nonsense), Verdict::Wrong(_)));
            }
        }
    }
}

#[test]
fn a_sheet_stays_the_same() {
    let solutions = |student| joined(exercises(1, student).iter().map(|one| one.solution().answer), " / ");
    assert_eq!(solutions(None), "11, 3, 10, 6, 235 / 2 3 4 1 3 4 1 1 / 2.1 1.2 / 3 4 2 1 2 2 2");
    assert_eq!(solutions(Some("Ada L")), solutions(Some(" ada  l ")));
    assert_ne!(solutions(Some("Ada L")), solutions(Some("Ada M")));
}

#[test]
fn feedback_names_the_first_wrong_step() {
    let [evaluate, by_rule, improve, beat] = &exercises(1, None)[..] else {
        panic!("a sheet has four exercises");
    };
    assert!(matches!(by_rule.check("23413411"), Verdict::Right(_)));
    assert!(matches!(beat.check("3421222"), Verdict::Right(_)));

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
        let verdict = exercise.check(answer);
        assert!(matches!(&verdict, Verdict::Wrong(why) if why.starts_with(feedback)), "{verdict:?}");
    }
}

#[test]
fn the_lesson_on_interruptions_shows_the_cases_that_it_names() {
    let first_case = |step: Step| interruptions::step(&hand_made(&step)).unwrap().unwrap().case;
    assert_eq!(first_case(step_of_lesson(4, 2)), Case::Exchange);
    assert_eq!(first_case(step_of_lesson(4, 3)), Case::Advance);
}

#[test]
fn whichever_improving_interchanges_are_taken_they_do_not_run_out_before_the_goal() {
    let step = step_of_lesson(3, 4);
    let goal = &step.challenge.as_ref().unwrap().goal;
    let mut open = vec![hand_made(&step)];
    while let Some(timeline) = open.pop() {
        let schedule = timeline.schedule();
        let hints: Vec<_> = improving(&timeline).unwrap().collect();
        if hints.is_empty() {
            let scene = step.scene().unwrap().with_hand(schedule.clone());
            let statuses = statuses(&scene);
            let facts = Facts::new(&scene, PlayerPosition::default(), &statuses);
            assert!(goal.is_reached(&facts), "stuck at {}", schedule.objective());
        }
        for hint in hints {
            open.push(Timeline::new(hint.apply(schedule).unwrap()));
        }
    }
}
