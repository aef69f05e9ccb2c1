//! Making a schedule by hand.

use leptos::prelude::*;

use crate::analysis::handmade::close_up;
use crate::format::link::schedule::read_sequence;
use crate::scene::history::Change;
use crate::text::words::{grouped, joined};
use crate::web::page::bench::Bench;
use crate::web::page::field::{Faults, Field};
use crate::web::page::widgets::button;

const MOST_LOOPS_TO_TYPE: usize = 5_000;

#[component]
pub fn Sequence(bench: Bench) -> impl IntoView {
    let faults = Faults::default();
    let value = move || {
        bench
            .shown
            .get()
            .map(|drawn| joined(drawn.0.sequence().iter().map(|job| job + 1), " "))
            .unwrap_or_default()
    };
    let commit = move |text: &str| {
        let schedule = read_sequence(&bench.scene.get_untracked().instance, text)?;
        bench.adopt(schedule, Change::Typing("sequence".into()));
        Ok(())
    };
    view! {
        {Field::new("Sequence: the jobs in the order in which their loops start", value, commit)
            .of_class("list")
            .labelled(faults)}
        {faults.view()}
    }
}

#[component]
pub fn Handmade(bench: Bench) -> impl IntoView {
    let facts = bench.part(|scene| {
        (
            scene.instance.is_random(),
            scene.instance.is_unit(),
            scene.instance.total_loops() <= MOST_LOOPS_TO_TYPE,
        )
    });
    let close = move || match bench.shown.get_untracked().map(|drawn| (close_up(&drawn.0), drawn)) {
        Some((Ok(closed), drawn)) if closed == *drawn.0.schedule() => {
            bench.notices.note("every loop already starts as early as this order allows")
        }
        Some((Ok(closed), _)) => bench.adopt(closed, Change::Step),
        Some((Err(error), _)) => bench.notices.error(error),
        None => {}
    };
    move || {
        match facts.get() {
        (true, ..) => view! {
            <p class="aside">
                "With random rework no schedule can be fixed in advance. Choose a policy below."
            </p>
        }.into_any(),
        (_, is_unit, is_short) => view! {
            {match is_short {
                true => view! { <Sequence bench /> }.into_any(),
                false => {
                    view! {
                        <p class="aside">
                            {format!(
                                "A sequence can be typed for up to {} loops.",
                                grouped(MOST_LOOPS_TO_TYPE),
                            )}
                        </p>
                    }
                        .into_any()
                }
            }}
            <div class="row spread">
                <p class="aside">
                    {match is_unit {
                        true => {
                            "Or drag a loop to an idle slot. With Shift it goes anywhere, and later loops make way."
                        }
                        false => "Or drag a loop to another place in the sequence.",
                    }}
                </p>
                {is_unit.then(|| button("Close up idle time", "", close))}
            </div>
        }
        .into_any(),
    }
    }
}
