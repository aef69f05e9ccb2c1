//! A progress bar on standard error. It appears only at a terminal, and only once a run is long.

use std::ops::ControlFlow;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::error::Error;
use crate::scene::Scene;
use crate::solve::{Outcome, Solver, solve_with_progress};
use crate::text::words::counted;

/// The bar counts whole steps. This many are finer than it can draw.
const STEPS: u64 = 1000;
/// A shorter run would only make the bar flash.
const QUIET_SECONDS: f64 = 0.3;
const TEMPLATE: &str = "{bar:30} {elapsed:>3} {wide_msg}";

pub struct Bar(ProgressBar);

impl Bar {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template(TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
        Self(ProgressBar::new(STEPS).with_style(style).with_finish(ProgressFinish::AndClear))
    }

    /// Shows that so many things are done, out of `total`. `noun` says what they are.
    pub fn show_count(&self, done: u32, total: u32, noun: &str) {
        self.show(f64::from(done) / f64::from(total), || counted(done, noun));
    }

    fn show(&self, share_done: f64, message: impl FnOnce() -> String) {
        if self.0.elapsed().as_secs_f64() > QUIET_SECONDS {
            self.0.set_message(message());
            self.0.set_position((share_done * STEPS as f64) as u64);
        }
    }
}

/// Runs a solver on the scene's instance, with the scene's options.
pub fn solve_with_bar(scene: &Scene, solver: Solver) -> Result<Outcome, Error> {
    let bar = Bar::new();
    let mut best = None;
    solve_with_progress(&scene.instance, solver, &scene.options, |progress| {
        if let Some(schedule) = &progress.better {
            best = Some(schedule.objective());
        }
        bar.show(progress.done, || match (best, progress.lower_bound) {
            (Some(best), Some(bound)) => format!("best {best}, lower bound {bound}"),
            _ => counted(progress.states, "state"),
        });
        ControlFlow::Continue(())
    })
}
