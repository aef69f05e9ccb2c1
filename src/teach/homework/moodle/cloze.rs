//! A question's answers as Moodle takes them, and as a field in the text of a cloze question.

use super::html;
use crate::chart::svg::escaped;
use crate::teach::exercise::{Key, Question};
use crate::text::words::joined;

/// Moodle takes the first answer that matches, and this one matches any number.
const ANY_NUMBER: &str = "*";

/// Its texts are HTML.
pub struct Answer {
    pub text: String,
    pub is_right: bool,
    pub feedback: String,
}

/// The right one has no feedback of its own, since the worked solution is the question's general feedback.
pub fn answers(question: &Question) -> Vec<Answer> {
    let right = |text: String| Answer { text, is_right: true, feedback: String::new() };
    let wrong =
        |text: String, advice: &str| Answer { text, is_right: false, feedback: html::from_markup(advice) };
    let mut answers = Vec::new();
    match &question.key {
        Key::Number { right: number, slips } => {
            answers.push(right(number.to_string()));
            answers.extend(slips.iter().map(|(number, fault)| wrong(number.to_string(), &fault.advice)));
            answers.push(wrong(ANY_NUMBER.into(), &question.hint));
        }
        Key::Choices(choices) => {
            for (choice, fault) in choices {
                answers.push(match fault {
                    None => right(escaped(choice.text)),
                    Some(fault) => wrong(escaped(choice.text), &fault.advice),
                });
            }
        }
    }
    answers
}

/// Such as `{1:NUMERICAL:=-6~6#The sign is wrong.~*#Use the formula.}`. Without a tolerance, a number must be exact.
pub fn field(question: &Question) -> String {
    let form = match question.key {
        Key::Number { .. } => "NUMERICAL",
        Key::Choices(_) => "MULTICHOICE",
    };
    let alternative = |Answer { text, is_right, feedback }: Answer| {
        if is_right {
            format!("={}", guarded(&text))
        } else {
            format!("{}#{}", guarded(&text), guarded(&feedback))
        }
    };
    format!("{{1:{form}:{}}}", joined(answers(question).into_iter().map(alternative), "~"))
}

/// Hides the signs that would end a part of a field. Moodle decodes each part's entities once.
pub(super) fn guarded(html: &str) -> String {
    let mut text = String::new();
    for character in html.chars() {
        match character {
            '&' | '#' | '~' | '}' | '\\' => text += &format!("&#{};", u32::from(character)),
            _ => text.push(character),
        }
    }
    text
}
