//! What each format says about itself.

use super::subject::Subject;
use crate::error::Error;
use crate::model::Instance;

pub struct Format {
    /// On the command line.
    pub name: &'static str,
    pub content: Content,
    /// On the page's button.
    pub title: &'static str,
    /// The name of the file that the page saves.
    pub file: &'static str,
    pub media_type: &'static str,
    pub write: fn(&Subject<'_>) -> Result<String, Error>,
    /// What the user should be told along with the file.
    pub caveat: fn(&Instance) -> Option<String>,
}

/// What a format shows, and so what has to be solved for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// The schedule that is shown and the one that it is compared with.
    Chart,
    /// The instance alone, for which nothing is solved.
    Instance,
    /// The schedule that is shown.
    Schedule,
    /// The results of all solvers.
    Solvers,
}
