//! An experiment with a value for each of its settings. This is what a link to the Lab holds.

use super::experiments::{AnyPlan, Experiment};
use super::setting::Setting;
use super::values::Values;
use crate::error::Error;
use crate::format::link::{self, Fields};
use crate::model::Instance;
use crate::text::names;

/// Every value is valid for its setting.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    experiment: Experiment,
    values: Values,
    /// For an experiment that takes an instance.
    pub instance: Option<Instance>,
}

/// The Lab opens on its first experiment.
impl Default for Settings {
    fn default() -> Self {
        Self::new(Experiment::ALL[0])
    }
}

impl Settings {
    pub fn new(experiment: Experiment) -> Self {
        Self { experiment, values: Values::usual(experiment.about().settings), instance: None }
    }

    pub fn experiment(&self) -> Experiment {
        self.experiment
    }

    pub fn values(&self) -> &Values {
        &self.values
    }

    pub fn text(&self, setting: &Setting) -> &str {
        self.values.text(setting)
    }

    /// Changes a setting, and those that follow it.
    pub fn change(&mut self, setting: &Setting, text: &str) -> Result<(), Error> {
        self.values.set_text(setting, text)?;
        if let Some(follow) = self.experiment.about().follow {
            follow(&mut self.values, setting)?;
        }
        Ok(())
    }

    /// Fails if the experiment cannot run as it is set, such as on an instance that is too large for it.
    pub fn plan(&self) -> Result<AnyPlan, Error> {
        AnyPlan::new(self.experiment, &self.values, self.instance.as_ref())
    }

    pub fn fields(&self) -> Fields {
        let about = self.experiment.about();
        let mut fields = Fields::default();
        fields.set("lab", about.name);
        for setting in about.settings {
            fields.set(setting.key, self.text(setting));
        }
        if let Some(instance) = &self.instance {
            link::instance::write(instance, &mut fields);
        }
        fields
    }

    pub fn read(fields: &mut Fields) -> Result<Self, Error> {
        let mut settings = fields.read("lab", Self::of_experiment_named)?.unwrap_or_default();
        let about = settings.experiment.about();
        for setting in about.settings {
            fields.read(setting.key, |text| settings.change(setting, text))?;
        }
        if about.takes_instance && fields.has("L") {
            settings.instance = Some(link::instance::read(fields)?.value);
        }
        Ok(settings)
    }

    fn of_experiment_named(name: &str) -> Result<Self, Error> {
        if name.is_empty() {
            return Ok(Self::default());
        }
        names::find("experiment", name, Experiment::ALL, |experiment| experiment.about().name).map(Self::new)
    }
}
