//! Opening a file in a worker, and asking what it leaves open.

use crate::model::counts;
use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use super::Dialog;
use crate::error::Error;
use crate::format::file::{Answers, DecimalMark, Question, Role, Topic};
use crate::model::limits;
use crate::scene::Scene;
use crate::scene::drafts::{Draft, SavedKind};
use crate::text::number;
use crate::text::words::{quoted, sentence};
use crate::web::page::app::App;
use crate::web::page::field::{Faults, Field};
use crate::web::page::pool;
use crate::web::page::widgets::select;
use crate::web::protocol::{Reply, Task, unpack};

#[derive(Clone)]
pub struct Import {
    name: String,
    bytes: Arc<[u8]>,
    answers: Answers,
    question: Question,
}

fn refuse(app: App, name: &str, error: Error) {
    app.dialog.set(None);
    app.notices.error(error.within(format!("could not open {name}")));
}

pub fn open_file(app: App, file: File) {
    let name = quoted(&file.name());
    if file.size() > limits::BYTES as f64 {
        return refuse(app, &name, limits::too_many_bytes("the file"));
    }
    spawn_local(async move {
        match JsFuture::from(file.array_buffer()).await {
            Ok(buffer) => open_bytes(app, name, Uint8Array::new(&buffer).to_vec()),
            Err(_) => refuse(app, &name, Error::invalid("the browser could not read it")),
        }
    });
}

pub fn open_bytes(app: App, name: String, bytes: Vec<u8>) {
    read(app, name, bytes.into(), Answers::default());
}

fn read(app: App, name: String, bytes: Arc<[u8]>, answers: Answers) {
    let task = Task::Open { bytes: bytes.to_vec(), answers: answers.clone() };
    pool::read(task, move |reply| match reply {
        Reply::Opened { instance, notices } => match unpack(&instance) {
            Ok(instance) => {
                app.dialog.set(None);
                app.address.open(Scene::new(instance), Draft::new(SavedKind::Own));
                notices.into_iter().for_each(|notice| app.notices.note(notice));
            }
            Err(error) => refuse(app, &name, error),
        },
        Reply::Question(question) => {
            app.dialog.set(Some(Dialog::Import(Import {
                name: name.clone(),
                bytes: bytes.clone(),
                answers: answers.clone(),
                question,
            })));
        }
        Reply::Failed(reason) => refuse(app, &name, Error::invalid(reason)),
        _ => {}
    });
}

pub fn preview(app: App, import: Import) -> AnyView {
    let Import { name, bytes, mut answers, question: Question { topic, cause, rows, roles, knows_machines } } =
        import;
    let asks_machines = topic == Topic::Machines || !knows_machines;
    answers.machines = answers.machines.or(asks_machines.then(|| app.bench.scene.read().instance.machines()));
    answers.roles = Some(roles.clone()).filter(|roles| !roles.is_empty());
    match topic {
        Topic::Decimal => answers.decimal = Some(DecimalMark::Point),
        Topic::Part(_) => answers.part = Some(0),
        _ => {}
    }
    let (answers, faults) = (RwSignal::new(answers), Faults::default());
    let role = move |column: usize| {
        let names = ["leave out"]
            .into_iter()
            .chain(Role::ALL.map(Role::heading))
            .map(|name| name.replace('_', " "))
            .collect();
        let chosen = Signal::derive(move || {
            answers.read().roles.as_ref().and_then(|roles| roles[column]).map_or(0, |role| role as usize + 1)
        });
        let choose = move |index: usize| {
            answers
                .write()
                .roles
                .iter_mut()
                .for_each(|roles| roles[column] = Role::ALL.get(index.wrapping_sub(1)).copied())
        };
        view! {
            <th scope="col" class="unlabelled">
                {select(format!("Column {}", column + 1), names, chosen, Callback::new(choose))}
            </th>
        }
    };
    let row = |cells: Vec<String>| view! { <tr>{cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> };
    let choice = match topic {
        Topic::Decimal => {
            let choose = move |index: usize| {
                answers.write().decimal = Some([DecimalMark::Point, DecimalMark::Comma][index])
            };
            Some(select(
                "Decimal mark",
                vec!["Point, as in 1,234.5".into(), "Comma, as in 1.234,5".into()],
                Signal::stored(0),
                Callback::new(choose),
            ))
        }
        Topic::Part(names) => Some(select(
            "Which one",
            names,
            Signal::stored(0),
            Callback::new(move |index| answers.write().part = Some(index)),
        )),
        _ => None,
    };
    let machines = asks_machines.then(|| {
        let commit = move |text: &str| {
            counts::read_machines(text).map(|machines| answers.write().machines = Some(machines))
        };
        Field::new("Number of machines", move || answers.read().machines.unwrap_or(1).to_string(), commit)
            .labelled(faults)
    });
    let cause = sentence(format!("in {name}, {cause}"));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if !untrack(|| faults.any()) {
            read(app, name.clone(), bytes.clone(), answers.get_untracked());
        }
    };
    view! {
        <p>{cause}</p>
        {(!rows.is_empty())
            .then(|| {
                view! {
                    <div class="cells">
                        <table>
                            <thead>
                                <tr>{(0..roles.len()).map(role).collect_view()}</tr>
                            </thead>
                            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
                        </table>
                    </div>
                }
            })}
        <form class="row ends" on:submit=submit>
            {choice}
            {machines}
            <button class="primary">"Open it"</button>
        </form>
        {faults.view()}
    }
    .into_any()
}
