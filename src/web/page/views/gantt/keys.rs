//! The chart by keyboard.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::surface::Surface;
use crate::analysis::progression::Progression;
use crate::model::{LoopId, Timeline};
use crate::scene::history::Change;
use crate::text::words::{counted, sentence};
use crate::web::page::state::{Direction, Handling};

pub const HELP: &str = "Gantt chart. Left and Right go from loop to loop, Up and Down along a job. \
                        Enter picks a loop, and a second one for an interchange. \
                        By hand, Left and Right move the picked loop, and with Shift any. \
                        Plus, minus and 0 zoom.";

pub fn press(surface: Surface, event: &KeyboardEvent) {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return;
    }
    let workspace = surface.workspace;
    let Some(timeline) = workspace.shown.get_untracked() else { return };
    let picked = match (workspace.handling.get_untracked(), &workspace.scene.read_untracked().pins[..]) {
        (Handling::Moves, &[id]) => Some(id),
        _ => None,
    };
    // A loop that was picked with the pointer has no focus, and moves all the same.
    let focus = surface.focus.get_untracked().or(picked).filter(|id| id.is_in(timeline.instance()));
    let moves = event.shift_key() || focus == picked;
    match (event.key().as_str(), focus) {
        ("ArrowLeft", Some(id)) if moves => nudge(surface, &timeline, id, Direction::Back),
        ("ArrowRight", Some(id)) if moves => nudge(surface, &timeline, id, Direction::Forward),
        ("ArrowLeft", Some(id)) => go_to(surface, neighbour(&timeline, id, Direction::Back)),
        ("ArrowRight", Some(id)) => go_to(surface, neighbour(&timeline, id, Direction::Forward)),
        ("ArrowUp", Some(id)) => go_to(surface, id.previous()),
        ("ArrowDown", Some(id)) => go_to(surface, id.next(timeline.instance())),
        ("ArrowLeft" | "ArrowRight" | "ArrowUp" | "ArrowDown", None) | ("Home", _) => {
            go_to(surface, nth_loop(&timeline, 0));
        }
        ("End", _) => go_to(surface, last_loop(&timeline)),
        ("Enter" | " ", Some(id)) => workspace.pick(id),
        ("Escape", _) => workspace.clear_pins(),
        ("+" | "=", _) => surface.zoom_in(),
        ("-", _) => surface.zoom_out(),
        ("0", _) => surface.zoom_to_fit(),
        _ => return,
    }
    event.prevent_default();
}

/// A chart also loses the focus when it is removed, and then its signals are gone.
pub fn leave(surface: Surface) {
    if surface.focus.try_get_untracked().flatten().is_some() {
        surface.focus.set(None);
        surface.workspace.pointed.set(None);
    }
}

/// What a screen reader says of the keyboard's loop.
pub fn describe_focus(surface: Surface) -> Option<String> {
    let id = surface.focus.get()?;
    let timeline = surface.workspace.shown.get()?;
    if !id.is_in(timeline.instance()) {
        return None;
    }
    let schedule = timeline.schedule();
    let mut text = format!("{id} starts at {}", schedule.in_units(schedule.start(id)));
    if timeline.instance().is_unit() {
        let progression = Progression::of(&timeline, id);
        let loops = counted(progression.count(), "loop");
        text += &format!(". Its progression has {loops} and weight {}", progression.weight);
    }
    Some(sentence(text))
}

/// Loops count in the order of their starts.
fn nth_loop(timeline: &Timeline, position: usize) -> Option<LoopId> {
    timeline.slots().get(position).map(|slot| slot.id)
}

fn last_loop(timeline: &Timeline) -> Option<LoopId> {
    nth_loop(timeline, timeline.slots().len().checked_sub(1)?)
}

fn neighbour(timeline: &Timeline, id: LoopId, direction: Direction) -> Option<LoopId> {
    // Loops that take no time on machine 1 may share a start.
    let earliest = timeline.position(timeline.schedule().start(id));
    let position = (earliest..timeline.slots().len()).find(|&at| nth_loop(timeline, at) == Some(id))?;
    match direction {
        Direction::Back => nth_loop(timeline, position.checked_sub(1)?),
        Direction::Forward => nth_loop(timeline, position + 1),
    }
}

/// Moves a loop by one time unit, or with other times by one place in the sequence.
fn nudge(surface: Surface, timeline: &Timeline, id: LoopId, direction: Direction) {
    let schedule = timeline.schedule();
    let start = if timeline.instance().is_unit() {
        match direction {
            Direction::Back => schedule.start(id).saturating_sub(1),
            Direction::Forward => schedule.start(id).saturating_add(1),
        }
    } else {
        schedule.start(neighbour(timeline, id, direction).unwrap_or(id))
    };
    surface.move_loop(id, start, Change::Typing("keys".into()));
}

/// Gives a loop the focus, and brings it into view.
fn go_to(surface: Surface, id: Option<LoopId>) {
    let Some(id) = id else { return };
    surface.focus.set(Some(id));
    surface.workspace.pointed.set(Some(id));
    surface.bring_into_view(id);
}
