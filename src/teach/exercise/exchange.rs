//! The exercise "One exchange of the LRL proof" (Theorem 4.7 and Lemma 4.9).

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use super::blank::Choice;
use super::drawing::{PlainJob, WEIGHTS, are_distinct, first_good, instance_of, shuffle};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip;
use super::worked::{Given, Worked};
use crate::model::Lanes;
use crate::numeric::Random;

pub const TITLE: &str = "One exchange of the LRL proof";

const MOST_LOOPS_PER_JOB: u32 = 3;
/// Times must be easy to read off the chart, also on paper.
const LONGEST_MAKESPAN: i64 = 24;

const TRADE: Choice = Choice { key: "i", text: "Case (i): the tails trade places." };
const SWAP: Choice = Choice { key: "ii", text: "Case (ii): only two jobs swap." };

#[derive(Clone, Copy, PartialEq, Eq)]
enum Move {
    Trade,
    Swap,
}

struct Shape {
    machines: RangeInclusive<u32>,
    jobs: usize,
    /// How many jobs the proof has put in their places before.
    settled: usize,
}

fn shape(size: Size) -> Shape {
    match size {
        Size::Small => Shape { machines: 2..=2, jobs: 4, settled: 0 },
        Size::Medium => Shape { machines: 2..=3, jobs: 6, settled: 1 },
        Size::Large => Shape { machines: 3..=3, jobs: 8, settled: 2 },
    }
}

pub fn draw(random: &mut Random, size: Size) -> Worked {
    let wanted = [Move::Trade, Move::Swap][random.index(2)];
    first_good(|| {
        let case = Case::draw(random, &shape(size))?;
        if case.proofs_move() == wanted && case.is_clear() { case.exercise() } else { None }
    })
}

/// Job j belongs where job k is. Tail A begins with k, and tail B with j, in another lane.
struct Case {
    machines: i64,
    jobs: Vec<PlainJob>,
    lanes: Vec<Vec<usize>>,
    a: Tail,
    b: Tail,
}

struct Tail {
    start: i64,
    first: usize,
    weight: i64,
    /// Without the first job.
    rest: i64,
}

/// Agreeable jobs, numbered at random.
fn agreeable_jobs(random: &mut Random, count: usize) -> Vec<PlainJob> {
    let mut loops: Vec<i64> = (0..count).map(|_| random.within(1..=MOST_LOOPS_PER_JOB).into()).collect();
    let mut weights: Vec<i64> = (0..count).map(|_| random.within(WEIGHTS).into()).collect();
    loops.sort_unstable();
    weights.sort_unstable();
    let pairs = loops.into_iter().zip(weights.into_iter().rev());
    let mut jobs: Vec<PlainJob> = pairs.map(|(loops, weight)| PlainJob { loops, weight }).collect();
    shuffle(random, &mut jobs);
    jobs
}

impl Case {
    fn draw(random: &mut Random, shape: &Shape) -> Option<Self> {
        let machines = random.within(shape.machines.clone()) as usize;
        let jobs = agreeable_jobs(random, shape.jobs);
        let mut order: Vec<usize> = (0..jobs.len()).collect();
        order.sort_by_key(|&job| (jobs[job].loops, Reverse(jobs[job].weight)));

        // Fewer jobs are settled than there are lanes, so each opens a lane, and the next lane is the open place.
        let (settled, unsettled) = order.split_at_mut(shape.settled);
        let open_lane = settled.len();
        let next = *unsettled.first()?;
        let mut lanes = vec![Vec::new(); machines];
        for (lane, &job) in lanes.iter_mut().zip(&*settled) {
            lane.push(job);
        }
        shuffle(random, unsettled);
        for &job in &*unsettled {
            lanes[random.index(machines)].push(job);
        }

        let time = |lane: usize, place: usize| {
            lane as i64
                + machines as i64 * lanes[lane][..place].iter().map(|&job| jobs[job].loops).sum::<i64>()
        };
        let is_fit =
            |lane: usize| !lanes[lane].is_empty() && time(lane, lanes[lane].len()) <= LONGEST_MAKESPAN;
        let own_lane = lanes.iter().position(|lane| lane.contains(&next))?;
        if own_lane == open_lane || !(0..machines).all(is_fit) {
            return None;
        }
        let tail = |lane: usize, place: usize| {
            let first = lanes[lane][place];
            let rest: i64 = lanes[lane][place + 1..].iter().map(|&job| jobs[job].weight).sum();
            Tail { start: time(lane, place), first, weight: jobs[first].weight + rest, rest }
        };
        let a = tail(open_lane, 0);
        let b = tail(own_lane, lanes[own_lane].iter().position(|&job| job == next)?);
        Some(Self { machines: machines as i64, jobs, lanes, a, b })
    }

    fn proofs_move(&self) -> Move {
        if self.a.weight <= self.b.weight { Move::Trade } else { Move::Swap }
    }

    fn delta(&self) -> i64 {
        self.b.start - self.a.start
    }

    /// How many loops job j is shorter than job k.
    fn fewer_loops(&self) -> i64 {
        self.jobs[self.a.first].loops - self.jobs[self.b.first].loops
    }

    fn trade_change(&self) -> i64 {
        self.delta() * (self.a.weight - self.b.weight)
    }

    /// δ·(w_k − w_j).
    fn first_jobs_change(&self) -> i64 {
        self.delta() * (self.jobs[self.a.first].weight - self.jobs[self.b.first].weight)
    }

    /// If a loop took this long.
    fn swap_change(&self, loop_time: i64) -> i64 {
        self.first_jobs_change() + loop_time * self.fewer_loops() * (self.b.rest - self.a.rest)
    }

    /// No tie decides the case, the two jobs differ in length, and each slip has a number of its own.
    fn is_clear(&self) -> bool {
        let trade = self.trade_change();
        let swap = self.swap_change(self.machines);
        let tells_slips_apart = match self.proofs_move() {
            Move::Trade => are_distinct(&[trade, -trade, swap, self.a.weight - self.b.weight]),
            Move::Swap => are_distinct(&[swap, -swap, trade, self.first_jobs_change(), self.swap_change(1)]),
        };
        self.delta() > 1 && self.fewer_loops() > 0 && tells_slips_apart
    }

    fn exercise(self) -> Option<Worked> {
        let job = self.b.first + 1;
        let place = self.a.start;
        let prompt = format!(
            "The weights are agreeable, and the proof turns this schedule into LRL’s. LRL starts job {job} \
             at time {place}, the first place that is still open, but here it starts at {}. Tail A is all \
             of the lane from time {place} on, and tail B is job {job} with all that follows it in its \
             lane.",
            self.b.start
        );
        let closed = Closed::new(prompt, vec![self.ask_case(), self.ask_change()]);
        let instance = instance_of(self.machines, &self.jobs)?;
        let schedule = Lanes(self.lanes).schedule(&instance).ok()?;
        Some(Worked { title: TITLE, instance, given: Given::Schedule(schedule), closed })
    }

    fn ask_case(&self) -> Question {
        let wrong = |advice: &str| Some(slip::WRONG_CASE.advising(advice));
        let weight_a = self.a.weight;
        let weight_b = self.b.weight;
        let label = "Which move does the proof make to bring it there?";
        match self.proofs_move() {
            Move::Trade => {
                let fault = wrong("That is for a heavier tail A, or for two tails in one lane.");
                Question::choice(label, vec![(TRADE, None), (SWAP, fault)]).why(format!(
                    "$W_A = {weight_a} ≤ W_B = {weight_b}$, and the tails are in different lanes, so this \
                     is case (i)."
                ))
            }
            Move::Swap => {
                let fault = wrong("Tail A is the heavier, so delaying it would raise the cost.");
                Question::choice(label, vec![(TRADE, fault), (SWAP, None)])
                    .why(format!("$W_A = {weight_a}$ is more than $W_B = {weight_b}$, so this is case (ii)."))
            }
        }
    }

    fn ask_change(&self) -> Question {
        let delta = self.delta();
        let trade = self.trade_change();
        let swap = self.swap_change(self.machines);
        let asking = |change: i64| {
            Question::number("By how much does that move change the cost? A fall is negative.", change)
                .slip(
                    -change,
                    slip::WRONG_SIGN,
                    "The sign is wrong. With agreeable weights no move raises the cost.",
                )
                .hint(
                    "In case (i) it is $δ·(W_A − W_B)$. In case (ii), job $j$ swaps with the job $k$ that \
                     has its place, and it is $δ·(w_k − w_j) + d·(W′_B − W′_A)$, with $d$ for the \
                     difference in length.",
                )
        };
        match self.proofs_move() {
            Move::Trade => asking(trade)
                .slip(
                    swap,
                    slip::WRONG_CASE,
                    "That is for swapping two jobs, but here the whole tails trade places.",
                )
                .slip(
                    trade / delta,
                    slip::NO_DELTA,
                    "Multiply by $δ$, the distance between the tails’ starts.",
                )
                .why(format!(
                    "The change is $δ·(W_A − W_B) = {delta}·({} − {}) = {trade}$.",
                    self.a.weight, self.b.weight
                )),
            Move::Swap => asking(swap)
                .slip(
                    trade,
                    slip::WRONG_CASE,
                    "That is for trading the whole tails, but here only two jobs swap.",
                )
                .slip(
                    self.first_jobs_change(),
                    slip::FIRST_JOBS_ONLY,
                    "That counts only the two first jobs. The jobs behind them move too.",
                )
                .slip(
                    self.swap_change(1),
                    slip::LOOPS_FOR_TIME,
                    format!("$d$ is a time. Each loop takes {} time units.", self.machines),
                )
                .why(self.explain_swap()),
        }
    }

    fn explain_swap(&self) -> String {
        format!(
            "Job $j = {}$ swaps with job $k = {}$. The change is \
             $δ·(w_k − w_j) + d·(W′_B − W′_A) = {}·({} − {}) + {}·({} − {}) = {}$.",
            self.b.first + 1,
            self.a.first + 1,
            self.delta(),
            self.jobs[self.a.first].weight,
            self.jobs[self.b.first].weight,
            self.machines * self.fewer_loops(),
            self.b.rest,
            self.a.rest,
            self.swap_change(self.machines),
        )
    }
}
