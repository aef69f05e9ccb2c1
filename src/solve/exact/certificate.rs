//! The Lagrangian bound again, in integers.
//!
//! A schedule costs the bound plus its *slack*: how far each lane's path is from a shortest one.

use super::grid::{Fine, Grid, NO_PATH};
use super::network::{Builder, Network, Span};
use super::problem::{Cost, Problem};
use crate::solve::run::{Run, Stopped};

/// Slacks are coarsened to this many bits, so that they and one more fit in a `u32`.
const SLACK_BITS: u32 = 30;

// The work for each arc, in 128-bit arithmetic.
const BOUND_WORK: usize = 4;
const NARROWING_WORK: usize = 6;
const SLACK_WORK: usize = 6;

pub struct Certificate<'a> {
    problem: &'a Problem,
    network: &'a Network,
    grid: Grid,
    prices: Vec<Fine>,
    /// Each arc's cost less its price, plus the shortest path on from its end.
    through: Vec<Fine>,
    /// The shortest path of each lane.
    shortest: Vec<Fine>,
    bound: Fine,
}

/// The costs of a span's arcs, less the job's price.
struct SpanCosts {
    first: Fine,
    /// How much more each arc costs than the one before.
    rise: Fine,
}

/// A shorter path to a rank.
struct Arrival {
    head: usize,
    cost: Fine,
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
        let grid = Grid::for_costs_like(scale);
        let mut certificate = Self {
            problem,
            network,
            grid,
            prices: prices.iter().map(|&price| grid.price(price)).collect(),
            through: vec![0; network.arc_count()],
            shortest: Vec::new(),
            bound: NO_PATH,
        };
        certificate.find_shortest_paths(run)?;
        if !certificate.is_blocked() {
            certificate.bound = certificate.prices.iter().chain(&certificate.shortest).sum();
        }
        Ok(certificate)
    }

    /// No schedule within the network costs less.
    pub fn bound(&self) -> Cost {
        self.grid.rounded_up(self.bound)
    }

    /// Drops every arc that no schedule cheaper than `best` uses.
    pub fn narrowed(&self, best: Cost, run: &mut Run<'_>) -> Result<Network, Stopped> {
        let network = self.network;
        let room = self.room(best);
        // The shortest path to each rank, less its lane's shortest path in all.
        let mut so_far = vec![NO_PATH; network.times.len()];
        for (opening, shortest) in so_far.iter_mut().zip(&self.shortest) {
            *opening = -shortest;
        }

        let mut builder = Builder::default();
        let mut arrivals = Vec::new();
        for job in 0..self.problem.jobs.len() {
            builder.next_job();
            for span in network.spans(job) {
                let SpanCosts { first: mut cost, rise } = self.span_costs(job, span);
                let mut arc = span.arc as usize;
                builder.push_kept(span, |tail, head| {
                    let keep = so_far[tail] + self.through[arc] <= room;
                    if keep && so_far[tail] + cost < so_far[head] {
                        arrivals.push(Arrival { head, cost: so_far[tail] + cost });
                    }
                    cost += rise;
                    arc += 1;
                    keep
                });
            }
            // Arrivals count only now, so that no path takes a job twice.
            for Arrival { head, cost } in arrivals.drain(..) {
                so_far[head] = cost;
            }
            run.spend(NARROWING_WORK * network.arcs(job).len())?;
        }
        Ok(builder.finish(self.problem, &network.times, network.first_end))
    }

    /// For a search for schedules cheaper than `best`, which must be above the bound.
    pub fn slacks(&self, best: Cost, run: &mut Run<'_>) -> Result<Slacks, Stopped> {
        let room = self.room(best);
        let bits = (room + 1).ilog2() + 1;
        let coarsening = bits.saturating_sub(SLACK_BITS);
        let most = (room >> coarsening) as u32;
        let coarse = |slack: Fine| (slack >> coarsening).min(Fine::from(most) + 1) as u32;

        let mut to_go = self.to_go_after_last_job();
        let mut arcs = vec![Detour::default(); self.through.len()];
        for job in (0..self.problem.jobs.len()).rev() {
            for span in self.network.spans(job) {
                for (tail, arc) in span.tails().zip(span.arc as usize..) {
                    let taking = self.through[arc];
                    let skipping = to_go[tail];
                    let shortest = skipping.min(taking);
                    arcs[arc] = Detour { take: coarse(taking - shortest), skip: coarse(skipping - shortest) };
                    to_go[tail] = shortest;
                }
            }
            run.spend(SLACK_WORK * self.network.arcs(job).len())?;
        }
        Ok(Slacks { arcs, most, bound: self.bound, grid: self.grid, coarsening })
    }

    /// The backward pass, which fills `through` and `shortest`.
    fn find_shortest_paths(&mut self, run: &mut Run<'_>) -> Result<(), Stopped> {
        let network = self.network;
        let mut to_go = self.to_go_after_last_job();
        for job in (0..self.problem.jobs.len()).rev() {
            for span in network.spans(job) {
                let SpanCosts { first: mut cost, rise } = self.span_costs(job, span);
                for ((tail, head), through) in span.arcs().zip(&mut self.through[span.arc as usize..]) {
                    *through = cost + to_go[head];
                    to_go[tail] = to_go[tail].min(*through);
                    cost += rise;
                }
            }
            run.spend(BOUND_WORK * network.arcs(job).len())?;
        }
        self.shortest = to_go[..self.problem.lanes].to_vec();
        Ok(())
    }

    /// Whether some lane has no path or some job no arc, so that the network holds no schedule.
    fn is_blocked(&self) -> bool {
        self.shortest.iter().any(|&path| path > NO_PATH / 2)
            || (0..self.problem.jobs.len()).any(|job| self.network.arcs(job).is_empty())
    }

    /// With no job left, a lane has nothing to pay at a rank where it may end, and no path elsewhere.
    fn to_go_after_last_job(&self) -> Vec<Fine> {
        let mut to_go = vec![0; self.network.times.len()];
        to_go[..self.network.first_end].fill(NO_PATH);
        to_go
    }

    fn span_costs(&self, index: usize, span: &Span) -> SpanCosts {
        let job = &self.problem.jobs[index];
        let cost = self.grid.fine(job.cost(self.network.times[span.head as usize]));
        SpanCosts { first: cost - self.prices[index], rise: self.grid.fine(job.weight.into()) }
    }

    /// The most slack that a schedule cheaper than `best` can have.
    fn room(&self, best: Cost) -> Fine {
        self.grid.fine(best - 1) - self.bound
    }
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
    grid: Grid,
    /// A slack of 1 is 2^`coarsening` grid steps.
    coarsening: u32,
}

impl Slacks {
    /// The least cost of a schedule with this much slack.
    pub fn cost_with(&self, slack: u32) -> Cost {
        self.grid.rounded_up(self.bound + (Fine::from(slack) << self.coarsening))
    }
}
