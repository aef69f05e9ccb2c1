//! What a worker does for each task. Each function tells of its progress, and returns its last reply.

use std::ops::{ControlFlow, Range};

use crate::error::{Error, ErrorKind};
use crate::format::Noted;
use crate::format::file::{self, Attempt, Question, ReadOptions, Refusal};
use crate::lab::Settings;
use crate::model::Instance;
use crate::rework::{Sampling, compare_policies, expectations};
use crate::solve::{Options, Progress, Solver, solve_with_progress};
use crate::teach::homework::{Roster, mark, read_handout};
use crate::teach::lesson::Lesson;
use crate::web::protocol::{Fault, PackedInstance, PackedProgress, Reading, Reply, Task};

pub fn compute(task: Task, tell: &mut dyn FnMut(Reply)) -> Result<Reply, Error> {
    match task {
        Task::Solve { instance, solver, epsilon, time_limit, give_up_after } => {
            let options = Options::default().with_epsilon(epsilon)?.with_time_limit(time_limit)?;
            run_solver(&instance.unpack()?, solver.parse()?, &options, give_up_after, tell)
        }
        Task::Simulate { instance, seed, runs } => run_simulation(&instance.unpack()?, seed, runs, tell),
        Task::Expect { instance } => Ok(Reply::Expected(expectations(&instance.unpack()?)?)),
        Task::Trials { settings, from, to } => run_trials(&settings, from..to),
        Task::CheckLesson { text } => Ok(Reply::Checked(Lesson::read(&text)?.check().map_err(Fault::from))),
        Task::Mark { hand_ins, roster, handout } => run_marking(&hand_ins, &roster, &handout),
        Task::WriteQuiz(quiz) => Ok(Reply::Text { text: quiz.moodle_xml()?, notices: Vec::new() }),
        Task::Decode { .. } | Task::Open { .. } => {
            Err(Error::new(ErrorKind::Unsupported, "this worker reads no files"))
        }
    }
}

pub fn read_file(task: Task, _tell: &mut dyn FnMut(Reply)) -> Result<Reply, Error> {
    match task {
        Task::Open { bytes, options } => Ok(read_instance(&bytes, &options)),
        Task::Decode { bytes } => {
            let Noted { value: text, notices } = file::plain_text(&bytes)?;
            Ok(Reply::Text { text, notices })
        }
        _ => Err(Error::new(ErrorKind::Unsupported, "this worker only reads files")),
    }
}

fn read_instance(bytes: &[u8], options: &ReadOptions) -> Reply {
    let Attempt { result, preview } = file::open(bytes, options);
    let reading = match result {
        Ok(read) => Reading::Instance { instance: PackedInstance::new(&read.value), notices: read.notices },
        Err(Refusal::Question(Question { doubt, cause })) => {
            Reading::Question { doubt, cause: cause.to_string() }
        }
        Err(Refusal::Error(error)) => Reading::Refused(error.to_string()),
    };
    Reply::Read { reading, preview }
}

fn run_solver(
    instance: &Instance,
    solver: Solver,
    options: &Options,
    give_up_after: Option<f64>,
    tell: &mut dyn FnMut(Reply),
) -> Result<Reply, Error> {
    let mut has_given_up = false;
    let result = solve_with_progress(instance, solver, options, |progress| {
        has_given_up |= give_up_after.is_some_and(|seconds| progress.seconds >= seconds);
        tell(Reply::Solving(PackedProgress::new(progress)));
        if has_given_up { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    if has_given_up && !result.as_ref().is_ok_and(|outcome| outcome.found.complete) {
        return Ok(Reply::NeedsLonger);
    }
    let outcome = result?;
    let progress = Progress {
        seconds: outcome.seconds,
        done: 1.0,
        states: outcome.states,
        better: Some(outcome.found.schedule),
        lower_bound: outcome.found.lower_bound,
    };
    Ok(Reply::Solved { progress: PackedProgress::new(progress), is_complete: outcome.found.complete })
}

fn run_simulation(
    instance: &Instance,
    seed: u32,
    runs: u32,
    tell: &mut dyn FnMut(Reply),
) -> Result<Reply, Error> {
    let report = |so_far| tell(Reply::Simulating(so_far));
    Ok(Reply::Simulated(compare_policies(instance, Sampling { runs, seed }, report)?))
}

fn run_trials(settings: &str, numbers: Range<u32>) -> Result<Reply, Error> {
    let settings = Settings::read(&mut settings.parse()?)?;
    let plan = settings.plan()?;
    let trials = numbers.map(|number| plan.run(number)).collect::<Result<_, _>>()?;
    Ok(Reply::Trials(trials))
}

fn run_marking(hand_ins: &str, roster: &str, handout: &str) -> Result<Reply, Error> {
    let is_given = |text: &str| !text.trim().is_empty();
    let roster = is_given(roster).then(|| Roster::read(roster)).transpose();
    let roster = roster.map_err(|error| error.within("the roster"))?;
    let handout = is_given(handout).then(|| read_handout(handout)).transpose();
    let handout = handout.map_err(|error| error.within("the assignment’s link"))?;
    Ok(Reply::Marked(mark(hand_ins, roster.as_ref(), handout.as_ref())?))
}
