//! Links within the page.

use leptos::ev::MouseEvent;
use leptos::prelude::*;

use crate::web::page::state::use_app;
use crate::web::route::Route;

/// It is a real link, so it also opens in a new tab.
pub fn route_link(route: Route, class: &'static str, content: impl IntoView + 'static) -> impl IntoView {
    let app = use_app();
    // The workbench's link would go stale with every edit. An empty one opens the newest draft.
    let fragment = match route {
        Route::Workbench => String::new(),
        _ => route.link(&app.workspace.scene.read_untracked()),
    };
    let click = move |event: MouseEvent| {
        let opens_elsewhere = event.ctrl_key() || event.meta_key() || event.shift_key();
        if !opens_elsewhere {
            event.prevent_default();
            app.navigation.go(route.clone());
        }
    };
    view! { <a class=class href=format!("#{fragment}") on:click=click>{content}</a> }
}
