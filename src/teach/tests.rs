//! Tests that every lesson says what is true.

use std::collections::BTreeSet;

use super::course::LESSONS;
use super::facts::{Allowance, Facts, PlayerPosition};
use super::lesson::{Answer, Lesson, Question, Response, Step};
use super::markdown;
use super::verdict::Verdict;
use crate::analysis::interchange::improving;
use crate::analysis::reduction::{Reduction, threshold};
use crate::model::Timeline;
use crate::numeric::Random;
use crate::proof::Proof;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::tests::patient;
use crate::solve::{Solver, solve};
use crate::text::words::joined;

/// No run takes this long, so a slow machine cannot change a result.
const AMPLE_SECONDS: f64 = 1e6;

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
    assert!(!markdown::html(&filled.text).contains(['$', '*']), "{template}");
}

#[test]
fn each_lesson_has_something_to_do_in_every_step_and_ends_with_a_fresh_instance() {
    for Lesson { title, summary, steps, .. } in lessons() {
        assert!(!summary.is_empty(), "{title}");
        // Links to the first release go up to step 5.
        assert!(steps.len() >= 5, "{title}");
        assert!(
            steps.last().is_some_and(|last| last.draw.is_some() && !last.questions.is_empty()),
            "{title}"
        );
        for step in steps {
            assert!(step.challenge.is_some() || !step.questions.is_empty(), "{:?}", step.title);
        }
    }
}

#[test]
fn every_lesson_passes_the_check_without_a_notice() {
    for lesson in lessons() {
        assert_eq!(lesson.check(), Ok(Vec::new()), "{}", lesson.title);
    }
}

fn at_once<T>(scene: &Scene, work: impl FnOnce(&Facts<'_>) -> T) -> T {
    Facts::within(&Allowance::in_the_page(), scene, work)
}

/// Returns the right answer: the number, or the place of the choice as a letter.
fn assert_sound(question: &Question, facts: &Facts<'_>, is_drawn: bool) -> String {
    let fault_of = |response: Response| match question.check(&response, facts) {
        Verdict::Wrong(why) => why,
        Verdict::Right(_) => panic!("{:?}: {response:?} passes", question.text),
    };
    assert_complete(facts, &question.text);
    assert_complete(facts, &question.why);
    let right = question.right_response(facts);
    assert!(matches!(question.check(&right, facts), Verdict::Right(_)), "{:?}", question.text);
    for response in [Response::Nothing, Response::Typed("many".into()), Response::Typed("-98765".into())] {
        assert!(!fault_of(response).is_empty());
    }
    match (&question.answer, &right) {
        (Answer::Number { slips, hint, .. }, Response::Typed(answer)) => {
            assert_complete(facts, hint);
            for slip in slips {
                assert_complete(facts, &slip.term);
                assert_complete(facts, &slip.diagnosis);
                // In a drawn instance, a slip may happen to give the right number, or that of another slip.
                if !is_drawn {
                    assert_eq!(
                        fault_of(Response::Typed(facts.fill(&slip.term).text)),
                        facts.fill(&slip.diagnosis).text
                    );
                }
            }
            answer.clone()
        }
        (Answer::Choices(choices), &Response::Chosen(right)) => {
            for (index, choice) in choices.iter().enumerate() {
                assert_complete(facts, &choice.text);
                assert!(index == right || !fault_of(Response::Chosen(index)).is_empty(), "{:?}", choice.text);
            }
            char::from(b'a' + right as u8).into()
        }
        _ => panic!("{:?} has no answer", question.text),
    }
}

/// Goes through a step's questions, and returns their answers.
fn answers(step: &Step, seed: u32) -> Vec<String> {
    let opening = step.opening_scene(seed, &Allowance::in_the_page()).unwrap();
    if let Some(condition) = step.draw.as_ref().and_then(|draw| draw.condition.as_ref()) {
        assert!(at_once(&opening, |facts| condition.is_reached(facts)), "{:?}: {seed}", step.prose);
    }
    let answer = |(part, question): (usize, &Question)| {
        let allowance = Allowance::in_the_page();
        let posed = step.posed_scene(&opening, part, &allowance).unwrap();
        for scene in [&posed, &question.answered_scene(&posed, &allowance).unwrap()] {
            at_once(scene, |facts| assert_complete(facts, &step.prose));
        }
        at_once(&posed, |facts| assert_sound(question, facts, step.draw.is_some()))
    };
    step.questions.iter().enumerate().map(answer).collect()
}

#[test]
fn each_question_takes_the_answer_that_was_worked_out_by_hand_and_diagnoses_its_slips() {
    let fixed_answers = |lesson: Lesson| {
        let fixed = lesson.steps.iter().filter(|step| step.draw.is_none());
        joined(fixed.flat_map(|step| answers(step, 0)), " ")
    };
    let expected = [
        "",
        "3 3 c 3",
        "13 -20 b a c",
        "1 -4 -6 b -10",
        "1 4 6 -12 a -5 25 c b",
        "3 114 a 2 c 4 5 5 a",
        "12 24 16 6 c 3 4",
        "2 b 74 17 56 55 300 b 1401",
        "3 6 22 27 45 b 2 c",
        "2 12 b b -2 b 1.331 115",
        "2 -16 a",
        "4 1 b",
        "0 -3 1 39 b",
    ];
    assert_eq!(lessons().map(fixed_answers).collect::<Vec<_>>(), expected);
}

#[test]
fn every_drawn_instance_meets_its_condition_and_has_sound_questions() {
    for step in steps().filter(|step| step.draw.is_some()) {
        let different: BTreeSet<Vec<String>> = (0..12).map(|seed| answers(&step, seed)).collect();
        assert!(different.len() >= 3, "{:?}", step.prose);
    }
}

const FIRST_SYNTAX: &str = "\
# A lesson
scene: m=2&L=2,2,6&w=2.2,2.1,6&solver=wlrl

Its summary.

## Mending
tools: interruptions
try: Step on.
goal: {position} > 0
done: Done.

## Asking
answer: {C 3}
ask: When does job 3 end?
hint: Look for its triangle.
why: Its last loop starts at {S 3.6}.
";

#[test]
fn a_lesson_in_the_first_releases_syntax_still_reads() {
    let lesson = Lesson::read(FIRST_SYNTAX).unwrap();
    let [mending, asking] = &lesson.steps[..] else { panic!("it has two steps") };
    assert_eq!(mending.scene().unwrap().proof(), Some(Proof::Interruptions));
    assert_eq!(answers(asking, 0), ["16"]);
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
            let allowance = Allowance::in_the_page();
            let facts = Facts::new(&scene, PlayerPosition::default(), &statuses, &allowance);
            assert!(goal.is_reached(&facts), "stuck at {}", schedule.objective());
        }
        for hint in hints {
            open.push(Timeline::new(hint.apply(schedule).unwrap()));
        }
    }
}
