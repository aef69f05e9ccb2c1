//! Messages on standard error. Unlike `eprintln!`, these do not panic when it is closed.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

pub fn error(message: impl Display) {
    _ = writeln!(io::stderr(), "error: {message}");
}

/// What a command has to tell besides its output. A person at a terminal sees each note at once. A program
/// gets them only with a result, so that a failure is one message.
#[derive(Default)]
pub struct Notes {
    all: Vec<String>,
    printed: usize,
}

impl Notes {
    pub fn add(&mut self, notes: impl IntoIterator<Item = String>) {
        self.all.extend(notes);
        if io::stderr().is_terminal() {
            self.print();
        }
    }

    pub fn all(&self) -> &[String] {
        &self.all
    }

    /// Prints those that have not been printed yet.
    pub fn print(&mut self) {
        for note in &self.all[self.printed..] {
            _ = writeln!(io::stderr(), "note: {note}");
        }
        self.printed = self.all.len();
    }
}
