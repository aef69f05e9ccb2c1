//! The choice of how CSV files are written, wherever one can be saved.

use leptos::prelude::*;

use crate::format::csv::Dialect;
use crate::web::page::state::use_app;

#[component]
pub fn DialectChoice() -> impl IntoView {
    let dialect = use_app().dialect;
    let choose = move |event| {
        dialect.set(if event_target_checked(&event) { Dialect::Semicolons } else { Dialect::Commas });
    };
    view! {
        <label class="choice dialect">
            <input type="checkbox" prop:checked=move || dialect.get() == Dialect::Semicolons on:change=choose />
            "CSV with semicolons, for an Excel that writes 1,5"
        </label>
    }
}
