//! Checking answers afresh, and counting the class's slips.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::report::{CommonSlip, Mark, Points};
use crate::teach::exercise::{Kind, Sheet, Slip};

#[derive(Default)]
pub struct Scorer {
    students_by_slip: BTreeMap<(Kind, Slip), usize>,
}

impl Scorer {
    /// One student's mark for each exercise.
    pub fn score(&mut self, sheet: &Sheet) -> Vec<Mark> {
        let mut marks = Vec::new();
        let mut made = BTreeSet::new();
        for ((exercise, kind), answer) in
            sheet.exercises().iter().zip(sheet.kinds()).zip(sheet.answers.iter())
        {
            let entries = exercise.entries(answer);
            let mut right = 0;
            let mut slips = BTreeSet::new();
            for (blank, entry) in entries.iter().enumerate().filter(|(_, entry)| !entry.trim().is_empty()) {
                match exercise.judge(blank, entry) {
                    Ok(_) => right += 1,
                    Err(fault) => slips.extend(fault.slip.is_diagnosis().then_some(fault.slip)),
                }
            }
            made.extend(slips.iter().map(|&slip| (kind, slip)));
            let slips = slips.iter().map(|slip| slip.name.into()).collect();
            marks.push(Mark { points: Points::share(right, entries.len()), slips });
        }
        for slip in made {
            *self.students_by_slip.entry(slip).or_default() += 1;
        }
        marks
    }

    /// The most common first.
    pub fn common_slips(self) -> Vec<CommonSlip> {
        let mut slips = Vec::new();
        for ((kind, Slip { name, meaning }), students) in self.students_by_slip {
            slips.push(CommonSlip { kind, name: name.into(), meaning: meaning.into(), students });
        }
        slips.sort_by_key(|slip| Reverse(slip.students));
        slips
    }
}
