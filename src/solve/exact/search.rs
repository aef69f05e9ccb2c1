//! Puts the parts together. At each node: raise the bound and narrow the network, look for better
//! schedules, try to finish by a pass of the dynamic program, and otherwise split.
//!
//! Effort is shared out by counted work, never by the clock.

use super::ascent::Ascent;
use super::certificate::Certificate;
use super::incumbent::Incumbent;
use super::local::LocalSearch;
use super::network::Network;
use super::pricing::Pricing;
use super::problem::{Cost, Problem};
use super::tree::{Node, Tree};
use super::{auction, beam, root};
use crate::error::Error;
use crate::numeric::Random;
use crate::solve::found::Found;
use crate::solve::run::{Run, Stopped};

/// Past this many arcs, a pass or an auction would need too much memory.
const MOST_ARCS: usize = 1_500_000;

// The ascent has the work that these three leave, since all else rests on its prices.
/// The share of all work that goes to local search.
const LOCAL_SHARE: f64 = 0.1;
/// The share of all work that goes to auctions.
const AUCTION_SHARE: f64 = 0.15;
/// The work of a pass, as a share of all that its node has had.
const PASS_SHARE: f64 = 0.1;

/// An auction is held on about so many arcs for each job, but on all that a schedule so far above the bound could use.
const CORE_ARCS_PER_JOB: usize = 200;
const FEWEST_CORE_ARCS: usize = 60_000;
const LEAST_ROOM: Cost = 2;
/// The root's prices are good enough for auctions once a step promises less than this share of the gap.
const AUCTION_PROMISE: f64 = 0.1;

/// The work of one turn of local search where nothing else can run. Any large amount would do.
const LONE_TURN_WORK: u64 = 1 << 30;
/// A pass is worth setting up only with this much work for each arc, as it first visits them all.
const LEAST_PASS_WORK_PER_ARC: u64 = 20;

/// The root's metric is widened once the promise of a step has fallen by this factor.
const FALL_BEFORE_WIDENING: f64 = 30.0;
/// Wider blocks have new directions to learn, which the shrunken step would be too short to explore.
const GROWTH_ON_WIDENING: f64 = 10.0;
/// The root has stalled once a step promises less than this share of the gap, or than the second number. Every node
/// gains from the root's bound and narrowing, so it is given long.
const ROOT_PATIENCE: f64 = 0.003;
const LEAST_ROOT_PROMISE: f64 = 0.1;
/// The share of the gap below the root, where another split soon gains more than further steps.
const BRANCH_PATIENCE: f64 = 0.07;

/// A round of the ascent has half as many steps as all before it, but enough to be worth a certificate.
const SHORTEST_ROUND: usize = 32;
/// Nor is it so long that narrowing and local search wait for their turn.
const LONGEST_ROUND: usize = 50;
/// An ascent that never stalls still ends, after this many steps for each job and [`EXTRA_STEPS`] more.
const MOST_STEPS_PER_JOB: usize = 40;
const EXTRA_STEPS: usize = 100;
/// Costs are whole, so a bound less than 1 below the incumbent settles a node. This leaves room for rounding.
const SETTLING_GAP: f64 = 0.99;

pub fn solve(problem: &Problem, run: &mut Run<'_>) -> Result<Found, Error> {
    let instance = run.instance;
    let mut incumbent = Incumbent::new(problem, run);
    let complete = close_gap(&mut incumbent).is_ok();
    let schedule = problem.lanes_of(instance, incumbent.assignment()).schedule(instance)?;
    Ok(Found { schedule, lower_bound: Some(problem.objective(incumbent.bound())), complete })
}

/// Returns once the incumbent is proved optimal.
fn close_gap(incumbent: &mut Incumbent<'_, '_>) -> Result<(), Stopped> {
    let mut local = LocalSearch::new();
    if incumbent.gap() > 0 {
        // The first schedule and bound go out before any search, and then one descent improves on them.
        incumbent.run.look()?;
        local.improve(incumbent, 0)?;
    }
    if incumbent.gap() == 0 {
        return Ok(());
    }

    let Some(root) = root::first_node(incumbent, &mut local)? else {
        // Without a network the bound cannot rise, and only the schedule can still improve.
        while incumbent.gap() > 0 {
            local.improve(incumbent, LONE_TURN_WORK)?;
        }
        return Ok(());
    };
    let mut search = Search {
        incumbent,
        tree: Tree::new(root),
        local,
        random: Random::new(1),
        local_work: 0,
        auction_work: 0,
    };
    while let Some(node) = search.tree.take(search.incumbent.cost()) {
        search.explore(node)?;
    }
    // No node is left that could hold a better schedule.
    incumbent.raise_bound(incumbent.cost());
    Ok(())
}

struct Search<'s, 'a, 'b> {
    incumbent: &'s mut Incumbent<'a, 'b>,
    tree: Tree,
    local: LocalSearch,
    /// The auctions' noise.
    random: Random,
    /// The work that local search has had so far.
    local_work: u64,
    /// The work that auctions have had so far.
    auction_work: u64,
}

impl Search<'_, '_, '_> {
    /// Settles a node, or splits it.
    fn explore(&mut self, mut node: Node) -> Result<(), Stopped> {
        let ascent = self.converge(&mut node)?;
        self.hold_auctions(&mut node)?;

        let cost = self.incumbent.cost() as f64;
        if let Some(split) = node.split {
            let reached = if self.is_open(&node) { ascent.point.best_bound } else { cost };
            self.tree.learn(split, reached, cost);
        }
        if self.is_open(&node) {
            self.tree.split(self.incumbent.problem, node, &ascent.point.starts, ascent.point.best_bound);
        }
        Ok(())
    }

    /// Works on a node, round by round, until it is settled or its bound stalls.
    fn converge(&mut self, node: &mut Node) -> Result<Ascent, Stopped> {
        let began = self.spent();
        let mut ascent = self.begin_ascent(node);
        let mut last_pass_work = 0;
        loop {
            self.climb(node, &mut ascent)?;
            let has_stalled = self.widen_or_stall(node, &mut ascent);

            // Each pass of the dynamic program is at least twice as wide as the one before, except the last.
            let pass_work = ((self.spent() - began) as f64 * PASS_SHARE) as u64;
            let least_pass_work = LEAST_PASS_WORK_PER_ARC * node.network.arc_count() as u64;
            if has_stalled || pass_work > least_pass_work.max(2 * last_pass_work) {
                last_pass_work = pass_work;
                self.tighten(node, Some(pass_work))?;
            } else {
                self.tighten(node, None)?;
            }

            if self.is_open(node) {
                self.search_locally()?;
            }
            if node.is_root() && ascent.promise < AUCTION_PROMISE * self.gap_of(node) {
                self.hold_auctions(node)?;
            }
            if has_stalled || !self.is_open(node) {
                return Ok(ascent);
            }
        }
    }

    fn begin_ascent(&self, node: &Node) -> Ascent {
        let problem = self.incumbent.problem;
        let gap = self.gap_of(node);
        match node.split {
            None => Ascent::on_all_jobs(problem, &node.prices, gap),
            Some(split) => Ascent::after_split(problem, &node.prices, gap, self.tree.job_of(split)),
        }
    }

    /// One round of the ascent. The node takes its best prices.
    fn climb(&mut self, node: &mut Node, ascent: &mut Ascent) -> Result<(), Stopped> {
        let steps = (ascent.steps / 2).clamp(SHORTEST_ROUND, LONGEST_ROUND);
        let enough = self.incumbent.cost() as f64 - SETTLING_GAP;
        let mut pricing = Pricing::new(self.incumbent.problem, &node.network);
        ascent.climb(&mut pricing, steps, enough, self.incumbent.run)?;
        node.prices.clone_from(&ascent.point.best_prices);
        Ok(())
    }

    /// Widens the root's ascent if it has little left to learn. Returns whether it has stalled.
    fn widen_or_stall(&self, node: &Node, ascent: &mut Ascent) -> bool {
        let gap = (self.incumbent.cost() as f64 - ascent.point.best_bound).max(1.0);
        if ascent.steps > MOST_STEPS_PER_JOB * self.incumbent.problem.jobs.len() + EXTRA_STEPS {
            return true;
        }
        if !node.is_root() {
            return ascent.promise < BRANCH_PATIENCE * gap;
        }
        let is_spent = ascent.promise < (ROOT_PATIENCE * gap).max(LEAST_ROOT_PROMISE);
        let has_fallen = ascent.promise < ascent.peak_promise / FALL_BEFORE_WIDENING;
        let was_widened = (is_spent || has_fallen) && ascent.widen(GROWTH_ON_WIDENING);
        is_spent && !was_widened
    }

    /// Proves the bound at the node's prices, makes a pass if some work is allowed for it, and narrows.
    fn tighten(&mut self, node: &mut Node, pass_work: Option<u64>) -> Result<(), Stopped> {
        let problem = self.incumbent.problem;
        let cost = self.incumbent.cost();
        let certificate = Certificate::new(problem, &node.network, &node.prices, cost, self.incumbent.run)?;
        node.bound = node.bound.max(certificate.bound());
        self.raise_overall_bound(node);

        if let Some(work) = pass_work
            && self.is_worth_searching(node)
        {
            let slacks = certificate.slacks(cost, self.incumbent.run)?;
            let width = beam::width(problem, work);
            let pass = beam::pass(problem, &node.network, &slacks, width, self.incumbent.run)?;
            if let Some(found) = &pass.found {
                self.incumbent.offer(found);
            }
            // A pass that cuts nothing leaves no better schedule in the node.
            node.bound = node.bound.max(pass.cut.unwrap_or(Cost::MAX));
            self.raise_overall_bound(node);
        }

        if self.is_open(node) {
            node.network = certificate.narrowed(self.incumbent.cost(), self.incumbent.run)?;
        }
        Ok(())
    }

    /// A better schedule is in the node at hand, or in one of the tree's.
    fn raise_overall_bound(&mut self, node: &Node) {
        self.incumbent.raise_bound(node.bound.min(self.tree.least_bound()));
    }

    fn search_locally(&mut self) -> Result<(), Stopped> {
        let before = self.spent();
        let work = self.owed(LOCAL_SHARE, self.local_work);
        self.local.improve(self.incumbent, work)?;
        self.local_work += self.spent() - before;
        Ok(())
    }

    /// Holds as many as are owed. A better schedule narrows the node for the next.
    fn hold_auctions(&mut self, node: &mut Node) -> Result<(), Stopped> {
        let problem = self.incumbent.problem;
        while self.is_worth_searching(node) && self.is_auction_owed(node) {
            let before = self.spent();
            let cost = self.incumbent.cost();
            let (core, room) = self.core_of(node)?;
            let found = auction::hold(
                problem,
                &core,
                &node.prices,
                room as f64,
                &mut self.random,
                self.incumbent.run,
            )?;
            self.local.restart(self.incumbent, &found)?;
            self.auction_work += self.spent() - before;
            if self.incumbent.cost() < cost && self.is_open(node) {
                self.tighten(node, None)?;
            }
        }
        Ok(())
    }

    fn is_auction_owed(&self, node: &Node) -> bool {
        self.owed(AUCTION_SHARE, self.auction_work)
            > auction::work(node.network.arc_count().min(self.core_arcs()))
    }

    fn core_arcs(&self) -> usize {
        (CORE_ARCS_PER_JOB * self.incumbent.problem.jobs.len()).max(FEWEST_CORE_ARCS)
    }

    /// The arcs of the node that a schedule close to its bound could use, and how close that is. The optimum mostly is
    /// far closer than the incumbent, and an auction on few arcs is quicker and surer.
    fn core_of(&mut self, node: &Node) -> Result<(Network, Cost), Stopped> {
        let cost = self.incumbent.cost();
        let mut core = node.network.clone();
        let mut room = cost - node.bound;
        while core.arc_count() > self.core_arcs() && room >= 2 * LEAST_ROOM {
            room /= 2;
            let run = &mut *self.incumbent.run;
            core = Certificate::new(self.incumbent.problem, &core, &node.prices, cost, run)?
                .narrowed(node.bound + room, run)?;
        }
        Ok((core, room))
    }

    /// Whether the node may still hold a better schedule.
    fn is_open(&self, node: &Node) -> bool {
        node.bound < self.incumbent.cost()
    }

    /// Whether the node is open, and small enough for a pass or an auction.
    fn is_worth_searching(&self, node: &Node) -> bool {
        self.is_open(node) && node.network.arc_count() <= MOST_ARCS
    }

    fn gap_of(&self, node: &Node) -> f64 {
        (self.incumbent.cost() - node.bound) as f64
    }

    fn spent(&self) -> u64 {
        self.incumbent.run.spent()
    }

    /// The work that is owed to a part with this share of all, which has had `had`.
    fn owed(&self, share: f64, had: u64) -> u64 {
        ((self.spent() as f64 * share) as u64).saturating_sub(had)
    }
}
