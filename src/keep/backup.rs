//! All that a browser keeps, as one file, and back again.

use serde::{Deserialize, Serialize};

use super::lessons::OwnLesson;
use super::saved::{Saved, SavedKind};
use super::store::Store;
use crate::error::{Error, ErrorKind};
use crate::text::words::{counted, quoted};

/// Without white space.
const BEGINNING: &[u8] = br#"{"loopshop_backup""#;
/// Of the backup's own layout. Each link in it has its own version.
const WITH_SCENES_ALONE: u32 = 1;
const WITH_LESSONS: u32 = 2;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Backup {
    loopshop_backup: u32,
    scenes: Vec<Saved>,
    /// Their texts, from the oldest.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    lessons: Vec<String>,
}

/// What every version of a backup has.
#[derive(Deserialize)]
struct Heading {
    loopshop_backup: u32,
}

pub fn write(store: &dyn Store) -> Result<String, Error> {
    let lessons: Vec<String> =
        OwnLesson::newest_first(store).into_iter().rev().map(|lesson| lesson.text).collect();
    let backup = Backup {
        loopshop_backup: if lessons.is_empty() { WITH_SCENES_ALONE } else { WITH_LESSONS },
        scenes: Saved::newest_first(store, &SavedKind::ALL),
        lessons,
    };
    serde_json::to_string_pretty(&backup).map_err(|error| Error::new(ErrorKind::System, error.to_string()))
}

/// Whether a file begins as a backup does.
pub fn is_backup(bytes: &[u8]) -> bool {
    bytes.iter().filter(|byte| !byte.is_ascii_whitespace()).take(BEGINNING.len()).eq(BEGINNING)
}

/// Adds a backup's contents to those in the storage, and says what it did. Nothing there is replaced or removed.
pub fn restore(store: &dyn Store, bytes: &[u8]) -> Result<String, Error> {
    let Backup { scenes, lessons, .. } = read(bytes)?;
    let account = restore_scenes(store, scenes)?;
    if lessons.is_empty() {
        return Ok(account);
    }
    let mut added = 0;
    for text in lessons.iter().filter(|text| OwnLesson::with_text(store, text).is_none()) {
        OwnLesson::create(store, text)
            .map_err(|error| error.within(format!("{account}, but not every lesson")))?;
        added += 1;
    }
    Ok(format!("{account}; new under Teach: {}", counted(added, "lesson")))
}

fn restore_scenes(store: &dyn Store, scenes: Vec<Saved>) -> Result<String, Error> {
    let total = scenes.len();
    let mut added = 0;
    let mut unreadable = 0;
    for scene in scenes {
        let Some(new) = under_free_name(store, scene) else { continue };
        if let Err(error) = new.write(store) {
            return Err(error.within(format!("only {added} of {} were restored", counted(total, "instance"))));
        }
        added += 1;
        unreadable += usize::from(new.scene().is_err());
    }
    let mut account = format!("restored {}", counted(added, "instance"));
    if added < total {
        account += &format!("; already here: {}", total - added);
    }
    if unreadable > 0 {
        account += &format!("; damaged, or from a newer Loopshop: {unreadable}");
    }
    Ok(account)
}

fn read(bytes: &[u8]) -> Result<Backup, Error> {
    let unreadable = |error: serde_json::Error| {
        Error::new(ErrorKind::Unreadable, "this backup is damaged").on_line(error.line().saturating_sub(1))
    };
    let Heading { loopshop_backup: version } = serde_json::from_slice(bytes).map_err(unreadable)?;
    if ![WITH_SCENES_ALONE, WITH_LESSONS].contains(&version) {
        let version = quoted(&version.to_string());
        return Err(Error::new(
            ErrorKind::Unsupported,
            format!("this backup has version {version}; use a newer Loopshop"),
        ));
    }
    serde_json::from_slice(bytes).map_err(unreadable)
}

/// Numbers a name that another scene has. A scene that is there already needs none.
fn under_free_name(store: &dyn Store, mut scene: Saved) -> Option<Saved> {
    let name = scene.name.clone();
    for copy in 2.. {
        match Saved::get(store, &scene.key()) {
            Some(present) if present.link == scene.link => return None,
            Some(_) => scene.name = format!("{name} ({copy})"),
            None => break,
        }
    }
    Some(scene)
}
