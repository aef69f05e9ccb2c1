//! Things that users choose by name, such as solvers and formats.

use super::words::{listed, quoted};
use crate::error::Error;

/// Letter case does not matter, and `_` stands for `-`. The error lists the choices.
pub fn find<T: Copy>(
    what: &str,
    name: &str,
    choices: &[T],
    name_of: fn(T) -> &'static str,
) -> Result<T, Error> {
    let wanted = name.replace('_', "-");
    if let Some(&found) = choices.iter().find(|&&choice| name_of(choice).eq_ignore_ascii_case(&wanted)) {
        return Ok(found);
    }
    let names: Vec<&str> = choices.iter().copied().map(name_of).collect();
    Err(Error::invalid(format!("there is no {what} {}; choose {}", quoted(name), listed(&names, "or"))))
}

/// Declares a module for each file that is named, and a list of the one constant that each of them has.
macro_rules! register {
    ($(#[$doc:meta])* $list:ident: $kind:ty = $constant:ident of $($module:ident,)*) => {
        $(pub mod $module;)*

        $(#[$doc])*
        pub const $list: &[&$kind] = &[$(&$module::$constant),*];
    };
}
pub(crate) use register;
