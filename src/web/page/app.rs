//! The root of the page: it makes the shared state, and frames the view that the route asks for.

use std::mem::discriminant;

use leptos::prelude::*;

use super::platform::dom;
use super::state::AppState;
use super::views::{BrokenEmbed, Embedded, Header, Later, NoticeList, Workbench, shortcuts};
use super::widgets::alert;
use crate::instances::examples;
use crate::scene::Scene;
use crate::web::route::Route;

#[component]
pub fn App() -> impl IntoView {
    let app = match Scene::of_example(&examples::ALL[0]) {
        Ok(scene) => AppState::new(scene),
        Err(error) => return alert(error),
    };
    provide_context(app);
    shortcuts::listen(app);
    let later = Later::new(app);

    // A view stays while only its own part of the route changes, such as the lesson's step.
    let kind_of_route = Memo::new(move |_| discriminant(&*app.route.read()));
    Effect::new(move || {
        kind_of_route.with(|_| app.dialog.close());
        dom::scroll_to_top();
    });
    // A rule with `:has` on the root would have every style worked out again at each change of the chart.
    Effect::new(move || {
        let place = match *app.route.read() {
            Route::Workbench => "workbench",
            Route::Lesson(..) => "lesson",
            Route::Editor(_) => "editor",
            _ => "other",
        };
        dom::set_root_attribute("data-place", place);
    });
    let content = move || {
        // Reading it, not just tracking it, is what makes a memo follow its sources.
        kind_of_route.with(|_| ());
        view_of(app.route.get_untracked(), later)
    };
    let has_header = move || !app.route.read().is_embedded();

    view! {
        <Show when=has_header>
            <Header />
        </Show>
        {content}
        <NoticeList notices=app.notices />
        {later.dialogs()}
    }
    .into_any()
}

fn view_of(route: Route, later: Later) -> AnyView {
    match route {
        Route::Workbench => view! { <Workbench /> }.into_any(),
        Route::Embedded => view! { <Embedded /> }.into_any(),
        Route::BrokenEmbed(_) => view! { <BrokenEmbed /> }.into_any(),
        _ => later.view_of(route),
    }
}
