//! The exercise "A layer of the dynamic program".

use std::fmt::{self, Display};
use std::ops::RangeInclusive;

use super::definition::GivenTable;
use super::drawing::{PlainJob, are_distinct, first_good, in_smith_order, instance_of};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip;
use super::worked::{Given, Worked};
use crate::numeric::Random;
use crate::text::words::joined;

pub const TITLE: &str = "A layer of the dynamic program";

/// With a third lane, even the second layer has 9 states and the third 27 entries.
const LANES: usize = 2;
const MOST_LOOPS_PER_JOB: u32 = 4;

struct Shape {
    jobs: usize,
    /// How many states the given layer has.
    parents: RangeInclusive<usize>,
}

fn shape(size: Size) -> Shape {
    match size {
        Size::Small => Shape { jobs: 3, parents: 3..=4 },
        Size::Medium => Shape { jobs: 4, parents: 5..=6 },
        Size::Large => Shape { jobs: 5, parents: 7..=9 },
    }
}

/// When each lane ends.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct State([i64; LANES]);

impl Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.0[0], self.0[1])
    }
}

/// One way to a state.
#[derive(Clone, Copy)]
struct Entry {
    state: State,
    cost: i64,
    parent_cost: i64,
    /// Of the job that was added.
    end: i64,
}

/// Every way to add the job, by state and then by cost.
fn grown(parents: &[Entry], job: PlainJob) -> Vec<Entry> {
    let mut entries = Vec::with_capacity(LANES * parents.len());
    for parent in parents {
        for lane in 0..LANES {
            let mut ends = parent.state.0;
            ends[lane] += length(job);
            let end = ends[lane];
            let cost = parent.cost + job.weight * end;
            entries.push(Entry { state: State(ends), cost, parent_cost: parent.cost, end });
        }
    }
    entries.sort_by_key(|entry| (entry.state, entry.cost));
    entries
}

fn merged(mut entries: Vec<Entry>) -> Vec<Entry> {
    entries.dedup_by_key(|entry| entry.state);
    entries
}

fn length(job: PlainJob) -> i64 {
    LANES as i64 * job.loops
}

pub fn draw(random: &mut Random, size: Size) -> Worked {
    first_good(|| Case::draw(random, &shape(size))?.exercise())
}

struct Case {
    jobs: Vec<PlainJob>,
    last: PlainJob,
    parents: Vec<Entry>,
    entries: Vec<Entry>,
    best: Entry,
    /// Two ways to one state, the cheaper first.
    meeting: [Entry; 2],
}

impl Case {
    fn draw(random: &mut Random, shape: &Shape) -> Option<Self> {
        let jobs = in_smith_order(random, shape.jobs, MOST_LOOPS_PER_JOB)?;
        let (&last, earlier) = jobs.split_last()?;
        let mut parents = vec![Entry { state: State([0, 1]), cost: 0, parent_cost: 0, end: 0 }];
        for &job in earlier {
            parents = merged(grown(&parents, job));
        }
        if !shape.parents.contains(&parents.len()) {
            return None;
        }

        let entries = grown(&parents, last);
        let best = *entries.iter().min_by_key(|entry| entry.cost)?;
        let is_clear = |[kept, dearer]: &[Entry; 2]| {
            let with_length = kept.parent_cost + last.weight * length(last);
            let numbers = [kept.cost, dearer.cost, kept.cost - kept.parent_cost, with_length];
            kept.state == dearer.state && kept.cost != best.cost && are_distinct(&numbers)
        };
        let meetings: Vec<[Entry; 2]> = entries.array_windows().copied().filter(is_clear).collect();
        if meetings.is_empty() {
            return None;
        }
        let meeting = meetings[random.index(meetings.len())];
        Some(Self { jobs, last, parents, entries, best, meeting })
    }

    fn exercise(&self) -> Option<Worked> {
        let number = self.jobs.len();
        let prompt = format!(
            "The dynamic program takes the jobs in the order of their numbers, which is by falling weight \
             per loop. A state says when lane 1 and lane 2 end. The table has the layer after job {}. Fill \
             in the next one, for job {number}, on paper.",
            number - 1
        );
        let table = GivenTable {
            caption: format!("The layer after job {}", number - 1),
            headings: vec!["State", "Cost"],
            rows: self
                .parents
                .iter()
                .map(|parent| vec![parent.state.to_string(), parent.cost.to_string()])
                .collect(),
        };
        let layer = merged(self.entries.clone());
        let states = joined(layer.iter().map(|entry| format!("${}$ for {}", entry.state, entry.cost)), ", ");
        let working = format!("Job {number} has length {}. The new layer is {states}.", length(self.last));
        let questions = vec![self.ask_count(layer.len()), self.ask_kept_cost(), self.ask_optimum()];
        Some(Worked {
            title: TITLE,
            instance: instance_of(LANES as i64, &self.jobs)?,
            given: Given::Table(table),
            closed: Closed::new(prompt, questions).with_working(working),
        })
    }

    /// Such as `22 + 3·7 = 43`.
    fn sum(&self, entry: Entry) -> String {
        format!("${} + {}·{} = {}$", entry.parent_cost, self.last.weight, entry.end, entry.cost)
    }

    fn ask_count(&self, states: usize) -> Question {
        let entries = self.entries.len();
        Question::number("How many different states does the new layer have?", states as i64)
            .slip(
                entries as i64,
                slip::NO_MERGE,
                "Write down the lanes’ ends for all entries. Some of them are the same.",
            )
            .hint("Put the job into each lane of each state, and compare the ends. Its length is $m·L$.")
            .why(format!("The {entries} entries have {states} different states."))
    }

    fn ask_kept_cost(&self) -> Question {
        let [kept, dearer] = self.meeting;
        let with_length = kept.parent_cost + self.last.weight * length(self.last);
        Question::number(format!("Which cost does it keep for the state ${}$?", kept.state), kept.cost)
            .slip(dearer.cost, slip::DEARER_KEPT, "That is the dearer of the two ways there.")
            .slip(
                kept.cost - kept.parent_cost,
                slip::NO_PARENT_COST,
                "That is the job’s own cost. Add the parent’s.",
            )
            .slip(
                with_length,
                slip::LENGTH_FOR_END,
                "A job pays until it **ends**, and it starts behind the lane’s other jobs.",
            )
            .slip(kept.cost + dearer.cost, slip::WAYS_ADDED, "The two ways are alternatives. Keep one.")
            .hint(
                "Two parents lead there. Each way costs the parent’s cost, plus the job’s weight times its \
                 end.",
            )
            .why(format!(
                "The two ways to ${}$ cost {} and {}, and the cheaper is kept.",
                kept.state,
                self.sum(kept),
                self.sum(dearer)
            ))
    }

    fn ask_optimum(&self) -> Question {
        let best = self.best;
        let greedy = self.entries.iter().min_by_key(|entry| (entry.parent_cost, entry.cost)).unwrap_or(&best);
        Question::number("What is the optimum?", best.cost)
            .slip(
                greedy.cost,
                slip::CHEAPEST_PARENT,
                "The cheapest parent need not have the cheapest child. Try them all.",
            )
            .slip(
                best.cost - best.parent_cost,
                slip::NO_PARENT_COST,
                "That is the job’s own cost. Add the parent’s.",
            )
            .hint("All jobs are placed now, so it is the least cost in the new layer.")
            .why(format!("The optimum is the layer’s least cost, {} at ${}$.", self.sum(best), best.state))
    }
}
