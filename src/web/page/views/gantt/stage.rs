//! A chart with its headline and its controls, and under it the schedule that it is compared with.

use leptos::prelude::*;

use super::chart::LiveChart;
use super::controls::Controls;
use super::headline::Headline;
use super::overview::Overview;
use super::surface::{ChartRole, Surface};
use crate::scene::{Hidden, Source};
use crate::web::page::state::{Handling, Workspace};
use crate::web::page::widgets::{Icon, alert, icon_button};

#[component]
pub fn Stage(
    workspace: Workspace,
    /// Offers the views and the zoom.
    #[prop(optional)]
    has_controls: bool,
    /// Leaves out the headline, which would give an exercise's answer away.
    #[prop(optional, into)]
    is_bare: Signal<bool>,
    #[prop(optional, into)] handling: Signal<Handling>,
    /// In CSS pixels, for one chart with its axis and any preview, but without its headline and its legend.
    #[prop(optional, into)]
    most_height: Option<Signal<f64>>,
) -> impl IntoView {
    workspace.handling.set(handling.get_untracked());
    Effect::new(move || workspace.handling.set(handling.get()));
    let surface = Surface::new(workspace, ChartRole::Main, most_height);
    let shown = workspace.part(|scene| scene.shown);
    let compared = workspace.part(|scene| scene.compared);
    let has_overview =
        workspace.part(|scene| scene.window.is_some() && !scene.hidden.hides(Hidden::Schedule));
    let failure = Memo::new(move |_| workspace.runs.status(shown.get()).failure().map(String::from));

    let bar = move || {
        (!is_bare.get()).then(|| {
            view! {
                <div class="bar">
                    <Headline workspace source=shown.into() role=ChartRole::Main />
                    {has_controls.then(|| view! { <Controls surface /> })}
                </div>
            }
        })
    };
    let comparison = move || {
        compared.get().map(|source| view! { <Comparison workspace source has_controls most_height /> })
    };
    let overview = move || has_overview.get().then(|| view! { <Overview surface /> });

    view! {
        {bar}
        {move || failure.get().map(alert)}
        <div hidden=move || failure.read().is_some()>
            <LiveChart surface />
        </div>
        {comparison}
        {overview}
    }
}

#[component]
fn Comparison(
    workspace: Workspace,
    source: Source,
    has_controls: bool,
    most_height: Option<Signal<f64>>,
) -> impl IntoView {
    let surface = Surface::new(workspace, ChartRole::Compared, most_height);
    let has_failed = move || workspace.runs.status(source).failure().is_some();
    let end = move || workspace.compare_with(None);
    view! {
        <div class="bar compared">
            <Headline workspace source=Signal::stored(source) role=ChartRole::Compared />
            {has_controls.then(|| icon_button(Icon::CLOSE, "End the comparison", end))}
        </div>
        <div hidden=has_failed>
            <LiveChart surface />
        </div>
    }
}
