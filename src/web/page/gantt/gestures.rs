//! The mouse and the fingers. Loops are found by geometry, so merged charts answer as well.

use leptos::prelude::*;
use web_sys::{MouseEvent, PointerEvent, WheelEvent};

use super::Surface;
use crate::model::LoopId;
use crate::scene::history::Change;

/// A press that moves further than this is a drag.
const SLOP: f64 = 6.0;
/// Narrower time units cannot be aimed at.
const NARROWEST_TO_DRAG: f64 = 2.0;

type Point = [f64; 2];

#[derive(Clone, Default)]
struct State {
    /// Each pointer that is down, and where it was last.
    pointers: Vec<(i32, Point)>,
    origin: Point,
    pressed: Option<LoopId>,
    has_moved: bool,
}

#[derive(Clone, Copy)]
pub struct Gestures {
    surface: Surface,
    state: StoredValue<State>,
}

impl Gestures {
    pub(super) fn new(surface: Surface) -> Self {
        Self { surface, state: StoredValue::default() }
    }

    fn point(&self, event: &MouseEvent) -> Point {
        let corner = self.surface.node.get_untracked().map(|node| node.get_bounding_client_rect());
        let ([left, top], scale) = (
            corner.map_or([0.0; 2], |corner| [corner.left(), corner.top()]),
            self.surface.size.get_untracked().1,
        );
        [(f64::from(event.client_x()) - left) / scale, (f64::from(event.client_y()) - top) / scale]
    }

    fn loop_at(&self, [x, y]: Point) -> Option<LoopId> {
        let is_live = self.surface.is_main && self.surface.bench.shown.read_untracked().is_some();
        self.surface.ask(|chart| chart.loop_at(x, y)).flatten().filter(|_| is_live)
    }

    fn point_at(&self, id: Option<LoopId>) {
        if self.surface.bench.pointed.get_untracked() != id {
            self.surface.bench.pointed.set(id);
        }
    }

    pub fn down(&self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        self.surface
            .node
            .get_untracked()
            .iter()
            .for_each(|node| _ = node.set_pointer_capture(event.pointer_id()));
        let (origin, mut pointers) = (self.point(event), self.state.get_value().pointers);
        pointers.retain(|_| !event.is_primary());
        pointers.push((event.pointer_id(), origin));
        let is_pinch = pointers.len() > 1;
        self.state.set_value(State {
            pointers,
            origin,
            pressed: self.loop_at(origin).filter(|_| !is_pinch),
            has_moved: is_pinch,
        });
    }

    pub fn moved(&self, event: &PointerEvent) {
        let (at, mut state) = (self.point(event), self.state.get_value());
        let Some(index) = state.pointers.iter().position(|&(id, _)| id == event.pointer_id()) else {
            return self.point_at(self.loop_at(at));
        };
        let distance = |[ax, ay]: Point, [bx, by]: Point| (ax - bx).hypot(ay - by);
        if !state.has_moved && distance(at, state.origin) < SLOP {
            return;
        }
        let last = std::mem::replace(&mut state.pointers[index].1, at);
        state.has_moved = true;
        match (state.pointers.get(usize::from(index == 0)), state.pressed.filter(|&id| self.can_drag(id))) {
            (Some(&(_, other)), _) => self.surface.reframe(|frame| {
                frame.zoomed(distance(at, other).max(1.0) / distance(last, other).max(1.0), other)
            }),
            (None, Some(id)) => self.drag(id, at, at[0] - state.origin[0], event.shift_key()),
            (None, None) => self.surface.reframe(|frame| frame.panned(at[0] - last[0], at[1] - last[1])),
        }
        self.state.set_value(state);
    }

    /// A zoomed chart is nearly all bars, so there a drag pans, unless it begins on a pinned loop.
    fn can_drag(&self, id: LoopId) -> bool {
        let scene = self.surface.bench.scene.read_untracked();
        let is_wide =
            self.surface.ask(|chart| chart.frame().unit() >= NARROWEST_TO_DRAG || !scene.instance.is_unit())
                == Some(true);
        self.surface.bench.is_free() && is_wide && (scene.window.is_none() || scene.pins.first() == Some(&id))
    }

    /// Onto another loop it previews their interchange. Elsewhere, or with Shift, it previews a new start.
    fn drag(&self, id: LoopId, at: Point, dx: f64, is_move: bool) {
        let (surface, bench) = (self.surface, self.surface.bench);
        let interchanges = !is_move && !surface.only_moves && bench.scene.read_untracked().instance.is_unit();
        let other = self.loop_at(at).filter(|&other| interchanges && other != id);
        if interchanges {
            bench.look(|scene| scene.pins = vec![id]);
        }
        self.point_at(other);
        surface
            .dragged
            .set(surface.ask(|chart| (id, chart.dragged_start(id, dx, at[1]))).filter(|_| other.is_none()));
    }

    pub fn up(&self, event: &PointerEvent) {
        let (bench, state, dragged) =
            (self.surface.bench, self.state.get_value(), self.surface.dragged.get_untracked());
        if state.pointers.iter().all(|&(id, _)| id != event.pointer_id()) {
            return;
        }
        let other =
            bench.pointed.get_untracked().filter(|_| state.pressed.is_some_and(|id| self.can_drag(id)));
        self.cancel();
        match (dragged, state.pressed) {
            (Some((id, start)), _) => {
                bench.look(|scene| scene.pins.clear());
                let stays = bench.shown.get_untracked().is_none_or(|drawn| {
                    !id.is_in(drawn.0.instance()) || drawn.0.schedule().start(id) == start
                });
                if !stays && let Err(error) = bench.move_loop(id, start, Change::Step) {
                    bench.notices.error(format!("it cannot go there: {error}"));
                }
            }
            (None, Some(id)) if state.has_moved => {
                other.into_iter().for_each(|other| bench.look(|scene| scene.pins = vec![id, other]))
            }
            (None, Some(id)) => bench.change(Change::Look, |scene| scene.picking(id)),
            (None, None) if !state.has_moved => bench.look(|scene| scene.pins.clear()),
            (None, None) => {}
        }
    }

    pub fn cancel(&self) {
        self.state.set_value(State::default());
        self.surface.dragged.set(None);
        self.point_at(None);
    }

    pub fn leave(&self) {
        self.point_at(None);
    }

    /// With Ctrl, or a pinch on a touchpad, it zooms. Sideways it pans. Otherwise the page scrolls.
    pub fn wheel(&self, event: &WheelEvent) {
        let (at, unit) = (self.point(event), if event.delta_mode() == 0 { 1.0 } else { 30.0 });
        let (dx, dy) = (event.delta_x() * unit, event.delta_y() * unit);
        if event.ctrl_key() || event.meta_key() {
            self.surface.reframe(|frame| frame.zoomed(2f64.powf(-dy.clamp(-50.0, 50.0) / 100.0), at));
        } else if event.shift_key() || dx.abs() > dy.abs() {
            self.surface.reframe(|frame| frame.panned(-dx - if event.shift_key() { dy } else { 0.0 }, 0.0));
        } else {
            return;
        }
        event.prevent_default();
    }
}
