//! What every kind of exercise can do.

use crate::error::Error;
use crate::model::{Instance, Schedule};
use crate::scene::Scene;
use crate::teach::verdict::Verdict;

/// One exercise of a sheet. Its texts are in the lessons' markup.
pub trait Exercise: Send + Sync {
    fn title(&self) -> String;

    fn prompt(&self) -> String;

    /// The label of the field for the answer.
    fn asks_for(&self) -> &'static str;

    fn instance(&self) -> &Instance;

    /// The chart that goes with an answer so far, if there is one.
    fn scene(&self, answer: &str) -> Option<Scene>;

    /// Fails for an answer that cannot be read, or that breaks the rules of the exercise.
    fn judge(&self, answer: &str) -> Result<Verdict, Error>;

    fn solution(&self) -> Solution;

    /// Whether pinning loops in the chart makes the answer.
    fn is_answered_by_pins(&self) -> bool {
        false
    }

    /// The verdict on any text at all.
    fn check(&self, answer: &str) -> Verdict {
        self.judge(answer).unwrap_or_else(Verdict::refusing)
    }
}

/// One right answer to an exercise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// The answer as a student would type it.
    pub answer: String,
    pub explanation: String,
}

/// A scene that shows just this schedule.
pub fn scene_of(schedule: &Schedule) -> Scene {
    Scene::new(schedule.instance().clone()).with_hand(schedule.clone())
}
