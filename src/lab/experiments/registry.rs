//! Makes one type of each sort out of the experiments' own, for code that serves them all.

/// Declares each experiment's module, and the enums `Experiment`, `AnyPlan` and `AnyMeasurement`, which
/// have a variant for each.
macro_rules! experiments {
    ($($name:ident in $module:ident,)*) => {
        use $crate::error::Error;
        use $crate::lab::about::About;
        use $crate::lab::plan::{Plan, Trial};
        use $crate::lab::report::Report;
        use $crate::lab::values::Values;
        use $crate::model::Instance;
        use $crate::scene::Scene;

        $(pub mod $module;)*

        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Experiment {
            $($name,)*
        }

        impl Experiment {
            pub const ALL: &[Self] = &[$(Self::$name),*];

            pub fn about(self) -> &'static About {
                match self {
                    $(Self::$name => &$module::ABOUT,)*
                }
            }
        }

        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        pub enum AnyMeasurement {
            $($name($module::Measurement),)*
        }

        /// A trial of any experiment. This is what a worker sends to the page.
        pub type AnyTrial = Trial<AnyMeasurement>;

        impl AnyTrial {
            $(
                /// The trial with its own type, if it is of this experiment.
                fn $module(&self) -> Option<Trial<$module::Measurement>> {
                    match &self.measurement {
                        AnyMeasurement::$name(own) => {
                            Some(Trial { number: self.number, measurement: own.clone() })
                        }
                        _ => None,
                    }
                }
            )*
        }

        /// The plan of any experiment. Its methods are those of [`Plan`].
        pub enum AnyPlan {
            $($name($module::$name),)*
        }

        impl AnyPlan {
            pub(super) fn new(
                experiment: Experiment,
                values: &Values,
                instance: Option<&Instance>,
            ) -> Result<Self, Error> {
                match experiment {
                    $(Experiment::$name => Plan::new(values, instance).map(Self::$name),)*
                }
            }

            pub fn trial_count(&self) -> u32 {
                match self {
                    $(Self::$name(plan) => plan.trial_count(),)*
                }
            }

            pub fn batch_size(&self) -> u32 {
                match self {
                    $(Self::$name(plan) => plan.batch_size(),)*
                }
            }

            pub fn run(&self, number: u32) -> Result<AnyTrial, Error> {
                let measurement = match self {
                    $(Self::$name(plan) => AnyMeasurement::$name(plan.measure(number)?),)*
                };
                Ok(Trial { number, measurement })
            }

            pub fn report(&self, trials: &[AnyTrial]) -> Report {
                match self {
                    $(Self::$name(plan) => {
                        let own: Vec<_> = trials.iter().filter_map(AnyTrial::$module).collect();
                        plan.report(&own)
                    })*
                }
            }

            pub fn csv(&self, trials: &[AnyTrial], dialect: $crate::format::csv::Dialect) -> String {
                match self {
                    $(Self::$name(plan) => {
                        let own: Vec<_> = trials.iter().filter_map(AnyTrial::$module).collect();
                        plan.csv(&own, dialect)
                    })*
                }
            }

            pub fn scene(&self, trial: &AnyTrial) -> Result<Scene, Error> {
                let foreign = || Error::invalid("the trial is of another experiment");
                match self {
                    $(Self::$name(plan) => plan.scene(&trial.$module().ok_or_else(foreign)?),)*
                }
            }

            pub fn exhibit(&self) -> Option<Scene> {
                match self {
                    $(Self::$name(plan) => plan.exhibit(),)*
                }
            }
        }
    };
}
pub(super) use experiments;
