//! What the page asks of a worker, and what it hears back. Instances and schedules travel as link fields.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::format::file::{self, Answers, Question, Refusal};
use crate::format::link::{self, Fields};
use crate::lab::{Row, Settings};
use crate::model::{Instance, Schedule};
use crate::numeric::Decimal;
use crate::rework::Policy;
use crate::rework::expectation::{Expectations, expectations};
use crate::rework::simulation::simulate;
use crate::rework::summary::Summary;
use crate::solve::{Options, Progress, Stopwatch, solve_monitored};

#[derive(Debug, Serialize, Deserialize)]
pub enum Task {
    Solve {
        instance: String,
        solver: String,
        epsilon: f64,
        time_limit: f64,
    },
    Simulate {
        instance: String,
        seed: u32,
        runs: u32,
    },
    Expect {
        instance: String,
    },
    Trials {
        settings: String,
        from: u32,
        to: u32,
    },
    Open {
        #[serde(with = "serde_bytes")]
        bytes: Vec<u8>,
        answers: Answers,
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The worker has loaded, and can take a task.
    Ready,
    Solving(Solving),
    /// With whether the run was complete.
    Solved(Solving, bool),
    Simulating(Summary),
    Simulated(Summary),
    Expected(Expectations),
    Rows(Vec<Row>),
    Opened {
        instance: String,
        notices: Vec<String>,
    },
    Question(Question),
    /// Why the task cannot be done.
    Failed(String),
    /// The page's own word that the task's worker died, or never started. Another try may do better.
    Lost(String),
}

impl Reply {
    /// Whether it ends its task.
    pub fn is_last(&self) -> bool {
        !matches!(self, Self::Ready | Self::Solving(_) | Self::Simulating(_))
    }
}

/// [`Progress`], fit to be sent.
#[derive(Debug, Serialize, Deserialize)]
pub struct Solving {
    seconds: f64,
    done: f64,
    states: f64,
    schedule: Option<String>,
    /// In billionths.
    lower_bound: Option<i128>,
}

impl Solving {
    fn new(progress: Progress) -> Self {
        let Progress { seconds, done, states, better, lower_bound } = progress;
        let packed = |schedule: Schedule| {
            let mut fields = Fields::default();
            link::schedule::write(&schedule, &mut fields);
            fields.to_string()
        };
        Self {
            seconds,
            done,
            states: states as f64,
            schedule: better.map(packed),
            lower_bound: lower_bound.map(Decimal::billionths),
        }
    }

    /// The schedule passes the checker again on its way in.
    pub fn unpack(self, instance: &Instance) -> Result<Progress, Error> {
        let Self { seconds, done, states, schedule, lower_bound } = self;
        let better = link::schedule::read(instance, &mut schedule.unwrap_or_default().parse()?)?;
        Ok(Progress {
            seconds,
            done,
            states: states as u64,
            better,
            lower_bound: lower_bound.map(Decimal::from_billionths),
        })
    }
}

pub fn pack(instance: &Instance) -> String {
    let mut fields = Fields::default();
    link::instance::write(instance, &mut fields);
    fields.to_string()
}

pub fn unpack(instance: &str) -> Result<Instance, Error> {
    Ok(link::instance::read(&mut instance.parse()?)?.value)
}

/// Does a task, tells of its progress, and returns its last reply.
pub fn perform(task: Task, tell: &mut dyn FnMut(Reply)) -> Result<Reply, Error> {
    Ok(match task {
        Task::Solve { instance, solver, epsilon, time_limit } => {
            let options = Options::default().with_epsilon(epsilon)?.with_time_limit(time_limit)?;
            let (instance, solver) = (unpack(&instance)?, solver.parse()?);
            let outcome = solve_monitored(
                &instance,
                solver,
                &options,
                &mut Stopwatch::start(|progress| tell(Reply::Solving(Solving::new(progress)))),
            )?;
            let (seconds, states, found) = (outcome.seconds, outcome.states, outcome.found);
            let last = Progress {
                seconds,
                done: 1.0,
                states,
                better: Some(found.schedule),
                lower_bound: found.lower_bound,
            };
            Reply::Solved(Solving::new(last), found.complete)
        }
        Task::Simulate { instance, seed, runs } => {
            Reply::Simulated(simulate(&unpack(&instance)?, &Policy::ALL, seed, runs, &mut |summary| {
                tell(Reply::Simulating(summary))
            })?)
        }
        Task::Expect { instance } => Reply::Expected(expectations(&unpack(&instance)?)?),
        Task::Trials { settings, from, to } => {
            let settings = Settings::read(&mut settings.parse()?)?;
            let plan = (settings.experiment.prepare)(&settings)?;
            Reply::Rows((from..to).map(|trial| plan.run(trial, solve_monitored)).collect::<Result<_, _>>()?)
        }
        Task::Open { .. } => return Err(Error::invalid("this worker reads no files")),
    })
}

/// As [`perform`], in the worker that has the file readers.
pub fn read(task: Task, _: &mut dyn FnMut(Reply)) -> Result<Reply, Error> {
    let Task::Open { bytes, answers } = task else {
        return Err(Error::invalid("this worker only reads files"));
    };
    match file::open(&bytes, &answers) {
        Ok(read) => Ok(Reply::Opened { instance: pack(&read.value), notices: read.notices }),
        Err(Refusal::Question(question)) => Ok(Reply::Question(question)),
        Err(Refusal::Error(error)) => Err(error),
    }
}
