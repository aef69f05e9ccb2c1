//! Opening a file, and the instances and drafts that this browser keeps.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::import::open_file;
use crate::error::Error;
use crate::scene::drafts::{Draft, Saved, SavedKind, Store, records, write};
use crate::text::words::{counted, quoted, shortened};
use crate::web::page::app::App;
use crate::web::page::storage::Browser;
use crate::web::page::widgets::{Icon, alert, button, icon_button};
use crate::web::route::Route;

pub fn open(app: App) -> AnyView {
    let (stored, name, fault) = (Trigger::new(), RwSignal::new(String::new()), RwSignal::new(None));
    let pick = move |event| {
        event_target::<HtmlInputElement>(&event)
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| open_file(app, file))
    };
    let keep = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let (store, given) = (Browser::lasting(), shortened(name.get_untracked().trim(), 80));
        let kept = match SavedKind::Named.key(&given) {
            _ if given.is_empty() => Err(Error::invalid("give it a name first")),
            key if store.get(&key).is_some() => Err(Error::invalid(format!(
                "{} is taken; choose another name, or delete that one",
                quoted(&given)
            ))),
            key => write(
                &store,
                &key,
                &Route::Workbench.link(&app.bench.scene_to_share()),
                js_sys::Date::now() as u64,
            ),
        };
        fault.set(kept.map(|()| name.set(String::new())).err());
        stored.notify();
    };
    let list = move |shelves: &'static [SavedKind]| {
        move || {
            stored.track();
            let all = records(&Browser::lasting(), shelves);
            let is_empty = all.is_empty();
            let entries = all
                .into_iter()
                .map(|record| entry(app, record, shelves == [SavedKind::Named], stored))
                .collect_view();
            view! {
                <ul class="records">{entries}</ul>
                {is_empty.then(|| view! { <p class="aside">"None yet."</p> })}
            }
        }
    };
    view! {
        <label class="labelled wide">
            <span>"A file: JSON, CSV, TSV, text, xlsx, Taillard or OR-Library"</span>
            <input type="file" on:change=pick />
        </label>
        <p class="aside">
            "You can also drop a file on the page, or paste cells from a spreadsheet. A table needs a column of loops, and may have names and weights."
        </p>
        <h3>"Kept in this browser"</h3>
        {list(&[SavedKind::Named])}
        <form class="row copyable" on:submit=keep>
            <label class="labelled wide">
                <span>"Keep the open instance as"</span>
                <input type="text" bind:value=name />
            </label>
            <button>"Keep"</button>
        </form>
        {move || fault.get().map(alert)}
        <h3>"Recent drafts"</h3>
        {list(&[SavedKind::Own, SavedKind::Visited])}
    }
    .into_any()
}

fn entry(app: App, record: Saved, is_named: bool, stored: Trigger) -> impl IntoView {
    let date = js_sys::Date::new(&(record.time as f64).into());
    let when = format!(
        "{}-{:02}-{:02} {:02}:{:02}",
        date.get_full_year(),
        date.get_month() + 1,
        date.get_date(),
        date.get_hours(),
        date.get_minutes()
    );
    let (title, key) = (if is_named { record.name.clone() } else { when }, record.key.clone());
    let forget = move || {
        Browser::lasting().remove(&key);
        stored.notify();
    };
    let (opener, about) = match record.scene() {
        Ok(scene) => {
            let about = format!(
                "{}, {}",
                counted(scene.keys.len(), "job"),
                counted(scene.instance.machines(), "machine")
            );
            let open = move || {
                app.address.open(scene.clone(), Draft::resuming(record.clone()));
                app.dialog.set(None);
            };
            (button(title.clone(), "link", open), about)
        }
        Err(_) => (title.clone().into_any(), "damaged, or from a newer Loopshop".into()),
    };
    view! {
        <li class="row">
            {opener}<span class="aside">{about}</span>
            {icon_button(Icon::CLOSE, format!("Delete {title}"), || true, forget)}
        </li>
    }
}
