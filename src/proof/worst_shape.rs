//! The instances through which the proof of WLRL's bound passes, each with a ratio no lower than the last.

use super::lanes::JobLanes;
use super::optimum::optimal;
use crate::error::Error;
use crate::model::{Instance, Job, Schedule, Time, Weight};
use crate::numeric::Decimal;

/// An instance, the order in which WLRL takes its jobs, and an optimal schedule.
#[derive(Clone)]
pub struct Stage {
    pub instance: Instance,
    pub order: Vec<usize>,
    /// For each job, the user's job that it comes from.
    pub origins: Vec<usize>,
    pub optimal: Schedule,
    /// Only the first stage is not.
    pub is_derived: bool,
}

/// A job with w = L.
#[derive(Clone, Copy)]
struct Part {
    origin: usize,
    loops: u32,
}

impl Stage {
    pub fn first(instance: &Instance) -> Result<Self, Error> {
        let origins = (0..instance.jobs().len()).collect();
        Ok(Self {
            instance: instance.clone(),
            order: instance.by_ratio(),
            origins,
            optimal: optimal(instance)?,
            is_derived: false,
        })
    }

    /// With w = L all jobs tie, so WLRL may take them as they are listed.
    fn of_parts(&self, parts: &[Part]) -> Result<Self, Error> {
        let jobs = parts.iter().map(|part| Job::new(part.loops, Weight::whole(part.loops))).collect();
        let instance = Instance::new(self.instance.machines(), jobs)?;
        let origins = parts.iter().map(|part| part.origin).collect();
        Ok(Self {
            optimal: optimal(&instance)?,
            instance,
            order: (0..parts.len()).collect(),
            origins,
            is_derived: true,
        })
    }

    fn part(&self, job: usize) -> Part {
        Part { origin: self.origins[job], loops: self.instance.jobs()[job].loops() }
    }

    pub fn lanes(&self) -> JobLanes<'_> {
        JobLanes::from_list(&self.instance, &self.order)
    }

    pub fn cost(&self) -> Decimal {
        self.lanes().cost()
    }

    pub fn ratio(&self) -> f64 {
        1.0 + self.cost().excess_over(self.optimal.objective())
    }

    /// The first so many jobs with w = L, for each count after which the weight per loop falls (Lemma 4.12).
    pub fn layers(&self) -> Result<Vec<Self>, Error> {
        let jobs = self.instance.jobs();
        let parts: Vec<Part> = self.order.iter().map(|&job| self.part(job)).collect();
        let falls_after = |&count: &usize| {
            self.order
                .get(count)
                .is_none_or(|&next| jobs[self.order[count - 1]].cmp_ratio(&jobs[next]).is_gt())
        };
        (1..=parts.len()).filter(falls_after).map(|count| self.of_parts(&parts[..count])).collect()
    }

    /// When the first lane runs out of work.
    pub fn first_idle_time(&self) -> Time {
        self.lanes().ends().into_iter().min().unwrap_or(0)
    }

    /// How many of a job's loops are followed by one that starts before the first idle time.
    pub fn early_loops(&self, job: usize) -> u32 {
        let start = self.lanes().stretch_of(job).map_or(0, |stretch| stretch.times.start);
        let started = self.first_idle_time().saturating_sub(start).div_ceil(self.instance.loop_time()) as u32;
        started.min(self.instance.jobs()[job].loops()).saturating_sub(1)
    }

    /// With each of those loops as a job of its own, and all listed by their starts (Lemma 4.13).
    pub fn with_sand(&self) -> Result<Self, Error> {
        let lanes = self.lanes();
        let mut parts = Vec::new();
        for &job in &self.order {
            let whole = self.part(job);
            let start = lanes.stretch_of(job).map_or(0, |stretch| stretch.times.start);
            let early = self.early_loops(job);
            for index in 0..=early {
                let loops = if index < early { 1 } else { whole.loops - early };
                parts.push((start + Time::from(index) * self.instance.loop_time(), Part { loops, ..whole }));
            }
        }
        parts.sort_by_key(|&(start, _)| start);
        self.of_parts(&parts.into_iter().map(|(_, part)| part).collect::<Vec<_>>())
    }

    pub fn shortest_first(&self) -> Result<Self, Error> {
        let mut parts: Vec<Part> = self.order.iter().map(|&job| self.part(job)).collect();
        parts.sort_by_key(|part| part.loops);
        self.of_parts(&parts)
    }

    /// The loops of each job that has more than one.
    pub fn big_jobs(&self) -> Vec<u32> {
        self.instance.jobs().iter().map(Job::loops).filter(|&loops| loops > 1).collect()
    }
}

/// The ratio on parallel machines that are first filled with fine sand up to time 1, after which this share
/// of them gets one big job of this length.
pub fn limit_ratio([share, length]: [f64; 2]) -> f64 {
    let listed = 0.5 + share * length * (1.0 + length);
    // In the optimum the big jobs start at once. The sand fills the other machines, and may spill over.
    let level = 1.0 / (1.0 - share);
    let optimum = if length >= level {
        share * length * length + level / 2.0
    } else {
        ((1.0 + share * length).powi(2) + share * length * length) / 2.0
    };
    listed / optimum
}

/// Where [`limit_ratio`] is highest.
pub const PEAK: [f64; 2] = [1.0 - std::f64::consts::FRAC_1_SQRT_2, 1.0 + std::f64::consts::SQRT_2];
