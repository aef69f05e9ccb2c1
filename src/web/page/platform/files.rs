//! Reading a file that the user has picked or dropped.

use js_sys::Uint8Array;
use leptos::prelude::event_target;
use wasm_bindgen_futures::JsFuture;
use web_sys::{DragEvent, Event, File, FileList, HtmlInputElement};

use crate::error::{Error, ErrorKind};
use crate::model::limits;

/// The files of a picker's event. The picker is emptied, so that the same file can be picked again.
pub fn take_picked(event: &Event) -> Vec<File> {
    let picker = event_target::<HtmlInputElement>(event);
    let files = listed(picker.files());
    picker.set_value("");
    files
}

pub fn dropped(event: &DragEvent) -> Vec<File> {
    listed(event.data_transfer().and_then(|data| data.files()))
}

fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|index| files.get(index))).collect()
}

pub async fn bytes_of(file: &File) -> Result<Vec<u8>, Error> {
    if file.size() > limits::BYTES as f64 {
        return Err(limits::too_many_bytes("the file"));
    }
    match JsFuture::from(file.array_buffer()).await {
        Ok(buffer) => Ok(Uint8Array::new(&buffer).to_vec()),
        Err(_) => Err(Error::new(ErrorKind::System, "the browser could not read it")),
    }
}
