//! The workers. Tasks queue for them, and one more is always kept loaded.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use leptos::prelude::{queue_microtask, window};
use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{Event, MessageEvent, Worker, WorkerOptions};

use super::browser::{after, root_attribute};
use crate::web::protocol::{Reply, Task};

/// A cancelled task gets this many milliseconds to end by itself, which is cheaper than a new worker.
const GRACE: u64 = 80;
/// A task that reports its progress is lost after this many checks without a word.
const SILENT_CHECKS: u32 = 8;
const CHECK_EVERY: u64 = 2000;
/// After a task of this many milliseconds a worker is replaced, since its memory never shrinks.
const LONG_TASK: f64 = 2000.0;
/// Milliseconds that a patient task waits.
const PAUSE: u64 = 400;

/// Names a task, to cancel it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Priority {
    /// It does not wait for other tasks.
    Urgent,
    Usual,
    /// It first waits for a pause in the user's typing, which would cancel it anyway.
    Patient,
}

type Listener = Rc<dyn Fn(Reply)>;

struct Queued {
    ticket: Ticket,
    /// Made only when a worker is free, since many tasks are cancelled before that.
    task: Box<dyn FnOnce() -> Task>,
    listener: Listener,
    priority: Priority,
}

enum State {
    Loading,
    Idle,
    Busy { ticket: Ticket, listener: Listener, since: f64, silence: Option<u32> },
    Cancelled(Ticket),
}

struct Slot {
    id: u32,
    worker: Worker,
    state: State,
}

#[derive(Default)]
struct Pool {
    slots: Vec<Slot>,
    queue: VecDeque<Queued>,
    /// Patient tasks, until their pause is over.
    held: Vec<Queued>,
    count: u32,
    /// Then no worker is started until there is a new task.
    cannot_load: bool,
}

thread_local! {
    static POOL: RefCell<Pool> = RefCell::default();
}

/// How many tasks run at once.
pub fn size() -> usize {
    (window().navigator().hardware_concurrency() as usize).clamp(2, 4)
}

/// The listener hears nothing after the last reply, or after [`cancel`].
pub fn submit(
    priority: Priority,
    task: impl FnOnce() -> Task + 'static,
    listener: impl Fn(Reply) + 'static,
) -> Ticket {
    let ticket = POOL.with_borrow_mut(|pool| {
        (pool.count, pool.cannot_load) = (pool.count + 1, false);
        let queued = Queued {
            ticket: Ticket(pool.count),
            task: Box::new(task),
            listener: Rc::new(listener),
            priority,
        };
        match priority {
            Priority::Urgent => pool.queue.push_front(queued),
            Priority::Usual => pool.queue.push_back(queued),
            Priority::Patient => pool.held.push(queued),
        }
        Ticket(pool.count)
    });
    let release = move || {
        POOL.with_borrow_mut(|pool| {
            pool.queue.extend(pool.held.extract_if(.., |held| held.ticket == ticket))
        });
        dispatch();
    };
    match priority {
        // Before the next frame, so that the worker runs while the page draws.
        Priority::Urgent => queue_microtask(release),
        Priority::Usual => after(0, release),
        Priority::Patient => after(PAUSE, release),
    }
    ticket
}

pub fn cancel(cancelled: Ticket) {
    POOL.with_borrow_mut(|pool| {
        pool.queue.retain(|queued| queued.ticket != cancelled);
        pool.held.retain(|queued| queued.ticket != cancelled);
        for slot in pool
            .slots
            .iter_mut()
            .filter(|slot| matches!(slot.state, State::Busy { ticket, .. } if ticket == cancelled))
        {
            slot.state = State::Cancelled(cancelled);
            after(GRACE, move || {
                POOL.with_borrow_mut(|pool| {
                    pool.slots
                        .retain(|slot| !matches!(slot.state, State::Cancelled(ticket) if ticket == cancelled))
                });
                dispatch();
            });
        }
    });
}

/// The page and its workers come from one folder, which is named after the build, so they always match.
fn start_worker(program: &str) -> Option<Worker> {
    let options = WorkerOptions::new();
    options.set_name(program);
    Worker::new_with_options(&format!("{}start-worker.js", root_attribute("data-assets")?), &options).ok()
}

/// Gives one task to a file reader of its own, which ends with its reply.
pub fn read(task: Task, listener: impl Fn(Reply) + 'static) {
    let failed = || Reply::Failed("the file reader could not be loaded, or ran out of memory".into());
    let (Some(worker), Ok(message)) = (start_worker("reader"), serde_wasm_bindgen::to_value(&task)) else {
        return listener(failed());
    };
    let own = worker.clone();
    let on_event = Closure::<dyn Fn(Event)>::new(move |event: Event| {
        event.prevent_default();
        match event
            .dyn_ref::<MessageEvent>()
            .and_then(|event| serde_wasm_bindgen::from_value(event.data()).ok())
        {
            Some(Reply::Ready) if own.post_message(&message).is_ok() => {}
            reply => {
                own.terminate();
                listener(reply.filter(Reply::is_last).unwrap_or_else(failed));
            }
        }
    })
    .into_js_value();
    worker.set_onmessage(Some(on_event.unchecked_ref()));
    worker.set_onerror(Some(on_event.unchecked_ref()));
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn dispatch() {
    let unserved = POOL.with_borrow_mut(|pool| {
        let busy =
            |pool: &Pool| pool.slots.iter().filter(|slot| matches!(slot.state, State::Busy { .. })).count();
        while let Some(idle) = pool.slots.iter().position(|slot| matches!(slot.state, State::Idle))
            && let has_room = busy(pool) < size()
            && let Some(queued) =
                pool.queue.pop_front_if(|queued| queued.priority == Priority::Urgent || has_room)
        {
            pool.slots[idle].start(queued);
        }
        let free =
            pool.slots.iter().filter(|slot| matches!(slot.state, State::Idle | State::Loading)).count();
        for _ in free..pool.queue.len().min(size().saturating_sub(busy(pool))).max(1) {
            pool.count += 1;
            let slot = if pool.cannot_load { None } else { Slot::spawn(pool.count) };
            pool.cannot_load = slot.is_none();
            pool.slots.extend(slot);
        }
        if pool.slots.is_empty() { std::mem::take(&mut pool.queue) } else { VecDeque::new() }
    });
    for queued in unserved {
        (queued.listener)(Reply::Lost(
            "the solvers’ worker could not be loaded; check the connection and try again".into(),
        ));
    }
}

impl Slot {
    fn spawn(id: u32) -> Option<Self> {
        let worker = start_worker("worker")?;
        let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
            match serde_wasm_bindgen::from_value(event.data()) {
                Ok(reply) => receive(id, reply),
                Err(_) => lose(id),
            }
        });
        let on_error = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            event.prevent_default();
            lose(id);
        });
        worker.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
        worker.set_onerror(Some(on_error.into_js_value().unchecked_ref()));
        Some(Self { id, worker, state: State::Loading })
    }

    fn start(&mut self, queued: Queued) {
        let (id, ticket, task) = (self.id, queued.ticket, (queued.task)());
        let silence = matches!(task, Task::Solve { .. } | Task::Simulate { .. }).then_some(0);
        self.state = State::Busy { ticket, listener: queued.listener, since: js_sys::Date::now(), silence };
        if serde_wasm_bindgen::to_value(&task).is_ok_and(|message| self.worker.post_message(&message).is_ok())
        {
            after(CHECK_EVERY, move || check(id, ticket));
        } else {
            after(0, move || lose(id));
        }
    }
}

fn with_slot<T>(id: u32, change: impl FnOnce(&mut Slot) -> Option<T>) -> Option<T> {
    POOL.with_borrow_mut(|pool| pool.slots.iter_mut().find(|slot| slot.id == id).and_then(change))
}

/// A worker that the browser ends sends no event.
fn check(id: u32, watched: Ticket) {
    let checks = with_slot(id, |slot| match &mut slot.state {
        State::Busy { ticket, silence: Some(checks), .. } if *ticket == watched => {
            Some(std::mem::replace(checks, *checks + 1))
        }
        _ => None,
    });
    match checks {
        Some(SILENT_CHECKS..) => lose(id),
        Some(_) => after(CHECK_EVERY, move || check(id, watched)),
        None => {}
    }
}

fn receive(id: u32, reply: Reply) {
    let frees = reply.is_last() || matches!(reply, Reply::Ready);
    let heard = with_slot(id, |slot| {
        let heard = if let State::Busy { listener, since, silence, .. } = &mut slot.state {
            *silence = silence.map(|_| 0);
            Some((listener.clone(), js_sys::Date::now() - *since))
        } else {
            None
        };
        if frees {
            slot.state = State::Idle;
        }
        heard
    });
    if let Some((listener, took)) = heard {
        POOL.with_borrow_mut(|pool| pool.slots.retain(|slot| slot.id != id || !frees || took < LONG_TASK));
        listener(reply);
    }
    if frees {
        dispatch();
    }
}

const LOST: &str = "its worker stopped unexpectedly, perhaps for lack of memory, and a new one was started";

fn lose(id: u32) {
    let lost = POOL.with_borrow_mut(|pool| {
        let slot = pool.slots.remove(pool.slots.iter().position(|slot| slot.id == id)?);
        pool.cannot_load |= matches!(slot.state, State::Loading);
        if let State::Busy { listener, .. } = &slot.state { Some(listener.clone()) } else { None }
    });
    lost.iter().for_each(|listener| listener(Reply::Lost(LOST.into())));
    dispatch();
}
