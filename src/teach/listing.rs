//! A lecturer's course: a list of the lesson files that lie beside their site.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::lesson::{file, limits};
use crate::error::Error;
use crate::text::words::quoted;

/// The page fetches them all to show their titles.
const MOST_LESSONS: usize = 60;
const LONGEST_PATH: usize = 200;

/// The way from the site's folder to a file in it or below it. It can lead nowhere else.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SitePath(String);

impl SitePath {
    /// A file that is named from this one's folder.
    fn neighbour(&self, path: &str) -> Result<Self, Error> {
        let relative: Self = path.parse()?;
        match self.0.rsplit_once('/') {
            Some((folder, _)) => format!("{folder}/{relative}").parse(),
            None => Ok(relative),
        }
    }
}

impl FromStr for SitePath {
    type Err = Error;

    fn from_str(path: &str) -> Result<Self, Error> {
        let is_plain = |c: char| c.is_alphanumeric() || "-_. ".contains(c);
        let is_name = |part: &str| part.starts_with(char::is_alphanumeric) && part.chars().all(is_plain);
        if path.len() <= LONGEST_PATH && path.split('/').all(is_name) {
            return Ok(Self(path.into()));
        }
        let path = quoted(path);
        Err(Error::invalid(format!("{path} is no file beside this site; name one as in “course/week-1.md”")))
    }
}

impl Display for SitePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    pub title: String,
    /// In Markdown.
    pub introduction: String,
    pub lessons: Vec<SitePath>,
}

impl Listing {
    /// `path` is where the text was found. Each line that names a Markdown file is a lesson.
    pub fn read(path: &SitePath, text: &str) -> Result<Self, Error> {
        let mut listing = Self { title: "Course".into(), introduction: String::new(), lessons: Vec::new() };
        for (index, line) in text.lines().enumerate() {
            listing.read_line(path, line.trim_end()).map_err(|error| error.on_line(index))?;
        }
        if listing.lessons.is_empty() {
            return Err(Error::invalid("it lists no lesson; give each a line such as “- week-1.md”"));
        }
        Ok(listing)
    }

    fn read_line(&mut self, path: &SitePath, line: &str) -> Result<(), Error> {
        if let Some(title) = line.strip_prefix("# ") {
            self.title = title.trim().into();
        } else if file::has_extension(line) {
            self.lessons.push(path.neighbour(line.trim_start_matches(['-', '*', ' ']))?);
        } else {
            self.introduction += line;
            self.introduction.push('\n');
        }
        limits::check_count(self.introduction.len(), limits::CHARACTERS, "characters of text")?;
        limits::check_count(self.lessons.len(), MOST_LESSONS, "lessons")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_cannot_leave_the_sites_folder() {
        let outside = ["../a.md", "a/../../b.md", "/a.md", "//example.org/a.md", "https://example.org/a.md"];
        let disguised =
            ["\\\\example.org\\a.md", "%2e%2e/a.md", "a.md?b", " /a.md", "data:a.md", "a//b.md", ""];
        for path in outside.into_iter().chain(disguised) {
            assert!(path.parse::<SitePath>().is_err(), "{path}");
        }
        assert!("Übung 1/week_2.md".parse::<SitePath>().is_ok());
    }

    #[test]
    fn lessons_are_named_from_the_lists_folder() {
        let path = "or2/course.txt".parse().unwrap();
        let listing = Listing::read(&path, "# OR II\nWelcome.\n- one.md\nmore/two.md\n").unwrap();
        assert_eq!((&*listing.title, &*listing.introduction), ("OR II", "Welcome.\n"));
        assert_eq!(listing.lessons, ["or2/one.md".parse().unwrap(), "or2/more/two.md".parse().unwrap()]);

        let refusal = Listing::read(&path, "one.md\n- https://example.org/two.md").unwrap_err();
        assert_eq!(refusal.place().line, Some(2));
    }
}
