//! One setting of an experiment: what it is called, and which values it takes.

use std::ops::RangeInclusive;

use crate::error::Error;
use crate::text::number;
use crate::text::words::{listed, quoted};

/// An experiment declares each setting with its domain, as in `Setting<Number>`, and so reads a typed value.
/// Forms and links handle text alone, and see a plain `&Setting`.
pub struct Setting<D: ?Sized = dyn Domain> {
    /// What links and flags call the setting.
    pub key: &'static str,
    pub label: &'static str,
    domain: D,
}

pub const SEED: Setting<Number> = Setting::new("seed", "Seed", Number::field(1, 0..=u32::MAX));

/// The values that a setting takes.
pub trait Domain: Sync {
    fn control(&self) -> Control;
    fn usual_text(&self) -> String;
    /// `what` names the setting in the error.
    fn check(&self, text: &str, what: &str) -> Result<(), Error>;
}

/// A domain whose texts stand for values of one type.
pub trait TypedDomain: Domain {
    type Value;

    /// `what` names the setting in the error.
    fn read(&self, text: &str, what: &str) -> Result<Self::Value, Error>;
}

/// How the page asks for a setting.
pub enum Control {
    Number,
    Slider(RangeInclusive<u32>),
    /// Such as `4-8`.
    Range,
    Choice(Vec<Caption>),
}

impl<D> Setting<D> {
    pub const fn new(key: &'static str, label: &'static str, domain: D) -> Self {
        Self { key, label, domain }
    }
}

impl<D: Domain + ?Sized> Setting<D> {
    pub fn control(&self) -> Control {
        self.domain.control()
    }

    pub(super) fn is(&self, other: &Setting) -> bool {
        self.key == other.key
    }

    pub(super) fn usual_text(&self) -> String {
        self.domain.usual_text()
    }

    pub(super) fn check(&self, text: &str) -> Result<(), Error> {
        self.domain.check(text, &self.quoted_label())
    }

    fn quoted_label(&self) -> String {
        format!("“{}”", self.label)
    }
}

impl<D: TypedDomain> Setting<D> {
    pub(super) fn read(&self, text: &str) -> Result<D::Value, Error> {
        self.domain.read(text, &self.quoted_label())
    }
}

/// A whole number.
pub struct Number {
    usual: u32,
    within: RangeInclusive<u32>,
    has_slider: bool,
}

impl Number {
    pub const fn field(usual: u32, within: RangeInclusive<u32>) -> Self {
        Self { usual, within, has_slider: false }
    }

    pub const fn slider(usual: u32, within: RangeInclusive<u32>) -> Self {
        Self { usual, within, has_slider: true }
    }
}

impl Domain for Number {
    fn control(&self) -> Control {
        if self.has_slider { Control::Slider(self.within.clone()) } else { Control::Number }
    }

    fn usual_text(&self) -> String {
        self.usual.to_string()
    }

    fn check(&self, text: &str, what: &str) -> Result<(), Error> {
        self.read(text, what).map(drop)
    }
}

impl TypedDomain for Number {
    type Value = u32;

    fn read(&self, text: &str, what: &str) -> Result<u32, Error> {
        let within = u64::from(*self.within.start())..=u64::from(*self.within.end());
        Ok(number::whole(text, what, within)? as u32)
    }
}

/// The whole numbers from one to another.
pub struct Range {
    pub usual: RangeInclusive<u32>,
    pub within: RangeInclusive<u32>,
}

impl Range {
    pub fn text_of(range: &RangeInclusive<u32>) -> String {
        format!("{}-{}", range.start(), range.end())
    }
}

impl Domain for Range {
    fn control(&self) -> Control {
        Control::Range
    }

    fn usual_text(&self) -> String {
        Self::text_of(&self.usual)
    }

    fn check(&self, text: &str, what: &str) -> Result<(), Error> {
        self.read(text, what).map(drop)
    }
}

impl TypedDomain for Range {
    type Value = RangeInclusive<u32>;

    fn read(&self, text: &str, what: &str) -> Result<Self::Value, Error> {
        number::range(text, what, self.within.clone())
    }
}

/// One of a few choices. The first is the usual one.
pub struct Menu<T: 'static>(pub &'static [Choice<T>]);

pub struct Choice<T> {
    caption: Caption,
    value: T,
}

/// What a choice is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Caption {
    /// In links and flags.
    pub name: &'static str,
    /// In the page.
    pub label: &'static str,
}

impl<T> Choice<T> {
    pub const fn new(name: &'static str, label: &'static str, value: T) -> Self {
        Self { caption: Caption { name, label }, value }
    }
}

impl<T: Copy + Sync> Domain for Menu<T> {
    fn control(&self) -> Control {
        Control::Choice(self.0.iter().map(|choice| choice.caption).collect())
    }

    fn usual_text(&self) -> String {
        self.0[0].caption.name.into()
    }

    fn check(&self, text: &str, what: &str) -> Result<(), Error> {
        self.read(text, what).map(drop)
    }
}

impl<T: Copy + Sync> TypedDomain for Menu<T> {
    type Value = T;

    fn read(&self, text: &str, what: &str) -> Result<T, Error> {
        if let Some(choice) = self.0.iter().find(|choice| choice.caption.name == text) {
            return Ok(choice.value);
        }
        let names: Vec<&str> = self.0.iter().map(|choice| choice.caption.name).collect();
        Err(Error::invalid(format!("{what} must be {}, not {}", listed(&names, "or"), quoted(text))))
    }
}
