//! Runs the subcommand that was asked for, prints its output and chooses the exit status.

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;

use super::export::Export;
use super::lesson::Lesson;
use super::link::Link;
use super::mark::Mark;
use super::quiz::Quiz;
use super::simulate::Simulate;
use super::solve::Solve;
use super::stderr::{self, Notes};
use super::study::Study;
use crate::error::Error;

/// The status for bad input, which clap uses too.
const BAD_INPUT: u8 = 2;

/// Schedules reentrant flow shops for the least total weighted completion time.
#[derive(Parser)]
#[command(name = "loopshop", version)]
enum Command {
    Solve(Solve),
    Export(Export),
    Link(Link),
    Lesson(Lesson),
    Simulate(Simulate),
    Study(Study),
    Mark(Mark),
    Quiz(Quiz),
}

impl Command {
    fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        match self {
            Self::Solve(command) => command.run(notes),
            Self::Export(command) => command.run(notes),
            Self::Link(command) => command.run(notes),
            Self::Lesson(command) => command.run(notes),
            Self::Simulate(command) => command.run(notes),
            Self::Study(command) => command.run(),
            Self::Mark(command) => command.run(notes),
            Self::Quiz(command) => command.run(),
        }
    }
}

/// Runs the command line.
pub fn main() -> ExitCode {
    let mut notes = Notes::default();
    match Command::parse().run(&mut notes) {
        Ok(output) => {
            notes.print();
            print(&output)
        }
        Err(error) => {
            stderr::error(error);
            ExitCode::from(BAD_INPUT)
        }
    }
}

fn print(output: &str) -> ExitCode {
    match writeln!(io::stdout(), "{}", output.trim_end_matches('\n')) {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` closes the pipe once it has enough.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            stderr::error(format_args!("cannot write the output: {error}"));
            ExitCode::FAILURE
        }
    }
}
