//! Keeps the address bar, the browser's history and the draft in step with what is shown.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;

use super::autosave::Autosave;
use super::workspace::Workspace;
use crate::scene::Scene;
use crate::scene::drafts::{Draft, SavedKind};
use crate::scene::history::Change;
use crate::web::page::platform::address_bar::{self, Entry};
use crate::web::page::platform::time::after;
use crate::web::route::{Destination, Route};

/// The time between two writes. Safari throws if the address changes much more often.
const WRITE_PAUSE: Duration = Duration::from_millis(350);
/// The link of a larger scene takes too long to make while the user types, so it waits for a pause.
const MOST_JOBS_TO_WRITE_AT_ONCE: usize = 200;
const MOST_LOOPS_TO_WRITE_AT_ONCE: usize = 20_000;

#[derive(Clone, Copy)]
pub struct Navigation {
    route: RwSignal<Route>,
    workspace: Workspace,
    autosave: Autosave,
    /// What an address without a fragment stands for.
    home: StoredValue<Scene>,
    written: StoredValue<Written>,
}

/// What the current entry of the history stands for.
struct Written {
    route: Route,
    scene: Scene,
    /// The workspace's count of edits when the entry was opened, until it is first edited. While the count
    /// stays, the entry is someone's link as it came.
    edits_when_opened: Option<u32>,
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
        let autosave = Autosave::new(workspace.notices);
        let restored = autosave.restore();
        if let Some(scene) = restored.scene {
            workspace.change(Change::Look, |_| scene);
        }
        let home = workspace.scene.get_untracked();
        let written = Written { route: route.get_untracked(), scene: home.clone(), edits_when_opened: None };
        let navigation = Self {
            route,
            workspace,
            autosave,
            home: StoredValue::new(home),
            written: StoredValue::new(written),
        };
        if !restored.is_reload && !address_bar::fragment().is_empty() {
            navigation.read_address(Change::Look);
        }
        navigation.mark_opened();
        navigation.write_every_change();
        window_event_listener(ev::popstate, move |_| navigation.follow_address());
        // By now a reload has its address, so only the draft is written.
        window_event_listener(ev::pagehide, move |_| navigation.save_unwritten_scene());
        navigation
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
        self.autosave.switch_to(draft);
        self.workspace.change(Change::Step, |_| scene);
        self.route.set(Route::Workbench);
        self.write(Entry::New);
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

    /// Answers Back, Forward, or a pasted link.
    fn follow_address(&self) {
        self.save_unwritten_scene();
        self.workspace.notices.clear();
        self.read_address(Change::Step);
        self.mark_opened();
    }

    fn read_address(&self, change: Change) {
        let notices = self.workspace.notices;
        let fragment = address_bar::fragment();
        let Destination { route, scene } = match Destination::read(&fragment) {
            Ok(destination) => destination,
            Err(error) => return notices.error(format!("the link was not opened: {error}")),
        };
        let kind = if fragment.is_empty() { SavedKind::Own } else { SavedKind::Visited };
        if let Some(linked) = scene {
            for notice in linked.notices {
                notices.note(notice);
            }
            self.show(linked.value, kind, change);
        } else if route.shows_scene() {
            self.show(self.home.get_value(), kind, change);
        }
        self.route.set(route);
    }

    /// A scene that is shown already keeps its draft.
    fn show(&self, scene: Scene, kind: SavedKind, change: Change) {
        if scene != self.workspace.scene.get_untracked() {
            self.autosave.switch_to(Draft::new(kind));
            self.workspace.change(change, |_| scene);
        }
    }

    fn mark_opened(&self) {
        self.written.set_value(Written {
            route: self.route.get_untracked(),
            scene: self.workspace.scene.get_untracked(),
            edits_when_opened: Some(self.workspace.edit_count()),
        });
    }

    fn write(&self, entry: Entry) {
        let route = self.route.get_untracked();
        let scene = self.workspace.scene.get_untracked();
        if route == Route::Embedded || self.written.read_value().stands_for(&route, &scene) {
            return;
        }
        let link = route.link(&scene);
        let mut edits_when_opened = self.written.read_value().edits_when_opened;
        if edits_when_opened.is_some_and(|count| count != self.workspace.edit_count()) {
            // The first edit keeps the entry that was opened, so that Back returns to it.
            address_bar::write(&link, Entry::New);
            edits_when_opened = None;
        } else {
            address_bar::write(&link, entry);
        }
        let is_workbench = route == Route::Workbench;
        self.written.set_value(Written { route, scene, edits_when_opened });
        if is_workbench {
            self.save(&link);
        }
    }

    fn save_unwritten_scene(&self) {
        let scene = self.workspace.scene.get_untracked();
        let is_written = self.written.read_value().scene == scene;
        if !is_written && self.route.get_untracked() == Route::Workbench {
            self.save(&Route::Workbench.link(&scene));
        }
    }

    /// Merely looking at something that was opened makes no draft.
    fn save(&self, link: &str) {
        let is_unedited = self.written.read_value().edits_when_opened == Some(self.workspace.edit_count());
        if self.autosave.is_in_storage() || !is_unedited {
            self.autosave.save(link);
        }
    }
}

impl Written {
    fn stands_for(&self, route: &Route, scene: &Scene) -> bool {
        self.route == *route && (!route.shows_scene() || self.scene == *scene)
    }
}

fn is_small(scene: &Scene) -> bool {
    scene.instance.jobs().len() <= MOST_JOBS_TO_WRITE_AT_ONCE
        && scene.instance.total_loops() <= MOST_LOOPS_TO_WRITE_AT_ONCE
}
