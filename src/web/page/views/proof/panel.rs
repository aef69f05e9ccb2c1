//! Choosing a proof, stepping through it, and the examples for it.

use leptos::prelude::*;

use super::argument::Argument;
use crate::error::Error;
use crate::keep::{Draft, SavedKind};
use crate::proof::Proof;
use crate::scene::history::Change;
use crate::scene::{Panel, Scene};
use crate::text::words::sentence;
use crate::web::page::state::{AppState, Workspace, use_app};
use crate::web::page::views::tools::{EpsilonField, PlayerControls};
use crate::web::page::widgets::{Choice, Faults, button, select};

#[component]
pub fn ProofPlayer(workspace: Workspace) -> impl IntoView {
    let player = workspace.player;
    player.load(move || workspace.proof.last_position());
    let position = Signal::derive(move || format!("{} of {}", player.position(), player.last()));
    view! { <PlayerControls player label="Step" position /> }
}

#[component]
pub fn ProofPanel(workspace: Workspace) -> impl IntoView {
    let app = use_app();
    let proof = workspace.part(|scene| scene.proof().unwrap_or_default());
    let refusal = Memo::new(move |_| workspace.proof.refusal());
    let faults = Faults::default();
    let choices = Proof::ALL.map(|proof| Choice::new(proof, proof.about().title));
    let choose = move |proof| workspace.open_panel(Panel::Proof(proof));

    let content = move || match refusal.get() {
        Some(reason) => {
            view! { <p class="unfit" data-testid="proof">{sentence(reason)}" Try it on an example."</p> }
                .into_any()
        }
        None => view! { <Argument workspace /> }.into_any(),
    };
    let examples = move || {
        let proof = proof.get();
        let example = |&(title, fields): &(&'static str, &'static str)| {
            button(title, "link", move || open_example(app, proof, fields))
        };
        proof.about().examples.iter().map(example).collect_view()
    };
    let epsilon =
        move || (proof.get() == Proof::Dummies).then(|| view! { <EpsilonField workspace faults /> });

    view! {
        <div class="minor unlabelled">{select("Proof", choices, move || proof.get(), choose)}</div>
        <ProofPlayer workspace />
        {content}
        <div class="row examples-of-proof">
            <span class="aside">"Examples:"</span>
            {examples}
            <KeepButton workspace />
            {epsilon}
        </div>
        {faults.view()}
    }
}

/// It is there while the step shows another schedule of the user's instance.
#[component]
fn KeepButton(workspace: Workspace) -> impl IntoView {
    let other = Memo::new(move |_| {
        let schedule = workspace.proof.step.get()?.schedule.clone()?;
        (*workspace.shown.get()?.schedule() != schedule).then_some(schedule)
    });
    let keep = move || {
        if let Some(schedule) = other.get_untracked() {
            workspace.adopt(schedule, Change::Action);
            workspace.player.rewind();
        }
    };
    view! {
        <Show when=move || other.read().is_some()>
            {button("Keep this schedule", "link keep", keep)}
        </Show>
    }
}

fn open_example(app: AppState, proof: Proof, fields: &str) {
    let read = || -> Result<Scene, Error> {
        Ok(Scene::read_whole(fields.parse()?)?.value.with_panel(Panel::Proof(proof)))
    };
    match read() {
        Ok(scene) => app.navigation.open(scene, Draft::new(SavedKind::Own)),
        Err(error) => app.notices.error(error),
    }
}
