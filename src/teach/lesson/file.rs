//! Telling a lesson's file from a table, and getting its text.

use super::key::Key;
use super::limits;
use crate::error::{Error, ErrorKind};

/// Enough of a file to tell what it is.
const SAMPLE: usize = 2 * limits::BYTES;

/// A Markdown file is a lesson unless it is just a table, and so is any file with a title and a scene.
pub fn is_lesson(name: &str, bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(SAMPLE)]);
    let lines = || text.trim_start_matches('\u{feff}').lines();
    let has_scene = lines().any(|line| matches!(Key::of_line(line), Some((Key::Scene, _))));
    if has_extension(name) {
        has_scene || !lines().any(|line| line.contains('|'))
    } else {
        has_scene && lines().any(|line| line.starts_with("# "))
    }
}

pub fn has_extension(name: &str) -> bool {
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    ["md", "markdown"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Another encoding is refused, since a guess could garble a whole lesson.
pub fn text_of(bytes: &[u8]) -> Result<String, Error> {
    limits::check_bytes(bytes.len())?;
    let first_fault = match std::str::from_utf8(bytes) {
        Ok(text) => match text.find('\0') {
            None => return Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")),
            Some(at) => at,
        },
        Err(error) => error.valid_up_to(),
    };
    let line = bytes[..first_fault].iter().filter(|&&byte| byte == b'\n').count();
    Err(Error::new(ErrorKind::Unreadable, "this is no text in UTF-8; save the file in that encoding")
        .on_line(line))
}

/// What to call a lesson's file.
pub fn name_for(title: &str) -> String {
    let lower = title.to_lowercase();
    let words: Vec<&str> =
        lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "lesson.md".into() } else { format!("{}.md", words.join("-")) }
}
