//! The lessons and courses that lie beside the site. Each is fetched once in a visit.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::error::Error;
use crate::teach::lesson::file;
use crate::teach::listing::SitePath;
use crate::web::page::platform::fetch;

type Fetched = Result<Arc<str>, Error>;

#[derive(Clone, Copy, Default)]
pub struct SiteFiles {
    asked_for: StoredValue<HashSet<SitePath>>,
    fetched: RwSignal<HashMap<SitePath, Fetched>>,
}

impl SiteFiles {
    /// There is none while the file is on its way.
    pub fn text(self, path: &SitePath) -> Option<Fetched> {
        if self.asked_for.write_value().insert(path.clone()) {
            let path = path.clone();
            spawn_local(async move {
                let text = fetch::bytes_of(&path).await.and_then(|bytes| file::text_of(&bytes));
                self.fetched.write().insert(path, text.map(Arc::from));
            });
        }
        self.fetched.read().get(path).cloned()
    }
}
