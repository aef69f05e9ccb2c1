//! From bytes to text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE};

use super::foreign;
use super::report::Report;
use crate::error::Error;
use crate::text::words::quoted;

/// Enough of a file to tell its encoding.
const SAMPLE: usize = 1 << 16;
/// The detector is shown this much of the text before its first byte beyond ASCII.
const CONTEXT: usize = 100;

/// A mark in the file, or valid UTF-8, settles the encoding. A code page is a guess, which a notice names.
pub fn decode(bytes: &[u8], label: Option<&str>, report: &mut Report) -> Result<String, Error> {
    let text = match utf_32(bytes) {
        Some(text) => text,
        None => {
            let (text, used, _) = encoding_of(bytes, label, report)?.decode(bytes);
            report.preview.encoding = Some(used.name().into());
            text.into_owned()
        }
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(foreign::refusal("no text file"));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn encoding_of(bytes: &[u8], label: Option<&str>, report: &mut Report) -> Result<&'static Encoding, Error> {
    if let Some(label) = label {
        let named = Encoding::for_label(label.as_bytes());
        return named.ok_or_else(|| Error::invalid(format!("there is no encoding {}", quoted(label))));
    }
    if let Some(encoding) = marked(bytes) {
        return Ok(encoding);
    }
    if is_mostly_utf_8(bytes) {
        report.note("some bytes of the file are not UTF-8, and show as \u{fffd}; check the names");
        return Ok(UTF_8);
    }
    let guess = code_page(bytes);
    report.note(format!("the file is not UTF-8, and was read as {}; check the names", guess.name()));
    Ok(guess)
}

fn marked(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // UTF-16 without a mark shows in the zeros of its digits and separators.
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_mostly_zero = |offset: usize| {
        let zeros = sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
        4 * zeros > sample.len()
    };
    match (is_mostly_zero(0), is_mostly_zero(1)) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => std::str::from_utf8(bytes).is_ok().then_some(UTF_8),
    }
}

/// Text in a code page forms few valid sequences by chance, so most of its bytes beyond ASCII are faults.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let mut valid = 0;
    let mut invalid = 0;
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid >= 2 * invalid
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    // The detector does not know the old Macintosh's, whose lines end in a carriage return alone.
    let has_macintosh_lines = bytes.contains(&b'\r') && !bytes.contains(&b'\n');
    if has_macintosh_lines && bytes.iter().any(|byte| (0x80..0xa0).contains(byte)) {
        return MACINTOSH;
    }
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(CONTEXT);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[first..bytes.len().min(first + SAMPLE)], bytes.len() <= first + SAMPLE);
    detector.guess(None, Utf8Detection::Deny)
}

fn utf_32(bytes: &[u8]) -> Option<String> {
    let read: fn([u8; 4]) -> u32 = match bytes.first_chunk()? {
        [0xff, 0xfe, 0, 0] => u32::from_le_bytes,
        [0, 0, 0xfe, 0xff] => u32::from_be_bytes,
        _ => return None,
    };
    Some(bytes.as_chunks().0.iter().map(|&unit| char::from_u32(read(unit)).unwrap_or('\u{fffd}')).collect())
}
