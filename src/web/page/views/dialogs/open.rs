//! Opening a file, or one of the instances and drafts that this browser keeps.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use super::backup::Backup;
use crate::keep::{Draft, Saved, SavedKind};
use crate::scene::Scene;
use crate::text::words::counted;
use crate::web::page::platform::{files, time};
use crate::web::page::state::{AppState, SavedScenes, import, use_app};
use crate::web::page::widgets::{Icon, alert, aside, button, icon_button, text};

const OTHER_WAYS: &str = "You can also drop a file on the page, or paste cells from a spreadsheet. \
                          A table gives each job’s loops or its times, and may have names and weights.";

#[component]
pub fn OpenDialog() -> impl IntoView {
    let app = use_app();
    let store = SavedScenes::default();
    let name = RwSignal::new(String::new());
    let failure = RwSignal::new(None);

    let pick_file = move |event| {
        if let Some(file) = files::take_picked(&event).pop() {
            import::open_file(app, file);
        }
    };
    let keep = move |event: SubmitEvent| {
        event.prevent_default();
        let kept = store.keep(&name.get_untracked(), &app.workspace.scene_to_share());
        if let Ok(removed) = kept {
            name.set(String::new());
            if let Some(notice) = removed.notice() {
                app.notices.note(notice);
            }
        }
        failure.set(kept.err());
    };
    let named = move || list(app, store, store.named(), |saved| saved.name.clone());
    let drafts = move || list(app, store, store.drafts(), draft_title);

    view! {
        <label class="labelled wide">
            <span>"A file: JSON, CSV, TSV, text, xlsx, xls, ods, Taillard, OR-Library or a lesson"</span>
            <input type="file" on:change=pick_file />
        </label>
        {aside(OTHER_WAYS)}
        <h3>"Kept in this browser"</h3>
        {named}
        <form class="row copyable" on:submit=keep>
            <label class="labelled wide">
                <span>"Keep the open instance as"</span>
                <input type="text" bind:value=name />
            </label>
            <button>"Keep"</button>
        </form>
        {move || failure.get().map(alert)}
        <h3>"Recent drafts"</h3>
        {drafts}
        <Backup store />
    }
}

fn draft_title(saved: &Saved) -> String {
    saved.time.map_or("Undated".into(), time::local_date_and_time)
}

fn list(app: AppState, store: SavedScenes, all: Vec<Saved>, title: fn(&Saved) -> String) -> AnyView {
    let remark = all.is_empty().then(|| aside("None yet."));
    let entries = all.into_iter().map(|saved| entry(app, store, title(&saved), saved)).collect_view();
    view! {
        <ul class="records">{entries}</ul>
        {remark}
    }
    .into_any()
}

fn entry(app: AppState, store: SavedScenes, title: String, saved: Saved) -> impl IntoView {
    let scene = saved.scene().ok();
    let about = match &scene {
        Some(scene) => size_of_scene(scene) + origin(saved.kind),
        None => "damaged, or from a newer Loopshop".into(),
    };
    let opener = match scene {
        Some(scene) => open_button(app, &title, scene, saved.clone()),
        None => text(&title),
    };
    view! {
        <li class="row">
            {opener}
            <span class="aside">{about}</span>
            {icon_button(Icon::CLOSE, format!("Delete {title}"), move || store.delete(&saved))}
        </li>
    }
}

fn open_button(app: AppState, title: &str, scene: Scene, saved: Saved) -> AnyView {
    button(title, "link", move || {
        app.navigation.open(scene.clone(), Draft::resuming(saved.clone()));
        app.dialog.close();
    })
}

fn origin(kind: SavedKind) -> &'static str {
    match kind {
        SavedKind::Own | SavedKind::Named => "",
        SavedKind::Visited => ", from a link",
        SavedKind::Imported => ", as imported",
    }
}

fn size_of_scene(scene: &Scene) -> String {
    let instance = &scene.instance;
    format!("{}, {}", counted(instance.jobs().len(), "job"), counted(instance.machines(), "machine"))
}
