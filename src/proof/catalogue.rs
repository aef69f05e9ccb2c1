//! The list of proofs, and what each can run on.

use std::str::FromStr;

use super::step::Step;
use super::{bound, dp, dummies, interruptions, lrl, wlrl};
use crate::error::{Error, ErrorKind};
use crate::model::{Schedule, Time};
use crate::numeric::Decimal;
use crate::solve::Options;
use crate::text::names;
use crate::text::words::{counted, grouped};

/// With more, a loop's bar is too thin to follow.
pub const MOST_LOOPS: usize = 150;
/// A schedule that ends later has so much idle time that its bars are too thin as well.
const LATEST_END: Time = 1_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Proof {
    #[default]
    Interruptions,
    Lrl,
    Wlrl,
    Dp,
    Dummies,
    Bound,
}

/// What a proof runs on.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub schedule: &'a Schedule,
    pub options: &'a Options,
}

/// What a proof says about itself before it runs.
pub struct About {
    /// In links.
    pub name: &'static str,
    pub title: &'static str,
    most_machines: u32,
    most_jobs: usize,
    /// Instances that show it well, each as a title and the fields of a link.
    pub examples: &'static [(&'static str, &'static str)],
}

impl Proof {
    pub const ALL: [Self; 6] =
        [Self::Interruptions, Self::Lrl, Self::Wlrl, Self::Dp, Self::Dummies, Self::Bound];

    pub fn about(self) -> About {
        let about = |name, title, most_machines, most_jobs, examples| About {
            name,
            title,
            most_machines,
            most_jobs,
            examples,
        };
        match self {
            Self::Interruptions => about("interruptions", "No job need wait", 8, 30, interruptions::EXAMPLES),
            Self::Lrl => about("lrl", "When LRL is optimal", 8, 30, lrl::EXAMPLES),
            Self::Wlrl => about("wlrl", "WLRL’s bound", 6, 30, wlrl::EXAMPLES),
            Self::Dp => about("dp", "The dynamic program", 4, 8, dp::EXAMPLES),
            Self::Dummies => about("dummies", "Dummy jobs and trimming", 5, 10, dummies::EXAMPLES),
            Self::Bound => about("bound", "Why it is proved optimal", 4, 8, bound::EXAMPLES),
        }
    }

    /// There is at least one step. An error says why this instance does not suit the proof.
    pub fn run(self, given: Given<'_>) -> Result<Vec<Step>, Error> {
        self.admit(given.schedule)?;
        let mut steps = match self {
            Self::Interruptions => interruptions::steps(given.schedule)?,
            Self::Lrl => lrl::steps(given.schedule)?,
            Self::Wlrl => wlrl::steps(given.schedule.instance())?,
            Self::Dp => dp::steps(given.schedule.instance())?,
            Self::Dummies => dummies::steps(given.schedule, given.options)?,
            Self::Bound => bound::steps(given.schedule)?,
        };
        // All steps share their time axis, so that only what moves is seen to move.
        let horizon = steps.iter().map(|step| step.picture.end()).max().unwrap_or(1);
        for step in &mut steps {
            step.picture.horizon = horizon;
        }
        Ok(steps)
    }

    /// The step of the bound at prices of the user's own, one for each job.
    pub fn at_prices(schedule: &Schedule, prices: &[Decimal], horizon: Time) -> Result<Step, Error> {
        Self::Bound.admit(schedule)?;
        let mut step = bound::own_step(schedule, prices)?;
        step.picture.horizon = horizon.max(step.picture.end());
        Ok(step)
    }

    fn admit(self, schedule: &Schedule) -> Result<(), Error> {
        let instance = schedule.instance();
        let About { most_machines, most_jobs, .. } = self.about();
        let too_many = |count: usize, most: usize, noun: &str| {
            format!(
                "this proof can be drawn for up to {}, and here are {}",
                counted(most, noun),
                grouped(count)
            )
        };
        let reason = if !instance.is_unit() {
            "the paper’s proofs rest on every step taking one time unit".into()
        } else if instance.machines() > most_machines {
            too_many(instance.machines() as usize, most_machines as usize, "machine")
        } else if instance.jobs().len() > most_jobs {
            too_many(instance.jobs().len(), most_jobs, "job")
        } else if instance.total_loops() > MOST_LOOPS {
            too_many(instance.total_loops(), MOST_LOOPS, "loop")
        } else if schedule.makespan_ticks() > LATEST_END.max(MOST_LOOPS as Time * instance.loop_time()) {
            "this schedule has too much idle time to be drawn; close it up under “By hand”".into()
        } else {
            return Ok(());
        };
        Err(Error::new(ErrorKind::Unsupported, reason))
    }
}

impl FromStr for Proof {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        names::find("proof", name, &Self::ALL, |proof| proof.about().name)
    }
}
