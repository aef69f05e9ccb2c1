//! The workers that compute. Tasks queue for them, and one more is always kept loaded.
//!
//! No more are ever at work than there are cores. A busy worker reads no messages, so a task is cancelled by
//! letting it run out, or else by ending its worker, whose core stays taken for a while even then. Long tasks
//! leave one core free, so that the next edit never waits for that.
//!
//! A listener may submit or cancel tasks, so none is ever called while the pool is borrowed.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use leptos::prelude::{queue_microtask, window};
use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{Event, MessageEvent, Worker};

use super::start::start_worker;
use crate::web::page::platform::time::{self, after};
use crate::web::protocol::{Reply, Task};

/// Each worker may use a solver's whole memory budget.
const MOST_AT_ONCE: usize = 4;
/// A cancelled task gets this long to end by itself, unless it is a long one. That frees its core sooner.
const GRACE: Duration = Duration::from_secs(1);
/// Chromium lets a busy worker run on for 2 s after it was ended.
const RUNNING_ON: Duration = Duration::from_millis(2100);
/// A worker that the browser ends sends no event, so a busy one is checked on this often.
const CHECK_EVERY: Duration = Duration::from_secs(2);
/// A task that reports its progress is lost after this many checks without a word.
const MOST_SILENT_CHECKS: u32 = 8;
/// After a task this long a worker is replaced, since its memory never shrinks.
const LONG_TASK: Duration = Duration::from_secs(2);
/// How long a patient task waits: longer than the gap between two keys.
const TYPING_PAUSE: Duration = Duration::from_millis(400);

const LOST: &str = "its worker stopped unexpectedly, perhaps for lack of memory, and a new one was started";
const NOT_LOADED: &str = "the solvers’ worker could not be loaded; check the connection and try again";

/// Names a task, to cancel it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Urgency {
    /// It goes before the other tasks that wait.
    Urgent,
    Usual,
    /// It first waits for a pause in the user's typing, which would cancel it anyway.
    Patient,
    /// It is patient, and may run for many seconds.
    Long,
}

/// How many tasks run at once.
pub fn size() -> usize {
    (window().navigator().hardware_concurrency() as usize).clamp(1, MOST_AT_ONCE)
}

/// The task is made only when a worker is free, since many are cancelled before that.
/// The listener hears nothing after the last reply, or after [`cancel`].
pub fn submit(
    urgency: Urgency,
    make_task: impl FnOnce() -> Task + 'static,
    listener: impl Fn(Reply) + 'static,
) -> Ticket {
    let ticket = POOL.with_borrow_mut(|pool| pool.accept(urgency, Box::new(make_task), Rc::new(listener)));
    match urgency {
        // This is before the next frame, so that the worker runs while the page draws.
        Urgency::Urgent => queue_microtask(dispatch),
        Urgency::Usual => after(Duration::ZERO, dispatch),
        Urgency::Patient | Urgency::Long => after(TYPING_PAUSE, move || {
            POOL.with_borrow_mut(|pool| pool.release(ticket));
            dispatch();
        }),
    }
    ticket
}

pub fn cancel(ticket: Ticket) {
    POOL.with_borrow_mut(|pool| {
        pool.queue.retain(|queued| queued.ticket != ticket);
        pool.held.retain(|queued| queued.ticket != ticket);
        if let Some(member) = pool.members.iter_mut().find(|member| member.is_running(ticket)) {
            member.state = State::Cancelled(ticket);
            let grace = if member.has_long_task { Duration::ZERO } else { GRACE };
            after(grace, move || end_if_still_running(ticket));
        }
    });
}

thread_local! {
    static POOL: RefCell<Pool> = RefCell::default();
}

type Listener = Rc<dyn Fn(Reply)>;

#[derive(Default)]
struct Pool {
    members: Vec<Member>,
    queue: VecDeque<Queued>,
    /// Patient tasks, until their pause is over.
    held: Vec<Queued>,
    /// The last number that was given to a ticket or a worker.
    serial: u32,
    /// While it is set, no worker is started. A new task clears it.
    cannot_load: bool,
}

struct Queued {
    ticket: Ticket,
    urgency: Urgency,
    make_task: Box<dyn FnOnce() -> Task>,
    listener: Listener,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct WorkerId(u32);

/// A worker of the pool. Dropping it ends the worker.
struct Member {
    id: WorkerId,
    worker: Worker,
    state: State,
    has_long_task: bool,
}

enum State {
    Loading,
    Idle,
    Busy(Running),
    Cancelled(Ticket),
    /// It has been ended, but may still be running.
    Ended,
}

struct Running {
    ticket: Ticket,
    listener: Listener,
    began: Duration,
    silent_checks: u32,
}

impl Pool {
    fn accept(
        &mut self,
        urgency: Urgency,
        make_task: Box<dyn FnOnce() -> Task>,
        listener: Listener,
    ) -> Ticket {
        self.cannot_load = false;
        let ticket = Ticket(self.next_serial());
        let queued = Queued { ticket, urgency, make_task, listener };
        match urgency {
            Urgency::Urgent => self.queue.push_front(queued),
            Urgency::Usual => self.queue.push_back(queued),
            Urgency::Patient | Urgency::Long => self.held.push(queued),
        }
        ticket
    }

    fn next_serial(&mut self) -> u32 {
        self.serial += 1;
        self.serial
    }

    fn release(&mut self, ticket: Ticket) {
        self.queue.extend(self.held.extract_if(.., |held| held.ticket == ticket));
    }

    fn member(&mut self, id: WorkerId) -> Option<&mut Member> {
        self.members.iter_mut().find(|member| member.id == id)
    }

    fn count(&self, is_counted: fn(&State) -> bool) -> usize {
        self.members.iter().filter(|member| is_counted(&member.state)).count()
    }

    /// How many more tasks may run now.
    fn room(&self) -> usize {
        size().saturating_sub(self.members.iter().filter(|member| member.takes_a_core()).count())
    }

    fn has_room_for_a_long_task(&self) -> bool {
        let long = self.members.iter().filter(|member| member.takes_a_core() && member.has_long_task).count();
        long == 0 || long + 1 < size()
    }

    fn start_tasks(&mut self) {
        while self.room() > 0
            && let Some(idle) = self.members.iter().position(|member| matches!(member.state, State::Idle))
        {
            let takes_long = self.has_room_for_a_long_task();
            let next = self.queue.iter().position(|queued| takes_long || queued.urgency != Urgency::Long);
            let Some(queued) = next.and_then(|index| self.queue.remove(index)) else { return };
            self.members[idle].start(queued);
        }
    }

    /// Starts a worker for each task that could run now, and at least one to spare.
    fn start_workers(&mut self) {
        let free = self.count(|state| matches!(state, State::Idle | State::Loading));
        let wanted = self.queue.len().min(self.room()).max(1);
        for _ in free..wanted {
            if self.cannot_load {
                return;
            }
            match Member::spawn(WorkerId(self.next_serial())) {
                Some(member) => self.members.push(member),
                None => self.cannot_load = true,
            }
        }
    }

    /// Notes that a worker has spoken, and returns who listens to it.
    fn hear_from(&mut self, id: WorkerId) -> Option<Listener> {
        let State::Busy(running) = &mut self.member(id)?.state else { return None };
        running.silent_checks = 0;
        Some(running.listener.clone())
    }

    fn set_free(&mut self, id: WorkerId) {
        let Some(member) = self.member(id).filter(|member| !matches!(member.state, State::Ended)) else {
            return;
        };
        let before = std::mem::replace(&mut member.state, State::Idle);
        if matches!(before, State::Busy(running) if time::since(running.began) >= LONG_TASK) {
            self.members.retain(|member| member.id != id);
        }
    }

    /// Ends a worker, and returns who listened to it.
    fn remove(&mut self, id: WorkerId) -> Option<Listener> {
        let index = self.members.iter().position(|member| member.id == id)?;
        match &self.members.remove(index).state {
            State::Busy(running) => Some(running.listener.clone()),
            State::Loading => {
                self.cannot_load = true;
                None
            }
            State::Idle | State::Cancelled(_) | State::Ended => None,
        }
    }

    /// Counts a check on a task, and returns how many it has had in silence, if it still runs.
    fn count_check(&mut self, id: WorkerId, ticket: Ticket) -> Option<u32> {
        match &mut self.member(id)?.state {
            State::Busy(running) if running.ticket == ticket => {
                running.silent_checks += 1;
                Some(running.silent_checks)
            }
            _ => None,
        }
    }
}

impl Member {
    fn spawn(id: WorkerId) -> Option<Self> {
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
        Some(Self { id, worker, state: State::Loading, has_long_task: false })
    }

    fn takes_a_core(&self) -> bool {
        matches!(self.state, State::Busy(_) | State::Cancelled(_) | State::Ended)
    }

    fn is_running(&self, ticket: Ticket) -> bool {
        matches!(&self.state, State::Busy(running) if running.ticket == ticket)
    }

    fn start(&mut self, queued: Queued) {
        let Queued { ticket, urgency, make_task, listener } = queued;
        self.has_long_task = urgency == Urgency::Long;
        let id = self.id;
        let task = make_task();
        self.state = State::Busy(Running { ticket, listener, began: time::now(), silent_checks: 0 });
        let message = serde_wasm_bindgen::to_value(&task);
        let is_sent = message.is_ok_and(|message| self.worker.post_message(&message).is_ok());
        if !is_sent {
            after(Duration::ZERO, move || lose(id));
        } else if task.reports_progress() {
            watch(id, ticket);
        }
    }
}

impl Drop for Member {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// Gives tasks to idle workers. If no worker can be had at all, the waiting tasks are lost.
fn dispatch() {
    let unserved = POOL.with_borrow_mut(|pool| {
        pool.start_tasks();
        pool.start_workers();
        if pool.members.is_empty() { std::mem::take(&mut pool.queue) } else { VecDeque::new() }
    });
    for queued in unserved {
        (queued.listener)(Reply::Lost(NOT_LOADED.into()));
    }
}

fn receive(id: WorkerId, reply: Reply) {
    let is_free = reply.is_last() || matches!(reply, Reply::Ready);
    let listener = POOL.with_borrow_mut(|pool| pool.hear_from(id));
    if is_free {
        POOL.with_borrow_mut(|pool| pool.set_free(id));
    }
    if let Some(listener) = listener {
        listener(reply);
    }
    if is_free {
        dispatch();
    }
}

fn lose(id: WorkerId) {
    if let Some(listener) = POOL.with_borrow_mut(|pool| pool.remove(id)) {
        listener(Reply::Lost(LOST.into()));
    }
    dispatch();
}

/// Checks on a task until it ends, or has been silent for too long.
fn watch(id: WorkerId, ticket: Ticket) {
    after(CHECK_EVERY, move || match POOL.with_borrow_mut(|pool| pool.count_check(id, ticket)) {
        Some(checks) if checks > MOST_SILENT_CHECKS => lose(id),
        Some(_) => watch(id, ticket),
        None => {}
    });
}

fn end_if_still_running(cancelled: Ticket) {
    POOL.with_borrow_mut(|pool| {
        for member in &mut pool.members {
            if matches!(member.state, State::Cancelled(ticket) if ticket == cancelled) {
                member.worker.terminate();
                member.state = State::Ended;
                let id = member.id;
                after(RUNNING_ON, move || lose(id));
            }
        }
    });
    dispatch();
}
