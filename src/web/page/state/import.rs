//! Opening a file or pasted cells. What was read is always said, and the preview is one click away.

use leptos::task::spawn_local;
use web_sys::File;

use super::app_state::AppState;
use super::dialog::Dialog;
use super::imported_file::{Import, ImportedFile};
use super::notices::{Offer, Severity};
use super::saved_scenes::restore_backup;
use crate::format::file::{Preview, ReadOptions};
use crate::keep::{Draft, SavedKind, backup};
use crate::scene::Scene;
use crate::teach::lesson;
use crate::text::words::{joined, quoted, sentence};
use crate::web::page::platform::files;
use crate::web::protocol::Reading;

pub fn open_file(app: AppState, file: File) {
    let name = quoted(&file.name());
    spawn_local(async move {
        match files::bytes_of(&file).await {
            Ok(bytes) if backup::is_backup(&bytes) => restore(app, &name, &bytes),
            Ok(bytes) if lesson::file::is_lesson(&file.name(), &bytes) => open_lesson(app, &name, &bytes),
            Ok(bytes) => open(app, ImportedFile { name, bytes: bytes.into() }),
            Err(error) => {
                app.dialog.close();
                app.notices.error(format!("could not open {name}: {error}"));
            }
        }
    });
}

pub fn open_pasted(app: AppState, text: &str) {
    open(app, ImportedFile { name: "the pasted cells".into(), bytes: text.as_bytes().into() });
}

fn open_lesson(app: AppState, name: &str, bytes: &[u8]) {
    app.dialog.close();
    match lesson::file::text_of(bytes) {
        Ok(text) => app.show_lesson(&text),
        Err(error) => app.notices.error(format!("could not open {name}: {error}")),
    }
}

/// The list under Open shows what has come back.
fn restore(app: AppState, name: &str, bytes: &[u8]) {
    app.dialog.close();
    let restored = restore_backup(bytes);
    app.own_lessons.read_anew();
    match restored {
        Ok(account) => {
            let offer = Offer::new("Show the list", move || app.dialog.open(Dialog::Open));
            app.notices.until_dismissed(Severity::Note, account, Some(offer));
        }
        Err(error) => app.notices.error(format!("could not restore {name}: {error}")),
    }
}

fn open(app: AppState, file: ImportedFile) {
    file.read(ReadOptions::default(), move |import| conclude(app, import));
}

/// Shows the instance, asks the question, or gives the cause.
pub fn conclude(app: AppState, import: Import) {
    let (severity, message) = match &import.reading {
        Reading::Question { .. } => return app.dialog.open(Dialog::Import(Box::new(import))),
        Reading::Refused(cause) => (Severity::Error, format!("could not open {}: {cause}", import.file.name)),
        Reading::Instance { instance, notices } => match instance.unpack() {
            Ok(instance) => {
                app.navigation.open(Scene::new(instance), Draft::new(SavedKind::Imported));
                (Severity::Note, joined(notices.iter().map(sentence), " "))
            }
            Err(error) => (Severity::Error, format!("could not open {}: {error}", import.file.name)),
        },
    };
    app.dialog.close();
    let offer = (import.preview != Preview::default()).then(|| {
        Offer::new("Preview and change", move || app.dialog.open(Dialog::Import(Box::new(import.clone()))))
    });
    app.notices.until_dismissed(severity, message, offer);
}
