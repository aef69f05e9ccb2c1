//! How states are stored. Memory is what limits the search, so each number takes only as many bytes as the shop needs.

use super::jobs::Jobs;
use crate::model::Time;
use crate::solve::timed::shop::{Cost, weighted};

/// A record has a state's cost, its bound, its row, and the job of each loop that it has started.
#[derive(Clone, Copy)]
pub struct Format {
    cost_bytes: usize,
    time_bytes: usize,
    row_length: usize,
    /// How many loops have started.
    pub depth: usize,
}

impl Format {
    /// For the state in which nothing has started.
    pub fn first(jobs: &Jobs<'_>) -> Self {
        // No machine is ever later than if the operations ran one at a time.
        let latest: Time = jobs.shop.loads.iter().sum();
        let bytes_for = |highest: Cost| highest.max(1).ilog2() as usize / 8 + 1;
        Self {
            cost_bytes: bytes_for(weighted(jobs.shop.total_weight(), latest)),
            time_bytes: bytes_for(latest.into()),
            row_length: jobs.row_length,
            depth: 0,
        }
    }

    pub fn next(self) -> Self {
        Self { depth: self.depth + 1, ..self }
    }

    pub fn bytes(&self) -> usize {
        self.path_offset() + self.depth
    }

    fn row_offset(&self) -> usize {
        2 * self.cost_bytes
    }

    fn path_offset(&self) -> usize {
        self.row_offset() + self.row_length * self.time_bytes
    }
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    format: &'a Format,
    bytes: &'a [u8],
}

impl<'a> Record<'a> {
    /// Of the finished jobs.
    #[inline]
    pub fn cost(self) -> Cost {
        number(&self.bytes[..self.format.cost_bytes])
    }

    /// No schedule through the state costs less. It is at least its parent's.
    #[inline]
    pub fn bound(self) -> Cost {
        number(&self.bytes[self.format.cost_bytes..self.format.row_offset()])
    }

    /// The row is stored by its times' highest bytes first, then by their next, so that it is read in vectors.
    #[inline]
    pub fn read_row(self, row: &mut [Time]) {
        row.fill(0);
        let planes = &self.bytes[self.format.row_offset()..self.format.path_offset()];
        for plane in 0..self.format.time_bytes {
            for (time, &byte) in row.iter_mut().zip(&planes[plane * self.format.row_length..]) {
                *time = *time << 8 | Time::from(byte);
            }
        }
    }

    pub fn path(self) -> &'a [u8] {
        &self.bytes[self.format.path_offset()..]
    }
}

/// They all have one format.
#[derive(Clone, Default)]
pub struct Records(Vec<u8>);

impl Records {
    pub fn iter<'a>(&'a self, format: &'a Format) -> impl ExactSizeIterator<Item = Record<'a>> {
        self.0.chunks_exact(format.bytes()).map(move |bytes| Record { format, bytes })
    }

    pub fn push(
        &mut self,
        format: &Format,
        cost: Cost,
        bound: Cost,
        row: &[Time],
        path: impl IntoIterator<Item = u8>,
    ) {
        for number in [cost, bound] {
            self.0.extend((0..format.cost_bytes).rev().map(|byte| (number >> (8 * byte)) as u8));
        }
        for byte in (0..format.time_bytes).rev() {
            self.0.extend(row.iter().map(|time| (time >> (8 * byte)) as u8));
        }
        self.0.extend(path);
    }

    pub fn push_copy(&mut self, record: Record<'_>) {
        self.0.extend_from_slice(record.bytes);
    }
}

/// The highest byte comes first.
#[inline]
fn number(bytes: &[u8]) -> Cost {
    bytes.iter().fold(0, |number, &byte| number << 8 | Cost::from(byte))
}
