//! A model of a browser with several tabs, and a user who does anything in them.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::rc::Rc;

use super::*;
use crate::keep::tests::MemoryStore;
use crate::keep::{Draft, Saved, SavedKind, Store};
use crate::model::{Instance, Job};
use crate::numeric::Random;
use crate::scene::Scene;
use crate::scene::history::{Change, History};
use crate::web::route::Route;

/// What all tabs share.
#[derive(Default)]
struct Profile {
    store: MemoryStore,
    clock: Cell<u64>,
}

/// What a tab has that outlasts a reload.
#[derive(Default)]
struct Window {
    profile: Rc<Profile>,
    store: MemoryStore,
    entries: RefCell<Vec<(String, bool)>>,
    position: Cell<usize>,
    is_framed: bool,
}

impl Browser for Rc<Window> {
    fn fragment(&self) -> String {
        self.entries.borrow()[self.position.get()].0.clone()
    }

    fn is_own_entry(&self) -> bool {
        self.entries.borrow()[self.position.get()].1
    }

    fn write_entry(&self, entry: Entry, fragment: &str, is_own: bool) {
        let mut entries = self.entries.borrow_mut();
        if entry == Entry::New {
            self.position.set(self.position.get() + 1);
            entries.truncate(self.position.get());
            entries.push(Default::default());
        }
        entries[self.position.get()] = (fragment.into(), is_own);
    }

    fn is_framed(&self) -> bool {
        self.is_framed
    }

    fn lasting_store(&self) -> &dyn Store {
        &self.profile.store
    }

    fn tab_store(&self) -> &dyn Store {
        &self.store
    }

    fn now(&self) -> u64 {
        self.profile.clock.set(self.profile.clock.get() + 1);
        self.profile.clock.get()
    }
}

const THEIRS: &str = "theirs";

/// Its one job's loops tell it from all others, and that job's name says whose it is.
fn scene(number: u32, owner: &str) -> Scene {
    Scene::new(Instance::new(1, vec![Job::new(number, "1".parse().unwrap()).named(owner)]).unwrap())
}

fn number_of(scene: &Scene) -> u32 {
    scene.instance.jobs()[0].loops()
}

/// Does with a [`Tab`] what the page's `Navigation` does.
struct Page {
    window: Rc<Window>,
    tab: Tab<Rc<Window>>,
    shown: Shown,
    history: History,
}

impl Page {
    fn visit(profile: &Rc<Profile>, fragment: &str) -> Self {
        let entries = RefCell::new(vec![(fragment.into(), false)]);
        Self::load(Rc::new(Window { profile: profile.clone(), entries, ..Window::default() }))
    }

    fn load(window: Rc<Window>) -> Self {
        let tab = Tab::start(window.clone(), scene(1, ""));
        Self { window, shown: tab.destination().clone(), tab, history: History::default() }
    }

    fn reload(&mut self) {
        self.tab.save_unwritten(&self.shown);
        *self = Self::load(self.window.clone());
    }

    fn pause(&mut self) {
        self.tab.write(self.shown.clone(), Entry::Current);
    }

    fn change(&mut self, scene: Scene, change: Change) {
        if scene != self.shown.scene {
            self.history.record(&self.shown.scene, change);
            self.shown.scene = scene;
        }
    }

    fn edit(&mut self, number: u32) {
        let owner = self.shown.scene.instance.jobs()[0].name().unwrap_or_default().to_string();
        self.change(scene(number, &owner), Change::Action);
        self.shown.edits += 1;
    }

    fn open(&mut self, scene: Scene, draft: Draft) {
        self.pause();
        self.change(scene, Change::Opening);
        self.shown.route = Route::Workbench;
        self.tab.open(self.shown.clone(), draft);
    }

    fn go(&mut self, route: Route) {
        self.pause();
        self.shown.route = route;
        self.tab.write(self.shown.clone(), Entry::New);
    }

    fn undo_opening(&mut self) {
        if self.history.would_undo_an_opening() {
            self.pause();
            self.shown.scene = self.history.undo(&self.shown.scene).unwrap();
            self.shown.edits += 1;
            self.tab.return_to(self.shown.clone());
        }
    }

    fn paste_link(&mut self, fragment: &str) {
        self.window.write_entry(Entry::New, fragment, false);
        self.follow_address();
    }

    fn travel(&mut self, step: isize) {
        let position = self.window.position.get().wrapping_add_signed(step);
        if position < self.window.entries.borrow().len() {
            self.window.position.set(position);
            self.follow_address();
        }
    }

    fn follow_address(&mut self) {
        self.tab.follow_address(self.shown.clone());
        let Shown { route, scene, .. } = self.tab.destination().clone();
        self.change(scene, Change::Opening);
        self.shown.route = route;
    }
}

fn stored(profile: &Profile, kinds: &[SavedKind]) -> Vec<u32> {
    Saved::newest_first(&profile.store, kinds)
        .iter()
        .map(|saved| number_of(&saved.scene().unwrap()))
        .collect()
}

#[test]
fn no_run_of_steps_loses_an_edit() {
    for seed in 0..300 {
        let mut random = Random::new(seed);
        let profile = Rc::default();
        let mut pages = vec![Page::visit(&profile, "")];
        // The edits from which no further edit was made. Each must be in a draft.
        let mut latest_edits = BTreeSet::new();
        for number in 2..80 {
            let index = random.index(pages.len());
            let page = &mut pages[index];
            match random.index(16) {
                0..=4 if page.shown.route == Route::Workbench => {
                    latest_edits.remove(&number_of(&page.shown.scene));
                    latest_edits.insert(number);
                    page.edit(number);
                    let is_own = page.shown.scene.instance.jobs()[0].name() != Some(THEIRS);
                    if is_own && random.index(2) == 0 {
                        page.pause();
                        assert_eq!(number_of(&Page::visit(&profile, "").shown.scene), number, "seed {seed}");
                    }
                }
                0..=4 => page.go(Route::Workbench),
                5 => page.open(scene(number, ""), Draft::new(SavedKind::Own)),
                6 => page.open(scene(number, ""), Draft::new(SavedKind::Imported)),
                7 => page.paste_link(&Route::Workbench.link(&scene(number, THEIRS))),
                8 | 9 => page.travel(-1),
                10 => page.travel(1),
                11 => page.reload(),
                12 => page.go(Route::Lessons),
                13 => page.undo_opening(),
                14 => {
                    let mut drafts = Saved::newest_first(&profile.store, &SavedKind::DRAFTS);
                    if !drafts.is_empty() {
                        let saved = drafts.swap_remove(random.index(drafts.len()));
                        page.open(saved.scene().unwrap(), Draft::resuming(saved));
                    }
                }
                _ => pages.push(Page::visit(&profile, "")),
            }
        }
        for page in &mut pages {
            page.tab.save_unwritten(&page.shown);
        }
        let kept = stored(&profile, &SavedKind::DRAFTS);
        assert!(
            latest_edits.iter().all(|edit| kept.contains(edit)),
            "seed {seed}: {latest_edits:?}, {kept:?}"
        );
    }
}

#[test]
fn looking_at_examples_makes_no_drafts() {
    let profile = Rc::default();
    let mut page = Page::visit(&profile, "");
    page.edit(2);
    for number in 3..100 {
        page.open(scene(number, ""), Draft::new(SavedKind::Own));
    }
    page.reload();
    assert_eq!(number_of(&page.shown.scene), 99);
    assert_eq!(stored(&profile, &SavedKind::DRAFTS), [2]);
}

#[test]
fn after_back_the_users_draft_goes_on() {
    let profile = Rc::default();
    let mut page = Page::visit(&profile, "");
    page.edit(2);
    page.open(scene(3, ""), Draft::new(SavedKind::Own));
    page.travel(-1);
    page.edit(4);
    page.pause();
    assert_eq!(stored(&profile, &[SavedKind::Own]), [4]);
    assert!(stored(&profile, &[SavedKind::Visited]).is_empty());
}

#[test]
fn a_broken_embed_shows_no_draft() {
    let profile = Rc::default();
    let link = Route::Embedded.link(&scene(2, THEIRS));
    for broken in [link.replace("L=2", "L=3"), "embed=1".into(), "m=0&L=1&embed=1".into()] {
        assert!(matches!(Page::visit(&profile, &broken).shown.route, Route::BrokenEmbed(_)), "{broken}");
    }
    let cut_short = RefCell::new(vec![(link[..20].into(), false)]);
    let frame = Window { entries: cut_short, is_framed: true, ..Window::default() };
    assert!(matches!(Page::load(Rc::new(frame)).shown.route, Route::BrokenEmbed(_)));
}
