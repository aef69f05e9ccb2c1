//! Files that are read as text, and hold no instance.

use super::report::Report;
use super::{encoding, foreign, workbook};
use crate::error::{Error, ErrorKind};
use crate::format::Noted;
use crate::model::limits;

/// In whatever encoding a table may have. Its lines end in `\n`.
pub fn plain_text(bytes: &[u8]) -> Result<Noted<String>, Error> {
    let refusal = |what: &str| Error::new(ErrorKind::Unreadable, format!("this is {what}"));
    if bytes.len() > limits::BYTES {
        return Err(limits::too_many_bytes("the file"));
    }
    if workbook::is_container(bytes) {
        return Err(refusal("a workbook or an archive; save it as CSV, or unpack it"));
    }
    if let Some(what) = foreign::binary_kind(bytes) {
        return Err(refusal(what));
    }
    let mut report = Report::default();
    let text = encoding::decode(bytes, None, &mut report).map_err(|_| refusal("no text file"))?;
    Ok(Noted { value: text, notices: report.into_assumptions() })
}
