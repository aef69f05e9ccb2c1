//! Puts the parts together. At each node: raise the bound and narrow the network, look for better
//! schedules, try to finish by a pass of the dynamic program, and otherwise split.
//!
//! Effort is shared out by counted work, never by the clock.

use super::ascent::Ascent;
use super::certificate::Certificate;
use super::local::LocalSearch;
use super::network::Network;
use super::pricing::Pricing;
use super::problem::Cost;
use super::record::Record;
use super::tree::{Node, Tree};
use super::{auction, beam, fluid};
use crate::numeric::Random;
use crate::solve::run::Stopped;

/// Past this many arcs, a pass or an auction would need too much memory.
const MOST_ARCS: usize = 1_500_000;

/// Shares of all work. The ascent has the rest.
const LOCAL_SHARE: f64 = 0.1;
const AUCTION_SHARE: f64 = 0.15;
const PASS_SHARE: f64 = 0.1;

struct Search<'r, 'a, 'b> {
    record: &'r mut Record<'a, 'b>,
    tree: Tree,
    local: LocalSearch,
    random: Random,
    local_work: u64,
    auction_work: u64,
}

/// Returns once the record's schedule is proved optimal.
pub fn close_gap(record: &mut Record<'_, '_>) -> Result<(), Stopped> {
    let (problem, mut local) = (record.problem, LocalSearch::new());
    if record.gap() > 0 {
        record.run.look()?;
        local.improve(record, 0)?;
    }
    if record.gap() == 0 {
        return Ok(());
    }
    let Some(network) = Network::new(problem, record.run)? else {
        while record.gap() > 0 {
            local.improve(record, 1 << 30)?;
        }
        return Ok(());
    };
    let tree = Tree::new(Node {
        network,
        prices: fluid::prices(problem),
        bound: record.cost() - record.gap(),
        split: None,
    });
    let mut search = Search { record, tree, local, random: Random::new(1), local_work: 0, auction_work: 0 };
    while let Some(node) = search.tree.take(search.record.cost()) {
        search.explore(node)?;
    }
    search.record.raise_bound(Cost::MAX);
    Ok(())
}

impl Search<'_, '_, '_> {
    fn explore(&mut self, mut node: Node) -> Result<(), Stopped> {
        let ascent = self.converge(&mut node)?;
        while self.is_open(&node)
            && node.network.arc_count() <= MOST_ARCS
            && self.due(AUCTION_SHARE, self.auction_work) > auction::work(&node.network)
        {
            self.hold_auction(&node)?;
        }
        let best = self.record.cost() as f64;
        if let Some(split) = node.split {
            self.tree.learn(split, if self.is_open(&node) { ascent.best } else { best }, best);
        }
        if self.is_open(&node) {
            self.tree.split(self.record.problem, node, &ascent.starts, ascent.best);
        }
        Ok(())
    }

    /// Works on a node until it is settled or its bound stalls.
    fn converge(&mut self, node: &mut Node) -> Result<Ascent, Stopped> {
        let (problem, is_root, began) = (self.record.problem, node.split.is_none(), self.record.run.spent());
        // As shares of the gap: the first step, and the promise below which the ascent has stalled.
        let (stride, patience) =
            if is_root { (0.04 / (problem.jobs.len() as f64).sqrt(), 0.01) } else { (0.3, 0.07) };
        let mut ascent = Ascent::new(problem, &node.prices, is_root, stride * self.gap_of(node));
        let mut last_pass = 0;
        loop {
            let (steps, enough) = ((ascent.steps / 2).clamp(32, 200), self.record.cost() as f64 - 0.99);
            ascent.climb(&mut Pricing::new(problem, &node.network), steps, enough, self.record.run)?;
            node.prices.clone_from(&ascent.best_prices);
            let promise = ascent.promise / (self.record.cost() as f64 - ascent.best).max(1.0);
            let widened = promise < 1.0 && ascent.widen();
            let stalled = (!widened && promise < patience) || ascent.steps > 40 * problem.jobs.len() + 100;

            // Each pass of the dynamic program is twice as wide as the last.
            let allowance = ((self.record.run.spent() - began) as f64 * PASS_SHARE) as u64;
            let passes = stalled || allowance > (2 * last_pass).max(20 * node.network.arc_count() as u64);
            last_pass = if passes { allowance } else { last_pass };
            self.tighten(node, passes.then_some(allowance))?;
            if self.is_open(node) {
                let (before, due) = (self.record.run.spent(), self.due(LOCAL_SHARE, self.local_work));
                self.local.improve(self.record, due)?;
                self.local_work += self.record.run.spent() - before;
            }
            if stalled || !self.is_open(node) {
                return Ok(ascent);
            }
        }
    }

    /// Proves the bound at the node's prices, makes a pass if some work is allowed for it, and narrows.
    fn tighten(&mut self, node: &mut Node, allowance: Option<u64>) -> Result<(), Stopped> {
        let problem = self.record.problem;
        let certificate =
            Certificate::new(problem, &node.network, &node.prices, self.record.cost(), self.record.run)?;
        node.bound = node.bound.max(certificate.bound());
        self.record.raise_bound(node.bound.min(self.tree.least_bound()));
        if let Some(work) = allowance.filter(|_| self.is_open(node) && node.network.arc_count() <= MOST_ARCS)
        {
            let slacks = certificate.slacks(self.record.cost(), self.record.run)?;
            let pass =
                beam::pass(problem, &node.network, &slacks, beam::width(problem, work), self.record.run)?;
            pass.found.iter().for_each(|found| self.record.offer(found));
            node.bound = node.bound.max(pass.cut.unwrap_or(Cost::MAX));
            self.record.raise_bound(node.bound.min(self.tree.least_bound()));
        }
        if self.is_open(node) {
            node.network = certificate.narrowed(self.record.cost(), self.record.run)?;
        }
        Ok(())
    }

    fn hold_auction(&mut self, node: &Node) -> Result<(), Stopped> {
        let (before, gap) = (self.record.run.spent(), self.gap_of(node));
        let found = auction::hold(
            self.record.problem,
            &node.network,
            &node.prices,
            gap,
            &mut self.random,
            self.record.run,
        )?;
        self.local.restart(self.record, &found)?;
        self.auction_work += self.record.run.spent() - before;
        Ok(())
    }

    /// Whether the node may still hold a better schedule.
    fn is_open(&self, node: &Node) -> bool {
        node.bound < self.record.cost()
    }

    fn gap_of(&self, node: &Node) -> f64 {
        (self.record.cost() - node.bound) as f64
    }

    /// The work that is owed to a part with this share of all, which has had `had`.
    fn due(&self, share: f64, had: u64) -> u64 {
        ((self.record.run.spent() as f64 * share) as u64).saturating_sub(had)
    }
}
