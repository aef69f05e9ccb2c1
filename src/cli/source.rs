//! A file that is named on the command line, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::error::{Error, ErrorKind};
use crate::model::limits;
use crate::text::words::shortened;

/// Characters of a path that an error repeats.
const LONGEST_PATH: usize = 200;

#[derive(Clone, Copy)]
pub struct Source<'a>(pub &'a Path);

impl Source<'_> {
    fn is_standard_input(self) -> bool {
        self.0.as_os_str() == "-"
    }

    /// For errors.
    pub fn name(self) -> String {
        if self.is_standard_input() {
            "standard input".into()
        } else {
            shortened(&self.0.to_string_lossy(), LONGEST_PATH)
        }
    }

    pub fn bytes(self) -> Result<Vec<u8>, Error> {
        let bytes =
            if self.is_standard_input() { capped(io::stdin()) } else { File::open(self.0).and_then(capped) };
        bytes.map_err(|error| Error::new(ErrorKind::System, format!("cannot be read: {error}")))
    }
}

/// One byte past the limit is enough to refuse a file.
fn capped(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
