//! The exercise "A bound from prices".

use super::definition::GivenTable;
use super::drawing::{PlainJob, are_distinct, first_good, in_smith_order, instance_of};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip;
use super::worked::{Given, Worked};
use crate::numeric::Random;
use crate::text::words::{joined, listed};

pub const TITLE: &str = "A bound from prices";

const MOST_LOOPS_PER_JOB: u32 = 3;
/// A price pays for its job's own length, and for a wait of up to this many loops.
const MOST_LOOPS_PAID_TO_WAIT: i64 = 3;

struct Shape {
    machines: i64,
    jobs: usize,
}

/// Each lane has to try every set of jobs: 8, 16 and 24 sums in all.
fn shape(size: Size) -> Shape {
    match size {
        Size::Small => Shape { machines: 2, jobs: 2 },
        Size::Medium => Shape { machines: 2, jobs: 3 },
        Size::Large => Shape { machines: 3, jobs: 3 },
    }
}

pub fn draw(random: &mut Random, size: Size) -> Worked {
    first_good(|| {
        let case = Case::draw(random, &shape(size))?;
        let choices: Vec<Offer> = (0..case.machines).map(|lane| case.choice(lane)).collect::<Option<_>>()?;
        if case.is_clear(&choices) { case.exercise(&choices) } else { None }
    })
}

struct Case {
    machines: i64,
    jobs: Vec<PlainJob>,
    prices: Vec<i64>,
}

/// A set of jobs for a lane.
#[derive(Clone, Copy)]
struct Offer {
    /// A bit for each job.
    set: u32,
    net_cost: i64,
}

impl Case {
    fn draw(random: &mut Random, shape: &Shape) -> Option<Self> {
        let machines = shape.machines;
        let jobs = in_smith_order(random, shape.jobs, MOST_LOOPS_PER_JOB)?;
        let mut prices = Vec::new();
        for job in &jobs {
            let for_waiting = random.within(1..=(job.weight * machines * MOST_LOOPS_PAID_TO_WAIT) as u32);
            prices.push(job.weight * machines * job.loops + i64::from(for_waiting));
        }
        Some(Self { machines, jobs, prices })
    }

    fn all_jobs(&self) -> u32 {
        (1 << self.jobs.len()) - 1
    }

    /// Each job of a set with its end, in the lane that opens at this time.
    fn ends(&self, opening: i64, set: u32) -> impl Iterator<Item = (usize, i64)> {
        (0..self.jobs.len()).filter(move |job| set & (1 << job) != 0).scan(opening, |end, job| {
            *end += self.machines * self.jobs[job].loops;
            Some((job, *end))
        })
    }

    fn net_cost(&self, opening: i64, set: u32) -> i64 {
        self.ends(opening, set).map(|(job, end)| self.jobs[job].weight * end - self.prices[job]).sum()
    }

    /// `None` if two sets are equally good.
    fn choice(&self, opening: i64) -> Option<Offer> {
        let offers = (0..=self.all_jobs()).map(|set| Offer { set, net_cost: self.net_cost(opening, set) });
        let best = offers.clone().min_by_key(|offer| offer.net_cost)?;
        (offers.filter(|offer| offer.net_cost == best.net_cost).count() == 1).then_some(best)
    }

    /// The least net cost for a student who lets every job start when the lane opens.
    fn without_queue(&self, opening: i64) -> i64 {
        (0..self.jobs.len()).map(|job| self.net_cost(opening, 1 << job).min(0)).sum()
    }

    fn price_sum(&self) -> i64 {
        self.prices.iter().sum()
    }

    /// Every lane takes something, and not all take the same. The bound beats that of jobs that never wait.
    fn is_clear(&self, choices: &[Offer]) -> bool {
        let first = choices[0];
        let prices = self.price_sum();
        let net_costs: i64 = choices.iter().map(|choice| choice.net_cost).sum();
        let bound = prices + net_costs;
        let without_waiting: i64 = self.jobs.iter().map(|job| job.weight * self.machines * job.loops).sum();
        choices.iter().all(|choice| choice.set != 0)
            && choices.iter().any(|choice| choice.set != first.set)
            && bound > without_waiting
            && self.without_queue(0) != first.net_cost
            && are_distinct(&[
                bound,
                prices,
                net_costs,
                prices - net_costs,
                prices + self.machines * first.net_cost,
            ])
    }

    fn exercise(&self, choices: &[Offer]) -> Option<Worked> {
        let prompt = "A lane is paid the price $π_j$ for each job $j$ that it takes. It takes whichever \
                      jobs give it the least net cost, whatever the other lanes do. The jobs are numbered \
                      in the order of Smith’s rule.";
        let table = GivenTable {
            caption: "The prices".into(),
            headings: vec!["Job", "Price"],
            rows: (1..)
                .zip(&self.prices)
                .map(|(job, price)| vec![job.to_string(), price.to_string()])
                .collect(),
        };
        let mut questions: Vec<Question> = (0..)
            .zip(choices)
            .map(|(opening, &choice)| self.ask_net_cost(opening, choice, choices[0]))
            .collect();
        questions.push(self.ask_bound(choices));
        Some(Worked {
            title: TITLE,
            instance: instance_of(self.machines, &self.jobs)?,
            given: Given::Table(table),
            closed: Closed::new(prompt, questions),
        })
    }

    fn ask_net_cost(&self, opening: i64, choice: Offer, of_first_lane: Offer) -> Question {
        let lane = opening + 1;
        let net_cost = choice.net_cost;
        let mut taken = Vec::new();
        let mut terms = Vec::new();
        for (job, end) in self.ends(opening, choice.set) {
            taken.push(format!("job {}", job + 1));
            terms.push(format!("{}·{end} − {}", self.jobs[job].weight, self.prices[job]));
        }
        Question::number(
            format!("What is the least net cost of lane {lane}, which opens at {opening}?"),
            net_cost,
        )
        .slip(-net_cost, slip::WRONG_SIGN, "The sign is wrong. Net cost is cost less pay.")
        .slip(
            of_first_lane.net_cost,
            slip::NO_LATE_OPENING,
            format!("Every job ends {opening} later here than in lane 1."),
        )
        .slip(
            self.without_queue(opening),
            slip::LENGTH_FOR_END,
            "A job starts only when the one before it in the lane has ended.",
        )
        .slip(
            self.net_cost(opening, self.all_jobs()),
            slip::NOT_LEAST,
            "That is with all jobs, but the lane can do better.",
        )
        .hint(
            "Try every set of jobs. Each time, take the prices off the jobs’ $w·C$. A job’s length is $m·L$.",
        )
        .why(format!(
            "Lane {lane} takes {}, for ${} = {net_cost}$.",
            listed(&taken, "and"),
            terms.join(" + ")
        ))
    }

    fn ask_bound(&self, choices: &[Offer]) -> Question {
        let prices = self.price_sum();
        let net_costs: i64 = choices.iter().map(|choice| choice.net_cost).sum();
        let bound = prices + net_costs;
        let gains = joined(choices.iter().map(|choice| -choice.net_cost), " − ");
        Question::number("Which lower bound do these prices give?", bound)
            .slip(
                prices,
                slip::NO_NET_COSTS,
                "That is the sum of the prices. Add the lanes’ least net costs.",
            )
            .slip(net_costs, slip::NO_PRICES, "Those are the net costs. Add the sum of all prices.")
            .slip(prices - net_costs, slip::WRONG_SIGN, "A negative net cost lowers the bound.")
            .slip(
                prices + self.machines * choices[0].net_cost,
                slip::NO_LATE_OPENING,
                "A lane that opens later has higher net costs than lane 1.",
            )
            .hint("The bound is all prices, each once, plus the least net cost of each lane.")
            .why(format!("The bound is $Σ π$ plus the least net costs: ${prices} − {gains} = {bound}$."))
    }
}
