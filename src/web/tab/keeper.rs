//! Keeps the address, the browser's history and the draft in step with what is shown.

use super::autosave::{Autosave, Message};
use super::browser::{Browser, Entry};
use crate::keep::{Draft, SavedKind};
use crate::scene::Scene;
use crate::web::route::{Destination, Route};

/// What the page shows.
#[derive(Clone)]
pub struct Shown {
    pub route: Route,
    /// The workbench's scene, which stays while other routes are shown.
    pub scene: Scene,
    /// How many edits the workbench has had. Looking and opening do not count.
    pub edits: u32,
}

pub struct Tab<B> {
    browser: B,
    autosave: Autosave,
    /// What an address without a fragment stands for.
    home: Scene,
    /// What the current entry of the history stands for.
    written: Shown,
    /// Whether that entry is as the user came to it. The first edit keeps it, so that Back returns there.
    is_entry_untouched: bool,
    /// For the page to take and show.
    pub messages: Vec<Message>,
}

impl<B: Browser> Tab<B> {
    /// Opens the draft, or else `first`, and then what the address says.
    pub fn start(browser: B, first: Scene) -> Self {
        let mut messages = Vec::new();
        let mut autosave = Autosave::new();
        let reloaded = autosave.resume_after_reload(&browser);
        let follows_address = reloaded.is_none() && !browser.fragment().is_empty();
        let home = reloaded.or_else(|| autosave.resume_newest(&browser, &mut messages)).unwrap_or(first);
        let written = Shown { route: Route::Workbench, scene: home.clone(), edits: 0 };
        let mut tab = Self { browser, autosave, home, written, is_entry_untouched: true, messages };
        if follows_address {
            tab.read_address();
        }
        tab
    }

    /// What the page is to show after [`Self::start`] or [`Self::follow_address`].
    pub fn destination(&self) -> &Shown {
        &self.written
    }

    /// Answers Back, Forward, or a pasted link. The address has changed already.
    pub fn follow_address(&mut self, shown: Shown) {
        self.save_unwritten(&shown);
        self.written = shown;
        self.is_entry_untouched = true;
        self.read_address();
    }

    /// Writes what is shown to an entry of the history and to the draft, if it has changed.
    pub fn write(&mut self, shown: Shown, mut entry: Entry) {
        if shown.route.is_embedded() || self.is_written(&shown) {
            return;
        }
        let is_edited = shown.edits != self.written.edits;
        if is_edited && std::mem::take(&mut self.is_entry_untouched) {
            entry = Entry::New;
        }
        let link = shown.route.link(&shown.scene);
        self.browser.write_entry(entry, &link, self.autosave.draft.kind() != SavedKind::Visited);
        if shown.route == Route::Workbench {
            self.save(&link, is_edited);
        }
        self.written = shown;
    }

    /// Shows a scene in the workbench, as a new entry. The draft so far stays as it is.
    pub fn open(&mut self, shown: Shown, draft: Draft) {
        self.autosave.draft = draft;
        self.is_entry_untouched = false;
        self.write_other_draft(shown, Entry::New);
    }

    /// Undo or Redo has brought back a scene from before or after another was opened.
    pub fn return_to(&mut self, shown: Shown) {
        self.autosave.return_to(&self.browser, &Route::Workbench.link(&shown.scene), SavedKind::Own);
        self.write_other_draft(shown, Entry::Current);
    }

    /// For when the address cannot be written any more, as when the page is left.
    pub fn save_unwritten(&mut self, shown: &Shown) {
        if shown.route == Route::Workbench && shown.scene != self.written.scene {
            self.save(&Route::Workbench.link(&shown.scene), shown.edits != self.written.edits);
        }
    }

    fn write_other_draft(&mut self, shown: Shown, entry: Entry) {
        self.written.edits = shown.edits;
        self.write(shown, entry);
    }

    fn is_written(&self, shown: &Shown) -> bool {
        let Shown { route, scene, .. } = &self.written;
        *route == shown.route && (!route.shows_scene() || *scene == shown.scene)
    }

    /// Merely looking at an example or a link makes no draft.
    fn save(&mut self, link: &str, is_edited: bool) {
        let draft = &mut self.autosave.draft;
        if is_edited {
            draft.mark_edited();
        }
        if is_edited || draft.saved().is_some() || draft.kind() == SavedKind::Imported {
            self.messages.extend(self.autosave.save(&self.browser, link));
        }
    }

    fn read_address(&mut self) {
        let fragment = self.browser.fragment();
        let Destination { route, scene } = match Destination::read(&fragment) {
            Ok(destination) => destination,
            // The visitor's draft must not stand in for a chart in someone else's page.
            Err(error) if self.browser.is_framed() || Destination::is_meant_to_embed(&fragment) => {
                self.written.route = Route::BrokenEmbed(error.to_string());
                return;
            }
            Err(error) => {
                return self.messages.push(Message::Error(format!("the link was not opened: {error}")));
            }
        };
        if let Some(linked) = scene {
            self.messages.extend(linked.notices.into_iter().map(Message::Note));
            let kind = if self.browser.is_own_entry() { SavedKind::Own } else { SavedKind::Visited };
            self.arrive_at(linked.value, kind);
        } else if route == Route::Workbench {
            self.arrive_at(self.home.clone(), SavedKind::Own);
        }
        self.written.route = route;
    }

    /// A scene that is shown already keeps its draft.
    fn arrive_at(&mut self, scene: Scene, kind: SavedKind) {
        if scene != self.written.scene {
            self.autosave.return_to(&self.browser, &Route::Workbench.link(&scene), kind);
            self.written.scene = scene;
        }
    }
}
