//! The instance that a subcommand works on.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use crate::format::json;
use crate::model::words::shortened;
use crate::model::{Error, Instance, limits, number};

#[derive(clap::Args)]
pub struct Input {
    /// The instance, as a JSON file; - reads standard input
    file: PathBuf,
    /// Supplies or overrides the number of machines
    #[arg(long, value_name = "M", allow_hyphen_values = true)]
    machines: Option<String>,
}

impl Input {
    pub fn read(&self) -> Result<Instance, Error> {
        let machines =
            self.machines.as_deref().map(number::machines).transpose().map_err(|e| e.at("--machines"))?;
        let is_piped = self.file.as_os_str() == "-";
        let place =
            if is_piped { "standard input".into() } else { shortened(&self.file.to_string_lossy(), 200) };
        let bytes = if is_piped { capped(io::stdin()) } else { File::open(&self.file).and_then(capped) };
        let bytes = bytes.map_err(|error| Error::new(format!("cannot be read: {error}")).at(&place))?;
        if bytes.len() > limits::BYTES {
            return Err(limits::too_many_bytes("the file").at(&place));
        }
        let read =
            json::read(&String::from_utf8_lossy(&bytes), machines).map_err(|error| error.at(&place))?;
        read.notices.iter().for_each(|notice| super::tell("note", notice));
        Ok(read.value)
    }
}

/// One byte past the limit is enough to refuse a file.
fn capped(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
