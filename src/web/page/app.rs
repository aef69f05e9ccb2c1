//! The root of the page: it makes the shared state, and frames the view that the route asks for.

use std::mem::discriminant;

use leptos::prelude::*;

use super::platform::dom;
use super::state::AppState;
use super::views::{
    BrokenEmbed, Contents, Dialogs, Embedded, Header, Lab, LessonPage, NoticeList, SheetPage, Workbench,
    shortcuts,
};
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
            _ => "other",
        };
        dom::set_root_attribute("data-place", place);
    });
    let content = move || {
        // Reading it, not just tracking it, is what makes a memo follow its sources.
        kind_of_route.with(|_| ());
        view_of(&app.route.get_untracked())
    };
    let has_header = move || !app.route.read().is_embedded();

    view! {
        <Show when=has_header>
            <Header />
        </Show>
        {content}
        <NoticeList notices=app.notices />
        <Dialogs />
    }
    .into_any()
}

fn view_of(route: &Route) -> AnyView {
    match route {
        Route::Workbench => view! { <Workbench /> }.into_any(),
        Route::Embedded => view! { <Embedded /> }.into_any(),
        Route::BrokenEmbed(_) => view! { <BrokenEmbed /> }.into_any(),
        Route::Lessons => view! { <Contents /> }.into_any(),
        Route::Lesson(..) => view! { <LessonPage /> }.into_any(),
        Route::Sheet(_) => view! { <SheetPage /> }.into_any(),
        Route::Lab(_) => view! { <Lab /> }.into_any(),
    }
}
