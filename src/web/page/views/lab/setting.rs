//! The control for one of an experiment's settings. A change goes into the route, and comes back from there.

use leptos::prelude::*;

use crate::error::Error;
use crate::lab::{Control, Setting, Settings};
use crate::web::page::state::AppState;
use crate::web::page::widgets::{Choice, Faults, Field, FieldKind, select};
use crate::web::route::Route;

pub fn setting_control(
    app: AppState,
    settings: Memo<Settings>,
    setting: &'static Setting,
    faults: Faults,
) -> AnyView {
    let label = setting.label;
    let value = move || settings.read().text(setting).to_string();
    let commit = move |text: &str| -> Result<(), Error> {
        let mut changed = settings.get_untracked();
        changed.change(setting, text)?;
        app.route.set(Route::Lab(changed));
        Ok(())
    };
    // A list or a slider has no fault of its own to show.
    let choose = move |text: &str| {
        if let Err(error) = commit(text) {
            app.notices.error(error);
        }
    };
    match setting.control() {
        Control::Number => Field::new(label, value, commit).under_label(faults),
        Control::Range => Field::new(label, value, commit).of_kind(FieldKind::Range).under_label(faults),
        Control::Choice(offered) => {
            let choices =
                offered.iter().map(|caption| Choice::new(caption.name, caption.label)).collect::<Vec<_>>();
            let chosen = move || offered.iter().map(|caption| caption.name).find(|name| *name == value());
            select(label, choices, move || chosen().unwrap_or_default(), choose)
        }
        Control::Slider(range) => view! {
            <label class="labelled wide">
                <span>{label}" = "<strong>{value}</strong></span>
                <input
                    type="range"
                    aria-label=label
                    min={*range.start()}
                    max={*range.end()}
                    prop:value=value
                    on:input=move |event| choose(&event_target_value(&event))
                />
            </label>
        }
        .into_any(),
    }
}
