//! Removing a schedule's interruptions one by one, as in the proof.

use leptos::prelude::*;

use super::overlay;
use crate::analysis::interruptions::{interruptions, step};
use crate::chart::Emphasis;
use crate::model::{Schedule, Timeline};
use crate::scene::history::Change;
use crate::text::words::counted;
use crate::web::page::bench::Bench;
use crate::web::page::browser::effect;
use crate::web::page::widgets::{button, rich};

/// Steps × loops that are worked out ahead. Keeping the last schedule goes on from there.
const MOST_WORK: usize = 400_000;

/// The schedule, and then what each step leaves, with its explanation.
fn stages(first: Schedule) -> Vec<(Schedule, String)> {
    let most = MOST_WORK / first.instance().total_loops() + 2;
    let next = |(before, _): &(Schedule, String)| {
        let step = step(&Timeline::new(before.clone())).ok()??;
        let change = format!("The change is ${}$.", step.after.objective() - before.objective());
        Some((step.after.clone(), format!("{} {change}", step.explanation())))
    };
    std::iter::successors(Some((first, String::new())), next).take(most).collect()
}

#[component]
pub fn Interruptions(bench: Bench) -> impl IntoView {
    let stages = Memo::new(move |_| {
        bench.schedule.get().filter(|schedule| schedule.instance().is_unit()).map(stages).unwrap_or_default()
    });
    let player = bench.player.lasting(move || (stages.read().len() as u64).checked_sub(1));
    let stage = Memo::new(move |_| stages.read().get(player.position() as usize).cloned());
    effect(move || {
        bench.staged.set(stage.get().filter(|_| player.position() > 0).map(|(schedule, _)| schedule))
    });
    on_cleanup(move || _ = bench.staged.try_set(None));
    let next = move || interruptions(&stage.get()?.0).max_by_key(|found| found.from);
    overlay(bench, move || Emphasis { focus: next().map(|found| found.resumed), ..Emphasis::default() });
    let left = move || {
        let count = interruptions(&stage.get()?.0).count();
        Some(match next() {
            Some(last) => format!(
                "{} left. The last is before {}, which is outlined.",
                counted(count, "interruption"),
                last.resumed
            ),
            None if player.last.get() == 0 => {
                "This schedule has no interruption. Try MRL’s, or make one by hand.".into()
            }
            None => "No interruption is left.".into(),
        })
    };
    let keep = move || {
        stage.get_untracked().into_iter().for_each(|(schedule, _)| bench.adopt(schedule, Change::Step));
        player.rewind();
    };
    view! {
        {player.controls("Step", |position, last| format!("{position} of {last}"))}
        <div aria-live="polite">
            <p>{move || stage.get().map(|(_, told)| rich(&told))}</p>
            <div class="row spread">
                <p class="aside">{left}</p>
                {move || bench.staged.read().is_some().then(|| button("Keep this schedule", "", keep))}
            </div>
        </div>
    }
}
