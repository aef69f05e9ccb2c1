//! From good prices to a good schedule, by Wedelin's heuristic (1995). Job by job, the lanes bid what
//! the job would cost them. Its price is set between the two best bids, and then tilted in the winner's
//! favour. The tilt grows from sweep to sweep, until the lanes' shortest paths share out the jobs.

use std::ops::Range;

use super::network::{Network, Span};
use super::problem::{Assignment, Problem};
use crate::numeric::Random;
use crate::solve::float::scalar_lesser;
use crate::solve::run::{Run, Stopped};

/// The tilt grows over this many sweeps. The more slowly it does, the less it distorts the prices.
const SWEEPS: usize = 300;
/// The share of a tilt that lasts to the next sweep, so that a job does not change hands on a whim.
const LASTING_TILT: f64 = 0.8;
/// In the last sweep, the tilt as a share of the winner's lead.
const STEEPEST: f64 = 0.1;
/// The least tilt, as a share of the gap per job. It settles a job on which the bids tie.
const NUDGE: f64 = 0.3;
/// The noise on each arc, as a share of the gap per job. It makes each auction go its own way.
const NOISE: f64 = 0.1;
/// Paths that differ by less than this share of the gap count as equally short, to allow for rounding.
const ROUNDING: f64 = 1e-7;

// The work of selling a job: for each of its arcs, each lane, and each rank that one lane may stand at.
const ARC_WORK: usize = 5;
const LANE_WORK: usize = 20;
const RANK_WORK: usize = 2;
/// The work that is expected for each arc and sweep. It is less than [`ARC_WORK`], as an auction may end early.
const EXPECTED_ARC_WORK: usize = 3;

/// About the work of one auction on so many arcs.
pub fn work(arcs: usize) -> u64 {
    (EXPECTED_ARC_WORK * SWEEPS * arcs) as u64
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
    let mut best = auction.sweep(0.0, run)?;
    for round in 1..SWEEPS {
        if best.disputed == 0 {
            break;
        }
        let sweep = auction.sweep(STEEPEST * round as f64 / SWEEPS as f64, run)?;
        if sweep.disputed < best.disputed {
            best = sweep;
        }
    }
    Ok(best.winners)
}

/// The result of selling every job once.
struct Sweep {
    winners: Assignment,
    /// How many jobs were on the shortest path of no lane, or of several.
    disputed: usize,
}

/// The lanes' bids for one job. The lowest wins.
struct Bids {
    winner: usize,
    best: f64,
    second: f64,
    /// How many lanes had the job on their shortest paths before.
    takers: usize,
}

struct Arc {
    tail: u32,
    head: u32,
    lane: u32,
    /// Its cost less the job's first price.
    cost: f64,
    /// The shortest paths on from its two ends, without this job.
    after_tail: f64,
    after_head: f64,
}

struct Auction<'a> {
    network: &'a Network,
    jobs: usize,
    lanes: usize,
    gap: f64,
    arcs: Vec<Arc>,
    /// The ranks of each lane.
    ranks: Vec<Vec<usize>>,
    /// Before each job, a lane that can still end stands within these ranks.
    live: Vec<Range<usize>>,
    /// For each job and lane, what is paid beyond the first price.
    paid: Vec<f64>,
    /// The tilt within that.
    tilt: Vec<f64>,
    /// The shortest path to each rank, with the jobs before the present one.
    so_far: Vec<f64>,
    /// The shortest path on from each rank, with the rest.
    to_go: Vec<f64>,
    /// The shortest path of each lane.
    shortest: Vec<f64>,
}

impl<'a> Auction<'a> {
    fn new(problem: &Problem, network: &'a Network, prices: &[f64], gap: f64, random: &mut Random) -> Self {
        let jobs = problem.jobs.len();
        let lanes = problem.lanes;
        let mut ranks = vec![Vec::new(); lanes];
        for (rank, &time) in network.times.iter().enumerate() {
            ranks[time as usize % lanes].push(rank);
        }
        Self {
            network,
            jobs,
            lanes,
            gap,
            arcs: noisy_arcs(problem, network, prices, NOISE * gap / jobs as f64, random),
            ranks,
            live: live_ranks(problem, network),
            paid: vec![0.0; jobs * lanes],
            tilt: vec![0.0; jobs * lanes],
            so_far: vec![0.0; network.times.len()],
            to_go: vec![0.0; network.times.len()],
            shortest: Vec::new(),
        }
    }

    fn sweep(&mut self, steepness: f64, run: &mut Run<'_>) -> Result<Sweep, Stopped> {
        self.look_ahead();
        let mut sweep = Sweep { winners: Vec::new(), disputed: 0 };
        for job in 0..self.jobs {
            let with_job = self.shortest_with(job);
            let bids = self.take_bids(job, &with_job);
            self.set_prices(job, &with_job, &bids, steepness);
            self.move_past(job);

            sweep.winners.push(bids.winner);
            if bids.takers != 1 {
                sweep.disputed += 1;
            }
            let arc_work = ARC_WORK * self.network.arcs(job).len();
            let rank_work = RANK_WORK * self.live[job].len() / self.lanes;
            run.spend(arc_work + LANE_WORK * self.lanes + rank_work)?;
        }
        Ok(sweep)
    }

    /// The backward pass that begins a sweep.
    fn look_ahead(&mut self) {
        let to_go = &mut self.to_go[..];
        to_go[..self.network.first_end].fill(f64::INFINITY);
        to_go[self.network.first_end..].fill(0.0);
        for (job, paid) in self.paid.chunks_exact(self.lanes).enumerate().rev() {
            for arc in &mut self.arcs[self.network.arcs(job)] {
                arc.after_tail = to_go[arc.tail as usize];
                arc.after_head = to_go[arc.head as usize];
                let through = arc.cost - paid[arc.lane as usize] + arc.after_head;
                to_go[arc.tail as usize] = scalar_lesser(arc.after_tail, through);
            }
        }
        self.shortest = to_go[..self.lanes].to_vec();
        self.so_far.fill(f64::INFINITY);
        self.so_far[..self.lanes].fill(0.0);
    }

    /// Each lane's shortest path that takes the job at its first price. This also takes the job out of `to_go`.
    fn shortest_with(&mut self, job: usize) -> Vec<f64> {
        let mut with_job = vec![f64::INFINITY; self.lanes];
        for arc in &self.arcs[self.network.arcs(job)] {
            self.to_go[arc.tail as usize] = arc.after_tail;
            let shortest = &mut with_job[arc.lane as usize];
            *shortest = scalar_lesser(*shortest, self.so_far[arc.tail as usize] + arc.cost + arc.after_head);
        }
        with_job
    }

    fn shortest_without(&self, job: usize, lane: usize) -> f64 {
        let ranks = &self.ranks[lane];
        let live = &self.live[job];
        let first = ranks.partition_point(|&rank| rank < live.start);
        ranks[first..]
            .iter()
            .take_while(|&&rank| rank < live.end)
            .map(|&rank| self.so_far[rank] + self.to_go[rank])
            .fold(f64::INFINITY, scalar_lesser)
    }

    /// Each lane bids what the job adds to its path. This leaves the paths without the job in `shortest`.
    fn take_bids(&mut self, job: usize, with_job: &[f64]) -> Bids {
        let row = job * self.lanes;
        let mut bids = Bids { winner: 0, best: f64::INFINITY, second: f64::INFINITY, takers: 0 };
        for (lane, &with_job) in with_job.iter().enumerate() {
            if with_job - self.paid[row + lane] <= self.shortest[lane] + ROUNDING * self.gap {
                bids.takers += 1;
                self.shortest[lane] = self.shortest_without(job, lane);
            }
            let added = (with_job - self.shortest[lane]).clamp(-self.gap, self.gap);
            let bid = added - LASTING_TILT * self.tilt[row + lane];
            if bid < bids.best {
                bids.winner = lane;
                bids.second = bids.best;
                bids.best = bid;
            } else {
                bids.second = scalar_lesser(bids.second, bid);
            }
        }
        bids
    }

    /// Sets what each lane is paid for the job: the mean of the two best bids, tilted toward the winner.
    fn set_prices(&mut self, job: usize, with_job: &[f64], bids: &Bids, steepness: f64) {
        let row = job * self.lanes;
        let push = steepness * (bids.second - bids.best) + NUDGE * self.gap / self.jobs as f64;
        let middle = (bids.best + bids.second) / 2.0;
        for (lane, &with_job) in with_job.iter().enumerate() {
            let lane_push = if lane == bids.winner { push } else { -push };
            let tilt = LASTING_TILT * self.tilt[row + lane] + lane_push;
            let paid = middle + tilt;
            self.tilt[row + lane] = tilt;
            self.paid[row + lane] = paid;
            self.shortest[lane] = scalar_lesser(self.shortest[lane], with_job - paid);
        }
    }

    /// Adds the job to `so_far`. Later arcs come first, so that no path takes it twice.
    fn move_past(&mut self, job: usize) {
        let row = job * self.lanes;
        for arc in self.arcs[self.network.arcs(job)].iter().rev() {
            let through = self.so_far[arc.tail as usize] + arc.cost - self.paid[row + arc.lane as usize];
            self.so_far[arc.head as usize] = scalar_lesser(self.so_far[arc.head as usize], through);
        }
    }
}

/// Every arc of the network, with up to `noise` added to its cost.
fn noisy_arcs(
    problem: &Problem,
    network: &Network,
    prices: &[f64],
    noise: f64,
    random: &mut Random,
) -> Vec<Arc> {
    let mut arcs = Vec::with_capacity(network.arc_count());
    for (index, job) in problem.jobs.iter().enumerate() {
        for (tail, head) in network.spans(index).iter().flat_map(Span::arcs) {
            arcs.push(Arc {
                tail: tail as u32,
                head: head as u32,
                lane: network.times[tail] % problem.lanes as u32,
                cost: job.cost(network.times[head]) as f64 - prices[index] + noise * random.share(),
                after_tail: 0.0,
                after_head: 0.0,
            });
        }
    }
    arcs
}

/// For each job, the ranks that the earlier jobs can reach, and from which the later ones can end a lane.
fn live_ranks(problem: &Problem, network: &Network) -> Vec<Range<usize>> {
    let mut live = vec![0..0; problem.jobs.len()];
    let mut highest = problem.lanes;
    for (job, ranks) in live.iter_mut().enumerate() {
        ranks.end = highest;
        if let Some(span) = network.spans(job).last() {
            highest = highest.max(span.heads().end);
        }
    }
    let mut lowest = network.first_end;
    for (job, ranks) in live.iter_mut().enumerate().rev() {
        ranks.start = lowest;
        if let Some(span) = network.spans(job).first() {
            lowest = lowest.min(span.tails().start);
        }
    }
    live
}
