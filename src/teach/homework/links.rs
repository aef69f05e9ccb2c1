//! Finding links in any text, whatever a course system or a mail program has done to them.
//!
//! Only the fragment is looked for, so the page's address does not matter. Its checksum tells where it ends.

use percent_encoding::percent_decode_str;

use super::lines::JoinedLines;
use crate::error::Error;
use crate::format::link::salvage::intact_fragment;
use crate::model::limits;

/// Repeated ones count too. This bounds the work, since each student's exercises are drawn afresh.
pub const MOST_LINKS: usize = 5_000;
/// In bytes. Twenty right answers take less than a tenth of this.
const LONGEST_LINK: usize = 16_000;

/// How a link's signs are written, after so much wrapping.
struct Spelling {
    hash: &'static str,
    equals: &'static str,
    unwrap: fn(&str) -> String,
}

/// A mail's source, plain text, a link inside a redirecting link, and that inside another.
const SPELLINGS: [Spelling; 4] = [
    Spelling { hash: "#", equals: "=3D", unwrap: |text| text.replace("=3D", "=") },
    Spelling { hash: "#", equals: "=", unwrap: |text| text.into() },
    Spelling { hash: "%23", equals: "%3D", unwrap: percent_decoded },
    Spelling { hash: "%2523", equals: "%253D", unwrap: |text| percent_decoded(&percent_decoded(text)) },
];

/// An ampersand in HTML, JSON and Markdown. HTML may have been escaped twice.
const AMPERSANDS: [&str; 6] = ["&amp;amp;", "&amp;", "&#38;", "&#x26;", "\\u0026", "\\&"];

/// The keys with which a sheet's link begins if it was typed, without a version and a checksum.
const TYPED_KEYS: [&str; 3] = ["homework", "sheet", "student"];

pub struct Found {
    /// Where it begins, from 1.
    pub line: usize,
    /// Without its `#`. It may be damaged.
    pub fragment: String,
}

/// In the order of the text.
pub fn find(source: &str) -> Result<Vec<Found>, Error> {
    if source.len() > limits::BYTES {
        return Err(limits::too_many_bytes("the text"));
    }
    let lines = JoinedLines::of(source);
    let mut links: Vec<Found> = Vec::new();
    let mut count = 0;
    let mut end_of_last = 0;
    for (start, _) in lines.text.char_indices() {
        if start < end_of_last {
            continue;
        }
        let Some(spelling) = SPELLINGS.iter().find(|spelling| spelling.begins_link(&lines.text, start))
        else {
            continue;
        };
        let line = lines.line_at(start);
        count += 1;
        limits::check(count, MOST_LINKS, "links").map_err(|error| error.on_line(line - 1))?;
        let fragment = spelling.fragment(&lines, start);
        end_of_last = start + fragment.len();
        // A web page has a link twice: as an address, and as a text that may be abridged.
        if !links.last().is_some_and(|last| last.line == line && last.fragment.starts_with(&fragment)) {
            links.push(Found { line, fragment });
        }
    }
    Ok(links)
}

impl Spelling {
    fn begins_link(&self, text: &str, start: usize) -> bool {
        let (before, rest) = text.split_at(start);
        if let Some(version) = self.value_of("v", rest)
            && let Some(after) = version.strip_prefix(|c: char| c.is_ascii_digit())
        {
            return self.ends_in_hash(before) || self.begins_with_checksum(after);
        }
        self.ends_in_hash(before) && TYPED_KEYS.iter().any(|key| self.value_of(key, rest).is_some())
    }

    /// Some programs encode the `#` alone.
    fn ends_in_hash(&self, text: &str) -> bool {
        text.ends_with(self.hash) || text.ends_with("%23")
    }

    fn begins_with_checksum(&self, text: &str) -> bool {
        let mut fields = AMPERSANDS.iter().chain(&["&", "%26"]).filter_map(|sign| text.strip_prefix(sign));
        fields.any(|field| self.value_of("c", field).is_some())
    }

    /// What follows the key and its equals sign, if the text begins with them.
    fn value_of<'a>(&self, key: &str, text: &'a str) -> Option<&'a str> {
        let (sign, value) = text.strip_prefix(key)?.split_at_checked(self.equals.len())?;
        sign.eq_ignore_ascii_case(self.equals).then_some(value)
    }

    /// Without a checksum that is met, a link ends with its line, or at a sign that links do not have.
    fn fragment(&self, lines: &JoinedLines, start: usize) -> String {
        if let Some(intact) = intact_fragment(&self.unwrapped(&lines.text[start..])) {
            return intact.into();
        }
        let line = self.unwrapped(lines.rest_of_line(start));
        let is_in_link = |c: char| c.is_alphanumeric() || "%&=.,;-".contains(c);
        let link = line.split(|c| !is_in_link(c)).next().unwrap_or_default();
        link.trim_end_matches(['.', ',', ';']).into()
    }

    /// As much of the text as one link can take up.
    fn unwrapped(&self, text: &str) -> String {
        let text = &text[..text.floor_char_boundary(LONGEST_LINK)];
        let text = text.split(['"', '<']).next().unwrap_or_default();
        AMPERSANDS.iter().fold((self.unwrap)(text), |text, sign| text.replace(sign, "&"))
    }
}

fn percent_decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}
