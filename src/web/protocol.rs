//! What the page asks of a worker, and what it hears back. Instances and schedules travel as link fields.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::format::file::{Doubt, Preview, ReadOptions};
use crate::format::link::{self, Fields};
use crate::lab::AnyTrial;
use crate::model::{Instance, Schedule};
use crate::numeric::Decimal;
use crate::rework::{Expectations, Summary};
use crate::solve::Progress;
use crate::teach::homework::{Quiz, Report};

#[derive(Debug, Serialize, Deserialize)]
pub enum Task {
    Solve {
        instance: PackedInstance,
        solver: String,
        epsilon: f64,
        time_limit: f64,
        /// After so many seconds the run gives up, and replies [`Reply::NeedsLonger`].
        give_up_after: Option<f64>,
    },
    /// Simulates every policy on an instance with random rework.
    Simulate { instance: PackedInstance, seed: u32, runs: u32 },
    /// Works out the policies' exact expected values.
    Expect { instance: PackedInstance },
    /// Runs the trials `from..to` of an experiment.
    Trials { settings: String, from: u32, to: u32 },
    /// Goes through a lesson as its reader would.
    CheckLesson { text: String },
    /// Marks homework. The roster and the link that was handed out may be empty.
    Mark { hand_ins: String, roster: String, handout: String },
    /// Writes Moodle XML.
    WriteQuiz(Quiz),
    /// Reads a file as text. The file reader takes this task and the next, and no other.
    Decode {
        #[serde(with = "serde_bytes")]
        bytes: Vec<u8>,
    },
    /// Reads a file as an instance.
    Open {
        #[serde(with = "serde_bytes")]
        bytes: Vec<u8>,
        options: ReadOptions,
    },
}

impl Task {
    /// Whether its worker keeps reporting, so that a long silence means that the worker has died.
    pub fn reports_progress(&self) -> bool {
        matches!(self, Self::Solve { .. } | Self::Simulate { .. })
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The worker has loaded, and can take a task.
    Ready,
    Solving(PackedProgress),
    Solved {
        progress: PackedProgress,
        is_complete: bool,
    },
    NeedsLonger,
    Simulating(Summary),
    Simulated(Summary),
    Expected(Expectations),
    Trials(Vec<AnyTrial>),
    /// A lesson's notices, or its first fault.
    Checked(Result<Vec<String>, Fault>),
    Marked(Report),
    Text {
        text: String,
        notices: Vec<String>,
    },
    Read {
        reading: Reading,
        preview: Preview,
    },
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

/// An [`Error`] in a text, fit to be sent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    /// From 1.
    pub line: Option<usize>,
    pub message: String,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { line: error.place().line, message: error.to_string() }
    }
}

/// What came of reading a file.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Reading {
    Instance { instance: PackedInstance, notices: Vec<String> },
    Question { doubt: Doubt, cause: String },
    Refused(String),
}

/// An [`Instance`], fit to be sent.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct PackedInstance(String);

impl PackedInstance {
    pub fn new(instance: &Instance) -> Self {
        let mut fields = Fields::default();
        link::instance::write(instance, &mut fields);
        Self(fields.to_string())
    }

    pub fn unpack(&self) -> Result<Instance, Error> {
        let mut fields = self.0.parse()?;
        Ok(link::instance::read(&mut fields)?.value)
    }
}

/// A solver's [`Progress`], fit to be sent.
#[derive(Debug, Serialize, Deserialize)]
pub struct PackedProgress {
    seconds: f64,
    done: f64,
    states: f64,
    schedule: Option<String>,
    /// In trillionths.
    lower_bound: Option<i128>,
}

impl PackedProgress {
    pub fn new(progress: Progress) -> Self {
        Self {
            seconds: progress.seconds,
            done: progress.done,
            states: progress.states as f64,
            schedule: progress.better.as_ref().map(pack_schedule),
            lower_bound: progress.lower_bound.map(Decimal::trillionths),
        }
    }

    /// The schedule passes the checker again on its way in.
    pub fn unpack(self, instance: &Instance) -> Result<Progress, Error> {
        let mut fields = self.schedule.unwrap_or_default().parse()?;
        Ok(Progress {
            seconds: self.seconds,
            done: self.done,
            states: self.states as u64,
            better: link::schedule::read(instance, &mut fields)?,
            lower_bound: self.lower_bound.map(Decimal::from_trillionths),
        })
    }
}

fn pack_schedule(schedule: &Schedule) -> String {
    let mut fields = Fields::default();
    link::schedule::write(schedule, &mut fields);
    fields.to_string()
}
