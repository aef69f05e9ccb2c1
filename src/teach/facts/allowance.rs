//! How much work a lesson's facts may take. It is counted and not timed, so that a question has the same
//! answer on every device. The unit is about a second of a laptop's time.

use std::cell::Cell;

use crate::error::{Error, ErrorKind};

/// The page stands still meanwhile.
const IN_THE_PAGE: f64 = 0.5;
const FOR_A_SOLVER_IN_THE_PAGE: f64 = 0.05;
/// For a whole lesson.
const FOR_A_CHECK: f64 = 10.0;
/// In the page, these solvers run in workers.
const FOR_A_SOLVER_IN_A_CHECK: f64 = 0.5;

pub struct Allowance {
    left: Cell<f64>,
    pub(super) for_a_solver: f64,
}

impl Allowance {
    /// For one thing that the page does without a pause, such as posing a question.
    pub fn in_the_page() -> Self {
        Self { left: Cell::new(IN_THE_PAGE), for_a_solver: FOR_A_SOLVER_IN_THE_PAGE }
    }

    pub fn for_a_check() -> Self {
        Self { left: Cell::new(FOR_A_CHECK), for_a_solver: FOR_A_SOLVER_IN_A_CHECK }
    }

    /// Does something within the page's allowance, and pays for it from this one.
    pub fn as_in_the_page<T>(&self, work: impl FnOnce(&Self) -> T) -> T {
        let granted = self.left.get().min(IN_THE_PAGE);
        let part = Self { left: Cell::new(granted), ..Self::in_the_page() };
        let result = work(&part);
        self.charge(granted - part.left.get());
        result
    }

    pub fn is_spent(&self) -> bool {
        self.left.get() <= 0.0
    }

    pub(super) fn charge(&self, seconds: f64) {
        self.left.set(self.left.get() - seconds);
    }

    /// Pays in advance, unless nothing is left.
    pub(super) fn spend(&self, seconds: f64) -> Result<(), Error> {
        if self.is_spent() {
            return Err(too_much_work());
        }
        self.charge(seconds);
        Ok(())
    }
}

pub(super) fn too_much_work() -> Error {
    Error::new(ErrorKind::TooLarge, "it takes more work than the limit for a lesson; use a smaller instance")
}
