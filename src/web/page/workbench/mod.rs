//! The workbench: the chart, what to do with it, the solvers and the instance.

pub mod editor;
mod generator;
pub mod handmade;
pub mod policies;
pub mod selection;
pub mod solvers;

use leptos::prelude::*;

use super::app::app;
use super::bench::{Bench, Solving};
use super::browser;
use super::gantt::Stage;
use super::stepping::Steppers;
use super::storage::Browser;
use super::widgets::{Icon, icon_button, place_link, segments, table, text};
use crate::scene::drafts::Store;
use crate::text::words::{grouped, joined};
use crate::web::route::Route;
use editor::Editor;

const OFFER_KEY: &str = "loopshop/offer-seen";
const PANELS: [&str; 4] = ["Interchange", "Step through", "By hand", "Table"];
const MOST_TABLE_JOBS: usize = 500;
const MOST_TABLE_STARTS: usize = 40;

#[component]
pub fn Workbench() -> impl IntoView {
    let (app, panel) = (app(), RwSignal::new(0));
    let (bench, is_random) = (app.bench, app.bench.part(|scene| scene.instance.is_random()));
    bench.wake(Solving::All);
    super::stepping::on_clicker(move |is_forward| match panel.get_untracked() {
        1 => bench.player.step(is_forward),
        _ => panel.set(1),
    });
    let chosen = move || match panel.get() {
        0 => view! { <selection::SelectionPanel bench /> }.into_any(),
        1 => view! { <Steppers bench /> }.into_any(),
        2 => view! { <handmade::Handmade bench /> }.into_any(),
        _ => (move || schedule_table(bench)).into_any(),
    };
    view! {
        <main class="workbench">
            <h1 class="unseen">"Workbench"</h1>
            <div class="results">
                <section class="card stage" aria-label="Schedule">
                    <Stage bench has_controls=true />
                    <div class="panel">
                        {segments(
                            "Tools",
                            PANELS.map(String::from).into(),
                            Signal::derive(move || Some(panel.get())),
                            Callback::new(move |index| panel.set(index)),
                        )} {chosen}
                    </div>
                </section>
                <section class="card solvers">
                    {move || match is_random.get() {
                        true => {
                            view! {
                                <h2>"Policies"</h2>
                                <policies::Runs bench />
                                <policies::Policies bench has_plots=true />
                            }
                                .into_any()
                        }
                        false => view! { <solvers::Solvers bench /> }.into_any(),
                    }}
                </section>
            </div>
            <div class="side">
                {offer()} <section class="card instance">
                    <generator::Starters />
                    <Editor bench has_kinds=true />
                </section>
            </div>
        </main>
    }
}

/// On a first visit.
fn offer() -> impl IntoView {
    let is_new = RwSignal::new(Browser::lasting().get(OFFER_KEY).is_none());
    let dismiss = move || {
        // Without storage it is offered again next time.
        _ = Browser::lasting().set(OFFER_KEY, "1");
        is_new.try_set(false);
    };
    view! {
        <Show when=move || is_new.get()>
            <div class="card offer offstage">
                <p>
                    "Jobs here loop through the same machines. New to this? "
                    <span on:click=move |_| dismiss()>
                        {place_link(
                            Route::Lesson {
                                lesson: 0,
                                step: 0,
                            },
                            "",
                            "Start with lesson 1",
                        )}
                    </span>
                </p>
                {icon_button(Icon::CLOSE, "Dismiss the offer", || true, dismiss)}
            </div>
        </Show>
    }
}

fn schedule_table(bench: Bench) -> Option<impl IntoView> {
    let timeline = bench.shown.get()?.0;
    let (schedule, jobs) = (timeline.schedule(), timeline.instance().jobs());
    let rows =
        jobs.iter().zip(schedule.starts()).enumerate().take(MOST_TABLE_JOBS).map(|(index, (job, starts))| {
            let name = format!("{} {}", index + 1, job.name().unwrap_or_default());
            let starts = joined(starts.iter().take(MOST_TABLE_STARTS), ", ")
                + if starts.len() > MOST_TABLE_STARTS { ", …" } else { "" };
            let (end, weight) = (schedule.completion(index), job.weight());
            ("", vec![text(name), text(starts), text(end), text(weight), text(weight.value() * end)])
        });
    let more = jobs
        .len()
        .checked_sub(MOST_TABLE_JOBS + 1)
        .map(|more| format!("And {} more jobs. Export has the whole schedule.", grouped(more + 1)));
    Some(view! {
        {table(
            "The schedule, job by job",
            &["Job", "Its loops start at", "$C_j$", "$w_j$", "$w_j C_j$"],
            rows.collect(),
        )}
        {more.map(|more| view! { <p class="aside">{more}</p> })}
    })
}

#[component]
pub fn Embedded() -> impl IntoView {
    let bench = app().bench;
    bench.wake(Solving::Optimum);
    view! {
        <main class="embedded stage">
            <h1 class="unseen">"A schedule in Loopshop"</h1>
            <Stage bench has_controls=true />
            <div class="panel">
                <selection::SelectionPanel bench />
            </div>
            <div class="row">
                {icon_button(Icon::UNDO, "Undo", move || bench.can_travel(true), move || bench.travel(true))}
                <a
                    target="_blank"
                    rel="noopener"
                    href=move || browser::url(&Route::Workbench.link(&bench.scene.read()))
                >
                    "Open in Loopshop"
                </a>
            </div>
        </main>
    }
}
