//! Coolings of growing length, each from the incumbent. Mild ones polish it, and hot ones rebuild it.

use super::moves;
use super::walk::Walk;
use crate::numeric::Random;
use crate::solve::run::{Run, Stopped};
use crate::solve::timed::incumbent::Incumbent;
use crate::solve::timed::shop::Shop;

/// The first and the last temperature of each kind of cooling, in mean weights times mean operations. At 1, a move
/// that delays one job by one operation is taken about every third time.
const TEMPERATURES: [(f64, f64); 2] = [(0.8, 0.15), (3.0, 0.3)];
/// The first cooling has so many moves for each loop, and each has so many times the moves of the last.
const FIRST_MOVES_PER_LOOP: f64 = 20.0;
const GROWTH: f64 = 1.5;

/// A cooling pauses after this much work.
const TURN_WORK: u64 = 2_000_000;
/// The work of drawing a move.
const MOVE_WORK: usize = 100;
/// The work of evaluating a position, apart from one step for each machine.
const POSITION_WORK: usize = 6;

pub struct Annealing<'a> {
    shop: &'a Shop,
    cooling: Option<Cooling<'a>>,
    coolings_begun: usize,
    next_length: f64,
    random: Random,
}

struct Cooling<'a> {
    walk: Walk<'a>,
    temperature: f64,
    /// What each move leaves of it.
    factor: f64,
    moves_left: u64,
}

impl<'a> Annealing<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        let next_length = FIRST_MOVES_PER_LOOP * shop.loop_count() as f64;
        Self { shop, cooling: None, coolings_begun: 0, next_length, random: Random::new(0) }
    }

    pub fn take_turn(&mut self, incumbent: &mut Incumbent<'_>, run: &mut Run<'_>) -> Result<(), Stopped> {
        let shop = self.shop;
        let mut cooling = self.cooling.take().unwrap_or_else(|| self.begin_cooling(&incumbent.sequence));
        let mut lowest = incumbent.cost as f64;
        let until = run.spent() + TURN_WORK;
        while cooling.moves_left > 0 && run.spent() < until {
            let positions = cooling.try_move(shop, &mut self.random);
            if cooling.walk.cost() < lowest {
                lowest = cooling.walk.cost();
                incumbent.offer(&cooling.walk.sequence, run);
                run.spend(2 * shop.operation_count())?;
            }
            run.spend(MOVE_WORK + positions * (POSITION_WORK + shop.machines))?;
        }
        self.cooling = (cooling.moves_left > 0).then_some(cooling);
        Ok(())
    }

    fn begin_cooling(&mut self, sequence: &[usize]) -> Cooling<'a> {
        let (hot, cold) = TEMPERATURES[self.coolings_begun % TEMPERATURES.len()];
        let length = self.next_length;
        self.coolings_begun += 1;
        self.next_length *= GROWTH;
        Cooling {
            walk: Walk::new(self.shop, sequence),
            temperature: hot * self.shop.mean_weight() * self.shop.mean_time(),
            factor: libm::pow(cold / hot, 1.0 / length),
            moves_left: length as u64,
        }
    }
}

impl Cooling<'_> {
    /// Returns how many positions it evaluated.
    fn try_move(&mut self, shop: &Shop, random: &mut Random) -> usize {
        self.moves_left -= 1;
        self.temperature *= self.factor;
        let Some(changed) = moves::any(shop, &mut self.walk, random) else { return 0 };
        self.walk.settle(changed, -self.temperature * libm::log(1.0 - random.share()))
    }
}
