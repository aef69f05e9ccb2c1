//! Reading a lesson from its text file.

use super::definition::{Challenge, Lesson, Step};
use super::draw::Draw;
use super::goal::Goal;
use super::question::{Answer, Choice, Question, Slip, Truth};
use super::scenes::overlaid;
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
        Self::read(file.text).map_err(|error| error.within(format!("lesson {number}")))
    }

    pub fn read(file: &str) -> Result<Self, Error> {
        // The lines before the first step give the title, the summary, and the scene that every step starts from.
        let mut opening = Section::default();
        let mut sections: Vec<Section<'_>> = Vec::new();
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
        Ok(Self {
            title: opening.title.into(),
            summary: opening.paragraphs().join(" "),
            steps: sections.into_iter().map(Section::into_step).collect::<Result<_, _>>()?,
        })
    }
}

/// The lines under one heading, sorted by their keys.
#[derive(Default)]
struct Section<'a> {
    title: &'a str,
    /// The lines without a key, with the blank ones between paragraphs.
    prose: Vec<&'a str>,
    fields: Fields,
    draw: Option<Draw>,
    condition: Option<Goal>,
    tools: Vec<Tool>,
    sources: Vec<Source>,

    instruction: Option<&'a str>,
    goal: Option<Goal>,
    solution: Option<&'a str>,
    conclusion: Option<&'a str>,

    earlier_questions: Vec<QuestionLines<'a>>,
    question: QuestionLines<'a>,
}

#[derive(Default)]
struct QuestionLines<'a> {
    text: Option<&'a str>,
    answer: Option<&'a str>,
    hint: Option<&'a str>,
    why: Option<&'a str>,
    look: &'a str,
    then: &'a str,
    slips: Vec<Slip>,
    choices: Vec<Choice>,
}

impl<'a> Section<'a> {
    fn read_line(&mut self, line: &'a str) -> Result<(), Error> {
        let Some((key, value)) = line.split_once(": ") else {
            self.prose.push(line);
            return Ok(());
        };
        if key == "ask" && self.question.text.is_some() {
            self.earlier_questions.push(std::mem::take(&mut self.question));
        }
        match key {
            "scene" => self.fields = overlaid(&self.fields, value)?,
            "draw" => self.draw = Some(Draw::read(value)?),
            "where" => self.condition = Some(Goal::read(value)?),
            "tools" => self.tools = number::list(value).map(str::parse).collect::<Result<_, _>>()?,
            "switch" => self.sources = number::list(value).map(str::parse).collect::<Result<_, _>>()?,
            "try" => self.instruction = Some(value),
            "goal" => self.goal = Some(Goal::read(value)?),
            "show" => self.solution = Some(value),
            "done" => self.conclusion = Some(value),
            // A sentence may have a colon too.
            _ if !self.question.takes(key, value) => self.prose.push(line),
            _ => {}
        }
        Ok(())
    }

    fn into_step(self) -> Result<Step, Error> {
        let lacks = |key: &str| Error::invalid(format!("the step {} has no {key}: line", quoted(self.title)));
        let paragraphs = self.paragraphs();
        let challenge = match self.instruction {
            Some(instruction) => Some(Challenge {
                instruction: instruction.into(),
                goal: self.goal.ok_or_else(|| lacks("goal"))?,
                solution: self.solution.map(String::from),
                conclusion: self.conclusion.ok_or_else(|| lacks("done"))?.into(),
            }),
            None => None,
        };
        let asked =
            self.earlier_questions.into_iter().chain([self.question]).filter(|lines| lines.text.is_some());
        Ok(Step {
            title: self.title.into(),
            paragraphs,
            challenge,
            questions: asked.map(|lines| lines.into_question(lacks)).collect::<Result<_, _>>()?,
            fields: self.fields,
            draw: self.draw.map(|draw| draw.with_condition(self.condition)),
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
}

impl<'a> QuestionLines<'a> {
    /// Says whether the line is one of a question's.
    fn takes(&mut self, key: &str, value: &'a str) -> bool {
        let (first, rest) = parted(value);
        match key {
            "ask" => self.text = Some(value),
            "answer" => self.answer = Some(value),
            "hint" => self.hint = Some(value),
            "why" => self.why = Some(value),
            "look" => self.look = value,
            "then" => self.then = value,
            "slip" => self.slips.push(Slip { term: first.into(), diagnosis: rest.into() }),
            "right" => {
                self.choices.push(Choice { text: value.into(), truth: Truth::Right, fault: String::new() })
            }
            "wrong" => {
                self.choices.push(Choice { text: first.into(), truth: Truth::Wrong, fault: rest.into() })
            }
            "option" => {
                let (text, fault) = parted(rest);
                let truth = Truth::Keyed { term: String::new(), key: first.into() };
                self.choices.push(Choice { text: text.into(), truth, fault: fault.into() });
            }
            _ => return false,
        }
        true
    }

    fn into_question(mut self, lacks: impl Fn(&str) -> Error) -> Result<Question, Error> {
        let required = |line: Option<&str>, key: &str| line.map(String::from).ok_or_else(|| lacks(key));
        for choice in &mut self.choices {
            if let Truth::Keyed { term, .. } = &mut choice.truth {
                *term = required(self.answer, "answer")?;
            }
        }
        let answer = if self.choices.is_empty() {
            Answer::Number {
                term: required(self.answer, "answer")?,
                slips: self.slips,
                hint: required(self.hint, "hint")?,
            }
        } else {
            Answer::Choices(self.choices)
        };
        let [text, why] = [required(self.text, "ask")?, required(self.why, "why")?];
        Ok(Question { text, answer, why, look: self.look.into(), then: self.then.into() })
    }
}

/// What stands before a line's first bar, and what follows it.
fn parted(value: &str) -> (&str, &str) {
    value.split_once(" | ").unwrap_or((value, ""))
}
