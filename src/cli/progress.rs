//! A progress bar on standard error. It appears only at a terminal, and only once a run is long.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const STEPS: u64 = 1000;
const QUIET_SECONDS: f64 = 0.3;

pub struct Bar(ProgressBar);

impl Bar {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{bar:30} {elapsed:>3} {wide_msg}");
        let bar = ProgressBar::new(STEPS).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        Self(bar.with_finish(ProgressFinish::AndClear))
    }

    /// `done` is a share, from 0 to 1.
    pub fn show(&self, done: f64, message: impl FnOnce() -> String) {
        if self.0.elapsed().as_secs_f64() > QUIET_SECONDS {
            self.0.set_message(message());
            self.0.set_position((done * STEPS as f64) as u64);
        }
    }
}
