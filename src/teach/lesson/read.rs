//! Reading a lesson from its text file.

use super::definition::{Challenge, Lesson, Step, overlaid};
use super::goal::Goal;
use super::question::{Answer, Choice, Question};
use super::tool::Tool;
use crate::error::Error;
use crate::format::link::Fields;
use crate::scene::Source;
use crate::teach::course::LESSONS;
use crate::text::number;
use crate::text::words::quoted;

impl Lesson {
    /// The lesson at this index of the course, from 0.
    pub fn numbered(index: usize) -> Result<Self, Error> {
        let number = index + 1;
        let Some(file) = LESSONS.get(index) else {
            return Err(Error::invalid(format!("there is no lesson {number}; there are {}", LESSONS.len())));
        };
        read_lesson(file).map_err(|error| error.within(format!("lesson {number}")))
    }
}

fn read_lesson(file: &'static str) -> Result<Lesson, Error> {
    // The lines before the first step give the title, the summary, and the scene that every step starts from.
    let mut opening = Section::default();
    let mut sections: Vec<Section> = Vec::new();
    for (index, line) in file.lines().enumerate() {
        if let Some(title) = line.strip_prefix("# ") {
            opening.title = title;
        } else if let Some(title) = line.strip_prefix("## ") {
            sections.push(Section { title, fields: opening.fields.clone(), ..Section::default() });
        } else {
            let section = sections.last_mut().unwrap_or(&mut opening);
            section.read_line(line).map_err(|error| error.on_line(index))?;
        }
    }
    Ok(Lesson {
        title: opening.title,
        summary: opening.paragraphs().join(" "),
        steps: sections.into_iter().map(Section::into_step).collect::<Result<_, _>>()?,
    })
}

/// The lines under one heading, sorted by their keys.
#[derive(Default)]
struct Section {
    title: &'static str,
    /// The lines without a key, with the blank ones between paragraphs.
    prose: Vec<&'static str>,
    fields: Fields,
    tools: Vec<Tool>,
    sources: Vec<Source>,

    instruction: Option<&'static str>,
    goal: Option<Goal>,
    solution: Option<&'static str>,
    conclusion: Option<&'static str>,

    question: Option<&'static str>,
    answer: Option<&'static str>,
    hint: Option<&'static str>,
    why: Option<&'static str>,
    choices: Vec<Choice>,
}

impl Section {
    fn read_line(&mut self, line: &'static str) -> Result<(), Error> {
        let Some((key, value)) = line.split_once(": ") else {
            self.prose.push(line);
            return Ok(());
        };
        match key {
            "scene" => self.fields = overlaid(&self.fields, value)?,
            "tools" => self.tools = number::list(value).map(str::parse).collect::<Result<_, _>>()?,
            "switch" => self.sources = number::list(value).map(str::parse).collect::<Result<_, _>>()?,
            "try" => self.instruction = Some(value),
            "goal" => self.goal = Some(Goal::read(value)?),
            "show" => self.solution = Some(value),
            "done" => self.conclusion = Some(value),
            "ask" => self.question = Some(value),
            "answer" => self.answer = Some(value),
            "hint" => self.hint = Some(value),
            "why" => self.why = Some(value),
            "right" => self.choices.push(Choice { text: value, fault: None }),
            "wrong" => {
                let (text, fault) = value.split_once(" | ").unwrap_or((value, ""));
                self.choices.push(Choice { text, fault: Some(fault) });
            }
            // A sentence may have a colon too.
            _ => self.prose.push(line),
        }
        Ok(())
    }

    fn into_step(self) -> Result<Step, Error> {
        Ok(Step {
            title: self.title,
            paragraphs: self.paragraphs(),
            challenge: self.challenge()?,
            question: self.question()?,
            fields: self.fields,
            tools: self.tools,
            sources: self.sources,
        })
    }

    fn paragraphs(&self) -> Vec<String> {
        self.prose
            .split(|line| line.is_empty())
            .filter(|lines| !lines.is_empty())
            .map(|lines| lines.join(" "))
            .collect()
    }

    fn challenge(&self) -> Result<Option<Challenge>, Error> {
        let Some(instruction) = self.instruction else {
            return Ok(None);
        };
        Ok(Some(Challenge {
            instruction,
            goal: self.goal.clone().ok_or_else(|| self.lacks("goal"))?,
            solution: self.solution,
            conclusion: self.conclusion.ok_or_else(|| self.lacks("done"))?,
        }))
    }

    fn question(&self) -> Result<Option<Question>, Error> {
        let Some(text) = self.question else {
            return Ok(None);
        };
        let answer = if self.choices.is_empty() {
            Answer::Number {
                term: self.answer.ok_or_else(|| self.lacks("answer"))?,
                hint: self.hint.ok_or_else(|| self.lacks("hint"))?,
            }
        } else {
            Answer::Choices(self.choices.clone())
        };
        let why = self.why.ok_or_else(|| self.lacks("why"))?;
        Ok(Some(Question { text, answer, why }))
    }

    fn lacks(&self, key: &str) -> Error {
        Error::invalid(format!("the step {} has no {key}: line", quoted(self.title)))
    }
}
