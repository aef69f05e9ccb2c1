//! The Lab's experiments. Each is a numbered list of trials, and a trial depends on the settings and its
//! number alone. So any number of workers, in any order, give the same results as the command line.

mod about;
pub mod experiments;
mod plan;
mod ratio;
mod report;
mod setting;
mod settings;
#[cfg(test)]
mod tests;
mod values;

pub use experiments::{AnyPlan, AnyTrial, Experiment};
pub use plan::{Plan, Trial};
pub use ratio::{RULE, WLRL_BOUND};
pub use report::{Finding, Report};
pub use setting::{Control, SEED, Setting};
pub use settings::Settings;
