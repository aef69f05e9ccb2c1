//! The `key=value` fields of a link. Each reader takes the fields it knows, and what is left is an error.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::error::Error;
use crate::format::version::Version;
use crate::text::words::{joined, quoted};

/// More than there are keys, so a link with more has an unknown one among these.
const MOST_FIELDS: usize = 40;
const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-');

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fields {
    fields: Vec<Field>,
    /// The oldest format that can hold what was set.
    pub(super) version: Version,
    pub(super) origin: Origin,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Origin {
    /// Loopshop made them, or they stand in a lesson.
    #[default]
    Stored,
    /// They come from a link without a version and a checksum.
    Typed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Field {
    key: String,
    /// As it stands in the link.
    value: String,
}

impl Fields {
    pub fn set(&mut self, key: &str, value: impl Display) {
        self.set_list(key, [value]);
    }

    /// For a field that came with this version of the format.
    pub fn set_since(&mut self, version: Version, key: &str, value: impl Display) {
        self.version = self.version.max(version);
        self.set(key, value);
    }

    pub fn set_list(&mut self, key: &str, items: impl IntoIterator<Item: Display>) {
        self.set_safe(key, joined(items.into_iter().map(|item| encoded(&item.to_string())), ","));
    }

    /// For a value that needs no encoding, and may be very long.
    pub fn set_safe(&mut self, key: &str, value: String) {
        self.fields.retain(|field| field.key != key);
        self.fields.push(Field { key: key.into(), value });
    }

    /// Takes over the other's fields, in place of any with the same key.
    pub fn overlay(&mut self, other: Self) {
        self.version = self.version.max(other.version);
        for Field { key, value } in other.fields {
            self.set_safe(&key, value);
        }
    }

    #[cfg(any(feature = "page", test))]
    pub fn is_empty(&self) -> bool {
        self.fields.is_empty()
    }

    pub fn origin(&self) -> Origin {
        self.origin
    }

    pub fn has(&self, key: &str) -> bool {
        self.position(key).is_some()
    }

    fn position(&self, key: &str) -> Option<usize> {
        self.fields.iter().position(|field| field.key.eq_ignore_ascii_case(key))
    }

    fn take(&mut self, key: &str) -> Option<String> {
        self.position(key).map(|index| self.fields.remove(index).value)
    }

    #[cfg_attr(not(feature = "page"), allow(dead_code))]
    pub fn remove(&mut self, key: &str) {
        self.take(key);
    }

    /// Takes the fields that have no value, and gives their keys.
    #[cfg_attr(not(feature = "page"), allow(dead_code))]
    pub fn take_empty(&mut self) -> Vec<String> {
        self.fields.extract_if(.., |field| field.value.is_empty()).map(|field| field.key).collect()
    }

    /// Takes a field and reads it. An error names the field.
    pub fn read<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        let Some(value) = self.take(key) else {
            return Ok(None);
        };
        read(&decoded(&value)).map(Some).map_err(|error| error.in_link_field(key))
    }

    /// Takes a field that is a list of texts, which may hold encoded commas. It gives at most `most`.
    pub fn texts(&mut self, key: &str, most: usize) -> Option<Vec<String>> {
        Some(self.take(key)?.split(',').take(most).map(|item| decoded(item).into_owned()).collect())
    }

    /// Takes a field that is on if it is there, unless it says `0`.
    pub fn flag(&mut self, key: &str) -> bool {
        self.take(key).is_some_and(|value| value != "0")
    }

    /// Fails if a field is left.
    pub fn finish(self) -> Result<(), Error> {
        match self.fields.first() {
            Some(field) => {
                Err(Error::invalid(format!("the link has an unknown part, {}", quoted(&field.key))))
            }
            None => Ok(()),
        }
    }
}

fn encoded(item: &str) -> String {
    let mut text = utf8_percent_encode(item, UNSAFE).to_string();
    // Mail and chat programs leave out punctuation at the end of a link.
    if let Some(last) = text.bytes().next_back().filter(u8::is_ascii_punctuation) {
        text.pop();
        text += &format!("%{last:02X}");
    }
    text
}

fn decoded(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

impl FromStr for Fields {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut parsed = Self::default();
        for part in text.split('&').filter(|part| !part.is_empty()).take(MOST_FIELDS) {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            if parsed.has(key) {
                return Err(Error::invalid(format!("the link gives {} twice", quoted(key))));
            }
            parsed.fields.push(Field { key: key.into(), value: value.into() });
        }
        Ok(parsed)
    }
}

impl Display for Fields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for Field { key, value } in &self.fields {
            write!(f, "{separator}{key}={value}")?;
            separator = "&";
        }
        Ok(())
    }
}
