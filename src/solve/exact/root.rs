//! The first node of the search.
//!
//! Where its network would be large, prices are first sought on guessed [bands](super::bands). A
//! [sweep](super::sweep) over all arcs then proves their bound and narrows the windows, until the network is small.

use std::ops::Range;

use super::ascent::Ascent;
use super::incumbent::Incumbent;
use super::local::LocalSearch;
use super::network::Network;
use super::pricing::Pricing;
use super::sweep::Sweep;
use super::tree::Node;
use super::{bands, fluid, rent, windows};
use crate::solve::run::Stopped;

/// A network of so many arcs is searched as it is.
const SMALL_NETWORK: usize = 2_500_000;
/// The bands hold so many starts at first. They grow by half whenever they prove too narrow, up to the second number.
const FIRST_BAND_STARTS: usize = 1_000_000;
const MOST_BAND_STARTS: usize = 4_000_000;
/// They are too narrow once the proved gap is so many times the gap within them.
const TOO_NARROW: f64 = 2.0;

/// With fewer lanes and a network that fits, the ascent does well from the fluid prices.
const FEWEST_LANES_FOR_RENT: usize = 32;
/// The rent's prices are rough, so they are taken only if they leave at most this share of the fluid bound's gap.
const RENT_GAP_SHARE: f64 = 0.4;

/// The ascent takes so many steps at a time, until it has had so many times the work of a sweep.
const STEPS: usize = 50;
const WORK_BETWEEN_SWEEPS: u64 = 2;
/// It is widened once a step promises less than this share of the gap, and has stalled below the second.
const WIDENING_PROMISE: f64 = 0.3;
const STALLING_PROMISE: f64 = 0.02;
/// After so many sweeps, any network that fits in memory is searched.
const MOST_SWEEPS: usize = 12;
/// Local search has this share of the work that the bound has.
const LOCAL_SHARE: f64 = 0.25;

/// There is none if the incumbent is proved optimal on the way, or if neither a network nor a sweep would fit.
pub fn first_node(
    incumbent: &mut Incumbent<'_, '_>,
    local: &mut LocalSearch,
) -> Result<Option<Node>, Stopped> {
    let problem = incumbent.problem;
    let windows = windows::all(problem, incumbent.run)?;
    let mut network = Network::within(problem, &windows, incumbent.run)?;
    let has_many_lanes = problem.lanes >= FEWEST_LANES_FOR_RENT;
    let mut prices = fluid::prices(problem);

    if (!is_small(network.as_ref()) || has_many_lanes)
        && let Some(sweep) = Sweep::new(problem, windows)
    {
        let mut banding =
            Banding { sweep, prices, band_starts: FIRST_BAND_STARTS, sweeps: 0, has_stalled: false };
        if network.is_none() || has_many_lanes {
            banding.try_rent(incumbent)?;
        }
        while incumbent.gap() > 0 && !banding.is_ready(network.as_ref()) {
            network = banding.narrow(incumbent, local)?;
        }
        prices = banding.prices;
    }
    let node = |network| Node { network, prices, bound: incumbent.bound(), split: None };
    Ok(network.filter(|_| incumbent.gap() > 0).map(node))
}

fn is_small(network: Option<&Network>) -> bool {
    network.is_some_and(|network| network.arc_count() <= SMALL_NETWORK)
}

struct Banding<'a> {
    sweep: Sweep<'a>,
    prices: Vec<f64>,
    band_starts: usize,
    sweeps: usize,
    has_stalled: bool,
}

impl Banding<'_> {
    fn try_rent(&mut self, incumbent: &mut Incumbent<'_, '_>) -> Result<(), Stopped> {
        let starts = incumbent.problem.starts(incumbent.assignment());
        let Some(prices) = rent::prices(incumbent.problem, &starts, incumbent.run)? else { return Ok(()) };
        let fluid_gap = incumbent.gap();
        let bound = self.sweep.bound(&prices, incumbent.cost(), incumbent.run)?;
        incumbent.raise_bound(bound);
        if incumbent.gap() as f64 <= RENT_GAP_SHARE * fluid_gap as f64 {
            self.prices = prices;
        }
        Ok(())
    }

    /// One ascent on one guess of the bands. It ends early with a small network, and otherwise once it has stalled or
    /// the bands prove too narrow. Returns the network that is left, if that fits in memory.
    fn narrow(
        &mut self,
        incumbent: &mut Incumbent<'_, '_>,
        local: &mut LocalSearch,
    ) -> Result<Option<Network>, Stopped> {
        let problem = incumbent.problem;
        let Some(banded) = Network::within(problem, &self.bands(incumbent), incumbent.run)? else {
            self.has_stalled = true;
            local.improve(incumbent, self.sweep.work())?;
            return self.prove(incumbent);
        };
        let mut pricing = Pricing::new(problem, &banded);
        let mut ascent = Ascent::on_all_jobs(problem, &self.prices, incumbent.gap() as f64);
        loop {
            let began = incumbent.run.spent();
            let has_converged = self.climb(&mut ascent, &mut pricing, incumbent)?;
            local.improve(incumbent, (LOCAL_SHARE * (incumbent.run.spent() - began) as f64) as u64)?;
            let network = self.prove(incumbent)?;

            let gap_within = (incumbent.cost() as f64 - ascent.point.best_bound).max(1.0);
            let must_grow =
                incumbent.gap() as f64 > TOO_NARROW * gap_within && self.band_starts < MOST_BAND_STARTS;
            if must_grow {
                self.band_starts += self.band_starts / 2;
            }
            self.has_stalled = (has_converged && !must_grow) || self.sweeps >= MOST_SWEEPS;
            if self.is_ready(network.as_ref()) || must_grow || has_converged || incumbent.gap() == 0 {
                return Ok(network);
            }
        }
    }

    /// Whether the search can take over with this network.
    fn is_ready(&self, network: Option<&Network>) -> bool {
        is_small(network) || (network.is_some() && self.has_stalled)
    }

    fn bands(&self, incumbent: &Incumbent<'_, '_>) -> Vec<Range<u32>> {
        let starts = incumbent.problem.starts(incumbent.assignment());
        bands::guess(incumbent.problem, &starts, &self.sweep.windows, self.band_starts)
    }

    /// Climbs until the next sweep is due. Returns whether the ascent has converged.
    fn climb(
        &mut self,
        ascent: &mut Ascent,
        pricing: &mut Pricing<'_>,
        incumbent: &mut Incumbent<'_, '_>,
    ) -> Result<bool, Stopped> {
        let until = incumbent.run.spent() + WORK_BETWEEN_SWEEPS * self.sweep.work();
        let cost = incumbent.cost() as f64;
        loop {
            ascent.climb(pricing, STEPS, cost, incumbent.run)?;
            self.prices.clone_from(&ascent.point.best_prices);
            let promised_share = ascent.promise / (cost - ascent.point.best_bound).max(1.0);
            let was_widened = promised_share < WIDENING_PROMISE && ascent.widen(1.0);
            let has_converged = !was_widened && promised_share < STALLING_PROMISE;
            if has_converged || incumbent.run.spent() >= until {
                return Ok(has_converged);
            }
        }
    }

    /// Proves the bound at the prices, and returns the network that it leaves, if that fits in memory.
    fn prove(&mut self, incumbent: &mut Incumbent<'_, '_>) -> Result<Option<Network>, Stopped> {
        let bound = self.sweep.narrow(&self.prices, incumbent.cost(), incumbent.run)?;
        incumbent.raise_bound(bound);
        self.sweeps += 1;
        Network::within(incumbent.problem, &self.sweep.windows, incumbent.run)
    }
}
