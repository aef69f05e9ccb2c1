//! From bytes to text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::Error;
use crate::format::Noted;
use crate::text::words::quoted;

/// Enough of a file to tell its encoding.
const SAMPLE: usize = 1 << 16;

/// A mark in the file, or valid UTF-8, settles the encoding. A code page is a guess, which a notice names.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<Noted<String>, Error> {
    if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(Error::invalid(
            "this is an old or a password-protected Excel file: save it as a plain .xlsx or as CSV",
        ));
    }
    let mut notices = Vec::new();
    let text = if let Some(text) = utf_32(bytes) {
        text
    } else {
        let given = label.map(|label| {
            Encoding::for_label(label.as_bytes())
                .ok_or_else(|| Error::invalid(format!("there is no encoding {}", quoted(label))))
        });
        let encoding = given.transpose()?.or_else(|| marked(bytes)).unwrap_or_else(|| {
            let guess = if is_mostly_utf_8(bytes) { UTF_8 } else { code_page(bytes) };
            notices.push(match guess == UTF_8 {
                true => "some bytes of the file are not UTF-8, and show as \u{fffd}; check the names".into(),
                false => format!("the file is not UTF-8, and was read as {}; check the names", guess.name()),
            });
            guess
        });
        encoding.decode(bytes).0.into_owned()
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') {
        return Err(Error::invalid(
            "this is no text file; Loopshop reads JSON, CSV, TSV, aligned text and .xlsx",
        ));
    }
    Ok(Noted { value: text.replace("\r\n", "\n").replace('\r', "\n"), notices })
}

fn marked(bytes: &[u8]) -> Option<&'static Encoding> {
    // UTF-16 without a mark shows in the zeros of its digits and separators.
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_zero = |offset: usize| {
        4 * sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() > sample.len()
    };
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match (is_zero(0), is_zero(1)) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => std::str::from_utf8(bytes).ok().map(|_| UTF_8),
    })
}

/// Text in a code page forms few valid sequences by chance, so most of its bytes beyond ASCII are faults.
fn is_mostly_utf_8(bytes: &[u8]) -> bool {
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), |(good, bad), chunk| {
        (good + chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count(), bad + chunk.invalid().len())
    });
    good >= 2 * bad
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    if bytes.contains(&b'\r')
        && !bytes.contains(&b'\n')
        && bytes.iter().any(|byte| (0x80..0xa0).contains(byte))
    {
        return MACINTOSH;
    }
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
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
