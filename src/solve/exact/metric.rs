//! The r-algorithm's metric, kept in diagonal blocks.
//!
//! Jobs that are far apart in ratio hardly meet in time. So each block can learn on its own, from
//! every step, and a step costs far less than n². Blocks are joined once they have little left to learn.

use std::ops::Range;

const FIRST_BLOCK: usize = 50;
const LARGEST_BLOCK: usize = 512;
/// By how much space is stretched along each turn of the subgradient.
const DILATION: f64 = 2.5;

pub struct Metric(Vec<Block>);

struct Block {
    range: Range<usize>,
    /// Symmetric, by rows.
    cells: Vec<f64>,
    /// u, where u·uᵀ is still to be taken from the cells. That is done in the next pass over them.
    pending: Vec<f64>,
}

impl Metric {
    pub fn new(diagonal: &[f64]) -> Self {
        let count = diagonal.len().div_ceil(FIRST_BLOCK).next_power_of_two();
        let block = |index: usize| {
            let range = index * diagonal.len() / count..(index + 1) * diagonal.len() / count;
            let mut block = Block::zero(range.clone());
            block
                .cells
                .iter_mut()
                .step_by(range.len() + 1)
                .zip(&diagonal[range])
                .for_each(|(cell, &d)| *cell = d);
            block
        };
        Self((0..count).map(block).collect())
    }

    /// The work of one product.
    pub fn work(&self) -> usize {
        self.0.iter().map(|block| block.cells.len()).sum::<usize>() / 2
    }

    pub fn times(&mut self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; vector.len()];
        for block in &mut self.0 {
            block.multiply(&vector[block.range.clone()], &mut product[block.range.clone()]);
        }
        product
    }

    /// Stretches space along the turn from the `old` subgradient, whose product was `old_product`, to
    /// the `new` one. Returns the product of the new one.
    pub fn dilate(&mut self, old: &[f64], old_product: &[f64], new: &[f64]) -> Vec<f64> {
        let mut product = self.times(new);
        for Block { range, pending, .. } in &mut self.0 {
            let length: f64 = range.clone().map(|i| (new[i] - old[i]) * (product[i] - old_product[i])).sum();
            let scale =
                if length > 0.0 { ((1.0 - 1.0 / (DILATION * DILATION)) / length).sqrt() } else { 0.0 };
            pending
                .iter_mut()
                .zip(range.clone())
                .for_each(|(u, i)| *u = scale * (product[i] - old_product[i]));
            let along = dot(pending, &new[range.clone()]);
            product[range.clone()].iter_mut().zip(pending).for_each(|(entry, u)| *entry -= along * *u);
        }
        product
    }

    /// Joins the blocks in pairs. Returns false if they are as large as they get.
    pub fn join_blocks(&mut self) -> bool {
        let can = self.0.len() > 1 && 2 * self.0[0].range.len() <= LARGEST_BLOCK;
        if can {
            self.0 = self.0.chunks(2).map(|pair| Block::joined(&pair[0], &pair[1])).collect();
        }
        can
    }
}

impl Block {
    fn zero(range: Range<usize>) -> Self {
        Self { cells: vec![0.0; range.len() * range.len()], pending: vec![0.0; range.len()], range }
    }

    fn joined(first: &Self, second: &Self) -> Self {
        let mut block = Self::zero(first.range.start..second.range.end);
        let size = block.range.len();
        for (part, offset) in [(first, 0), (second, first.range.len())] {
            for (index, row) in part.cells.chunks_exact(part.range.len()).enumerate() {
                block.cells[(offset + index) * size + offset..][..row.len()].copy_from_slice(row);
            }
        }
        block
    }

    /// The loops run along rows and sum into separate entries, so they compile to SIMD.
    fn multiply(&mut self, vector: &[f64], product: &mut [f64]) {
        for ((row, &scale), &entry) in
            self.cells.chunks_exact_mut(vector.len()).zip(&self.pending).zip(vector)
        {
            if entry == 0.0 {
                row.iter_mut().zip(&self.pending).for_each(|(cell, u)| *cell -= scale * u);
                continue;
            }
            for ((cell, u), sum) in row.iter_mut().zip(&self.pending).zip(&mut *product) {
                *cell -= scale * u;
                *sum += entry * *cell;
            }
        }
        self.pending.fill(0.0);
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
