//! Quizzes in [Moodle XML](https://docs.moodle.org/310/en/Moodle_XML_format).

mod base64;
mod cloze;
mod html;
mod picture;
mod question;
mod quiz;
#[cfg(test)]
mod tests;

pub use quiz::{MOST_VARIANTS, Quiz};
