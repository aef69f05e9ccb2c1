//! Reading a lesson from its text. This finds all that is wrong with it as a text, and solves nothing.

use super::definition::Lesson;
use super::key::Key;
use super::limits;
use super::section::Section;
use super::text::Text;
use crate::error::Error;
use crate::teach::course::LESSONS;

impl Lesson {
    /// The lesson at this index of the course, from 0.
    pub fn numbered(index: usize) -> Result<Self, Error> {
        let number = index + 1;
        let Some(file) = LESSONS.get(index) else {
            return Err(Error::invalid(format!("there is no lesson {number}; there are {}", LESSONS.len())));
        };
        Self::read(file.text).map_err(|error| error.within(format!("lesson {number}")))
    }

    pub fn read(file: &str) -> Result<Self, Error> {
        limits::check_bytes(file.len())?;
        let mut reader = Reader::default();
        for (index, line) in file.lines().enumerate() {
            reader.read_line(index, line).map_err(|error| error.on_line(index))?;
        }
        reader.into_lesson()
    }

    /// What can be told even of a text that is no lesson yet.
    pub fn title_in(file: &str) -> Option<&str> {
        file.lines().find_map(|line| after_marks(line, "#")).map(str::trim).filter(|title| !title.is_empty())
    }
}

#[derive(Default)]
struct Reader {
    title: Option<Text>,
    /// The lines before the first step give the summary, and the scene that every step starts from.
    opening: Section,
    steps: Vec<Section>,
    /// Within a block of code, no line is a heading or has a key.
    is_in_code: bool,
    notices: Vec<String>,
}

impl Reader {
    fn read_line(&mut self, index: usize, line: &str) -> Result<(), Error> {
        let is_fence = line.starts_with("```") && !line.trim_start_matches('`').contains('`');
        self.is_in_code ^= is_fence;
        if self.is_in_code {
            return self.section().add_prose(index, line);
        }
        if let Some(title) = after_marks(line, "#") {
            self.read_title(heading(index, title)?)
        } else if let Some(title) = after_marks(line, "##") {
            self.steps.push(self.opening.step_under(heading(index, title)?));
            limits::check_count(self.steps.len(), limits::STEPS, "steps")
        } else if let Some((key, value)) = Key::of_line(line) {
            if self.steps.is_empty() && key != Key::Scene {
                return Err(Error::invalid(format!("{}: belongs in a step, under a ## heading", key.name())));
            }
            self.section().add_keyed(key, Text::new(index, value))
        } else {
            if !self.section().is_within_a_sentence(index) {
                self.notices.extend(Key::resembling(line).map(|key| doubt(index, key)));
            }
            self.section().add_prose(index, line)
        }
    }

    fn read_title(&mut self, title: Text) -> Result<(), Error> {
        match self.title.replace(title) {
            Some(_) => Err(Error::invalid("the lesson has a title already; a step begins with ##")),
            None => Ok(()),
        }
    }

    fn section(&mut self) -> &mut Section {
        self.steps.last_mut().unwrap_or(&mut self.opening)
    }

    fn into_lesson(self) -> Result<Lesson, Error> {
        let Some(title) = self.title else {
            return Err(Error::invalid("a lesson begins with its title, as in “# Two machines”").on_line(0));
        };
        if self.is_in_code {
            let section = self.steps.last().unwrap_or(&self.opening);
            return Err(section.title.fault("a block of code begins below here, and no ``` ends it"));
        }
        if self.steps.is_empty() {
            return Err(
                title.fault("the lesson has no step; each begins with a line such as “## Warming up”")
            );
        }
        Ok(Lesson {
            title: title.to_string(),
            summary: self.opening.prose().split_whitespace().collect::<Vec<_>>().join(" "),
            steps: self.steps.into_iter().map(Section::into_step).collect::<Result<_, _>>()?,
            notices: self.notices,
        })
    }
}

/// Word processors put other kinds of space after the marks of a heading.
pub(super) fn after_marks<'a>(line: &'a str, marks: &str) -> Option<&'a str> {
    line.strip_prefix(marks)?.strip_prefix(char::is_whitespace)
}

fn heading(index: usize, title: &str) -> Result<Text, Error> {
    limits::check_count(title.chars().count(), limits::TITLE, "characters in this heading")?;
    Ok(Text::new(index, title.trim()))
}

fn doubt(index: usize, key: Key) -> String {
    let key = key.name();
    format!("line {} is shown as text. If it is meant as a {key} line, begin it with “{key}: ”", index + 1)
}
