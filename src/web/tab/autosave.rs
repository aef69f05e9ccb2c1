//! Finding the draft that a tab should go on with, and saving it.

use super::browser::Browser;
use crate::keep::{Draft, Saved, SavedKind};
use crate::scene::Scene;

/// Under this key, the tab's own storage has the [`tab_mark`] of the draft that it saved last.
const TAB_KEY: &str = "loopshop/tab";
const DAMAGED: &str = "a draft in this browser is damaged, or from a newer Loopshop, so it was not opened. \
                       You can delete it under Open";

/// Something to tell the user.
#[derive(Debug, PartialEq, Eq)]
pub enum Message {
    Note(String),
    Error(String),
}

pub struct Autosave {
    pub draft: Draft,
    /// Whether the last save failed. The user is told of the first failure only.
    is_failing: bool,
}

impl Autosave {
    pub fn new() -> Self {
        Self { draft: Draft::new(SavedKind::Own), is_failing: false }
    }

    /// After a reload, goes on with this tab's draft. That is at least as new as the address.
    pub fn resume_after_reload(&mut self, browser: &dyn Browser) -> Option<Scene> {
        let mark = browser.tab_store().get(TAB_KEY)?;
        let mut drafts = Saved::newest_first(browser.lasting_store(), &SavedKind::DRAFTS).into_iter();
        self.resume(drafts.find(|saved| tab_mark(saved, browser) == mark)?)
    }

    /// Goes on with what the user worked on last.
    pub fn resume_newest(&mut self, browser: &dyn Browser, messages: &mut Vec<Message>) -> Option<Scene> {
        for saved in Saved::newest_first(browser.lasting_store(), &[SavedKind::Own, SavedKind::Imported]) {
            match self.resume(saved) {
                Some(scene) => return Some(scene),
                None => messages.push(Message::Error(DAMAGED.into())),
            }
        }
        None
    }

    fn resume(&mut self, saved: Saved) -> Option<Scene> {
        let scene = saved.scene().ok()?;
        self.draft = Draft::resuming(saved);
        Some(scene)
    }

    /// Goes on with the draft that stands at this link. If that has moved on, edits from here start a new one.
    pub fn return_to(&mut self, browser: &dyn Browser, link: &str, kind: SavedKind) {
        let kinds =
            if kind == SavedKind::Visited { &[kind][..] } else { &[SavedKind::Own, SavedKind::Imported] };
        let mut drafts = Saved::newest_first(browser.lasting_store(), kinds).into_iter();
        self.draft = drafts.find(|saved| saved.link == link).map_or(Draft::new(kind), Draft::resuming);
    }

    pub fn save(&mut self, browser: &dyn Browser, link: &str) -> Option<Message> {
        let result = self.draft.save(browser.lasting_store(), link, browser.now());
        let was_failing = std::mem::replace(&mut self.is_failing, result.is_err());
        match result {
            Ok(removed) => {
                // Without it a reload opens the address, which is at most a moment behind.
                _ = browser.tab_store().set(TAB_KEY, &tab_mark(self.draft.saved()?, browser));
                removed.notice().map(Message::Note)
            }
            Err(_) if was_failing => None,
            Err(error) => Some(Message::Note(format!(
                "{error}, so your draft is not being saved. Share or Export keeps a copy"
            ))),
        }
    }
}

/// Names a draft, its last change, and the address that the tab shows.
fn tab_mark(saved: &Saved, browser: &dyn Browser) -> String {
    format!("{} {} {}", saved.key(), saved.time.unwrap_or_default(), browser.fragment())
}
