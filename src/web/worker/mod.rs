//! The two web workers. The file readers are large and seldom needed, so they are a program of their own.

mod messages;
mod tasks;

/// Starts a worker that solves, simulates and runs experiments.
pub fn solver() {
    messages::serve(tasks::compute);
}

/// Starts a worker that reads files.
pub fn reader() {
    messages::serve(tasks::read_file);
}
