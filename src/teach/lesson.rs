//! A lesson, read from its text file.

use super::facts::Facts;
use super::{LESSONS, Verdict};
use crate::error::Error;
use crate::format::link::Fields;
use crate::scene::{Scene, Source};
use crate::text::{names, number};

/// What a step puts under its chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Editor,
    Views,
    Sequence,
    Selection,
    Time,
    States,
    Interruptions,
    Epsilon,
    Dummies,
    Partition,
    ThreePartition,
    Runs,
    Policies,
}

const TOOLS: [(&str, Tool); 13] = [
    ("editor", Tool::Editor),
    ("views", Tool::Views),
    ("sequence", Tool::Sequence),
    ("selection", Tool::Selection),
    ("time", Tool::Time),
    ("states", Tool::States),
    ("interruptions", Tool::Interruptions),
    ("epsilon", Tool::Epsilon),
    ("dummies", Tool::Dummies),
    ("partition", Tool::Partition),
    ("3-partition", Tool::ThreePartition),
    ("runs", Tool::Runs),
    ("policies", Tool::Policies),
];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    pub title: &'static str,
    pub summary: String,
    pub steps: Vec<Step>,
}

/// Its texts are in the markup, with facts still to be filled in.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    pub title: &'static str,
    pub paragraphs: Vec<String>,
    fields: Fields,
    pub tools: Vec<Tool>,
    /// The schedules that the reader can switch between.
    pub sources: Vec<Source>,
    /// What to do; when that counts as done; fields that would do it; and what to say then.
    pub task: &'static str,
    pub goal: &'static str,
    pub solution: &'static str,
    pub done: &'static str,
    pub question: Option<Question>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Question {
    pub text: &'static str,
    /// A number, as a fact. Empty if there are choices.
    pub answer: &'static str,
    /// Each with what is wrong with it, unless it is right.
    pub choices: Vec<(&'static str, Option<&'static str>)>,
    hint: &'static str,
    why: &'static str,
}

impl Lesson {
    /// From 0.
    pub fn numbered(index: usize) -> Result<Self, Error> {
        let text = LESSONS.get(index).ok_or_else(|| {
            Error::invalid(format!("there is no lesson {}; there are {}", index + 1, LESSONS.len()))
        })?;
        // The lines before the first step make the summary, and the scene that every step starts from.
        let (mut lesson, mut steps) = (Self::default(), vec![Step::default()]);
        for (line, text) in text.lines().enumerate() {
            if let Some(title) = text.strip_prefix("# ") {
                lesson.title = title;
            } else if let Some(title) = text.strip_prefix("## ") {
                steps.push(Step { title, fields: steps[0].fields.clone(), ..Step::default() });
            } else if let Some(step) = steps.last_mut() {
                step.read_line(text)
                    .map_err(|error| error.within(format!("lesson {}, line {}", index + 1, line + 1)))?;
            }
        }
        steps.iter_mut().for_each(|step| step.paragraphs.retain(|paragraph| !paragraph.is_empty()));
        lesson.summary = steps.remove(0).paragraphs.join(" ");
        Ok(Self { steps, ..lesson })
    }
}

impl Step {
    fn read_line(&mut self, line: &'static str) -> Result<(), Error> {
        let (key, value) = line.split_once(": ").unwrap_or(("", line));
        match key {
            "scene" => self.fields = self.overlaid(value)?,
            "tools" => self.tools = number::list(value).map(tool).collect::<Result<_, _>>()?,
            "switch" => self.sources = number::list(value).map(str::parse).collect::<Result<_, _>>()?,
            "try" => self.task = value,
            "goal" => self.goal = value,
            "show" => self.solution = value,
            "done" => self.done = value,
            "ask" => self.question.get_or_insert_default().text = value,
            "answer" => self.question.get_or_insert_default().answer = value,
            "hint" => self.question.get_or_insert_default().hint = value,
            "why" => self.question.get_or_insert_default().why = value,
            "right" => self.question.get_or_insert_default().choices.push((value, None)),
            "wrong" => {
                let (choice, fault) = value.split_once(" | ").unwrap_or((value, ""));
                self.question.get_or_insert_default().choices.push((choice, Some(fault)));
            }
            _ => match self.paragraphs.last_mut() {
                Some(last) if !line.is_empty() && !last.is_empty() => *last += &format!(" {line}"),
                _ => self.paragraphs.push(line.into()),
            },
        }
        Ok(())
    }

    /// Fields that begin with `m=` are a whole scene. Others change the one so far.
    fn overlaid(&self, text: &str) -> Result<Fields, Error> {
        let mut fields = if text.starts_with("m=") { Fields::default() } else { self.fields.clone() };
        fields.overlay(text.parse()?);
        Ok(fields)
    }

    /// The scene that the step opens with, changed by these fields.
    pub fn scene(&self, changes: &str) -> Result<Scene, Error> {
        let mut fields = self.overlaid(changes)?;
        let scene = Scene::read(&mut fields)?.value;
        fields.finish().map(|()| scene)
    }
}

fn tool(name: &str) -> Result<Tool, Error> {
    names::find("tool", name, &TOOLS, |(name, _)| name).map(|(_, tool)| tool)
}

impl Question {
    /// `given` is a number, or the index of a choice.
    pub fn check(&self, given: &str, facts: &Facts<'_>) -> Verdict {
        let (right, wrong) =
            (|| Verdict::Right(facts.fill(self.why)), |why: &str| Verdict::Wrong(facts.fill(why)));
        if !self.choices.is_empty() {
            return match given.parse().ok().and_then(|index: usize| self.choices.get(index)) {
                Some((_, fault)) => fault.map_or_else(right, wrong),
                None => wrong("Choose one of the answers."),
            };
        }
        match [given, &facts.fill(self.answer)].map(|text| number::decimal(text, "the answer")) {
            [Err(error), _] => Verdict::Wrong(crate::text::words::sentence(error).replace(['$', '*'], "")),
            [given, expected] if given == expected => right(),
            _ => wrong(self.hint),
        }
    }
}
