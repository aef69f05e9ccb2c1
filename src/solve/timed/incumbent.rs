//! The best sequence so far.

use super::shop::{Cost, Shop};
use crate::solve::run::{Better, Run};

pub struct Incumbent {
    pub sequence: Vec<usize>,
    pub cost: Cost,
}

impl Incumbent {
    pub fn new(shop: &Shop, sequence: &[usize], run: &mut Run<'_>) -> Self {
        run.better = Some(Better::Sequence(sequence.into()));
        Self { sequence: sequence.into(), cost: shop.cost(sequence) }
    }

    /// Keeps a sequence if it is better.
    pub fn offer(&mut self, shop: &Shop, sequence: &[usize], run: &mut Run<'_>) {
        let cost = shop.cost(sequence);
        if cost < self.cost {
            self.sequence = sequence.into();
            self.cost = cost;
            run.better = Some(Better::Sequence(sequence.into()));
        }
    }
}
