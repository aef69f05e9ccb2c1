//! What the highlighted progressions are (Definition 3.1), and what their interchange would do (3.3).

use leptos::prelude::*;

use super::hints::hints;
use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::error::Error;
use crate::model::{Conflict, Schedule, Timeline};
use crate::scene::history::Change;
use crate::scene::selection::Selection;
use crate::teach::notation::{chain, symbol};
use crate::text::words::sentence;
use crate::web::page::platform::dom;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{aside, button, disclosure, rich};

const NEEDS_UNIT_TIMES: &str = "Progressions and interchanges rest on every step taking one time unit, \
                                so they are off here.";
const HOW_TO_BEGIN: &str = "Point at a loop to see its **progression**: the chain of loops that each start \
                            when the last one ends. Pick two loops to interchange theirs.";

#[component]
pub fn SelectionPanel(workspace: Workspace) -> impl IntoView {
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let pin_count = workspace.part(|scene| scene.pins.len());
    let shows_hints = RwSignal::new(false);
    let can_apply = Memo::new(move |_| {
        pin_count.get() == 2
            && matches!(*workspace.selection.read(), Selection::Pair { after: Ok(_), .. })
            && workspace.allows_handmade()
    });

    let explanation = move || {
        let timeline = workspace.shown.get()?;
        let selection = workspace.selection.get();
        Some(if is_unit.get() { explain(&timeline, selection, pin_count) } else { advice(NEEDS_UNIT_TIMES) })
    };
    // What is only pointed at changes too often to be read out.
    let liveness = move || if pin_count.get() == 0 { "off" } else { "polite" };
    let apply_button = move || can_apply.get().then(|| button("Apply", "primary", move || apply(workspace)));
    let clear_button =
        move || (pin_count.get() > 0).then(|| button("Clear", "", move || workspace.clear_pins()));
    let hint_button = move || is_unit.get().then(|| disclosure("Hint", "", shows_hints));
    let hint_list = move || {
        let is_listed = shows_hints.get() && is_unit.get();
        is_listed.then(|| view! { <div class="row hints">{move || hints(workspace)}</div> })
    };

    view! {
        <div class="selection">
            <div class="told" aria-live=liveness>
                {explanation}
            </div>
            <div class="row">
                {apply_button}
                {clear_button}
                {hint_button}
            </div>
            {hint_list}
        </div>
    }
}

fn apply(workspace: Workspace) {
    if let Selection::Pair { after: Ok(after), .. } = workspace.selection.get_untracked() {
        workspace.adopt(after, Change::Action);
        // The button is about to go, and the focus would go with it.
        dom::focus("[data-testid=gantt]");
    }
}

fn advice(text: &str) -> AnyView {
    aside(rich(text))
}

fn explain(timeline: &Timeline, selection: Selection, pin_count: Memo<usize>) -> AnyView {
    match selection {
        Selection::Nothing => advice(HOW_TO_BEGIN),
        Selection::One(progression) => {
            let next = match pin_count.get() {
                0 => "Click to pin it.",
                _ => "Pick a second loop.",
            };
            let remark = advice(&format!("$W$ is the weight of the jobs that end in it. {next}"));
            (formula(timeline, &progression, Part::Alone), remark).into_any()
        }
        Selection::Nested { whole, part } => {
            let part = symbol(part.first);
            let remark =
                advice(&format!("${part}$ lies in this progression, so there is nothing to interchange."));
            (formula(timeline, &whole, Part::Alone), remark).into_any()
        }
        Selection::Pair { interchange, after } => {
            let earlier = formula(timeline, &interchange.earlier, Part::Earlier);
            let later = formula(timeline, &interchange.later, Part::Later);
            let outcome = match after {
                Ok(after) => change_of_cost(&interchange, &after),
                Err(conflict) => infeasibility(conflict, pin_count.get()),
            };
            (earlier, later, outcome).into_any()
        }
    }
}

/// Which progression a line is about.
#[derive(Clone, Copy)]
enum Part {
    Alone,
    Earlier,
    Later,
}

/// A progression's outline and name as the chart has them, its loops, and its weight.
fn formula(timeline: &Timeline, progression: &Progression, part: Part) -> AnyView {
    let (class, name, weight_name) = match part {
        Part::Alone => ("progression", "", "W"),
        Part::Earlier => ("progression", "P_1 = ", "W_1"),
        Part::Later => ("progression second", "P_2 = ", "W_2"),
    };
    let loops = format!("${name}P({}) = {}$", symbol(progression.first), chain(timeline, progression));
    let weight = format!("${weight_name} = {}$", progression.weight);
    view! { <p class=class>{rich(&loops)}{rich(&weight)}</p> }.into_any()
}

fn change_of_cost(interchange: &Interchange, after: &Schedule) -> AnyView {
    let text = format!(
        "$δ·(W_1 − W_2) = {}·({} − {}) = {}$, new cost **{}**",
        interchange.delta(),
        interchange.earlier.weight,
        interchange.later.weight,
        interchange.change(),
        after.objective()
    );
    view! { <p>{rich(&text)}</p> }.into_any()
}

/// It is an alert only once both loops are pinned, not while the second is merely pointed at.
fn infeasibility(conflict: Conflict, pin_count: usize) -> AnyView {
    let role = (pin_count == 2).then_some("alert");
    let message = sentence(Error::from(conflict).within("infeasible"));
    view! { <p class="fault" role=role>{message}</p> }.into_any()
}
