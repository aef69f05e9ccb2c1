//! The command line. Each subcommand has a file, and returns what it has to print.

mod command;
mod dialect;
mod export;
mod input;
mod json;
mod lesson;
mod link;
mod mark;
mod progress;
mod quiz;
mod simulate;
mod solve;
mod solver_flags;
mod source;
mod stderr;
mod study;

pub use command::main;
