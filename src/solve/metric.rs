//! The r-algorithm's metric, kept in diagonal blocks.
//!
//! Jobs that are far apart in ratio hardly meet in time. So each block can learn on its own, from
//! every step, and a step costs far less than n². Blocks are joined once they have little left to learn.

use std::ops::Range;

use super::float::dot;

/// Blocks begin with at most this many rows, since a small block learns in few steps.
const FIRST_BLOCK: usize = 50;
/// They are joined up to about this many, since a product costs the square of that.
const LARGEST_BLOCK: usize = 512;
/// By how much space is stretched along each turn of the subgradient.
const DILATION: f64 = 2.5;
/// The share of the metric along the turn that such a stretch takes away.
const SHARE_REMOVED: f64 = 1.0 - 1.0 / (DILATION * DILATION);

pub struct Metric {
    /// Their number is a power of two, so that they can always be joined in pairs.
    blocks: Vec<Block>,
}

impl Metric {
    pub fn new(diagonal: &[f64]) -> Self {
        let count = diagonal.len().div_ceil(FIRST_BLOCK).next_power_of_two();
        let border = |index: usize| index * diagonal.len() / count;
        let blocks = (0..count).map(|index| Block::diagonal(border(index)..border(index + 1), diagonal));
        Self { blocks: blocks.collect() }
    }

    /// The work of one product, in which vector instructions take two cells in a step.
    pub fn work(&self) -> usize {
        self.blocks.iter().map(|block| block.cells.len()).sum::<usize>() / 2
    }

    pub fn multiply(&mut self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; vector.len()];
        for block in &mut self.blocks {
            block.multiply(&vector[block.range.clone()], &mut product[block.range.clone()]);
        }
        product
    }

    /// Stretches space along the turn from the `old` subgradient, whose product was `old_product`, to
    /// the `new` one. Returns the product of the new one.
    pub fn dilate(&mut self, old: &[f64], old_product: &[f64], new: &[f64]) -> Vec<f64> {
        let mut product = self.multiply(new);
        for Block { range, pending, .. } in &mut self.blocks {
            let squared_turn: f64 =
                range.clone().map(|i| (new[i] - old[i]) * (product[i] - old_product[i])).sum();
            let scale = if squared_turn > 0.0 { (SHARE_REMOVED / squared_turn).sqrt() } else { 0.0 };
            for (u, i) in pending.iter_mut().zip(range.clone()) {
                *u = scale * (product[i] - old_product[i]);
            }

            // The cells do not hold this stretch yet, so the product is corrected for it here.
            let along = dot(pending, &new[range.clone()]);
            for (entry, u) in product[range.clone()].iter_mut().zip(&*pending) {
                *entry -= along * u;
            }
        }
        product
    }

    /// Joins the blocks in pairs. Returns false if they are as large as they get.
    pub fn join_blocks(&mut self) -> bool {
        if self.blocks.len() <= 1 || 2 * self.blocks[0].range.len() > LARGEST_BLOCK {
            return false;
        }
        self.blocks = self.blocks.chunks(2).map(|pair| Block::joined(&pair[0], &pair[1])).collect();
        true
    }
}

struct Block {
    /// Its rows and columns in the whole metric.
    range: Range<usize>,
    /// A symmetric matrix, by rows.
    cells: Vec<f64>,
    /// u, where u·uᵀ is still to be taken from the cells. That is done in the next pass over them.
    pending: Vec<f64>,
}

impl Block {
    fn zero(range: Range<usize>) -> Self {
        let size = range.len();
        Self { range, cells: vec![0.0; size * size], pending: vec![0.0; size] }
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

    fn joined(first: &Self, second: &Self) -> Self {
        let mut block = Self::zero(first.range.start..second.range.end);
        let size = block.range.len();
        for part in [first, second] {
            let offset = part.range.start - first.range.start;
            for (index, row) in part.cells.chunks_exact(part.range.len()).enumerate() {
                block.cells[(offset + index) * size + offset..][..row.len()].copy_from_slice(row);
            }
        }
        block
    }

    /// The loops run along rows and sum into separate entries, so they compile to SIMD.
    fn multiply(&mut self, vector: &[f64], product: &mut [f64]) {
        let rows = self.cells.chunks_exact_mut(vector.len());
        for ((row, &scale), &entry) in rows.zip(&self.pending).zip(vector) {
            if entry == 0.0 {
                for (cell, u) in row.iter_mut().zip(&self.pending) {
                    *cell -= scale * u;
                }
            } else {
                for ((cell, u), sum) in row.iter_mut().zip(&self.pending).zip(&mut *product) {
                    *cell -= scale * u;
                    *sum += entry * *cell;
                }
            }
        }
        self.pending.fill(0.0);
    }
}
