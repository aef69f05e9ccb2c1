//! The command line. Each subcommand has a file, and returns what it has to print.

mod export;
mod input;
mod link;
mod progress;
mod simulate;
mod solve;
mod study;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::error::Error;

/// Schedules reentrant flow shops for the least total weighted completion time.
#[derive(Parser)]
#[command(name = "loopshop", version)]
enum Command {
    Solve(solve::Solve),
    Export(export::Export),
    Link(link::Link),
    Simulate(simulate::Simulate),
    Study(study::Study),
}

/// The status for bad input, which clap uses too.
const BAD_INPUT: u8 = 2;

/// Runs the command line.
pub fn main() -> ExitCode {
    let output: Result<String, Error> = match Command::parse() {
        Command::Solve(command) => command.run(),
        Command::Export(command) => command.run(),
        Command::Link(command) => command.run(),
        Command::Study(command) => command.run(),
        Command::Simulate(command) => command.run(),
    };
    match output.map(|text| writeln!(std::io::stdout(), "{}", text.trim_end_matches('\n'))) {
        Ok(Err(error)) if error.kind() != ErrorKind::BrokenPipe => {
            tell("error", &format!("cannot write the output: {error}"));
            ExitCode::FAILURE
        }
        Ok(_) => ExitCode::SUCCESS,
        Err(error) => {
            tell("error", &error.to_string());
            ExitCode::from(BAD_INPUT)
        }
    }
}

/// Unlike `eprintln!`, survives a closed standard error.
fn tell(kind: &str, message: &str) {
    _ = writeln!(std::io::stderr(), "{kind}: {message}");
}
