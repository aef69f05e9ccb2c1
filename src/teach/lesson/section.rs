//! The lines under one heading, sorted by their keys.

use std::str::FromStr;

use super::definition::{Challenge, Step};
use super::draw::Draw;
use super::goal::Goal;
use super::key::Key;
use super::limits;
use super::question_lines::{QuestionLines, set_once};
use super::scenes::overlaid;
use super::text::Text;
use super::tool::Tool;
use crate::error::Error;
use crate::format::link::Fields;
use crate::scene::Source;
use crate::teach::facts::template;
use crate::text::number;
use crate::text::words::quoted;

#[derive(Default)]
pub struct Section {
    pub title: Text,
    /// From the line under the title. A line with a key leaves a blank one, so that each keeps its place.
    prose: Vec<String>,
    characters: usize,
    facts: usize,

    fields: Fields,
    /// The last line that changed the fields.
    scene_line: Option<usize>,
    draw: Option<Draw>,
    condition: Option<Goal>,
    tools: Vec<Tool>,
    sources: Vec<Source>,

    instruction: Option<Text>,
    goal: Option<Goal>,
    solution: Option<Text>,
    conclusion: Option<Text>,

    questions: Vec<QuestionLines>,
}

impl Section {
    /// A step starts from the scene of the lesson's opening.
    pub fn step_under(&self, title: Text) -> Self {
        Self { title, fields: self.fields.clone(), scene_line: self.scene_line, ..Self::default() }
    }

    pub fn add_prose(&mut self, index: usize, line: &str) -> Result<(), Error> {
        self.characters += line.chars().count();
        limits::check_count(self.characters, limits::CHARACTERS, "characters under this heading")?;
        self.count_facts(line)?;
        self.prose.resize(index.saturating_sub(self.title.line + 1).max(self.prose.len()), String::new());
        self.prose.push(line.into());
        Ok(())
    }

    /// Whether this line goes on where the one above it broke off.
    pub fn is_within_a_sentence(&self, index: usize) -> bool {
        let is_next = self.title.line + 1 + self.prose.len() == index;
        is_next
            && self.prose.last().is_some_and(|line| line.ends_with(|c: char| c.is_alphanumeric() || c == ','))
    }

    pub fn add_keyed(&mut self, key: Key, value: Text) -> Result<(), Error> {
        if !key.holds_fields() {
            limits::check_count(value.chars().count(), limits::CHARACTERS, "characters in this line")?;
        }
        if key != Key::Scene {
            self.count_facts(&value)?;
        }
        match key {
            Key::Scene => {
                self.fields = overlaid(&self.fields, &value)?;
                self.scene_line = Some(value.line);
            }
            Key::Tools => add_each_once(&mut self.tools, &value)?,
            Key::Switch => add_each_once(&mut self.sources, &value)?,
            Key::Draw => set_once(key, &mut self.draw, Draw::read(&value)?)?,
            Key::Where => set_once(key, &mut self.condition, Goal::read(value)?)?,
            Key::Try => set_once(key, &mut self.instruction, value)?,
            Key::Goal => set_once(key, &mut self.goal, Goal::read(value)?)?,
            Key::Show => set_once(key, &mut self.solution, value)?,
            Key::Done => set_once(key, &mut self.conclusion, value)?,
            _ => self.add_to_question(key, value)?,
        }
        Ok(())
    }

    fn add_to_question(&mut self, key: Key, value: Text) -> Result<(), Error> {
        match self.questions.last_mut() {
            Some(lines) if !(key == Key::Ask && lines.is_asked()) => lines.add(key, value),
            _ => {
                limits::check_count(self.questions.len() + 1, limits::QUESTIONS, "questions in this step")?;
                self.questions.push_mut(QuestionLines::beginning_at(value.line)).add(key, value)
            }
        }
    }

    fn count_facts(&mut self, text: &str) -> Result<(), Error> {
        self.facts += template::count_facts(text)?;
        limits::check_count(self.facts, limits::FACTS, "facts in this step")
    }

    pub fn prose(&self) -> String {
        self.prose.join("\n")
    }

    pub fn into_step(mut self) -> Result<Step, Error> {
        let Some(scene_line) = self.scene_line else {
            let cause = format!("the step {} has no scene: line, nor has the lesson", quoted(&self.title));
            return Err(self.title.fault(cause));
        };
        let step = Step {
            prose: Text::new(self.title.line + 1, self.prose()),
            challenge: self.take_challenge()?,
            draw: self.take_draw()?,
            questions: self
                .questions
                .into_iter()
                .map(QuestionLines::into_question)
                .collect::<Result<_, _>>()?,
            title: self.title,
            fields: self.fields,
            tools: self.tools,
            sources: self.sources,
        };
        let scene = step.scene().map_err(|error| error.on_line(scene_line))?;
        if let Some(solution) = step.challenge.as_ref().and_then(|challenge| challenge.solution.as_ref()) {
            solution.locate(step.scene_with(solution))?;
        }
        if let Some(draw) = &step.draw {
            draw.admit(&scene.instance)?;
        }
        Ok(step)
    }

    fn take_challenge(&mut self) -> Result<Option<Challenge>, Error> {
        let Some(instruction) = self.instruction.take() else {
            let stray = self.goal.as_ref().map(|goal| &goal.text);
            return match stray.or(self.solution.as_ref()).or(self.conclusion.as_ref()) {
                Some(line) => Err(line.fault("this line needs a try: line in its step")),
                None => Ok(None),
            };
        };
        let lacks = |key: Key| instruction.fault(format!("this task has no {}: line", key.name()));
        Ok(Some(Challenge {
            goal: self.goal.take().ok_or_else(|| lacks(Key::Goal))?,
            conclusion: self.conclusion.take().ok_or_else(|| lacks(Key::Done))?,
            solution: self.solution.take(),
            instruction,
        }))
    }

    fn take_draw(&mut self) -> Result<Option<Draw>, Error> {
        match (self.draw.take(), self.condition.take()) {
            (None, Some(condition)) => Err(condition.text.fault("this line needs a draw: line in its step")),
            (Some(draw), _) if self.questions.is_empty() => {
                Err(Error::invalid("an instance is drawn only for a step with an ask: line")
                    .on_line(draw.line))
            }
            (draw, condition) => Ok(draw.map(|draw| draw.with_condition(condition))),
        }
    }
}

fn add_each_once<T: FromStr<Err = Error> + PartialEq>(items: &mut Vec<T>, list: &str) -> Result<(), Error> {
    for name in number::list(list) {
        let item = name.parse()?;
        if !items.contains(&item) {
            items.push(item);
        }
    }
    Ok(())
}
