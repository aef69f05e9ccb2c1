//! The `key=value` fields of a link. Each reader takes the fields it knows, and what is left is an error.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::error::Error;
use crate::text::words::{joined, quoted};

const MOST_FIELDS: usize = 40;
const UNSAFE: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-');

/// Values are kept as they stand in the link.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fields(Vec<(String, String)>);

impl Fields {
    pub fn set(&mut self, key: &str, value: impl Display) {
        self.set_list(key, [value]);
    }

    pub fn set_list(&mut self, key: &str, items: impl IntoIterator<Item: Display>) {
        let encoded = |item: String| {
            let mut text = utf8_percent_encode(&item, UNSAFE).to_string();
            // Mail and chat programs leave out punctuation at the end of a link.
            if let Some(last) = text.chars().next_back().filter(char::is_ascii_punctuation) {
                text.replace_range(text.len() - 1.., &format!("%{:02X}", last as u8));
            }
            text
        };
        self.set_safe(key, joined(items.into_iter().map(|item| encoded(item.to_string())), ","));
    }

    /// For a value of digits, `.`, `,` and `-` that may be very long.
    pub fn set_safe(&mut self, key: &str, value: String) {
        self.0.retain(|(other, _)| other != key);
        self.0.push((key.into(), value));
    }

    /// Takes over the other's fields, in place of any with the same key.
    pub fn overlay(&mut self, other: Self) {
        other.0.into_iter().for_each(|(key, value)| self.set_safe(&key, value));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has(&self, key: &str) -> bool {
        self.0.iter().any(|(other, _)| other.eq_ignore_ascii_case(key))
    }

    fn take(&mut self, key: &str) -> Option<String> {
        let index = self.0.iter().position(|(other, _)| other.eq_ignore_ascii_case(key))?;
        Some(self.0.remove(index).1)
    }

    /// Takes a field and reads it. An error names the field.
    pub fn read<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&str) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.take(key).map(|value| read(&decoded(&value)).map_err(|error| at_field(error, key))).transpose()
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
        self.0.first().map_or(Ok(()), |(key, _)| {
            Err(Error::invalid(format!("the link has an unknown part, {}", quoted(key))))
        })
    }
}

pub(super) fn at_field(error: Error, key: &str) -> Error {
    error.within(format!("the link’s {key}="))
}

fn decoded(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8_lossy()
}

impl FromStr for Fields {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self, Error> {
        let mut fields = Self::default();
        for part in text.split('&').filter(|part| !part.is_empty()).take(MOST_FIELDS) {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            if fields.has(key) {
                return Err(Error::invalid(format!("the link gives {} twice", quoted(key))));
            }
            fields.0.push((key.into(), value.into()));
        }
        Ok(fields)
    }
}

impl Display for Fields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = self.0.iter().enumerate();
        fields.try_for_each(|(index, (key, value))| {
            write!(f, "{}{key}={value}", if index == 0 { "" } else { "&" })
        })
    }
}
