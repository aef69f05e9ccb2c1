//! The file reader, a worker that is started for one file and ends with its reply.

use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{Event, MessageEvent, Worker};

use super::start::start_worker;
use crate::web::protocol::{Reply, Task};

pub struct Reader(Option<Worker>);

impl Reader {
    /// The listener hears nothing after this.
    pub fn cancel(self) {
        if let Some(worker) = self.0 {
            worker.set_onmessage(None);
            worker.set_onerror(None);
            worker.terminate();
        }
    }
}

/// The listener hears one reply.
pub fn read(task: Task, listener: impl Fn(Reply) + 'static) -> Reader {
    let (Ok(message), Some(worker)) = (serde_wasm_bindgen::to_value(&task), start_worker("reader")) else {
        listener(failure());
        return Reader(None);
    };
    let reader = worker.clone();
    let on_event = Closure::<dyn Fn(Event)>::new(move |event: Event| {
        event.prevent_default();
        let reply = reply_in(&event);
        if matches!(reply, Some(Reply::Ready)) && reader.post_message(&message).is_ok() {
            return;
        }
        reader.terminate();
        listener(reply.filter(Reply::is_last).unwrap_or_else(failure));
    });
    let on_event = on_event.into_js_value();
    worker.set_onmessage(Some(on_event.unchecked_ref()));
    worker.set_onerror(Some(on_event.unchecked_ref()));
    Reader(Some(worker))
}

fn reply_in(event: &Event) -> Option<Reply> {
    serde_wasm_bindgen::from_value(event.dyn_ref::<MessageEvent>()?.data()).ok()
}

fn failure() -> Reply {
    Reply::Failed("the file reader could not be loaded, or ran out of memory".into())
}
