//! From good prices to a good schedule, by Wedelin's heuristic (1995). Job by job, the lanes bid what
//! the job would cost them. Its price is set between the two best bids, and then tilted in the winner's
//! favour. The tilt grows from sweep to sweep, until the lanes' shortest paths share out the jobs.

use std::ops::Range;

use super::network::Network;
use super::pricing::lesser;
use super::problem::{Assignment, Problem};
use crate::numeric::Random;
use crate::solve::Run;
use crate::solve::run::Stopped;

const SWEEPS: usize = 300;
/// The share of a tilt that lasts to the next sweep.
const MEMORY: f64 = 0.8;
/// In the last sweep, the tilt as a share of the winner's lead.
const STEEPEST: f64 = 0.1;
/// The least tilt, and the noise on each arc, as shares of the gap per job.
const NUDGE: f64 = 0.3;
const NOISE: f64 = 0.1;

/// About the work of one auction.
pub fn work(network: &Network) -> u64 {
    (3 * SWEEPS * network.arc_count()) as u64
}

struct Arc {
    tail: u32,
    head: u32,
    lane: u32,
    /// Less the job's first price.
    cost: f64,
    /// The shortest paths on from its two ends, without this job.
    after_tail: f64,
    after_head: f64,
}

struct Auction<'a> {
    network: &'a Network,
    lanes: usize,
    gap: f64,
    arcs: Vec<Arc>,
    /// The ranks of each lane.
    ranks: Vec<Vec<usize>>,
    /// Before each job, a lane that can still end stands within these ranks.
    live: Vec<Range<usize>>,
    /// For each job and lane, what is paid beyond the first price, and the tilt within that.
    paid: Vec<f64>,
    tilt: Vec<f64>,
    /// The shortest path to each rank with the jobs before the present one, and on from it with the rest.
    so_far: Vec<f64>,
    to_go: Vec<f64>,
    /// Of each lane.
    shortest: Vec<f64>,
}

/// Returns the winners of the sweep that left the fewest jobs in dispute.
pub fn hold(
    problem: &Problem,
    network: &Network,
    prices: &[f64],
    gap: f64,
    random: &mut Random,
    run: &mut Run<'_>,
) -> Result<Assignment, Stopped> {
    let mut auction = Auction::new(problem, network, prices, gap, random);
    let (mut fewest, mut best) = (usize::MAX, Vec::new());
    for sweep in 0..SWEEPS {
        auction.look_ahead();
        let (mut disputed, mut winners) = (0, Vec::new());
        for job in 0..prices.len() {
            let (winner, takers) = auction.sell(job, STEEPEST * sweep as f64 / SWEEPS as f64);
            disputed += usize::from(takers != 1);
            winners.push(winner);
            run.spend(
                5 * network.arcs(job).len()
                    + 20 * problem.lanes
                    + 2 * auction.live[job].len() / problem.lanes,
            )?;
        }
        if disputed < fewest {
            (fewest, best) = (disputed, winners);
        }
        if disputed == 0 {
            break;
        }
    }
    Ok(best)
}

impl<'a> Auction<'a> {
    fn new(problem: &Problem, network: &'a Network, prices: &[f64], gap: f64, random: &mut Random) -> Self {
        let (lanes, jobs, times) = (problem.lanes, prices.len(), &network.times);
        let mut arcs = Vec::with_capacity(network.arc_count());
        for (job, task) in problem.jobs.iter().enumerate() {
            for (tail, head) in network.spans(job).iter().flat_map(|span| span.arcs()) {
                let cost =
                    task.cost(times[head]) as f64 - prices[job] + NOISE * gap / jobs as f64 * random.share();
                let lane = times[tail] % lanes as u32;
                arcs.push(Arc {
                    tail: tail as u32,
                    head: head as u32,
                    lane,
                    cost,
                    after_tail: 0.0,
                    after_head: 0.0,
                });
            }
        }
        let mut ranks = vec![Vec::new(); lanes];
        times.iter().enumerate().for_each(|(rank, &time)| ranks[time as usize % lanes].push(rank));
        let (mut live, mut lowest, mut highest) = (vec![0..0; jobs], network.first_end, lanes);
        for (job, from_the_end) in (0..jobs).zip((0..jobs).rev()) {
            (live[job].end, live[from_the_end].start) = (highest, lowest);
            highest = network.spans(job).last().map_or(highest, |span| highest.max(span.heads().end));
            lowest =
                network.spans(from_the_end).first().map_or(lowest, |span| lowest.min(span.tails().start));
        }
        let (paid, so_far) = (vec![0.0; jobs * lanes], vec![0.0; times.len()]);
        let (tilt, to_go) = (paid.clone(), so_far.clone());
        Self { network, lanes, gap, arcs, ranks, live, paid, tilt, so_far, to_go, shortest: Vec::new() }
    }

    /// The backward pass that begins a sweep.
    fn look_ahead(&mut self) {
        self.to_go[..self.network.first_end].fill(f64::INFINITY);
        self.to_go[self.network.first_end..].fill(0.0);
        for (job, paid) in self.paid.chunks_exact(self.lanes).enumerate().rev() {
            for arc in &mut self.arcs[self.network.arcs(job)] {
                (arc.after_tail, arc.after_head) =
                    (self.to_go[arc.tail as usize], self.to_go[arc.head as usize]);
                self.to_go[arc.tail as usize] =
                    lesser(arc.after_tail, arc.cost - paid[arc.lane as usize] + arc.after_head);
            }
        }
        self.shortest = self.to_go[..self.lanes].to_vec();
        self.so_far.fill(f64::INFINITY);
        self.so_far[..self.lanes].fill(0.0);
    }

    /// Sets a job's prices anew. Returns the lane that wins it, and how many lanes took it before.
    fn sell(&mut self, job: usize, steepness: f64) -> (usize, usize) {
        let (arcs, first) = (&self.arcs[self.network.arcs(job)], job * self.lanes);
        let mut with = vec![f64::INFINITY; self.lanes];
        for arc in arcs {
            self.to_go[arc.tail as usize] = arc.after_tail;
            let with = &mut with[arc.lane as usize];
            *with = lesser(*with, self.so_far[arc.tail as usize] + arc.cost + arc.after_head);
        }
        let (mut takers, mut winner, mut best, mut second) = (0, 0, f64::INFINITY, f64::INFINITY);
        for (lane, &with) in with.iter().enumerate() {
            if with - self.paid[first + lane] <= self.shortest[lane] + 1e-7 * self.gap {
                takers += 1;
                self.shortest[lane] = self.shortest_without(job, lane);
            }
            let bid =
                (with - self.shortest[lane]).clamp(-self.gap, self.gap) - MEMORY * self.tilt[first + lane];
            if bid < best {
                (winner, best, second) = (lane, bid, best);
            } else {
                second = lesser(second, bid);
            }
        }
        let push = steepness * (second - best) + NUDGE * self.gap / self.live.len() as f64;
        for (lane, &with) in with.iter().enumerate() {
            self.tilt[first + lane] =
                MEMORY * self.tilt[first + lane] + if lane == winner { push } else { -push };
            self.paid[first + lane] = (best + second) / 2.0 + self.tilt[first + lane];
            self.shortest[lane] = lesser(self.shortest[lane], with - self.paid[first + lane]);
        }
        for arc in arcs.iter().rev() {
            let through = self.so_far[arc.tail as usize] + arc.cost - self.paid[first + arc.lane as usize];
            self.so_far[arc.head as usize] = lesser(self.so_far[arc.head as usize], through);
        }
        (winner, takers)
    }

    fn shortest_without(&self, job: usize, lane: usize) -> f64 {
        let (ranks, live) = (&self.ranks[lane], &self.live[job]);
        let ranks = ranks[ranks.partition_point(|&rank| rank < live.start)..].iter();
        let paths =
            ranks.take_while(|&&rank| rank < live.end).map(|&rank| self.so_far[rank] + self.to_go[rank]);
        paths.fold(f64::INFINITY, lesser)
    }
}
