//! Finding the guide that suits a shop. Guides about a centre race in narrow beams, and the centre moves to the mean
//! of the winners. As much work again goes to ever wider beams with the centre's guide.

use std::array;

use super::guide::{Guide, Traits};
use super::pass::{pass, widest};
use crate::numeric::Random;
use crate::solve::run::{Run, Stopped};
use crate::solve::timed::incumbent::Incumbent;
use crate::solve::timed::shop::{Cost, Shop};

/// So many guides run in a heat, and so many of them win.
const RUNNERS: usize = 16;
const WINNERS: usize = 4;
/// How far each trait of a runner may lie from the centre's: at first, after each heat, and in the end.
const FIRST_SPREAD: f64 = 1.7;
const SHRINKING: f64 = 0.88;
const LEAST_SPREAD: f64 = 0.6;
/// Past this, a trait changes nothing more.
const FURTHEST_TRAIT: f64 = 4.0;

/// A narrow beam is a noisy test of a guide, so the heats' width grows.
const FIRST_HEAT_WIDTH: f64 = 2.0;
const HEAT_GROWTH: f64 = 1.3;
/// A wide beam is so many times as wide as the last, and at least so many times as wide as the heats.
const WIDE_GROWTH: f64 = 2.0;
const WIDE_FACTOR: f64 = 8.0;

pub struct Race<'a> {
    shop: &'a Shop,
    centre: Traits,
    spread: f64,
    /// The runners of this heat so far.
    results: Vec<(Cost, Traits)>,
    heat_width: f64,
    wide_width: f64,
    heat_work: u64,
    wide_work: u64,
    random: Random,
}

impl<'a> Race<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        Self {
            shop,
            centre: Traits::default(),
            spread: FIRST_SPREAD,
            results: Vec::new(),
            heat_width: FIRST_HEAT_WIDTH,
            wide_width: 1.0,
            heat_work: 0,
            wide_work: 0,
            random: Random::new(1),
        }
    }

    /// One pass of the beam.
    pub fn take_turn(&mut self, incumbent: &mut Incumbent<'_>, run: &mut Run<'_>) -> Result<(), Stopped> {
        let began = run.spent();
        if self.results.is_empty() && self.wide_work <= self.heat_work {
            self.try_out(self.centre, self.wide_width, incumbent, run)?;
            self.wide_width = (WIDE_GROWTH * self.wide_width).max(WIDE_FACTOR * self.heat_width);
            self.wide_work += run.spent() - began;
            return Ok(());
        }
        let runner = self.next_runner();
        let cost = self.try_out(runner, self.heat_width, incumbent, run)?;
        self.results.push((cost, runner));
        self.heat_work += run.spent() - began;
        if self.results.len() == RUNNERS {
            self.end_heat();
        }
        Ok(())
    }

    fn try_out(
        &self,
        traits: Traits,
        width: f64,
        incumbent: &mut Incumbent<'_>,
        run: &mut Run<'_>,
    ) -> Result<Cost, Stopped> {
        let sequence = pass(self.shop, &Guide::new(traits), (width as usize).min(widest(self.shop)), run)?;
        Ok(incumbent.offer(&sequence, run))
    }

    /// Runners come in opposite pairs, so that chance moves the centre less.
    fn next_runner(&mut self) -> Traits {
        match self.results.last() {
            Some((_, last)) if self.results.len() % 2 == 1 => {
                array::from_fn(|index| 2.0 * self.centre[index] - last[index])
            }
            _ => self.centre.map(|centre| centre + self.spread * (2.0 * self.random.share() - 1.0)),
        }
    }

    fn end_heat(&mut self) {
        self.results.sort_by_key(|(cost, _)| *cost);
        self.centre = array::from_fn(|index| {
            let sum: f64 = self.results[..WINNERS].iter().map(|(_, traits)| traits[index]).sum();
            (sum / WINNERS as f64).clamp(-FURTHEST_TRAIT, FURTHEST_TRAIT)
        });
        self.results.clear();
        self.spread = (SHRINKING * self.spread).max(LEAST_SPREAD);
        self.heat_width *= HEAT_GROWTH;
    }
}
