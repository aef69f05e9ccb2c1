//! The scene with which a built-in example opens.

use super::definition::Scene;
use super::source::Source;
use crate::error::Error;
use crate::instances::examples::Example;
use crate::model::Schedule;
use crate::solve::Solver;

impl Scene {
    /// Shows the example's own sequence, or WLRL's if it has none.
    pub fn of_example(example: &Example) -> Result<Self, Error> {
        let scene = Self::new((example.instance)()?);
        let Some(numbers) = example.sequence else {
            return Ok(scene.showing(Source::Solver(Solver::Wlrl)));
        };
        let sequence: Vec<usize> = numbers.iter().map(|number| number - 1).collect();
        let schedule = Schedule::from_sequence(&scene.instance, &sequence)?;
        Ok(scene.with_hand(schedule))
    }
}
