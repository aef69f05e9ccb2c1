//! Opening a file or pasted cells. A worker reads them, and may come back with a question for the user.

use std::fmt::Display;

use js_sys::Uint8Array;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use super::app_state::AppState;
use super::dialog::{Dialog, ImportQuestion, ImportedFile};
use crate::format::file::Answers;
use crate::model::{Instance, limits};
use crate::scene::Scene;
use crate::scene::drafts::{Draft, SavedKind};
use crate::text::words::quoted;
use crate::web::page::platform::workers::reader;
use crate::web::protocol::{Reply, Task};

pub fn open_file(app: AppState, file: File) {
    let name = quoted(&file.name());
    if file.size() > limits::BYTES as f64 {
        return refuse(app, &name, limits::too_many_bytes("the file"));
    }
    spawn_local(async move {
        let Ok(buffer) = JsFuture::from(file.array_buffer()).await else {
            return refuse(app, &name, "the browser could not read it");
        };
        let bytes = Uint8Array::new(&buffer).to_vec().into();
        open_with_answers(app, ImportedFile { name, bytes }, Answers::default());
    });
}

pub fn open_pasted(app: AppState, text: &str) {
    let file = ImportedFile { name: "the pasted cells".into(), bytes: text.as_bytes().into() };
    open_with_answers(app, file, Answers::default());
}

pub fn open_with_answers(app: AppState, file: ImportedFile, answers: Answers) {
    let task = Task::Open { bytes: file.bytes.to_vec(), answers: answers.clone() };
    reader::read(task, move |reply| match reply {
        Reply::Opened { instance, notices } => match instance.unpack() {
            Ok(instance) => show(app, instance, notices),
            Err(error) => refuse(app, &file.name, error),
        },
        Reply::Question(question) => {
            let asked = ImportQuestion { file: file.clone(), answers: answers.clone(), question };
            app.dialog.open(Dialog::Import(asked));
        }
        Reply::Failed(reason) => refuse(app, &file.name, reason),
        _ => {}
    });
}

fn show(app: AppState, instance: Instance, notices: Vec<String>) {
    app.dialog.close();
    app.navigation.open(Scene::new(instance), Draft::new(SavedKind::Own));
    for notice in notices {
        app.notices.note(notice);
    }
}

fn refuse(app: AppState, name: &str, cause: impl Display) {
    app.dialog.close();
    app.notices.error(format!("could not open {name}: {cause}"));
}
