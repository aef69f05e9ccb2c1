//! Going through a lesson as its reader would: every fact must be known, every goal open at first and then
//! reached, and every question must have one right answer.

use super::definition::{Challenge, Lesson, Step};
use super::goal::Goal;
use super::question::{Answer, Choice, Question, Slip, Truth};
use super::text::Text;
use super::tool::Tool;
use crate::error::Error;
use crate::scene::{Panel, Scene};
use crate::teach::facts::{Allowance, Facts, PlayerPosition, Value};
use crate::teach::markdown;
use crate::text::words::{joined, quoted};

/// A step that draws its instance is checked on so many.
const SEEDS: u32 = 4;
/// A player with more positions is tried at this many, evenly spread.
const MOST_POSITIONS: u64 = 200;

impl Lesson {
    /// Fails at the first fault. What is only doubtful comes back as notices.
    pub fn check(&self) -> Result<Vec<String>, Error> {
        let mut checker = Checker { allowance: Allowance::for_a_check(), notices: self.notices.clone() };
        for step in &self.steps {
            checker.check_step(step)?;
        }
        Ok(checker.notices)
    }
}

struct Checker {
    allowance: Allowance,
    notices: Vec<String>,
}

impl Checker {
    fn check_step(&mut self, step: &Step) -> Result<(), Error> {
        self.note_formatting(&step.prose);
        if let Some(question) = step.questions.first().filter(|_| step.tools.contains(&Tool::Workbench)) {
            let remark = "a question fixes its step’s scene, so this step shows no workbench. To keep that, put \
                          the question in a step of its own";
            self.notices.push(format!("line {}: {remark}", question.text.line + 1));
        }
        if step.questions.is_empty() {
            Facts::within(&self.allowance, &step.scene()?, |facts| check_facts(&step.prose, facts))?;
        }
        if let Some(challenge) = &step.challenge {
            self.check_challenge(step, challenge)?;
        }
        let seeds = if step.draw.is_some() { SEEDS } else { 1 };
        for seed in 0..seeds {
            self.check_questions(step, seed)?;
        }
        Ok(())
    }

    fn note_formatting(&mut self, prose: &Text) {
        for (offset, remark) in markdown::left_out(prose) {
            self.notices.push(format!("line {}: {remark}", prose.line + offset + 1));
        }
    }

    fn check_challenge(&self, step: &Step, challenge: &Challenge) -> Result<(), Error> {
        let goal = &challenge.goal;
        let opening = step.scene()?;
        self.played(step, &opening, opening.step, |facts| {
            check_facts(&challenge.instruction, facts)?;
            if goal.is_reached(facts) {
                let cause = format!("the goal is already met when the step opens{}", values(goal, facts));
                return Err(goal.text.fault(cause));
            }
            Ok(())
        })?;

        let Some(solution) = &challenge.solution else {
            return self.check_playing(step, &opening, challenge);
        };
        let solved = step.scene_with(solution)?;
        self.played(step, &solved, solved.step, |facts| {
            check_facts(&goal.text, facts)?;
            if !goal.is_reached(facts) {
                let line = goal.text.line + 1;
                let cause =
                    format!("the goal in line {line} is not reached by this show:{}", values(goal, facts));
                return Err(solution.fault(cause));
            }
            check_facts(&challenge.conclusion, facts)
        })
    }

    /// Without a `show:` line, the goal must be met somewhere on the player's way.
    fn check_playing(&self, step: &Step, scene: &Scene, challenge: &Challenge) -> Result<(), Error> {
        let goal = &challenge.goal;
        let last = self.last_position(step, scene);
        let stride = last.div_ceil(MOST_POSITIONS).max(1);
        for position in (0..last).step_by(stride as usize).chain([last]) {
            let conclude =
                |facts: &Facts<'_>| goal.is_reached(facts).then(|| check_facts(&challenge.conclusion, facts));
            if let Some(result) = self.played(step, scene, position, conclude) {
                return result;
            }
        }
        self.played(step, scene, last, |facts| check_facts(&goal.text, facts))?;
        Err(goal
            .text
            .fault("the goal is not reached: the step has no show: line, and no tool plays up to it"))
    }

    fn played<T>(&self, step: &Step, scene: &Scene, position: u64, work: impl FnOnce(&Facts<'_>) -> T) -> T {
        let last = self.last_position(step, scene);
        let player = PlayerPosition { current: position.min(last), last };
        Facts::playing(&self.allowance, &Scene { step: position, ..scene.clone() }, player, work)
    }

    /// Of the player that the step's tools bring. Without one it is 0.
    fn last_position(&self, step: &Step, scene: &Scene) -> u64 {
        let panel_of = |tool: &Tool| match tool {
            Tool::Time => Some(Panel::Time),
            Tool::States => Some(Panel::States),
            Tool::Proof | Tool::Interruptions | Tool::Workbench => Some(scene.panel),
            _ => None,
        };
        let Some(panel) = step.tools.iter().find_map(panel_of) else { return 0 };
        Facts::within(&self.allowance, scene, |facts| facts.last_position_of(panel)).unwrap_or(0)
    }

    /// Each part gets the allowance that it has in the page.
    fn check_questions(&mut self, step: &Step, seed: u32) -> Result<(), Error> {
        let opening = match &step.draw {
            None => step.scene()?,
            Some(draw) => {
                let drawn = self.allowance.as_in_the_page(|allowance| step.drawn_scene(seed, allowance))?;
                let lack = || Error::invalid("no drawn instance fits the step’s scene and its where: line");
                drawn.ok_or_else(|| lack().on_line(draw.line))?
            }
        };
        for (part, question) in step.questions.iter().enumerate() {
            let notices = self.allowance.as_in_the_page(|allowance| {
                let posed = step.posed_scene(&opening, part, allowance)?;
                question.answered_scene(&posed, allowance)?;
                Facts::within(allowance, &posed, |facts| {
                    check_facts(&step.prose, facts)?;
                    check_question(question, facts)
                })
            })?;
            // In a drawn instance, a slip may happen to give the right number, or that of another slip.
            if step.draw.is_none() {
                self.notices.extend(notices);
            }
        }
        Ok(())
    }
}

fn check_facts(text: &Text, facts: &Facts<'_>) -> Result<(), Error> {
    for line in text.by_line() {
        line.locate(facts.fill(&line).complete())?;
    }
    Ok(())
}

/// The goal with its facts filled in, if they are known.
fn values(goal: &Goal, facts: &Facts<'_>) -> String {
    facts.fill(&goal.text).complete().map_or(String::new(), |text| format!(" (it reads {})", quoted(&text)))
}

fn check_question(question: &Question, facts: &Facts<'_>) -> Result<Vec<String>, Error> {
    check_facts(&question.text, facts)?;
    check_facts(&question.why, facts)?;
    match &question.answer {
        Answer::Number { term, slips, hint } => {
            check_facts(hint, facts)?;
            check_slips(number_of(term, facts)?, slips, facts)
        }
        Answer::Choices(choices) => check_choices(&question.text, choices, facts),
    }
}

fn number_of(term: &Text, facts: &Facts<'_>) -> Result<Value, Error> {
    match facts.evaluate(term) {
        number @ Value::Number { .. } => Ok(number),
        Value::Word(word) => Err(term.fault(format!("this must give one number, not {}", quoted(&word)))),
        Value::Unknown(reason) => term.locate(Err(reason)),
    }
}

fn check_slips(answer: Value, slips: &[Slip], facts: &Facts<'_>) -> Result<Vec<String>, Error> {
    let mut taken = vec![answer];
    let mut notices = Vec::new();
    for slip in slips {
        check_facts(&slip.diagnosis, facts)?;
        let value = number_of(&slip.term, facts)?;
        if taken.iter().any(|other| other.equals(&value)) {
            let line = slip.term.line + 1;
            notices.push(format!(
                "line {line}: this slip never shows: the answer or an earlier slip is {value} too"
            ));
        }
        taken.push(value);
    }
    Ok(notices)
}

fn check_choices(question: &Text, choices: &[Choice], facts: &Facts<'_>) -> Result<Vec<String>, Error> {
    for choice in choices {
        check_facts(&choice.text, facts)?;
        if let Truth::Keyed { term, .. } = &choice.truth {
            check_facts(term, facts)?;
        }
        if !choice.is_right(facts) {
            check_facts(&choice.fault, facts)?;
        }
    }
    let right = choices.iter().filter(|choice| choice.is_right(facts));
    match right.map(|choice| choice.text.line + 1).collect::<Vec<_>>()[..] {
        [] => Err(question.fault("none of this question’s choices is right")),
        [_] => Ok(Vec::new()),
        ref lines => {
            Ok(vec![format!("lines {}: each of these choices counts as right", joined(lines, ", "))])
        }
    }
}
