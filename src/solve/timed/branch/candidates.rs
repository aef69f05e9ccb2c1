//! The states that lead into one set of loops, while it is decided which of them stay.

use super::records::Record;
use crate::model::Time;
use crate::solve::run::Stopped;
use crate::solve::timed::shop::Cost;

/// About what the sieve needs for each time of a row.
const SIEVE_BYTES_PER_TIME: usize = 8;

#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub cost: Cost,
    pub bound: Cost,
    pub parent: Record<'a>,
    /// Whose loop it has started since.
    pub job: u8,
}

pub struct Candidates<'a> {
    pub list: Vec<Candidate<'a>>,
    /// Candidate by candidate.
    rows: Vec<Time>,
    row_length: usize,
}

impl<'a> Candidates<'a> {
    pub fn new(row_length: usize) -> Self {
        Self { list: Vec::new(), rows: Vec::new(), row_length }
    }

    pub fn clear(&mut self) {
        self.list.clear();
        self.rows.clear();
    }

    pub fn push(&mut self, candidate: Candidate<'a>, row: &[Time]) {
        self.list.push(candidate);
        self.rows.extend_from_slice(row);
    }

    /// A candidate's cost and row.
    #[inline]
    pub fn state(&self, index: usize) -> (Cost, &[Time]) {
        (self.list[index].cost, &self.rows[index * self.row_length..][..self.row_length])
    }

    pub fn bytes(&self) -> usize {
        self.list.capacity() * size_of::<Candidate<'_>>()
            + self.rows.capacity() * (size_of::<Time>() + SIEVE_BYTES_PER_TIME)
    }

    /// Keeps those that `stays` accepts, which may change them.
    pub fn try_retain(
        &mut self,
        mut stays: impl FnMut(&mut Candidate<'a>, &mut [Time]) -> Result<bool, Stopped>,
    ) -> Result<(), Stopped> {
        let length = self.row_length;
        let mut kept = 0;
        for index in 0..self.list.len() {
            if stays(&mut self.list[index], &mut self.rows[index * length..][..length])? {
                self.list[kept] = self.list[index];
                self.rows.copy_within(index * length..(index + 1) * length, kept * length);
                kept += 1;
            }
        }
        self.list.truncate(kept);
        self.rows.truncate(kept * length);
        Ok(())
    }

    /// When each machine is free, on average.
    pub fn mean_free_times(&self, machines: usize) -> Vec<f64> {
        let mut sums = vec![0.0; machines];
        for row in self.rows.chunks_exact(self.row_length) {
            for (sum, &time) in sums.iter_mut().zip(row) {
                *sum += time.cast_signed() as f64;
            }
        }
        sums.into_iter().map(|sum| sum / self.list.len() as f64).collect()
    }
}
