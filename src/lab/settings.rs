//! An experiment's settings, kept as the user typed them. They are also the fields of its link.

use std::ops::RangeInclusive;

use super::Experiment;
use crate::error::Error;
use crate::format::link::{self, Fields};
use crate::model::Instance;
use crate::solve::Solver;
use crate::text::number;
use crate::text::words::{listed, quoted};

#[derive(Clone, Copy, Debug)]
pub enum Control {
    /// From the least to the most.
    Number(u32, u32),
    Slider(u32, u32),
    /// Such as `4-8`.
    Range(u32, u32),
    /// Each as its value and its label.
    Choice(&'static [(&'static str, &'static str)]),
}

pub struct Setting {
    pub key: &'static str,
    pub label: &'static str,
    pub usual: &'static str,
    pub control: Control,
}

impl Setting {
    pub const fn new(key: &'static str, label: &'static str, usual: &'static str, control: Control) -> Self {
        Self { key, label, usual, control }
    }

    pub const SEED: Self = Self::new("seed", "Seed", "1", Control::Number(0, u32::MAX));
    pub const RULE: Self = Self::new(
        "rule",
        "Rule",
        "wlrl",
        Control::Choice(&[("wlrl", "WLRL"), ("lrl", "LRL"), ("mrl", "MRL"), ("wlrl-wait", "WLRL, waiting")]),
    );

    /// The numbers that a text stands for. A choice stands for its index.
    fn read(&self, text: &str) -> Result<RangeInclusive<u32>, Error> {
        let what = format!("“{}”", self.label);
        let one = match self.control {
            Control::Range(least, most) => return number::range(text, &what, least..=most),
            Control::Number(least, most) | Control::Slider(least, most) => {
                number::whole(text, &what, least.into()..=most.into())? as u32
            }
            Control::Choice(choices) => {
                choices.iter().position(|(value, _)| *value == text).ok_or_else(|| {
                    let values: Vec<&str> = choices.iter().map(|(value, _)| *value).collect();
                    Error::invalid(format!("{what} must be {}, not {}", listed(&values, "or"), quoted(text)))
                })? as u32
            }
        };
        Ok(one..=one)
    }
}

/// Every value is valid for its setting.
#[derive(Clone)]
pub struct Settings {
    pub experiment: &'static Experiment,
    values: Vec<String>,
    pub instance: Option<Instance>,
}

impl PartialEq for Settings {
    fn eq(&self, other: &Self) -> bool {
        (self.experiment.name, &self.values, &self.instance)
            == (other.experiment.name, &other.values, &other.instance)
    }
}

impl Settings {
    pub fn new(experiment: &'static Experiment) -> Self {
        Self {
            experiment,
            values: experiment.settings.iter().map(|setting| setting.usual.into()).collect(),
            instance: None,
        }
    }

    fn find(&self, key: &str) -> Option<(usize, &'static Setting)> {
        self.experiment.settings.iter().enumerate().find(|(_, setting)| setting.key == key)
    }

    /// Changes a setting, and those that follow it.
    pub fn change(&mut self, key: &str, text: &str) -> Result<(), Error> {
        self.find(key).map(|(_, setting)| setting.read(text)).transpose()?;
        self.set(key, text.trim());
        (self.experiment.follow)(self, key);
        Ok(())
    }

    pub(super) fn set(&mut self, key: &str, value: impl ToString) {
        if let Some((index, _)) = self.find(key) {
            self.values[index] = value.to_string();
        }
    }

    pub fn text(&self, key: &str) -> &str {
        self.find(key).map_or("", |(index, _)| &self.values[index])
    }

    pub(super) fn range(&self, key: &str) -> Result<RangeInclusive<u32>, Error> {
        self.find(key)
            .ok_or_else(|| Error::invalid(format!("there is no setting {key}")))?
            .1
            .read(self.text(key))
    }

    pub(super) fn number(&self, key: &str) -> Result<u32, Error> {
        self.range(key).map(|range| *range.start())
    }

    pub(super) fn rule(&self) -> Result<Solver, Error> {
        self.text("rule").parse()
    }

    pub fn fields(&self) -> Fields {
        let mut fields = Fields::default();
        fields.set("lab", self.experiment.name);
        self.experiment
            .settings
            .iter()
            .zip(&self.values)
            .for_each(|(setting, value)| fields.set(setting.key, value));
        self.instance.iter().for_each(|instance| link::instance::write(instance, &mut fields));
        fields
    }

    pub fn read(fields: &mut Fields) -> Result<Self, Error> {
        let mut settings = Self::new(fields.read("lab", Experiment::named)?.unwrap_or(super::EXPERIMENTS[0]));
        for setting in settings.experiment.settings {
            fields.read(setting.key, |text| settings.change(setting.key, text))?;
        }
        if settings.experiment.takes_instance && fields.has("L") {
            settings.instance = Some(link::instance::read(fields)?.value);
        }
        Ok(settings)
    }
}
