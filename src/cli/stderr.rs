//! Messages on standard error. Unlike `eprintln!`, these do not panic when it is closed.

use std::fmt::Display;
use std::io::{self, Write};

pub fn error(message: impl Display) {
    _ = writeln!(io::stderr(), "error: {message}");
}

pub fn note(message: impl Display) {
    _ = writeln!(io::stderr(), "note: {message}");
}
