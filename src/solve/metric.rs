//! The r-algorithm's metric, kept as a sum of small blocks along the diagonal.
//!
//! Prices that are far apart in their order hardly bear on each other. So each block can learn on its own, from
//! every step, and a step costs far less than n². Each block shares one half with either neighbour, so that no two
//! close prices are kept apart by a border. The blocks are widened once they have little left to learn.

use std::ops::Range;

use super::float::dot;

/// Widening makes the blocks so many times as wide.
const WIDENING: usize = 4;
/// It stops at this many rows, since a product costs the square of that.
const WIDEST_BLOCK: usize = 512;
/// By how much space is stretched along each turn of the subgradient.
const DILATION: f64 = 3.0;
/// The share of the metric along the turn that such a stretch takes away.
const SHARE_REMOVED: f64 = 1.0 - 1.0 / (DILATION * DILATION);

pub struct Metric {
    rows: usize,
    /// How many blocks would cover the diagonal if none overlapped. It is a power of two, so that each block lies
    /// within one of the wider ones.
    parts: usize,
    blocks: Vec<Block>,
}

impl Metric {
    /// No block has more than `block_rows`. A small block learns in few steps, and a large one learns more.
    pub fn new(diagonal: &[f64], block_rows: usize) -> Self {
        let rows = diagonal.len();
        let parts = rows.div_ceil(block_rows).next_power_of_two();
        let blocks = ranges(rows, parts).into_iter().map(|range| Block::diagonal(range, diagonal));
        Self { rows, parts, blocks: blocks.collect() }
    }

    /// The work of one product, in which vector instructions take two cells in a step.
    pub fn work(&self) -> usize {
        self.blocks.iter().map(|block| block.cells.len()).sum::<usize>() / 2
    }

    /// The product with a subgradient.
    pub fn multiply(&mut self, slopes: &[f64]) -> Vec<f64> {
        for block in &mut self.blocks {
            block.multiply(&slopes[block.range.clone()]);
        }
        self.product()
    }

    /// Stretches space along the turn from the `old` subgradient, which was multiplied last, to the `new` one. Returns
    /// the product with the new one.
    pub fn dilate(&mut self, old: &[f64], new: &[f64]) -> Vec<f64> {
        for block in &mut self.blocks {
            block.dilate(&old[block.range.clone()], &new[block.range.clone()]);
        }
        self.product()
    }

    /// Returns false if the blocks are as wide as they get. What they have learnt is kept.
    pub fn widen(&mut self) -> bool {
        let fewest_parts = self.rows.div_ceil(WIDEST_BLOCK).next_power_of_two();
        let parts = (self.parts / WIDENING).max(fewest_parts);
        if parts >= self.parts {
            return false;
        }
        let wider = ranges(self.rows, parts).into_iter().map(|range| Block::sum_within(range, &self.blocks));
        self.blocks = wider.collect();
        self.parts = parts;
        true
    }

    fn product(&self) -> Vec<f64> {
        let mut product = vec![0.0; self.rows];
        for block in &self.blocks {
            for (sum, entry) in product[block.range.clone()].iter_mut().zip(&block.product) {
                *sum += entry;
            }
        }
        product
    }
}

/// The rows of each block. Where there are several, each row is in two.
fn ranges(rows: usize, parts: usize) -> Vec<Range<usize>> {
    let halves = 2 * parts;
    let border = |half: usize| half.min(halves) * rows / halves;
    let middles = if parts == 1 { 1..=1_usize } else { 0..=halves };
    middles.map(|middle| border(middle.saturating_sub(1))..border(middle + 1)).collect()
}

struct Block {
    /// Its rows and columns in the whole metric.
    range: Range<usize>,
    /// A symmetric matrix, by rows.
    cells: Vec<f64>,
    /// u, where u·uᵀ is still to be taken from the cells. That is done in the next pass over them.
    pending: Vec<f64>,
    /// With its part of the latest subgradient.
    product: Vec<f64>,
}

impl Block {
    fn zero(range: Range<usize>) -> Self {
        let size = range.len();
        Self { range, cells: vec![0.0; size * size], pending: vec![0.0; size], product: vec![0.0; size] }
    }

    /// This range of the whole metric's diagonal.
    fn diagonal(range: Range<usize>, diagonal: &[f64]) -> Self {
        let size = range.len();
        let mut block = Self::zero(range.clone());
        for (index, &entry) in diagonal[range].iter().enumerate() {
            block.cells[index * size + index] = entry;
        }
        block
    }

    /// The sum of those blocks that lie wholly within the range.
    fn sum_within(range: Range<usize>, blocks: &[Self]) -> Self {
        let size = range.len();
        let mut sum = Self::zero(range.clone());
        let is_within = |block: &&Self| range.start <= block.range.start && block.range.end <= range.end;
        for block in blocks.iter().filter(is_within) {
            let offset = block.range.start - range.start;
            for (index, row) in block.cells.chunks_exact(block.range.len()).enumerate() {
                for (total, cell) in sum.cells[(offset + index) * size + offset..].iter_mut().zip(row) {
                    *total += cell;
                }
            }
        }
        sum
    }

    /// The loops run along rows and sum into separate entries, so they compile to SIMD.
    fn multiply(&mut self, vector: &[f64]) {
        self.product.fill(0.0);
        let rows = self.cells.chunks_exact_mut(vector.len());
        for ((row, &scale), &entry) in rows.zip(&self.pending).zip(vector) {
            if entry == 0.0 {
                for (cell, u) in row.iter_mut().zip(&self.pending) {
                    *cell -= scale * u;
                }
            } else {
                for ((cell, u), sum) in row.iter_mut().zip(&self.pending).zip(&mut self.product) {
                    *cell -= scale * u;
                    *sum += entry * *cell;
                }
            }
        }
        self.pending.fill(0.0);
    }

    fn dilate(&mut self, old: &[f64], new: &[f64]) {
        // Without a turn, the product stays as it is.
        if old == new {
            return;
        }
        let old_product = self.product.clone();
        self.multiply(new);
        let squared_turn: f64 =
            (0..new.len()).map(|i| (new[i] - old[i]) * (self.product[i] - old_product[i])).sum();
        let scale = if squared_turn > 0.0 { (SHARE_REMOVED / squared_turn).sqrt() } else { 0.0 };
        for ((u, entry), old_entry) in self.pending.iter_mut().zip(&self.product).zip(&old_product) {
            *u = scale * (entry - old_entry);
        }

        // The cells do not hold this stretch yet, so the product is corrected for it here.
        let along = dot(&self.pending, new);
        for (entry, u) in self.product.iter_mut().zip(&self.pending) {
            *entry -= along * u;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::Random;

    fn drawn(rows: usize, random: &mut Random) -> Vec<f64> {
        (0..rows).map(|_| random.share() - 0.5).collect()
    }

    #[test]
    fn neighbours_always_share_a_block() {
        for rows in 2..70 {
            for parts in [1, 2, 4, 8].into_iter().filter(|parts| 2 * parts <= rows) {
                let ranges = ranges(rows, parts);
                for row in 1..rows {
                    assert!(ranges.iter().any(|range| range.contains(&(row - 1)) && range.contains(&row)));
                }
            }
        }
    }

    #[test]
    fn a_stretch_shortens_the_turn_by_the_dilation() {
        let mut random = Random::new(1);
        let old = drawn(9, &mut random);
        let new = drawn(9, &mut random);
        let turn: Vec<f64> = new.iter().zip(&old).map(|(new, old)| new - old).collect();
        let mut metric = Metric::new(&[1.0; 9], 9);
        metric.multiply(&old);
        metric.dilate(&old, &new);
        let shortening = (dot(&turn, &turn) / dot(&turn, &metric.multiply(&turn))).sqrt();
        assert!((shortening - DILATION).abs() < 1e-9);
    }

    #[test]
    fn every_direction_leads_uphill_through_stretches_and_widenings() {
        let mut random = Random::new(2);
        let mut metric = Metric::new(&[1.0; 77], 5);
        let mut widenings = 0;
        loop {
            let mut old = drawn(77, &mut random);
            metric.multiply(&old);
            for _ in 0..20 {
                let new = drawn(77, &mut random);
                let direction = metric.dilate(&old, &new);
                assert!(dot(&direction, &new) > 0.0);
                assert!(direction.iter().zip(metric.multiply(&new)).all(|(a, b)| (a - b).abs() < 1e-9));
                old = new;
            }
            if !metric.widen() {
                break;
            }
            widenings += 1;
        }
        assert_eq!((widenings, metric.blocks.len()), (2, 1));
    }
}
