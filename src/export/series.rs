//! A whole proof as a zip archive of numbered figures, one for each step.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::subject::Subject;
use crate::chart::{svg, tikz};
use crate::error::{Error, ErrorKind};
use crate::proof::{Proof, slides};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    Svg,
    Tikz,
}

impl Series {
    /// The files are numbered as links number the steps, from 0.
    pub fn archive(self, subject: &Subject<'_>, proof: Proof) -> Result<Vec<u8>, Error> {
        let steps = subject.scene.run_proof(proof, subject.shown()?.timeline.schedule())?;
        let colours = subject.scene.colours();
        let digits = steps.len().to_string().len().max(2);
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
        for (number, step) in steps.iter().enumerate() {
            let figures = slides::figures(step, &colours);
            let (extension, text) = match self {
                Self::Svg => ("svg", svg::document(&figures, subject.style)),
                Self::Tikz => ("tex", tikz::document(&figures, subject.style)),
            };
            let name = format!("{}-{number:0digits$}.{extension}", proof.about().name);
            archive.start_file(name, options).map_err(unwritten)?;
            archive.write_all(text.as_bytes()).map_err(unwritten)?;
        }
        Ok(archive.finish().map_err(unwritten)?.into_inner())
    }
}

fn unwritten(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::System, format!("the archive could not be written: {cause}"))
}
