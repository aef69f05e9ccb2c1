//! A worker takes one task at a time. A busy worker reads no messages, so the page stops it by ending it.

use wasm_bindgen::prelude::{Closure, JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::error::Error;
use crate::web::protocol::{Reply, Task};

/// Does a task, tells of its progress, and returns its last reply.
type Perform = fn(Task, &mut dyn FnMut(Reply)) -> Result<Reply, Error>;

pub fn serve(perform: Perform) {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        send(answer(event.data(), perform));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    send(Reply::Ready);
}

fn answer(message: JsValue, perform: Perform) -> Reply {
    match serde_wasm_bindgen::from_value(message) {
        Ok(task) => perform(task, &mut send).unwrap_or_else(|error| Reply::Failed(error.to_string())),
        Err(error) => Reply::Failed(error.to_string()),
    }
}

/// A reply that cannot be sent is thrown, which the page sees as the worker's end.
fn send(reply: Reply) {
    if let Err(error) = post(&reply) {
        wasm_bindgen::throw_val(error);
    }
}

fn post(reply: &Reply) -> Result<(), JsValue> {
    scope().post_message(&serde_wasm_bindgen::to_value(reply)?)
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
