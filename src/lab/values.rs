//! The values of an experiment's settings, kept as the user typed them.

use std::ops::RangeInclusive;

use super::setting::{Domain, Number, Range, Setting, TypedDomain};
use crate::error::Error;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Values(Vec<Entry>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Entry {
    key: &'static str,
    text: String,
}

impl Values {
    pub(super) fn usual(settings: &[&Setting]) -> Self {
        Self(settings.iter().map(|setting| Entry { key: setting.key, text: setting.usual_text() }).collect())
    }

    /// The text is empty for a setting of another experiment.
    pub(super) fn text<D: Domain + ?Sized>(&self, setting: &Setting<D>) -> &str {
        self.0.iter().find(|entry| entry.key == setting.key).map_or("", |entry| &entry.text)
    }

    pub(super) fn get<D: TypedDomain>(&self, setting: &Setting<D>) -> Result<D::Value, Error> {
        setting.read(self.text(setting))
    }

    /// Leaves the value as it was if the setting does not take the text.
    pub(super) fn set_text(&mut self, setting: &Setting, text: &str) -> Result<(), Error> {
        setting.check(text)?;
        if let Some(entry) = self.0.iter_mut().find(|entry| entry.key == setting.key) {
            entry.text = text.trim().into();
        }
        Ok(())
    }

    pub(super) fn set_number(&mut self, setting: &Setting<Number>, number: u32) -> Result<(), Error> {
        self.set_text(setting, &number.to_string())
    }

    pub(super) fn set_range(
        &mut self,
        setting: &Setting<Range>,
        range: RangeInclusive<u32>,
    ) -> Result<(), Error> {
        self.set_text(setting, &Range::text_of(&range))
    }
}
