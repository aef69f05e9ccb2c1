//! Asks what a file leaves open, over a preview of its first rows.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::format::file::{Answers, DecimalMark, Question, Role, Topic};
use crate::model::counts;
use crate::text::words::sentence;
use crate::web::page::state::{ImportQuestion, import, use_app};
use crate::web::page::widgets::{Choice, Faults, Field, select};

#[component]
pub fn ImportDialog(asked: ImportQuestion) -> impl IntoView {
    let app = use_app();
    let ImportQuestion { file, answers, question } = asked;
    let machines = app.workspace.scene.read().instance.machines();
    let answers = RwSignal::new(suggested(answers, &question, machines));
    let faults = Faults::default();

    let cause = sentence(format!("in {}, {}", file.name, question.cause));
    let preview = (!question.rows.is_empty()).then(|| preview(&question, answers));
    let choice = match &question.topic {
        Topic::Decimal => Some(decimal_mark_select(answers)),
        Topic::Part(names) => Some(part_select(names, answers)),
        Topic::Machines | Topic::Columns => None,
    };
    let machines = asks_for_machines(&question).then(|| machines_field(answers).under_label(faults));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if faults.is_empty() {
            import::open_with_answers(app, file.clone(), answers.get_untracked());
        }
    };

    view! {
        <p>{cause}</p>
        {preview}
        <form class="row ends" on:submit=submit>
            {choice}
            {machines}
            <button class="primary">"Open it"</button>
        </form>
        {faults.view()}
    }
}

fn asks_for_machines(question: &Question) -> bool {
    question.topic == Topic::Machines || !question.knows_machines
}

/// The answers that the form starts with. `machines` is the open instance's number of them.
fn suggested(mut answers: Answers, question: &Question, machines: u32) -> Answers {
    if asks_for_machines(question) {
        answers.machines.get_or_insert(machines);
    }
    answers.roles = (!question.roles.is_empty()).then(|| question.roles.clone());
    match question.topic {
        Topic::Decimal => answers.decimal = Some(DecimalMark::Point),
        Topic::Part(_) => answers.part = Some(0),
        Topic::Machines | Topic::Columns => {}
    }
    answers
}

fn preview(question: &Question, answers: RwSignal<Answers>) -> AnyView {
    let heading = |column| view! { <th scope="col" class="unlabelled">{role_select(column, answers)}</th> };
    let cell = |text: &String| view! { <td>{text.clone()}</td> };
    let row = |cells: &Vec<String>| view! { <tr>{cells.iter().map(cell).collect_view()}</tr> };
    view! {
        <div class="cells">
            <table>
                <thead>
                    <tr>{(0..question.roles.len()).map(heading).collect_view()}</tr>
                </thead>
                <tbody>{question.rows.iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}

fn role_select(column: usize, answers: RwSignal<Answers>) -> AnyView {
    let mut choices = vec![Choice::new(None, "leave out")];
    choices.extend(Role::ALL.map(|role| Choice::new(Some(role), role.heading().replace('_', " "))));
    let chosen = move || answers.read().roles.as_ref().and_then(|roles| roles[column]);
    let choose = move |role| {
        if let Some(roles) = &mut answers.write().roles {
            roles[column] = role;
        }
    };
    select(format!("Column {}", column + 1), choices, chosen, choose)
}

fn decimal_mark_select(answers: RwSignal<Answers>) -> AnyView {
    let choices = [
        Choice::new(Some(DecimalMark::Point), "Point, as in 1,234.5"),
        Choice::new(Some(DecimalMark::Comma), "Comma, as in 1.234,5"),
    ];
    select(
        "Decimal mark",
        choices,
        move || answers.read().decimal,
        move |mark| answers.write().decimal = mark,
    )
}

fn part_select(names: &[String], answers: RwSignal<Answers>) -> AnyView {
    let choices = names.iter().enumerate().map(|(part, name)| Choice::new(Some(part), name));
    select("Which one", choices, move || answers.read().part, move |part| answers.write().part = part)
}

fn machines_field(answers: RwSignal<Answers>) -> Field {
    let value = move || answers.read().machines.unwrap_or(1).to_string();
    Field::new("Number of machines", value, move |text| {
        let machines = counts::read_machines(text)?;
        answers.write().machines = Some(machines);
        Ok(())
    })
}
