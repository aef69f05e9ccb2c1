//! The chart by keyboard.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::Surface;
use crate::analysis::progression::Progression;
use crate::model::{LoopId, Timeline};
use crate::scene::history::Change;
use crate::text::words::{counted, sentence};
use crate::web::page::bench::Drawn;

pub const HELP: &str = "Gantt chart. Left and Right go from loop to loop, Up and Down along a job. Enter picks a loop, and a second one \
                        for an interchange. Shift with Left or Right moves a loop. Plus, minus and 0 zoom.";

pub(super) fn press(surface: &Surface, event: &KeyboardEvent) {
    let bench = surface.bench;
    let Some(Drawn(timeline)) =
        bench.shown.get_untracked().filter(|_| !(event.ctrl_key() || event.meta_key() || event.alt_key()))
    else {
        return;
    };
    let (slots, instance) = (timeline.slots(), timeline.instance());
    let focus = surface.focus.get_untracked().filter(|id| id.is_in(instance));
    let place = focus.and_then(|id| {
        (timeline.position(timeline.schedule().start(id))..slots.len()).find(|&place| slots[place].1 == id)
    });
    let beside = |by: isize| slots.get(place.map_or(Some(0), |place| place.checked_add_signed(by))?).copied();
    let by = if event.key() == "ArrowLeft" { -1 } else { 1 };
    match (event.key().as_str(), focus) {
        ("ArrowLeft" | "ArrowRight", Some(id)) if event.shift_key() => {
            let start = timeline.schedule().start(id);
            let target = if instance.is_unit() {
                start.saturating_add_signed(by as i64)
            } else {
                beside(by).map_or(start, |slot| slot.0)
            };
            bench
                .move_loop(id, target, Change::Typing("keys".into()))
                .unwrap_or_else(|error| bench.notices.error(format!("it cannot go there: {error}")));
        }
        ("ArrowLeft" | "ArrowRight", _) | ("ArrowUp" | "ArrowDown", None) => {
            go(surface, beside(by).map(|slot| slot.1))
        }
        ("ArrowUp", Some(id)) => go(surface, id.previous()),
        ("ArrowDown", Some(id)) => go(surface, id.next(instance)),
        ("Home", _) => go(surface, slots.first().map(|slot| slot.1)),
        ("End", _) => go(surface, slots.last().map(|slot| slot.1)),
        ("Enter" | " ", Some(id)) => bench.change(Change::Look, |scene| scene.picking(id)),
        ("Escape", _) => bench.look(|scene| scene.pins.clear()),
        ("+" | "=", _) => surface.zoom(2.0),
        ("-", _) => surface.zoom(0.5),
        ("0", _) => surface.reframe(|_| None),
        _ => return,
    }
    event.prevent_default();
}

fn go(surface: &Surface, id: Option<LoopId>) {
    let Some((id, (start, row))) = id.and_then(|id| {
        Some((id, surface.ask(|chart| (chart.timeline.schedule().start(id), chart.row_of(id)))?))
    }) else {
        return;
    };
    surface.focus.set(Some(id));
    surface.bench.pointed.set(Some(id));
    surface.reframe(|frame| frame.showing(start, row));
}

pub(super) fn leave(surface: &Surface) {
    if surface.focus.try_get_untracked().flatten().is_some() {
        surface.focus.set(None);
        surface.bench.pointed.set(None);
    }
}

/// For a screen reader.
pub fn described(timeline: &Timeline, id: LoopId) -> Option<String> {
    let start = id.is_in(timeline.instance()).then(|| timeline.schedule().start(id))?;
    let progression = timeline.instance().is_unit().then(|| Progression::of(timeline, id));
    let rest = progression.map(|found| {
        format!(". Its progression has {} and weight {}", counted(found.count(), "loop"), found.weight)
    });
    Some(sentence(format!("{id} starts at {start}{}", rest.unwrap_or_default())))
}
