//! Telling a file's kind from its content, not from its name, and handing it to its reader.

use super::options::ReadOptions;
use super::refusal::{Doubt, Refusal};
use super::report::{Preview, Report};
use super::{benchmark, encoding, fence, foreign, table, text, workbook};
use crate::error::{Error, ErrorKind};
use crate::format::{Noted, json};
use crate::model::{Instance, limits};

pub struct Attempt {
    /// The first notice says what was read.
    pub result: Result<Noted<Instance>, Refusal>,
    #[cfg_attr(not(feature = "worker"), allow(dead_code))]
    pub preview: Preview,
}

pub fn open(bytes: &[u8], options: &ReadOptions) -> Attempt {
    let mut report = Report::default();
    let result = read(bytes, options, &mut report);
    let result = result.map(|instance| Noted { notices: report.notices(&instance), value: instance });
    Attempt { result, preview: report.preview }
}

fn read(bytes: &[u8], options: &ReadOptions, report: &mut Report) -> Result<Instance, Refusal> {
    if bytes.len() > limits::BYTES {
        return Err(limits::too_many_bytes("the file").into());
    }
    if workbook::is_container(bytes) {
        let grid = workbook::read(bytes, options, report)?;
        let sized = if benchmark::may_be_in(&grid) {
            benchmark::read(&grid.as_text(), options, report)?
        } else {
            None
        };
        return sized.map_or_else(|| table::read(&grid, options, report), Ok);
    }
    foreign::check_bytes(bytes)?;
    let text = encoding::decode(bytes, options.encoding.as_deref(), report)?;
    if text.trim().is_empty() {
        return Err(Error::new(ErrorKind::Unreadable, "the file is empty").into());
    }
    if foreign::is_json(&text) {
        return read_json(&text, options, report);
    }
    if let Some(fenced) = fence::json_in(&text, options.part.as_deref(), report)? {
        return read_json(&fenced, options, report);
    }
    foreign::check_text(&text)?;
    if let Some(instance) = benchmark::read(&text, options, report)? {
        return Ok(instance);
    }
    table::read(&text::split(&text, report)?, options, report)
}

fn read_json(text: &str, options: &ReadOptions, report: &mut Report) -> Result<Instance, Refusal> {
    foreign::check_json(text)?;
    let Some(Noted { value, notices }) = json::read(text, options.machines)? else {
        report.preview.lacks_machines = true;
        return Err(Doubt::Machines.because("the key “machines” is missing"));
    };
    for notice in notices {
        report.note(notice);
    }
    Ok(value)
}
