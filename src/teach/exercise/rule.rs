//! The exercise "Apply a rule by hand".

use super::blank::Blank;
use super::definition::{Exercise, Solution, scene_of};
use super::drawing::{first_good, small_instance};
use super::question::{Closed, Question};
use super::sequence;
use super::size::Size;
use super::slip::{self, Fault};
use crate::model::{Instance, Slot, Time, Timeline};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::solve::Solver;
use crate::text::words::counted;

/// A weight divided by at most this many loops can be compared in the head.
const MOST_LOOPS_PER_JOB: u32 = 3;
const RULES: [Solver; 3] = [Solver::Lrl, Solver::Wlrl, Solver::Mrl];

pub struct ByRule {
    solver: Solver,
    /// The schedule that the rule gives.
    timeline: Timeline,
}

pub fn draw(random: &mut Random, size: Size) -> ByRule {
    first_good(|| attempt(random, size).filter(ByRule::is_worth_asking))
}

pub fn draw_for_practice(random: &mut Random) -> ByRule {
    first_good(|| attempt(random, Size::Medium))
}

fn attempt(random: &mut Random, size: Size) -> Option<ByRule> {
    let instance = small_instance(random, size, MOST_LOOPS_PER_JOB)?;
    let solver = RULES[random.index(RULES.len())];
    let schedule = solver.about().rule?.schedule(&instance).ok()?;
    Some(ByRule { solver, timeline: Timeline::new(schedule) })
}

impl ByRule {
    /// No other rule gives the same sequence, so that a right answer shows that this one was applied.
    fn is_worth_asking(&self) -> bool {
        let sequence = self.timeline.sequence();
        let others = RULES.into_iter().filter(|&solver| solver != self.solver);
        others.filter_map(|solver| solver.about().rule).all(|rule| rule.sequence(self.instance()) != sequence)
    }

    /// Why the rule does not put this job at this entry of the sequence, given that all before it are right.
    fn fault(&self, entry: usize, job: usize) -> Fault {
        let number = job + 1;
        if job >= self.instance().jobs().len() {
            return slip::NO_SUCH_LOOP.advising(format!("there is no job {number}"));
        }
        if self.loops_left(job, entry) == 0 {
            return slip::NO_SUCH_LOOP.advising(format!("job {number} has no loop left"));
        }

        let Slot { start: time, id: chosen } = self.timeline.slots()[entry];
        let ready = self.ready_time(job, entry);
        if ready > time {
            return slip::NOT_BACK.advising(format!(
                "the next loop starts at time {time}, and job {number} is in the shop until {ready}"
            ));
        }
        let rivals = format!(
            "at time {time}, job {number} has {}, but job {} waits too, with {}",
            self.criteria(job, entry),
            chosen.job() + 1,
            self.criteria(chosen.job(), entry)
        );
        if self.are_tied(job, chosen.job(), entry) {
            slip::WRONG_TIE.advising(format!("{rivals}, and wins the tie"))
        } else {
            slip::WRONG_PRIORITY.advising(rivals)
        }
    }

    fn are_tied(&self, job: usize, other: usize, entry: usize) -> bool {
        let left = |job| self.loops_left(job, entry) as u64;
        let weight = |job: usize| self.instance().jobs()[job].weight().value();
        match self.solver {
            Solver::Wlrl => weight(job) * left(other) == weight(other) * left(job),
            _ => left(job) == left(other),
        }
    }

    /// How many of a job's loops come before this entry.
    fn loops_started(&self, job: usize, entry: usize) -> usize {
        self.timeline.slots()[..entry].iter().filter(|slot| slot.id.job() == job).count()
    }

    fn loops_left(&self, job: usize, entry: usize) -> usize {
        self.instance().jobs()[job].loops() as usize - self.loops_started(job, entry)
    }

    /// When a job is back from its last loop before this entry.
    fn ready_time(&self, job: usize, entry: usize) -> Time {
        match self.loops_started(job, entry) {
            0 => 0,
            started => self.timeline.schedule().starts()[job][started - 1] + self.instance().loop_time(),
        }
    }

    /// What the rule looks at in a job when it chooses this entry, in words.
    fn criteria(&self, job: usize, entry: usize) -> String {
        let loops = counted(self.loops_left(job, entry), "loop");
        match self.solver {
            Solver::Mrl => format!("{loops} left"),
            _ => format!("weight {} and {loops} left", self.instance().jobs()[job].weight()),
        }
    }
}

impl Exercise for ByRule {
    fn title(&self) -> String {
        format!("Apply {} by hand", self.solver.about().title)
    }

    fn prompt(&self) -> String {
        let rule = self.solver.about().meaning;
        let ties = match self.solver {
            Solver::Lrl => "the higher weight, then to the lower job number",
            _ => "the lower job number",
        };
        format!("{rule} Ties go to {ties}. In which order do the loops start on machine 1?")
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::text(sequence::LABEL)]
    }

    fn instance(&self) -> &Instance {
        self.timeline.instance()
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        let given = sequence::schedule(self.instance(), answer).ok()?;
        Some(scene_of(&given))
    }

    fn judge(&self, _blank: usize, answer: &str) -> Result<String, Fault> {
        let given = sequence::jobs(answer)?;
        let right = self.timeline.sequence();
        if let Some(entry) = given.iter().zip(&right).position(|(given, right)| given != right) {
            let Fault { slip, advice } = self.fault(entry, given[entry]);
            return Err(slip.advising(format!("Entry {} is the first that is wrong: {advice}.", entry + 1)));
        }
        if given.len() != right.len() {
            return Err(slip::WRONG_LENGTH.advising(format!(
                "No entry is out of place, but the jobs have {} loops in all, not {}.",
                right.len(),
                given.len()
            )));
        }
        Ok(self.solution().explanation)
    }

    fn malformed(&self, _blank: usize, answer: &str) -> Option<String> {
        let loops = self.instance().total_loops();
        match sequence::jobs(answer) {
            Ok(given) => {
                (given.len() != loops).then(|| format!("Give {loops} job numbers, one for each loop."))
            }
            Err(error) => Some(Fault::from(error).advice),
        }
    }

    fn solution(&self) -> Solution {
        let schedule = self.timeline.schedule();
        let cost = schedule.objective();
        let makespan = schedule.makespan();
        Solution {
            answer: sequence::text(schedule),
            explanation: format!("This gives $Σ w_j C_j = {cost}$ and a makespan of {makespan}."),
        }
    }

    fn closed(&self) -> Closed {
        let mut questions = Vec::new();
        for (entry, slot) in self.timeline.slots().iter().enumerate() {
            let chosen = slot.id.job();
            let mut question = Question::number(format!("The job of entry {}", entry + 1), chosen as i64 + 1)
                .hint("Give the number of a job.")
                .why(format!("Job {} starts a loop at {}.", chosen + 1, slot.start));
            for job in (0..self.instance().jobs().len()).filter(|&job| job != chosen) {
                let Fault { slip, advice } = self.fault(entry, job);
                let advice = format!("After the right entries before this one, {advice}.");
                question = question.slip(job as i64 + 1, slip, advice);
            }
            questions.push(question);
        }
        let Solution { answer, explanation } = self.solution();
        Closed::new(self.prompt(), questions)
            .with_working(format!("The sequence is **{answer}**. {explanation}"))
    }
}
