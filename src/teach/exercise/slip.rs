//! The usual mistakes. Marking counts them by name, so a name never changes.

use crate::error::Error;
use crate::teach::verdict::refusal;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slip {
    pub name: &'static str,
    /// For the lecturer, as plain text.
    pub meaning: &'static str,
}

/// What is wrong with an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub slip: Slip,
    /// For the student, in the markup.
    pub advice: String,
}

impl Slip {
    const fn new(name: &'static str, meaning: &'static str) -> Self {
        Self { name, meaning }
    }

    /// Whether it tells what went wrong.
    pub fn is_diagnosis(self) -> bool {
        self != OTHER
    }

    pub(super) fn advising(self, advice: impl Into<String>) -> Fault {
        Fault { slip: self, advice: advice.into() }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        UNREADABLE.advising(refusal(error))
    }
}

pub const UNREADABLE: Slip =
    Slip::new("unreadable", "the answer cannot be read, or breaks the exercise’s rules");
pub const OTHER: Slip = Slip::new("other", "a wrong answer that no usual slip explains");
pub const WRONG_LENGTH: Slip = Slip::new("wrong-length", "too many entries, or too few");
pub const WRONG_COMPLETION: Slip = Slip::new("wrong-completion", "a completion time is misread");
pub const WRONG_TOTAL: Slip =
    Slip::new("wrong-total", "the completion times are right, but not their weighted sum");
pub const NO_SUCH_LOOP: Slip = Slip::new("no-such-loop", "a job is started that has no loop left");
pub const NOT_BACK: Slip = Slip::new("not-back", "a job is started while it is still in the shop");
pub const WRONG_PRIORITY: Slip = Slip::new("wrong-priority", "a job is started that the rule ranks lower");
pub const WRONG_TIE: Slip = Slip::new("wrong-tie", "a tie is broken against the rule");
pub const INFEASIBLE: Slip = Slip::new("infeasible", "the interchange is infeasible");
pub const NO_GAIN: Slip = Slip::new("no-gain", "the cost does not fall");
pub const INTERRUPTED: Slip =
    Slip::new("interrupted", "the cost does not fall, and a job waits between its loops");
pub const WRONG_SIGN: Slip = Slip::new("wrong-sign", "the sign is wrong");
pub const NO_DELTA: Slip = Slip::new("no-delta", "the difference in weight is not multiplied by δ");
pub const NEW_COST: Slip = Slip::new("new-cost", "the new cost is given in place of the change");
pub const EVERY_JOB: Slip =
    Slip::new("every-job", "a progression’s weight counts jobs that do not end in it");
pub const MISSED_EARLY: Slip =
    Slip::new("missed-early", "a loop that would start before its job is back is overlooked");
pub const MISSED_TAKEN: Slip = Slip::new("missed-taken", "a slot that is taken is overlooked");
pub const FALSE_CONFLICT: Slip = Slip::new("false-conflict", "a feasible interchange is called infeasible");
pub const WRONG_CASE: Slip = Slip::new("wrong-case", "the other case of the proof is applied");
pub const FIRST_JOBS_ONLY: Slip =
    Slip::new("first-jobs-only", "the jobs behind the two first ones are left out");
pub const LOOPS_FOR_TIME: Slip = Slip::new("loops-for-time", "loops are counted in place of time units");
pub const NO_LATE_OPENING: Slip = Slip::new("no-late-opening", "a lane’s late opening is left out");
pub const NO_SQUARES: Slip = Slip::new("no-squares", "the squares of the numbers are left out");
pub const WHOLE_SUM: Slip = Slip::new("whole-sum", "each lane is given the whole sum in place of half");
pub const MISSED_SPLIT: Slip = Slip::new("missed-split", "an even split is overlooked");
pub const FALSE_SPLIT: Slip = Slip::new("false-split", "an even split is assumed where there is none");
pub const LANES_SWAPPED: Slip =
    Slip::new("lanes-swapped", "the larger group is put into the lane that opens late");
pub const NO_MERGE: Slip = Slip::new("no-merge", "equal states are not merged");
pub const DEARER_KEPT: Slip = Slip::new("dearer-kept", "the dearer of two ways to a state is kept");
pub const WAYS_ADDED: Slip = Slip::new("ways-added", "the costs of two ways to a state are added");
pub const NO_PARENT_COST: Slip = Slip::new("no-parent-cost", "the parent’s cost is left out");
pub const LENGTH_FOR_END: Slip = Slip::new("length-for-end", "a job pays for its length in place of its end");
pub const CHEAPEST_PARENT: Slip = Slip::new("cheapest-parent", "only the cheapest parent is followed");
pub const NOT_LEAST: Slip = Slip::new("not-least", "a lane takes every job, though fewer would cost less");
pub const NO_NET_COSTS: Slip = Slip::new("no-net-costs", "the bound leaves out the lanes’ net costs");
pub const NO_PRICES: Slip = Slip::new("no-prices", "the bound leaves out the sum of the prices");
