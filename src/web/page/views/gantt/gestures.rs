//! The chart by mouse and fingers. Loops are found by geometry, so merged charts answer as well.

use leptos::prelude::*;
use web_sys::{MouseEvent, PointerEvent, WheelEvent};

use super::surface::{Dragged, Surface};
use crate::model::LoopId;
use crate::scene::history::Change;
use crate::web::page::state::Handling;

const MAIN_BUTTON: i16 = 0;
/// A press that moves further than this, in points, is a drag.
const SLOP: f64 = 6.0;
/// Narrower time units cannot be aimed at.
const NARROWEST_TO_DRAG: f64 = 2.0;
/// Two fingers count as at least this far apart, since a pinch divides by their distance.
const CLOSEST_FINGERS: f64 = 1.0;
/// Some wheels count in lines instead of pixels.
const PIXELS_PER_LINE: f64 = 30.0;
/// Scrolling by so many pixels doubles the zoom.
const SCROLL_TO_DOUBLE: f64 = 100.0;
/// A mouse wheel's notch is far coarser than a touchpad's pinch, so one event counts for at most this much.
const MOST_SCROLL_TO_ZOOM: f64 = 50.0;

type Point = [f64; 2];

#[derive(Clone, Copy)]
struct Pointer {
    id: i32,
    /// Where it was last.
    at: Point,
}

/// What has happened since a button or a finger went down.
#[derive(Clone, Default)]
struct Press {
    pointers: Vec<Pointer>,
    origin: Point,
    /// The loop on which it began.
    target: Option<LoopId>,
    has_moved: bool,
}

#[derive(Clone, Copy)]
pub struct Gestures {
    surface: Surface,
    press: StoredValue<Press>,
}

impl Gestures {
    pub fn new(surface: Surface) -> Self {
        Self { surface, press: StoredValue::default() }
    }

    pub fn down(&self, event: &PointerEvent) {
        if event.button() != MAIN_BUTTON {
            return;
        }
        if let Some(node) = self.surface.node.get_untracked() {
            _ = node.set_pointer_capture(event.pointer_id());
        }
        let origin = self.point_of(event);
        let mut pointers = if event.is_primary() { Vec::new() } else { self.press.get_value().pointers };
        pointers.push(Pointer { id: event.pointer_id(), at: origin });
        let is_pinch = pointers.len() > 1;
        let target = if is_pinch { None } else { self.loop_at(origin) };
        self.press.set_value(Press { pointers, origin, target, has_moved: is_pinch });
    }

    pub fn moved(&self, event: &PointerEvent) {
        let at = self.point_of(event);
        let mut press = self.press.get_value();
        let Some(pointer) = press.pointers.iter_mut().find(|pointer| pointer.id == event.pointer_id()) else {
            return self.point_at(self.loop_at(at));
        };
        if !press.has_moved && distance(at, press.origin) < SLOP {
            return;
        }
        let last = std::mem::replace(&mut pointer.at, at);
        press.has_moved = true;
        if let Some(other) = press.pointers.iter().find(|pointer| pointer.id != event.pointer_id()) {
            self.pinch(other.at, last, at);
        } else if let Some(id) = press.target.filter(|&id| self.can_drag(id)) {
            self.drag(id, press.origin, at);
        } else {
            self.surface.reframe(|frame| frame.panned(at[0] - last[0], at[1] - last[1]));
        }
        self.press.set_value(press);
    }

    pub fn up(&self, event: &PointerEvent) {
        let workspace = self.surface.workspace;
        let press = self.press.get_value();
        if !press.pointers.iter().any(|pointer| pointer.id == event.pointer_id()) {
            return;
        }
        let dragged = self.surface.dragged.get_untracked();
        let pointed = workspace.pointed.get_untracked();
        self.cancel();
        if let Some(dragged) = dragged {
            return self.drop_at_new_start(dragged);
        }
        match press.target {
            Some(id) if !press.has_moved => {
                self.surface.focus.set(None);
                workspace.pick(id);
            }
            None if !press.has_moved => workspace.clear_pins(),
            Some(id) if self.can_drag(id) => {
                if let Some(other) = pointed {
                    workspace.set_pins(&[id, other]);
                }
            }
            // It was a pan or a pinch.
            _ => {}
        }
    }

    pub fn cancel(&self) {
        self.press.set_value(Press::default());
        self.surface.dragged.set(None);
        self.point_at(None);
    }

    pub fn leave(&self) {
        self.point_at(None);
    }

    /// With Ctrl, or a pinch on a touchpad, it zooms. Sideways it pans. Otherwise the page scrolls.
    pub fn wheel(&self, event: &WheelEvent) {
        let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { PIXELS_PER_LINE };
        let dx = event.delta_x() * unit;
        let dy = event.delta_y() * unit;
        if event.ctrl_key() || event.meta_key() {
            let factor = 2f64.powf(-dy.clamp(-MOST_SCROLL_TO_ZOOM, MOST_SCROLL_TO_ZOOM) / SCROLL_TO_DOUBLE);
            let at = self.point_of(event);
            self.surface.reframe(|frame| frame.zoomed(factor, at));
        } else if event.shift_key() {
            self.surface.reframe(|frame| frame.panned(-dx - dy, 0.0));
        } else if dx.abs() > dy.abs() {
            self.surface.reframe(|frame| frame.panned(-dx, 0.0));
        } else {
            return;
        }
        event.prevent_default();
    }

    /// In the chart's own points.
    fn point_of(&self, event: &MouseEvent) -> Point {
        let bounds = self.surface.node.get_untracked().map(|node| node.get_bounding_client_rect());
        let [left, top] = bounds.map_or([0.0; 2], |bounds| [bounds.left(), bounds.top()]);
        let scale = self.surface.size.get_untracked().scale;
        [(f64::from(event.client_x()) - left) / scale, (f64::from(event.client_y()) - top) / scale]
    }

    /// Only the main chart has loops to point at, and only while it is up to date.
    fn loop_at(&self, [x, y]: Point) -> Option<LoopId> {
        if !self.surface.is_main() || untrack(|| self.surface.is_stale()) {
            return None;
        }
        self.surface.measure(|chart| chart.loop_at(x, y))?
    }

    fn point_at(&self, id: Option<LoopId>) {
        let pointed = self.surface.workspace.pointed;
        if pointed.get_untracked() != id {
            pointed.set(id);
        }
    }

    /// Zooms about the finger that stays, as the other moves from one point to the next.
    fn pinch(&self, pivot: Point, from: Point, to: Point) {
        let spread = |finger: Point| distance(finger, pivot).max(CLOSEST_FINGERS);
        self.surface.reframe(|frame| frame.zoomed(spread(to) / spread(from), pivot));
    }

    /// A zoomed chart is nearly all bars, so there a drag pans, unless it begins on a pinned loop.
    fn can_drag(&self, id: LoopId) -> bool {
        let workspace = self.surface.workspace;
        let Some(unit) = self.surface.measure(|chart| chart.frame().unit()) else { return false };
        let scene = workspace.scene.read_untracked();
        let can_aim = unit >= NARROWEST_TO_DRAG || !scene.instance.is_unit();
        let would_pan = scene.window.is_some() && scene.pins.first() != Some(&id);
        let is_wanted = workspace.handling.get_untracked() != Handling::Looks;
        is_wanted && workspace.allows_handmade() && can_aim && !would_pan
    }

    /// Previews the interchange with the loop under the pointer, or the new start.
    fn drag(&self, id: LoopId, [origin_x, _]: Point, [x, y]: Point) {
        let surface = self.surface;
        if surface.workspace.handling.get_untracked() == Handling::Interchanges {
            surface.workspace.set_pins(&[id]);
            self.point_at(self.loop_at([x, y]).filter(|&other| other != id));
        } else {
            self.point_at(None);
            let start = surface.measure(|chart| chart.dragged_start(id, x - origin_x, y));
            surface.dragged.set(start.map(|start| Dragged { id, start }));
        }
    }

    fn drop_at_new_start(&self, Dragged { id, start }: Dragged) {
        let workspace = self.surface.workspace;
        workspace.clear_pins();
        if let Some(timeline) = workspace.shown.get_untracked()
            && id.is_in(timeline.instance())
            && timeline.schedule().start(id) != start
        {
            self.surface.move_loop(id, start, Change::Action);
        }
    }
}

fn distance([ax, ay]: Point, [bx, by]: Point) -> f64 {
    (ax - bx).hypot(ay - by)
}
