//! Marking the links that have been entered, in a worker, whenever they change.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use super::notices::Notices;
use super::preparation::Preparation;
use crate::teach::homework::Report;
use crate::text::words::quoted;
use crate::web::page::platform::files;
use crate::web::page::platform::workers::pool::{self, Urgency};
use crate::web::page::platform::workers::reader;
use crate::web::protocol::{Reply, Task};

#[derive(Clone, Default, PartialEq)]
pub enum Marking {
    #[default]
    NothingEntered,
    Running,
    Done(Arc<Report>),
    Refused(String),
}

impl Marking {
    /// It follows the texts for as long as the calling view lives.
    pub fn of(preparation: Preparation) -> ReadSignal<Self> {
        let (marking, set_marking) = signal(Self::default());
        Effect::new(move || {
            let hand_ins = preparation.hand_ins.get();
            if hand_ins.trim().is_empty() {
                return set_marking.set(Self::NothingEntered);
            }
            set_marking.set(Self::Running);
            let task =
                Task::Mark { hand_ins, roster: preparation.roster.get(), handout: preparation.handout.get() };
            let hear = move |reply| match reply {
                Reply::Marked(report) => set_marking.set(Self::Done(report.into())),
                Reply::Failed(cause) | Reply::Lost(cause) => set_marking.set(Self::Refused(cause)),
                _ => {}
            };
            let ticket = pool::submit(Urgency::Patient, move || task, hear);
            on_cleanup(move || pool::cancel(ticket));
        });
        marking
    }
}

/// Adds the files' texts to what is there, in their order.
pub fn append_files(text: RwSignal<String>, mut files: Vec<File>, notices: Notices) {
    if files.is_empty() {
        return;
    }
    let file = files.remove(0);
    let name = quoted(&file.name());
    spawn_local(async move {
        let bytes = files::bytes_of(&file).await;
        let hear = move |reply| {
            match reply {
                Reply::Text { text: more, notices: remarks } => {
                    text.update(|text| append(text, &more));
                    for remark in remarks {
                        notices.note(format!("{name}: {remark}"));
                    }
                }
                Reply::Failed(cause) => notices.error(format!("could not open {name}: {cause}")),
                _ => {}
            }
            append_files(text, files.clone(), notices);
        };
        match bytes {
            Ok(bytes) => _ = reader::read(Task::Decode { bytes }, hear),
            Err(error) => hear(Reply::Failed(error.to_string())),
        }
    });
}

fn append(text: &mut String, more: &str) {
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    text.push_str(more);
}
