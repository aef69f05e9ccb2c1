//! Raising the bound by Shor's r-algorithm. It begins on a few long periods, whose prices settle soon. Each level
//! proves its bound, and hands its prices on to one with periods half as long.

use super::certificate::Certificate;
use super::relaxation::Relaxation;
use super::tariff::Tariff;
use crate::solve::run::{Run, Stopped};
use crate::solve::shor::Shor;
use crate::solve::timed::blend;
use crate::solve::timed::incumbent::Incumbent;
use crate::solve::timed::shop::Shop;

/// The first level has at least so many periods, and fewer than twice as many.
const FIRST_PERIODS: u64 = 6;
/// At first a machine's price is this share of the open weight, times its own share by its load to this power.
const FIRST_PRICE: f64 = 0.7;
const FIRST_LOAD_POWER: f64 = 8.0;
/// Prices move in proportion to the open weight, as a share of the total, plus this.
const LEAST_SCALE: f64 = 0.02;

/// A level's first step, over the number of machines.
const FIRST_STEP: f64 = 0.2;
const STEPS_PER_LEVEL: usize = 130;
/// So many prices learn to move together, since neighbouring periods bear on each other.
const BLOCK_ROWS: usize = 100;

// No level is begun past any of these, which keep it within some tens of megabytes.
const MOST_PERIODS: usize = 800;
const MOST_PRICES: usize = 20_000;
/// Operations × periods.
const MOST_CELLS: usize = 6_000_000;
const MOST_CERTIFICATE_WORK: u64 = 2_000_000_000;

pub struct Ascent<'a> {
    shop: &'a Shop,
    /// There is none once the last has ended.
    level: Option<Level>,
    /// The one with the best bound.
    certificate: Option<Certificate>,
}

struct Level {
    relaxation: Relaxation,
    tariff: Tariff,
    /// How freely each price moves at first. They are laid out as prices are.
    scales: Tariff,
    shor: Shor,
    steps: usize,
    best_bound: f64,
    best_tariff: Tariff,
}

impl<'a> Ascent<'a> {
    /// The sequence shows how long the shop is busy, and how its open weight falls.
    pub fn new(shop: &'a Shop, sequence: &[usize]) -> Self {
        let completions = shop.completions(sequence);
        let makespan = completions.iter().copied().max().unwrap_or(0).max(1);
        let period_bits = (makespan / FIRST_PERIODS).max(1).ilog2();
        let periods = makespan.div_ceil(1 << period_bits) as usize;
        let shares = blend::shares(shop, FIRST_LOAD_POWER, 0.0);

        let mut tariff = Tariff { period_bits, periods, prices: Vec::new() };
        let mut scales = tariff.clone();
        for period in 0..periods {
            let open_part =
                |end| (end as f64 / tariff.period_length() as f64 - period as f64).clamp(0.0, 1.0);
            let weights =
                completions.iter().zip(&shop.weights).map(|(&end, &weight)| weight as f64 * open_part(end));
            let open_weight = weights.sum::<f64>() / shop.total_weight() as f64;
            tariff.prices.extend(shares.iter().map(|share| FIRST_PRICE * share * open_weight));
            scales.prices.extend(shares.iter().map(|_| open_weight + LEAST_SCALE));
        }
        Self { shop, level: Level::new(shop, tariff, scales), certificate: None }
    }

    pub fn has_ended(&self) -> bool {
        self.level.is_none()
    }

    pub fn certificate(&self) -> Option<&Certificate> {
        self.certificate.as_ref()
    }

    /// One step, and perhaps the end of its level.
    pub fn take_turn(&mut self, incumbent: &mut Incumbent<'_>, run: &mut Run<'_>) -> Result<(), Stopped> {
        let Some(level) = &mut self.level else { return Ok(()) };
        level.step(run)?;
        let Some(Level { best_tariff, scales, .. }) =
            self.level.take_if(|level| level.steps == STEPS_PER_LEVEL)
        else {
            return Ok(());
        };

        let certificate = Certificate::new(self.shop, &best_tariff, run)?;
        incumbent.raise_bound(certificate.bound, run);
        if self.certificate.as_ref().is_none_or(|best| best.bound <= certificate.bound) {
            self.certificate = Some(certificate);
        }
        let refined = best_tariff.refined().zip(scales.refined());
        self.level = refined.and_then(|(tariff, scales)| Level::new(self.shop, tariff, scales));
        Ok(())
    }
}

impl Level {
    /// There is none if it would be too large.
    fn new(shop: &Shop, tariff: Tariff, scales: Tariff) -> Option<Self> {
        let fits = tariff.periods <= MOST_PERIODS
            && tariff.prices.len() <= MOST_PRICES
            && tariff.periods * shop.operation_count() <= MOST_CELLS
            && Certificate::work(shop, &tariff) <= MOST_CERTIFICATE_WORK;
        fits.then(|| {
            let shor = Shor::new(&scales.prices, BLOCK_ROWS, FIRST_STEP / shop.machines as f64);
            Self {
                relaxation: Relaxation::new(shop, &tariff),
                best_tariff: tariff.clone(),
                tariff,
                scales,
                shor,
                steps: 0,
                best_bound: f64::NEG_INFINITY,
            }
        })
    }

    fn step(&mut self, run: &mut Run<'_>) -> Result<(), Stopped> {
        if self.steps == 0 {
            let (bound, slopes) = self.relaxation.evaluate(&self.tariff, run)?;
            self.best_bound = bound;
            self.shor.set_slopes(slopes);
        }
        self.steps += 1;
        self.shor.step(|multiple, direction| {
            for (price, direction) in self.tariff.prices.iter_mut().zip(direction) {
                *price += multiple * direction;
            }
            let (bound, slopes) = self.relaxation.evaluate(&self.tariff, run)?;
            if bound > self.best_bound {
                self.best_bound = bound;
                self.best_tariff.clone_from(&self.tariff);
            }
            Ok(slopes)
        })?;
        run.spend(self.shor.work())
    }
}
