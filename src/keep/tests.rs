//! Drafts, names and backups, on a storage in memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use super::lessons::OwnLesson;
use super::room::{MOST_EDITED_DRAFTS, MOST_IMPORTED_DRAFTS};
use super::*;
use crate::error::{Error, ErrorKind};
use crate::teach::exercise::Sheet;

#[derive(Default)]
pub struct MemoryStore {
    values: RefCell<BTreeMap<String, String>>,
    /// In bytes of values.
    room: Cell<Option<usize>>,
}

impl Store for MemoryStore {
    fn keys(&self) -> Vec<String> {
        self.values.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.values.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Error> {
        let mut values = self.values.borrow_mut();
        let others: usize =
            values.iter().filter(|(other, _)| *other != key).map(|(_, value)| value.len()).sum();
        if self.room.get().is_some_and(|room| others + value.len() > room) {
            return Err(Error::new(ErrorKind::System, "full"));
        }
        values.insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.values.borrow_mut().remove(key);
    }
}

fn links(store: &MemoryStore, kind: SavedKind) -> Vec<String> {
    Saved::newest_first(store, &[kind]).into_iter().map(|saved| saved.link).collect()
}

fn save_new(store: &MemoryStore, kind: SavedKind, link: &str, now: u64) -> Result<Removed, Error> {
    Draft::new(kind).save(store, link, now)
}

#[test]
fn no_tab_link_or_file_overwrites_anothers_draft() {
    let store = MemoryStore::default();
    let mut first_tab = Draft::new(SavedKind::Own);
    _ = first_tab.save(&store, "a", 1).unwrap();
    let newest = Saved::newest_first(&store, &[SavedKind::Own]).remove(0);
    let mut second_tab = Draft::resuming(newest);
    _ = second_tab.save(&store, "b", 2).unwrap();
    assert_eq!(links(&store, SavedKind::Own), ["b"]);

    _ = first_tab.save(&store, "c", 3).unwrap();
    for time in 4..100 {
        _ = save_new(&store, SavedKind::Visited, "d", time).unwrap();
        _ = save_new(&store, SavedKind::Imported, "e", time).unwrap();
    }
    assert_eq!(links(&store, SavedKind::Own), ["c", "b"]);
    assert_eq!(links(&store, SavedKind::Visited).len(), MOST_EDITED_DRAFTS);
    assert_eq!(links(&store, SavedKind::Imported).len(), MOST_IMPORTED_DRAFTS);
}

#[test]
fn an_import_becomes_the_users_own_when_it_is_edited() {
    let store = MemoryStore::default();
    let mut draft = Draft::new(SavedKind::Imported);
    _ = draft.save(&store, "a", 1).unwrap();
    draft.mark_edited();
    _ = draft.save(&store, "b", 2).unwrap();
    assert_eq!(links(&store, SavedKind::Own), ["b"]);
    assert!(links(&store, SavedKind::Imported).is_empty());
}

/// Five values of 10 bytes fill it.
fn full_store() -> MemoryStore {
    let store = MemoryStore::default();
    _ = keep_as(&store, "week 1", "named...".into(), 1).unwrap();
    _ = save_new(&store, SavedKind::Own, "older...", 2).unwrap();
    _ = save_new(&store, SavedKind::Own, "newer...", 3).unwrap();
    _ = save_new(&store, SavedKind::Visited, "visited.", 4).unwrap();
    _ = save_new(&store, SavedKind::Imported, "imported", 5).unwrap();
    store.room.set(Some(50));
    store
}

#[test]
fn a_full_storage_gives_up_what_matters_least() {
    let store = full_store();
    assert_eq!(save_new(&store, SavedKind::Own, "first...", 6), Ok(Removed(0)));
    assert_eq!(save_new(&store, SavedKind::Own, "twice as long.....", 7), Ok(Removed(2)));
    assert_eq!(links(&store, SavedKind::Own), ["twice as long.....", "first...", "newer..."]);
    assert_eq!(links(&store, SavedKind::Named), ["named..."]);
}

#[test]
fn nothing_is_given_up_in_vain() {
    let store = full_store();
    let before = store.values.borrow().clone();
    assert!(save_new(&store, SavedKind::Imported, "twice as long.....", 6).is_err());
    assert!(save_new(&store, SavedKind::Own, &"x".repeat(39), 6).is_err());
    store.room.set(Some(0));
    assert!(save_new(&store, SavedKind::Own, "x", 6).is_err());
    assert_eq!(*store.values.borrow(), before);
}

#[test]
fn a_backup_brings_everything_back_and_replaces_nothing() {
    let old = full_store();
    let file = backup::write(&old).unwrap();
    let new = MemoryStore::default();
    backup::restore(&new, file.as_bytes()).unwrap();
    assert_eq!(*new.values.borrow(), *old.values.borrow());

    let used = MemoryStore::default();
    _ = keep_as(&used, "week 1", "other".into(), 9).unwrap();
    backup::restore(&used, file.as_bytes()).unwrap();
    let again = backup::restore(&used, file.as_bytes()).unwrap();
    assert_eq!(again, "restored 0 instances; already here: 5");
    let named = Saved::newest_first(&used, &[SavedKind::Named]);
    assert_eq!(named.iter().map(|saved| &saved.name).collect::<Vec<_>>(), ["week 1", "week 1 (2)"]);
}

#[test]
fn a_bad_backup_is_refused_whole() {
    let file = backup::write(&full_store()).unwrap();
    let store = MemoryStore::default();
    for (bad, cause) in [
        (file[..file.len() - 20].into(), "is damaged"),
        (file.replace("visited\"", "stolen\""), "is damaged"),
        (file.replace("backup\": 1", "backup\": 3"), "use a newer Loopshop"),
    ] {
        assert!(backup::is_backup(bad.as_bytes()));
        let error = backup::restore(&store, bad.as_bytes()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert!(store.keys().is_empty());
}

#[test]
fn progress_in_the_lessons_is_kept_across_tabs_and_says_where_to_go_on() {
    let store = MemoryStore::default();
    let steps = [2, 2, 1];
    let [mut first_tab, mut second_tab] = [Progress::read(&store), Progress::read(&store)];
    assert!(first_tab.is_empty());
    assert_eq!(first_tab.next_lesson(&steps), Some(0));
    first_tab.mark_done(&store, 1, 0);
    assert_eq!((first_tab.next_lesson(&steps), first_tab.next_step(1, 2)), (Some(1), Some(1)));
    second_tab.mark_done(&store, 1, 1);
    assert_eq!(Progress::read(&store).next_lesson(&steps), Some(2));
    second_tab.mark_done(&store, 2, 0);
    assert_eq!(second_tab.next_lesson(&steps), Some(0));

    store.set("loopshop/lessons-done", "1.1 0.0 x 1.2 2.1 2.2 3.1 99.1").unwrap();
    assert_eq!(Progress::read(&store).next_lesson(&steps), None);
}

#[test]
fn two_tabs_that_change_one_lesson_both_keep_their_text() {
    let store = MemoryStore::default();
    let read_by_both = OwnLesson::create(&store, "# A").unwrap();
    let first = read_by_both.changed_to(&store, "# A1").unwrap();
    let second = read_by_both.changed_to(&store, "# A2").unwrap();
    assert_eq!(first.id, read_by_both.id);
    assert_eq!(OwnLesson::newest_first(&store), [second.clone(), first.clone()]);

    second.delete(&store);
    assert_eq!(OwnLesson::newest_first(&store), [first]);
}

#[test]
fn a_backup_brings_back_the_lessons_that_are_missing() {
    let [store, other] = [MemoryStore::default(), MemoryStore::default()];
    OwnLesson::create(&store, "# A").unwrap();
    OwnLesson::create(&store, "# B").unwrap();
    OwnLesson::create(&other, "# A").unwrap();

    let account = backup::restore(&other, backup::write(&store).unwrap().as_bytes()).unwrap();
    assert!(account.ends_with("new under Teach: 1 lesson"), "{account}");
    assert_eq!(OwnLesson::newest_first(&other), OwnLesson::newest_first(&store));
}

#[test]
fn a_student_gets_their_answers_back_and_nobody_else_does() {
    let sheet = |fields: &str| Sheet::read(&mut format!("homework=7&{fields}").parse().unwrap()).unwrap();
    let store = MemoryStore::default();
    answers::save(&store, &sheet("kinds=rule&student=Ann Lee&a1=123")).unwrap();

    let first_answer = |fields| answers::restored(&store, sheet(fields)).answers[0].clone();
    assert_eq!(first_answer("kinds=rule&student=lee, ann"), "123");
    assert_eq!(first_answer("kinds=rule&student=Bo Li"), "");
    assert_eq!(first_answer("kinds=beat&student=Ann Lee"), "");
}

#[test]
fn a_stored_backup_still_has_its_lessons() {
    let store = MemoryStore::default();
    backup::restore(&store, include_bytes!("../../tests/stored/v2/backup-with-lessons.json")).unwrap();
    let texts: Vec<String> = OwnLesson::newest_first(&store).into_iter().map(|lesson| lesson.text).collect();
    assert!(
        matches!(&texts[..], [newer, older] if newer.starts_with("# Week 1") && older == "# Half written")
    );
}
