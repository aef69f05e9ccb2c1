//! Going from place to place. This connects the page's signals to its [`Tab`], which has the rules.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;

use super::workspace::Workspace;
use crate::keep::Draft;
use crate::scene::Scene;
use crate::scene::history::Change;
use crate::web::page::platform::browser::RealBrowser;
use crate::web::page::platform::time::after;
use crate::web::route::Route;
use crate::web::tab::{Entry, Message, Shown, Tab};

/// The time between two writes. Safari throws if the address changes much more often.
const WRITE_PAUSE: Duration = Duration::from_millis(350);
/// The link of a larger scene takes too long to make while the user types, so it waits for a pause.
const MOST_JOBS_TO_WRITE_AT_ONCE: usize = 200;
const MOST_LOOPS_TO_WRITE_AT_ONCE: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Navigation {
    route: RwSignal<Route>,
    workspace: Workspace,
    tab: StoredValue<Tab<RealBrowser>, LocalStorage>,
    arrivals: RwSignal<u32>,
}

/// Counts the changes of the route and the scene, to tell when they pause.
#[derive(Clone, Copy, Default)]
struct ChangeCount {
    made: u32,
    /// How many had been made at the last pause.
    settled: u32,
}

impl Navigation {
    /// Opens the draft and then what the address says, and follows both from then on.
    pub fn start(route: RwSignal<Route>, workspace: Workspace) -> Self {
        let tab = Tab::start(RealBrowser::connect(), workspace.scene.get_untracked());
        let navigation =
            Self { route, workspace, tab: StoredValue::new_local(tab), arrivals: RwSignal::new(0) };
        navigation.show_destination(Change::ViewOnly);
        navigation.write_every_change();
        window_event_listener(ev::popstate, move |_| navigation.follow_address());
        window_event_listener(ev::pagehide, move |_| {
            navigation.tell_tab(|tab, shown| tab.save_unwritten(&shown))
        });
        navigation
    }

    /// How often the route has come from the address. A view that writes to the route reads it anew then.
    pub fn arrivals(&self) -> u32 {
        self.arrivals.get()
    }

    /// Goes to a route, as a new entry of the history.
    pub fn go(&self, route: Route) {
        self.write(Entry::Current);
        self.workspace.notices.clear();
        self.route.set(route);
        self.write(Entry::New);
    }

    /// Shows a scene in the workbench. The draft so far stays as it is, and this scene gets its own.
    pub fn open(&self, scene: Scene, draft: Draft) {
        self.write(Entry::Current);
        self.workspace.notices.clear();
        self.workspace.change(Change::Opening, |_| scene);
        self.route.set(Route::Workbench);
        self.tell_tab(|tab, shown| tab.open(shown, draft));
    }

    /// The workbench's Undo.
    pub fn undo(&self) {
        self.restore(self.workspace.would_undo_an_opening(), Workspace::undo);
    }

    pub fn redo(&self) {
        self.restore(self.workspace.would_redo_an_opening(), Workspace::redo);
    }

    /// Across an opening lies another draft's scene, which must not be saved over this one's.
    fn restore(&self, crosses_an_opening: bool, restore: fn(&Workspace)) {
        if !crosses_an_opening {
            return restore(&self.workspace);
        }
        self.write(Entry::Current);
        restore(&self.workspace);
        self.tell_tab(Tab::return_to);
    }

    /// The first change after a pause is written at once if the scene is small. Others wait for the next.
    fn write_every_change(self) {
        let count = StoredValue::new(ChangeCount::default());
        Effect::new(move || {
            self.route.track();
            self.workspace.scene.track();
            let before = count.get_value();
            let made = before.made + 1;
            count.set_value(ChangeCount { made, ..before });
            if before.settled == before.made && is_small(&self.workspace.scene.read_untracked()) {
                self.write(Entry::Current);
            }
            after(WRITE_PAUSE, move || {
                if count.get_value().made == made {
                    count.set_value(ChangeCount { made, settled: made });
                    self.write(Entry::Current);
                }
            });
        });
    }

    fn write(&self, entry: Entry) {
        self.tell_tab(|tab, shown| tab.write(shown, entry));
    }

    fn follow_address(&self) {
        self.workspace.notices.clear();
        self.tell_tab(Tab::follow_address);
        self.show_destination(Change::Opening);
        *self.arrivals.write() += 1;
    }

    fn show_destination(&self, change: Change) {
        let Shown { route, scene, .. } = self.tab.read_value().destination().clone();
        self.workspace.change(change, |_| scene);
        self.route.set(route);
        self.show_messages();
    }

    fn tell_tab(&self, tell: impl FnOnce(&mut Tab<RealBrowser>, Shown)) {
        let shown = Shown {
            route: self.route.get_untracked(),
            scene: self.workspace.scene.get_untracked(),
            edits: self.workspace.edit_count(),
        };
        tell(&mut self.tab.write_value(), shown);
        self.show_messages();
    }

    fn show_messages(&self) {
        let messages = std::mem::take(&mut self.tab.write_value().messages);
        for message in messages {
            match message {
                Message::Note(text) => self.workspace.notices.note(text),
                Message::Error(text) => self.workspace.notices.error(text),
            }
        }
    }
}

fn is_small(scene: &Scene) -> bool {
    scene.instance.jobs().len() <= MOST_JOBS_TO_WRITE_AT_ONCE
        && scene.instance.total_loops() <= MOST_LOOPS_TO_WRITE_AT_ONCE
}
