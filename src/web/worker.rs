//! A worker takes one task at a time. A busy worker reads no messages, so the page stops it by ending it.

use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::error::Error;
use crate::web::protocol::{self, Reply, Task};

type Perform = fn(Task, &mut dyn FnMut(Reply)) -> Result<Reply, Error>;

/// Starts a worker that solves.
pub fn solver() {
    serve(protocol::perform);
}

/// Starts a worker that reads files.
pub fn reader() {
    serve(protocol::read);
}

fn serve(perform: Perform) {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let task = serde_wasm_bindgen::from_value(event.data()).map_err(|error| error.to_string());
        send(
            task.and_then(|task| perform(task, &mut send).map_err(|error| error.to_string()))
                .unwrap_or_else(Reply::Failed),
        );
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    send(Reply::Ready);
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// A reply that cannot be sent is thrown, which the page sees as the worker's end.
fn send(reply: Reply) {
    let sent = serde_wasm_bindgen::to_value(&reply)
        .map_err(Into::into)
        .and_then(|message| scope().post_message(&message));
    sent.unwrap_or_else(|error| wasm_bindgen::throw_val(error));
}
