//! The macro that turns the list of solvers in `mod.rs` into their modules and the `Solver` enum.

macro_rules! solvers {
    ($($(#[$doc:meta])* $variant:ident in $module:ident as $name:literal,)*) => {
        $(pub(crate) mod $module;)*

        /// A way to schedule an instance. It parses from its [name](Solver::name).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Solver {
            $($(#[$doc])* $variant,)*
        }

        impl Solver {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name on the command line, in links and in results, such as `wlrl`.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }

            pub(crate) fn about(self) -> &'static about::About {
                match self {
                    $(Self::$variant => &$module::ABOUT,)*
                }
            }

            fn run(self, run: &mut run::Run<'_>) -> Result<found::Found, $crate::error::Error> {
                match self {
                    $(Self::$variant => $module::run(run),)*
                }
            }
        }
    };
}

pub(super) use solvers;
