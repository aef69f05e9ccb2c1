//! The Lagrangian bound again, in integers. Any prices give a valid bound, so they are rounded to a
//! grid, and from there on nothing is rounded in the wrong direction.
//!
//! A schedule costs the bound plus its *slack*: how far each lane's path is from a shortest one.

use super::network::{Builder, Network};
use super::problem::{Cost, Problem};
use crate::solve::Run;
use crate::solve::run::Stopped;

/// A cost in grid steps.
type Fine = i128;

/// Sums of prices and costs stay below 2¹²⁰ in size, so whatever is above half of this stands for "no path".
const NO_PATH: Fine = 1 << 123;
const HIGHEST_PRICE: f64 = (1u128 << 95) as f64;

pub struct Certificate<'a> {
    problem: &'a Problem,
    network: &'a Network,
    /// A cost of 1 is 2^`shift` grid steps.
    shift: u32,
    prices: Vec<Fine>,
    /// Each arc's cost less its price, plus the shortest path on from its end.
    through: Vec<Fine>,
    /// The shortest path of each lane.
    shortest: Vec<Fine>,
    bound: Fine,
}

/// What taking and skipping an arc add to a schedule's slack, rounded down.
#[derive(Clone, Copy, Debug, Default)]
pub struct Detour {
    pub take: u32,
    pub skip: u32,
}

/// The slack of every arc, on a scale on which a better schedule has at most `most`.
pub struct Slacks {
    pub arcs: Vec<Detour>,
    pub most: u32,
    bound: Fine,
    shift: u32,
    coarsening: u32,
}

impl Slacks {
    /// The least cost of a schedule with this much slack.
    pub fn cost_with(&self, slack: u32) -> Cost {
        rounded_up(self.bound + (Fine::from(slack) << self.coarsening), self.shift)
    }
}

impl<'a> Certificate<'a> {
    /// `scale` is the cost of some schedule. It sets the grid.
    pub fn new(
        problem: &'a Problem,
        network: &'a Network,
        prices: &[f64],
        scale: Cost,
        run: &mut Run<'_>,
    ) -> Result<Self, Stopped> {
        let shift = 90u32.saturating_sub(scale.ilog2()).min(20);
        let on_grid =
            |price: &f64| (price * f64::from(1 << shift)).clamp(-HIGHEST_PRICE, HIGHEST_PRICE) as Fine;
        let (prices, through) = (prices.iter().map(on_grid).collect(), vec![0; network.arc_count()]);
        let mut this = Self { problem, network, shift, prices, through, shortest: Vec::new(), bound: 0 };
        let mut to_go = this.at_the_end();
        for job in (0..problem.jobs.len()).rev() {
            for span in network.spans(job) {
                let (mut cost, weight) = this.first_cost(job, span.head);
                for ((tail, head), through) in span.arcs().zip(&mut this.through[span.arc as usize..]) {
                    *through = cost + to_go[head];
                    to_go[tail] = to_go[tail].min(*through);
                    cost += weight;
                }
            }
            run.spend(4 * network.arcs(job).len())?;
        }
        this.shortest = to_go[..problem.lanes].to_vec();
        let blocked = this.shortest.iter().any(|&path| path > NO_PATH / 2)
            || (0..problem.jobs.len()).any(|job| network.arcs(job).is_empty());
        this.bound = if blocked { NO_PATH } else { this.prices.iter().chain(&this.shortest).sum() };
        Ok(this)
    }

    fn at_the_end(&self) -> Vec<Fine> {
        let mut to_go = vec![0; self.network.times.len()];
        to_go[..self.network.first_end].fill(NO_PATH);
        to_go
    }

    /// The cost less the price of the arc that ends at this rank, and how much more the next in its span costs.
    fn first_cost(&self, job: usize, head: u32) -> (Fine, Fine) {
        let task = &self.problem.jobs[job];
        let cost = task.cost(self.network.times[head as usize]) << self.shift;
        (cost - self.prices[job], Fine::from(task.weight) << self.shift)
    }

    /// No schedule within the network costs less.
    pub fn bound(&self) -> Cost {
        rounded_up(self.bound, self.shift)
    }

    /// The most slack that a schedule cheaper than `best` can have.
    fn room(&self, best: Cost) -> Fine {
        ((best - 1) << self.shift) - self.bound
    }

    /// Drops every arc that no schedule cheaper than `best` uses.
    pub fn narrowed(&self, best: Cost, run: &mut Run<'_>) -> Result<Network, Stopped> {
        let (network, room) = (self.network, self.room(best));
        // The shortest path to each rank, less its lane's shortest path in all.
        let mut so_far = vec![NO_PATH; network.times.len()];
        so_far.iter_mut().zip(&self.shortest).for_each(|(start, shortest)| *start = -shortest);
        let (mut builder, mut arrivals) = (Builder::default(), Vec::new());
        for job in 0..self.problem.jobs.len() {
            builder.next_job();
            for span in network.spans(job) {
                let (mut cost, weight) = self.first_cost(job, span.head);
                let mut arc = span.arc as usize;
                builder.push_kept(span, |tail, head| {
                    let keep = so_far[tail] + self.through[arc] <= room;
                    if keep && so_far[tail] + cost < so_far[head] {
                        arrivals.push((head, so_far[tail] + cost));
                    }
                    (cost, arc) = (cost + weight, arc + 1);
                    keep
                });
            }
            arrivals.drain(..).for_each(|(head, cost)| so_far[head] = cost);
            run.spend(6 * network.arcs(job).len())?;
        }
        Ok(builder.finish(self.problem, &network.times, network.first_end))
    }

    /// For a search for schedules cheaper than `best`, which must be above the bound.
    pub fn slacks(&self, best: Cost, run: &mut Run<'_>) -> Result<Slacks, Stopped> {
        let room = self.room(best);
        let coarsening = (room + 1).ilog2().saturating_sub(29);
        let most = (room >> coarsening) as u32;
        let coarse = |slack: Fine| (slack >> coarsening).min(Fine::from(most) + 1) as u32;
        let (mut to_go, mut arcs) = (self.at_the_end(), vec![Detour::default(); self.through.len()]);
        for job in (0..self.problem.jobs.len()).rev() {
            for span in self.network.spans(job) {
                for (tail, arc) in span.tails().zip(span.arc as usize..) {
                    let best = to_go[tail].min(self.through[arc]);
                    arcs[arc] =
                        Detour { take: coarse(self.through[arc] - best), skip: coarse(to_go[tail] - best) };
                    to_go[tail] = best;
                }
            }
            run.spend(6 * self.network.arcs(job).len())?;
        }
        Ok(Slacks { arcs, most, bound: self.bound, shift: self.shift, coarsening })
    }
}

fn rounded_up(fine: Fine, shift: u32) -> Cost {
    -(-fine >> shift)
}
