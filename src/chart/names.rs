//! Cutting long names down to the part in which they differ.

use crate::text::words::shortened;

/// How to shorten the names of one list.
pub struct Names<'a> {
    /// What they all begin with.
    prefix: &'a str,
    /// What they all end in.
    suffix: &'a str,
    most_characters: usize,
}

impl<'a> Names<'a> {
    pub fn among(names: impl IntoIterator<Item = &'a str>, most_characters: usize) -> Self {
        let mut names = names.into_iter();
        let first = names.next().unwrap_or_default();
        let mut prefix = first;
        let mut suffix = first;
        for name in names {
            prefix = &prefix[..shared_bytes(prefix.chars(), name.chars())];
            suffix = &suffix[suffix.len() - shared_bytes(suffix.chars().rev(), name.chars().rev())..];
        }
        if prefix == first && suffix == first {
            return Self { prefix: "", suffix: "", most_characters };
        }
        // Cuts fall between words if they can, and never within a number.
        let prefix = match prefix.trim_end_matches(char::is_alphanumeric) {
            "" => prefix.trim_end_matches(char::is_numeric),
            words => words,
        };
        Self { prefix, suffix: suffix.trim_start_matches(char::is_alphanumeric), most_characters }
    }

    pub fn has_room_for(&self, name: &str) -> bool {
        name.chars().nth(self.most_characters).is_none()
    }

    /// Leaves out, until the name fits: the end that all share, the beginning that all share, and its middle.
    pub fn short(&self, name: &str) -> String {
        let mut short = name.to_string();
        if !self.has_room_for(&short)
            && let Some(rest) = without(&short, self.suffix, |name, part| name.strip_suffix(part))
        {
            short = format!("{rest}…");
        }
        if !self.has_room_for(&short)
            && let Some(rest) = without(&short, self.prefix, |name, part| name.strip_prefix(part))
        {
            short = format!("…{rest}");
        }
        if !self.has_room_for(&short) {
            short = without_middle(&short, self.most_characters);
        }
        // This cuts nothing more, but replaces what cannot be printed.
        shortened(&short, self.most_characters)
    }
}

fn shared_bytes(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
    a.zip(b).take_while(|(a, b)| a == b).map(|(shared, _)| shared.len_utf8()).sum()
}

/// `None` if that would leave all of the name, or nothing.
fn without<'n>(name: &'n str, part: &str, strip: fn(&'n str, &str) -> Option<&'n str>) -> Option<&'n str> {
    strip(name, part).filter(|rest| !rest.is_empty() && rest.len() < name.len())
}

fn without_middle(name: &str, most_characters: usize) -> String {
    let characters: Vec<char> = name.chars().collect();
    let head = most_characters / 2;
    let tail = most_characters - head - 1;
    characters[..head].iter().chain(&['…']).chain(&characters[characters.len() - tail..]).collect()
}
