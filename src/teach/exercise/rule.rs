//! Apply a rule by hand.

use super::{Exercise, Verdict, sequence_of, showing, small_instance, spaced};
use crate::error::Error;
use crate::format::link::schedule::{read_jobs, read_sequence};
use crate::model::{Instance, Schedule, Timeline};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::Solver;
use crate::text::words::counted;

struct ByRule {
    solver: Solver,
    timeline: Timeline,
}

pub fn draw(random: &mut Random) -> Option<Box<dyn Exercise>> {
    let (instance, solver) =
        (small_instance(random, 3)?, [Solver::Lrl, Solver::Wlrl, Solver::Mrl][random.index(3)]);
    let schedule: Schedule = solver.about().rule?.schedule(&instance).ok()?;
    Some(Box::new(ByRule { solver, timeline: Timeline::new(schedule) }))
}

impl ByRule {
    /// Why the rule does not put this job at this place, where all before it is right.
    fn fault(&self, place: usize, job: usize) -> String {
        let ((time, right), jobs) = (self.timeline.slots()[place], self.instance().jobs());
        let done =
            |job: usize| self.timeline.slots()[..place].iter().filter(|(_, id)| id.job() == job).count();
        let left = |job: usize| jobs[job].loops() as usize - done(job);
        let standing = |job: usize| match self.solver {
            Solver::Mrl => format!("{} left", counted(left(job), "loop")),
            _ => format!("weight {} and {} left", jobs[job].weight(), counted(left(job), "loop")),
        };
        let number = job + 1;
        if job >= jobs.len() {
            return format!("there is no job {number}");
        }
        let back = done(job)
            .checked_sub(1)
            .map_or(0, |last| self.timeline.schedule().starts()[job][last] + self.instance().loop_time());
        match left(job) {
            0 => format!("job {number} has no loop left"),
            _ if back > time => {
                format!("the next loop starts at time {time}, and job {number} is in the shop until {back}")
            }
            _ => format!(
                "at time {time}, job {number} has {}, but job {} waits too, with {}",
                standing(job),
                right.job() + 1,
                standing(right.job())
            ),
        }
    }
}

impl Exercise for ByRule {
    fn title(&self) -> String {
        format!("Apply {} by hand", self.solver.about().title)
    }

    fn prompt(&self) -> String {
        let ties = if self.solver == Solver::Lrl {
            "the higher weight, then to the lower job number"
        } else {
            "the lower job number"
        };
        format!(
            "{} Ties go to {ties}. In which order do the loops start on machine 1?",
            self.solver.about().meaning
        )
    }

    fn asks_for(&self) -> &'static str {
        "Job numbers, one for each loop"
    }

    fn instance(&self) -> &Instance {
        self.timeline.instance()
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        read_sequence(self.instance(), &spaced(answer)).ok().as_ref().map(showing)
    }

    fn judge(&self, answer: &str) -> Result<Verdict, Error> {
        let (given, right) = (read_jobs(&spaced(answer))?, self.timeline.sequence());
        Ok(match given.iter().zip(&right).position(|(given, right)| given != right) {
            Some(place) => Verdict::Wrong(format!(
                "Entry {} is the first that is wrong: {}.",
                place + 1,
                self.fault(place, given[place])
            )),
            None if given.len() == right.len() => Verdict::Right(self.solution().1),
            None => Verdict::Wrong(format!(
                "No entry is out of place, but the jobs have {} loops in all, not {}.",
                right.len(),
                given.len()
            )),
        })
    }

    fn solution(&self) -> (String, String) {
        let schedule = self.timeline.schedule();
        (
            sequence_of(schedule),
            format!(
                "This gives $Σ w_j C_j = {}$ and a makespan of {}.",
                schedule.objective(),
                schedule.makespan()
            ),
        )
    }
}
