//! What a worker does for each task. Each function tells of its progress, and returns its last reply.

use std::ops::Range;

use crate::error::{Error, ErrorKind};
use crate::format::file::{self, Refusal};
use crate::lab::Settings;
use crate::model::Instance;
use crate::rework::Policy;
use crate::rework::expectation::expectations;
use crate::rework::simulation::simulate;
use crate::solve::{Options, Progress, Solver, Stopwatch, solve_monitored};
use crate::web::protocol::{PackedInstance, PackedProgress, Reply, Task};

pub fn compute(task: Task, tell: &mut dyn FnMut(Reply)) -> Result<Reply, Error> {
    match task {
        Task::Solve { instance, solver, epsilon, time_limit } => {
            let options = Options::default().with_epsilon(epsilon)?.with_time_limit(time_limit)?;
            run_solver(&instance.unpack()?, solver.parse()?, &options, tell)
        }
        Task::Simulate { instance, seed, runs } => run_simulation(&instance.unpack()?, seed, runs, tell),
        Task::Expect { instance } => Ok(Reply::Expected(expectations(&instance.unpack()?)?)),
        Task::Trials { settings, from, to } => run_trials(&settings, from..to),
        Task::Open { .. } => Err(Error::new(ErrorKind::Unsupported, "this worker reads no files")),
    }
}

pub fn read_file(task: Task, _tell: &mut dyn FnMut(Reply)) -> Result<Reply, Error> {
    let Task::Open { bytes, answers } = task else {
        return Err(Error::new(ErrorKind::Unsupported, "this worker only reads files"));
    };
    match file::open(&bytes, &answers) {
        Ok(read) => Ok(Reply::Opened { instance: PackedInstance::new(&read.value), notices: read.notices }),
        Err(Refusal::Question(question)) => Ok(Reply::Question(question)),
        Err(Refusal::Error(error)) => Err(error),
    }
}

fn run_solver(
    instance: &Instance,
    solver: Solver,
    options: &Options,
    tell: &mut dyn FnMut(Reply),
) -> Result<Reply, Error> {
    let mut stopwatch = Stopwatch::start(|progress| tell(Reply::Solving(PackedProgress::new(progress))));
    let outcome = solve_monitored(instance, solver, options, &mut stopwatch)?;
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
    let mut report = |so_far| tell(Reply::Simulating(so_far));
    Ok(Reply::Simulated(simulate(instance, &Policy::ALL, seed, runs, &mut report)?))
}

fn run_trials(settings: &str, trials: Range<u32>) -> Result<Reply, Error> {
    let settings = Settings::read(&mut settings.parse()?)?;
    let plan = (settings.experiment.prepare)(&settings)?;
    let rows = trials.map(|trial| plan.run(trial, solve_monitored)).collect::<Result<_, _>>()?;
    Ok(Reply::Rows(rows))
}
