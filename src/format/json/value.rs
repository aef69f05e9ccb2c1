//! JSON values that are still text, and know their line in the file.

use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::{Error, ErrorKind};
use crate::text::words::{listed, quoted};

/// More than any object here has. The rest are skipped, so that memory stays bounded.
const MOST_MEMBERS: usize = 200;

/// A slice of its file.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    file: &'a str,
    pub text: &'a str,
}

pub struct Member<'a> {
    pub key: String,
    pub value: Value<'a>,
}

/// An object's members, in the file's order.
pub struct Object<'a>(pub Vec<Member<'a>>);

impl<'a> Value<'a> {
    /// The one value that the whole file is.
    pub fn of_file(file: &'a str) -> Result<Self, Error> {
        let raw: &RawValue = serde_json::from_str(file).map_err(|error| {
            Error::new(ErrorKind::Unreadable, format!("not valid JSON: {error}")).about_line(error.line())
        })?;
        Ok(Self { file, text: raw.get() })
    }

    pub fn locate(&self, error: Error) -> Error {
        let offset = self.text.as_ptr().addr() - self.file.as_ptr().addr();
        error.on_line(self.file[..offset].matches('\n').count())
    }

    pub fn fault(&self, cause: impl Into<String>) -> Error {
        self.locate(Error::invalid(cause))
    }

    /// Reads the value's text. An error names its line.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Error> {
        read(self.text).map_err(|error| self.locate(error))
    }

    pub fn is_list(&self) -> bool {
        self.text.starts_with('[')
    }

    pub fn string(&self, what: &str) -> Result<String, Error> {
        serde_json::from_str(self.text).map_err(|_| self.fault(format!("{what} must be text in quotes")))
    }

    pub fn object(&self, what: &str) -> Result<Object<'a>, Error> {
        if !self.text.starts_with('{') {
            return Err(self.fault(format!("{what} must be an object in {{ }}, not {}", quoted(self.text))));
        }
        self.children(MOST_MEMBERS).map(Object)
    }

    /// The first `most` items of a list.
    pub fn items(&self, what: &str, most: usize) -> Result<Vec<Self>, Error> {
        if !self.is_list() {
            return Err(self.fault(format!("{what} must be a list in [ ], not {}", quoted(self.text))));
        }
        Ok(self.children(most)?.into_iter().map(|member| member.value).collect())
    }

    fn children(&self, most: usize) -> Result<Vec<Member<'a>>, Error> {
        let visitor = Children { file: self.file, most };
        serde_json::Deserializer::from_str(self.text).deserialize_any(visitor).map_err(|error| {
            self.locate(Error::new(ErrorKind::Unreadable, format!("not valid JSON: {error}")))
        })
    }
}

impl<'a> Object<'a> {
    pub fn get(&self, key: &str) -> Option<Value<'a>> {
        self.0.iter().find(|member| member.key == key).map(|member| member.value)
    }

    /// Any other key, or one that is given twice, is an error.
    pub fn allow_only(&self, keys: &[&str]) -> Result<(), Error> {
        for (index, Member { key, value }) in self.0.iter().enumerate() {
            if !keys.contains(&key.as_str()) {
                let known = listed(keys, "and");
                return Err(value.fault(format!("unknown key {}; the keys here are {known}", quoted(key))));
            }
            if self.0[..index].iter().any(|earlier| earlier.key == *key) {
                return Err(value.fault(format!("the key {} is given twice", quoted(key))));
            }
        }
        Ok(())
    }
}

/// Keeps the first members of an object, or the first items of a list under empty keys.
struct Children<'a> {
    file: &'a str,
    most: usize,
}

impl<'a> Children<'a> {
    fn keep(&self, kept: &mut Vec<Member<'a>>, key: String, raw: &'a RawValue) {
        if kept.len() < self.most {
            kept.push(Member { key, value: Value { file: self.file, text: raw.get() } });
        }
    }
}

impl<'a> Visitor<'a> for Children<'a> {
    type Value = Vec<Member<'a>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut kept = Vec::new();
        while let Some((key, raw)) = map.next_entry()? {
            self.keep(&mut kept, key, raw);
        }
        Ok(kept)
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut kept = Vec::new();
        while let Some(raw) = list.next_element()? {
            self.keep(&mut kept, String::new(), raw);
        }
        Ok(kept)
    }
}
