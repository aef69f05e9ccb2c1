//! The best sequence and the best bound so far, and their way out to whoever is watching.

use super::shop::{Cost, Shop};
use crate::solve::run::{Better, Run};

pub struct Incumbent<'a> {
    shop: &'a Shop,
    pub sequence: Vec<usize>,
    pub cost: Cost,
    bound: Cost,
}

impl<'a> Incumbent<'a> {
    pub fn new(shop: &'a Shop, sequence: &[usize], run: &mut Run<'_>) -> Self {
        run.better = Some(Better::Sequence(sequence.into()));
        Self { shop, sequence: sequence.into(), cost: shop.cost(sequence), bound: 0 }
    }

    pub fn is_optimal(&self) -> bool {
        self.bound >= self.cost
    }

    /// Keeps a sequence if it is better. Returns its cost.
    pub fn offer(&mut self, sequence: &[usize], run: &mut Run<'_>) -> Cost {
        let cost = self.shop.cost(sequence);
        if cost < self.cost {
            self.sequence = sequence.into();
            self.cost = cost;
            run.better = Some(Better::Sequence(sequence.into()));
        }
        cost
    }

    /// `bound` need only hold for schedules that are better than the incumbent.
    pub fn raise_bound(&mut self, bound: Cost, run: &mut Run<'_>) {
        self.bound = self.bound.max(bound.min(self.cost));
        run.lower_bound = Some(self.shop.objective(self.bound));
    }
}
