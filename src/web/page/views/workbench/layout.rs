//! Where the workbench's parts go. The instance, the chart and every solver's cost share one screen.

use leptos::prelude::*;

use super::costs::Costs;
use super::offer::LessonOffer;
use super::panels::Panels;
use super::starters::Starters;
use crate::model::Kind;
use crate::scene::{Hidden, Panel, Scene};
use crate::web::page::state::{AutoSolve, Dialog, Direction, Handling, Workspace, use_app};
use crate::web::page::views::gantt::Stage;
use crate::web::page::views::proof::ProofStage;
use crate::web::page::views::room::{self, Charts};
use crate::web::page::views::shortcuts::{on_clicker, on_hiding_key};
use crate::web::page::views::tools::{Editor, Policies, Runs};
use crate::web::page::widgets::button;

/// In rem: the header, the headline, the legend, the costs and the tools' tabs.
const AROUND_THE_CHART: f64 = 15.5;
/// In rem, of a compared chart.
const SECOND_HEADLINE: f64 = 2.5;
/// In rem: a few lines, and a player above a picture or a table.
const LOW_PANEL: f64 = 6.0;
const TALL_PANEL: f64 = 14.5;
/// In rem. While a lecture steps through something, the legend and the costs give way.
const SPARED_IN_A_LECTURE: f64 = 5.5;

#[component]
pub fn Workbench() -> impl IntoView {
    let workspace = use_app().workspace;
    workspace.set_auto_solve(AutoSolve::All);
    on_clicker(move |direction| follow_clicker(workspace, direction));
    view! {
        <main class="flush">
            <h1 class="unseen">"Workbench"</h1>
            <Desk workspace is_own=true below=view! { <LessonOffer /> }.into_any() />
        </main>
    }
}

/// Time that goes by uncovers a hidden schedule too, so it goes first.
fn follow_clicker(workspace: Workspace, direction: Direction) {
    let scene = workspace.scene.get_untracked();
    let can_step = scene.open_panel().has_steps() && !scene.hides_panel();
    if can_step && untrack(|| workspace.player.can_step(direction)) {
        workspace.player.step(direction);
    } else if scene.hidden.hides_anything() && direction == Direction::Forward {
        workspace.hide_or_reveal();
    } else if !scene.open_panel().has_steps() {
        workspace.open_panel(Panel::Time);
    }
}

/// The instance, the chart, the costs and the tools.
#[component]
pub fn Desk(
    workspace: Workspace,
    /// Whether this is the workbench itself, and not a lesson's step.
    #[prop(optional)]
    is_own: bool,
    /// In rem, of whatever stands above.
    #[prop(optional)]
    height_above: f64,
    /// What stands under the instance.
    #[prop(optional)]
    below: Option<AnyView>,
) -> impl IntoView {
    let app = use_app();
    on_hiding_key(workspace);
    let is_anything_hidden = workspace.part(|scene| scene.hidden.hides_anything());
    let is_random = workspace.part(|scene| scene.instance.is_random());
    let panel = workspace.part(Scene::open_panel);
    let is_comparing = workspace.part(|scene| scene.compared.is_some());
    let machine_columns = workspace.part(|scene| match scene.instance.kind() {
        Kind::Arbitrary => scene.instance.machines(),
        _ => 0,
    });

    let handling = Signal::derive(move || match panel.get() {
        Panel::Interchange => Handling::Interchanges,
        Panel::ByHand => Handling::Moves,
        _ => Handling::Looks,
    });
    let most_height = Signal::derive(move || {
        let taken = height_above
            + match panel.get().has_steps() {
                true if app.appearance.is_lecture() => AROUND_THE_CHART + TALL_PANEL - SPARED_IN_A_LECTURE,
                true => AROUND_THE_CHART + TALL_PANEL,
                false => AROUND_THE_CHART + LOW_PANEL,
            };
        let viewport = app.appearance.viewport();
        if is_comparing.get() && !workspace.is_proving() {
            room::for_each_chart(viewport, taken + SECOND_HEADLINE, Charts::Two)
        } else if panel.get() == Panel::Interchange {
            room::for_each_chart(viewport, taken, Charts::WithPreview)
        } else {
            room::for_each_chart(viewport, taken, Charts::One)
        }
    });

    let is_proving = Memo::new(move |_| workspace.is_proving());
    let chart = move || {
        if is_proving.get() {
            view! { <ProofStage workspace most_height is_steady=true /> }.into_any()
        } else {
            view! { <Stage workspace has_controls=true handling most_height /> }.into_any()
        }
    };

    view! {
        <div
            class="workbench"
            class:with-machines=move || machine_columns.get() != 0
            style=("--machines", move || machine_columns.get().to_string())
        >
            <div class="results">
                <div class="card desk" class:stepping=move || panel.get().has_steps() class:with-rival=is_comparing>
                    <section class="stage" aria-label="Schedule">
                        {chart}
                    </section>
                    <Show when=move || !is_random.get()>
                        <Costs workspace />
                    </Show>
                    <Panels workspace />
                </div>
                <Show when=move || is_random.get() && !is_anything_hidden.get()>
                    <Simulation workspace />
                </Show>
            </div>
            <div class="side">
                <section class="card instance">
                    {is_own.then(|| view! { <Starters /> })}
                    <Editor workspace has_kinds=true />
                </section>
                <div class="row for-lecturers">
                    {hide_button(workspace, is_anything_hidden)}
                    {is_own.then(|| button("Add this as a step", "offstage", move || app.dialog.open(Dialog::AddStep)))}
                </div>
                {below}
            </div>
        </div>
    }
}

fn hide_button(workspace: Workspace, is_anything_hidden: Memo<bool>) -> impl IntoView {
    let toggle = move |_| {
        let hidden = if is_anything_hidden.get_untracked() { Hidden::Nothing } else { Hidden::Schedule };
        workspace.look(|scene| scene.hidden = hidden);
    };
    view! {
        <button
            type="button"
            title="Hides the schedule, its cost and the optimum. The key H does so too, and then reveals them one by one"
            aria-keyshortcuts="H"
            aria-pressed=move || is_anything_hidden.get().to_string()
            on:click=toggle
        >
            "Ask the room"
            <kbd aria-hidden="true">"H"</kbd>
        </button>
    }
}

/// With random rework, the policies take the solvers' place.
#[component]
fn Simulation(workspace: Workspace) -> impl IntoView {
    view! {
        <section class="card solvers" data-testid="solvers">
            <h2>"Policies"</h2>
            <Runs workspace />
            <Policies workspace has_plots=true />
        </section>
    }
}
