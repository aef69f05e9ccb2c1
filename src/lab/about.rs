//! What an experiment says about itself before it runs.

use super::setting::Setting;
use super::values::Values;
use crate::error::Error;

pub struct About {
    /// What links call the experiment.
    pub name: &'static str,
    pub title: &'static str,
    /// In the lessons' markup.
    pub description: &'static str,
    /// In the order of the page's form and of a link's fields.
    pub settings: &'static [&'static Setting],
    /// Whether it is about the instance that is open in the workbench.
    pub takes_instance: bool,
    pub follow: Option<Follow>,
}

/// Adjusts the settings that depend on the one that has just changed.
pub type Follow = fn(&mut Values, changed: &Setting) -> Result<(), Error>;
