//! The frame around every place, and the keys and drops that work anywhere.

use std::mem::discriminant;

use leptos::ev;
use leptos::prelude::*;

use super::app::App;
use super::browser::{effect, is_from};
use super::dialogs::{self, Dialogs};
use super::header::Header;
use super::lab::Lab;
use super::lessons::{Contents, LessonPage, SheetPage};
use super::widgets::alert;
use super::workbench::{Embedded, Workbench};
use crate::instances::examples;
use crate::scene::Scene;
use crate::web::route::Route;

#[component]
pub fn Shell() -> impl IntoView {
    let app = match Scene::of_example(&examples::ALL[0]) {
        Ok(scene) => App::new(scene),
        Err(error) => return alert(error),
    };
    provide_context(app);
    listen(app);
    let kind = Memo::new(move |_| discriminant(&*app.place.read()));
    effect(move || {
        kind.with(|_| app.dialog.set(None));
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    let place = move || {
        // Reading it, not just tracking it, is what makes a memo follow its sources.
        kind.with(|_| ());
        match app.place.get_untracked() {
            Route::Workbench => view! { <Workbench /> }.into_any(),
            Route::Embedded => view! { <Embedded /> }.into_any(),
            Route::Lessons => view! { <Contents /> }.into_any(),
            Route::Lesson { .. } => view! { <LessonPage /> }.into_any(),
            Route::Sheet(_) => view! { <SheetPage /> }.into_any(),
            Route::Lab(_) => view! { <Lab /> }.into_any(),
        }
    };
    view! {
        <Show when=move || *app.place.read() != Route::Embedded>
            <Header />
        </Show>
        {place}
        {app.notices.view()}
        <Dialogs />
    }
    .into_any()
}

fn listen(app: App) {
    let is_working =
        move || *app.place.read_untracked() == Route::Workbench && app.dialog.read_untracked().is_none();
    window_event_listener(ev::keydown, move |event| {
        let key = event.key().to_lowercase();
        if (event.ctrl_key() || event.meta_key()) && (key == "z" || key == "y") && is_working() {
            event.prevent_default();
            app.bench.travel(key == "z" && !event.shift_key());
        }
        // In full screen the browser keeps this key to itself, and the next listener hears of it.
        if key == "escape" && app.is_lecture.get_untracked() && app.dialog.read_untracked().is_none() {
            app.present(false);
        }
    });
    window_event_listener_untyped("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() && app.is_lecture.get_untracked() {
            app.present(false);
        }
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            dialogs::open_file(app, file);
        }
    });
    window_event_listener(ev::paste, move |event| {
        let text =
            event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        // One cell goes into its field. Several are a table.
        if is_working() && text.trim().contains(['\t', '\n']) && !is_from(&event, "input.list") {
            event.prevent_default();
            dialogs::open_bytes(app, "the pasted cells".into(), text.into_bytes());
        }
    });
}
