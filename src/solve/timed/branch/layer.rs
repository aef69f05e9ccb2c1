//! Some states that have all started the same number of loops.

use super::jobs::{Jobs, LoopSet};
use super::records::{Format, Record, Records};
use crate::solve::timed::shop::Cost;

/// What the allocator is taken to need for each group, beyond its contents.
const ALLOCATION_BYTES: usize = 16;

/// The states that have started one set of loops.
pub struct Group {
    pub started: LoopSet,
    pub records: Records,
}

pub struct Layer {
    pub format: Format,
    pub groups: Vec<Group>,
    pub state_count: usize,
    pub least_bound: Cost,
}

impl Layer {
    /// It has the state in which nothing has started.
    pub fn first(jobs: &Jobs<'_>) -> Self {
        let mut layer = Self::empty(Format::first(jobs));
        let mut records = Records::default();
        records.push(&layer.format, 0, 0, &vec![0; jobs.row_length], []);
        layer.push(0, &records);
        layer
    }

    pub fn empty(format: Format) -> Self {
        Self { format, groups: Vec::new(), state_count: 0, least_bound: Cost::MAX }
    }

    /// The records are copied, so that they take no more memory than they need. A group without any is left out.
    pub fn push(&mut self, started: LoopSet, records: &Records) {
        let Some(least_bound) = records.iter(&self.format).map(|record| record.bound()).min() else { return };
        self.least_bound = self.least_bound.min(least_bound);
        self.state_count += records.iter(&self.format).len();
        self.groups.push(Group { started, records: records.clone() });
    }

    pub fn bytes(&self) -> usize {
        self.state_count * self.format.bytes()
            + self.groups.capacity() * size_of::<Group>()
            + self.groups.len() * ALLOCATION_BYTES
    }

    pub fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.groups.iter().flat_map(|group| group.records.iter(&self.format))
    }

    /// The half with the higher bounds, and the half with the lower.
    pub fn halved(self) -> [Self; 2] {
        // The keys need only be distinct, and about in the order of the bounds.
        let excess = |record: Record<'_>| (record.bound() - self.least_bound) as f32;
        let key = |record: Record<'_>, number: u32| (excess(record).to_bits(), number);
        let mut keys: Vec<_> = self.records().zip(0..).map(|(record, number)| key(record, number)).collect();
        let middle = *keys.select_nth_unstable(self.state_count / 2).1;
        drop(keys);

        let mut halves = [Self::empty(self.format), Self::empty(self.format)];
        let mut number = 0;
        for group in self.groups {
            let mut parts = [Records::default(), Records::default()];
            for record in group.records.iter(&self.format) {
                parts[usize::from(key(record, number) < middle)].push_copy(record);
                number += 1;
            }
            for (half, part) in halves.iter_mut().zip(&parts) {
                half.push(group.started, part);
            }
        }
        halves
    }
}
