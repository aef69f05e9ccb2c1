//! One exercise as a `<question>`: numerical if it asks for one number, and otherwise cloze.

use super::cloze::{self, Answer};
use super::picture::Picture;
use super::{base64, html};
use crate::chart::svg::escaped;
use crate::model::Instance;
use crate::teach::exercise::{Exercise, Key, Question};
use crate::text::words::counted;

/// Each question has files of its own, so all can use one name.
const CHART_FILE: &str = "chart.svg";

/// The question without its name, which tells whether two variants are the same.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Body {
    form: &'static str,
    xml: String,
}

impl Body {
    pub fn of(exercise: &dyn Exercise) -> Self {
        let closed = exercise.closed();
        let mut text = format!("<p><strong>{}</strong></p>", escaped(&exercise.title()));
        text += &format!("<p>{}</p>{}", html::from_markup(&closed.prompt), jobs_table(exercise.instance()));
        if let Some(table) = exercise.table() {
            text += &html::table(&table.caption, &table.headings, &table.rows);
        }
        let mut files = String::new();
        if let Some(Picture { svg, description }) = Picture::of(exercise) {
            let source = format!("@@PLUGINFILE@@/{CHART_FILE}");
            text += &format!(
                r#"<p><img src="{source}" alt="{}" style="max-width: 100%"></p>"#,
                escaped(&description)
            );
            let content = base64::encode(svg.as_bytes());
            files = format!(r#"<file name="{CHART_FILE}" path="/" encoding="base64">{content}</file>"#);
        }

        let (form, answers) = match &closed.questions[..] {
            [only @ Question { key: Key::Number { .. }, .. }] => {
                text += &format!("<p>{}</p>", html::from_markup(&only.label));
                ("numerical", cloze::answers(only).iter().map(numerical_answer).collect())
            }
            questions => {
                for question in questions {
                    text +=
                        &format!("<p>{} {}</p>", html::from_markup(&question.label), cloze::field(question));
                }
                ("cloze", String::new())
            }
        };
        let solution = format!("<p>{}</p>", html::from_markup(&closed.explanation()));
        let xml = [
            html_element("questiontext", &text, &files),
            html_element("generalfeedback", &solution, ""),
            answers,
        ];
        Self { form, xml: xml.concat() }
    }

    pub fn named(&self, name: &str) -> String {
        let Self { form, xml } = self;
        format!("<question type=\"{form}\">\n<name><text>{}</text></name>\n{xml}</question>\n", escaped(name))
    }
}

fn jobs_table(instance: &Instance) -> String {
    let mut rows = Vec::new();
    for (number, job) in (1..).zip(instance.jobs()) {
        rows.push(vec![format!("{number}"), job.loops().to_string(), job.weight().to_string()]);
    }
    let caption = format!("{}, unit times", counted(instance.machines(), "machine"));
    html::table(&caption, &["Job", "Loops", "Weight"], &rows)
}

fn numerical_answer(Answer { text, is_right, feedback }: &Answer) -> String {
    let percent = if *is_right { 100 } else { 0 };
    let feedback = html_element("feedback", feedback, "");
    format!(
        "<answer fraction=\"{percent}\"><text>{text}</text><tolerance>0</tolerance>\n{feedback}</answer>\n"
    )
}

/// The HTML has no `]]>`, since its text is escaped.
fn html_element(name: &str, html: &str, files: &str) -> String {
    format!("<{name} format=\"html\"><text><![CDATA[{html}]]></text>{files}</{name}>\n")
}
