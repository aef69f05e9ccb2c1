//! The card that offers the lessons on a first visit.

use leptos::prelude::*;

use crate::keep::Store;
use crate::teach::LessonSource;
use crate::web::page::platform::storage::BrowserStorage;
use crate::web::page::views::links::route_link;
use crate::web::page::widgets::{Icon, icon_button};
use crate::web::route::Route;

const SEEN_KEY: &str = "loopshop/offer-seen";

#[component]
pub fn LessonOffer() -> impl IntoView {
    let is_offered = RwSignal::new(BrowserStorage::lasting().get(SEEN_KEY).is_none());
    let dismiss = move || {
        // Without storage it is offered again next time.
        _ = BrowserStorage::lasting().set(SEEN_KEY, "1");
        // Following the link may have removed the card already.
        is_offered.try_set(false);
    };
    view! {
        <Show when=move || is_offered.get()>
            <div class="card offer offstage">
                <p>
                    "Jobs here loop through the same machines. New to this? "
                    <span on:click=move |_| dismiss()>
                        {route_link(Route::start_of_lesson(LessonSource::BuiltIn(0)), "", "Start with lesson 1")}
                    </span>
                </p>
                {icon_button(Icon::CLOSE, "Dismiss the offer", dismiss)}
            </div>
        </Show>
    }
}
