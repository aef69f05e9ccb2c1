//! One chart of a workspace: its geometry, its zoom, and what stands out in it.

use leptos::html::Div;
use leptos::prelude::*;

pub(super) use crate::chart::Dragged;
use crate::chart::{Chart, Emphasis, Frame, Preview, Room, Window};
use crate::model::{LoopId, Time};
use crate::scene::history::Change;
use crate::web::page::platform::{dom, screen};
use crate::web::page::state::{Handling, SharedTimeline, Workspace, use_app};

/// By how much a button or a key zooms.
const ZOOM_STEP: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartRole {
    /// It shows the workspace's schedule, whose loops can be picked and moved.
    Main,
    /// It shows the compared schedule, and only zooms and pans.
    Compared,
}

impl ChartRole {
    pub fn timeline(self, workspace: Workspace) -> Memo<Option<SharedTimeline>> {
        match self {
            Self::Main => workspace.shown,
            Self::Compared => workspace.compared,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Size {
    /// In the chart's own points. It is 0 until the chart is laid out.
    pub width: f64,
    /// In CSS pixels per point.
    pub scale: f64,
    /// In the chart's own points.
    pub most_height: Option<f64>,
}

#[derive(Clone, Copy)]
pub struct Surface {
    pub workspace: Workspace,
    pub role: ChartRole,
    pub node: NodeRef<Div>,
    /// While a solver works, the last timeline stays.
    pub drawn: Memo<Option<SharedTimeline>>,
    pub size: Memo<Size>,
    /// The keyboard's loop.
    pub focus: RwSignal<Option<LoopId>>,
    pub dragged: RwSignal<Option<Dragged>>,
}

impl Surface {
    /// `most_height` is in CSS pixels.
    pub fn new(workspace: Workspace, role: ChartRole, most_height: Option<Signal<f64>>) -> Self {
        let appearance = use_app().appearance;
        let node = NodeRef::<Div>::new();
        let pixels = dom::width_of(node);
        let size = Memo::new(move |_| {
            // The chart grows with the type around it, which changes only with the window or in a lecture.
            appearance.viewport();
            let scale = node.get().map_or(1.0, |node| screen::enlargement(&node));
            let most_height = most_height.map(|most| most.get() / scale);
            Size { width: pixels.get() / scale, scale, most_height }
        });
        let timeline = role.timeline(workspace);
        let drawn = Memo::new(move |last: Option<&Option<SharedTimeline>>| {
            timeline.get().or_else(|| last.cloned().flatten())
        });
        Self { workspace, role, node, drawn, size, focus: RwSignal::new(None), dragged: RwSignal::new(None) }
    }

    pub fn is_main(&self) -> bool {
        self.role == ChartRole::Main
    }

    /// Whether what is drawn is out of date, because its successor is still being worked out.
    pub fn is_stale(&self) -> bool {
        self.role.timeline(self.workspace).read().is_none()
    }

    pub fn is_zoomed(&self) -> bool {
        self.workspace.scene.read().window.is_some()
    }

    /// There is no chart before there is a schedule and a width.
    pub fn with_chart<T>(&self, emphasis: &Emphasis, work: impl FnOnce(&Chart<'_>) -> T) -> Option<T> {
        let timeline = self.drawn.get()?;
        let Size { width, most_height, .. } = self.size.get();
        let scene = self.workspace.scene.get();
        // Two charts that are compared share their time axis.
        let both = [self.workspace.shown.get(), self.workspace.compared.get()];
        let horizon =
            both.iter().flatten().map(|other| other.makespan()).fold(timeline.makespan(), Time::max);
        let may_preview =
            self.workspace.handling.get() == Handling::Interchanges && timeline.instance().is_unit();
        let room = match most_height {
            None => Room::Ample,
            Some(most) if may_preview => Room::ForChartAndPreview(most),
            Some(most) => Room::ForChart(most),
        };
        let chart = Chart {
            timeline: &timeline,
            view: scene.drawn_view(),
            colours: &self.workspace.colours.read(),
            window: scene.window,
            horizon,
            width,
            room,
            emphasis,
        };
        (width > 0.0).then(|| work(&chart))
    }

    /// For events, which need the geometry alone and track nothing.
    pub fn measure<T>(&self, work: impl FnOnce(&Chart<'_>) -> T) -> Option<T> {
        untrack(|| self.with_chart(&Emphasis::default(), work))
    }

    /// Changes the part in view. `None` shows everything.
    pub fn reframe(&self, choose: impl FnOnce(&Frame) -> Option<Window>) {
        if let Some(window) = self.measure(|chart| choose(&chart.frame())) {
            self.workspace.look(|scene| scene.window = window);
        }
    }

    /// Pans, if the loop's first bar is out of view.
    pub fn bring_into_view(&self, id: LoopId) {
        let place = self.measure(|chart| {
            let timeline = chart.timeline;
            id.is_in(timeline.instance()).then(|| (timeline.schedule().start(id), chart.row_of(id)))
        });
        if let Some((start, row)) = place.flatten() {
            self.reframe(|frame| frame.showing(start, row));
        }
    }

    pub fn zoom_in(&self) {
        self.zoom(ZOOM_STEP);
    }

    pub fn zoom_out(&self) {
        self.zoom(1.0 / ZOOM_STEP);
    }

    pub fn zoom_to_fit(&self) {
        self.reframe(|_| None);
    }

    /// Zooms about the keyboard's or the pinned loop if that is in view, and otherwise about the middle.
    fn zoom(&self, factor: f64) {
        let anchor = self.start_of_anchor();
        self.reframe(|frame| {
            let [middle, y] = frame.area.middle();
            let x = anchor.filter(|&start| frame.is_in_view(start)).map_or(middle, |start| frame.x(start));
            frame.zoomed(factor, [x, y])
        });
    }

    fn start_of_anchor(&self) -> Option<Time> {
        let pin = self.workspace.scene.read_untracked().pins.first().copied();
        let id = self.focus.get_untracked().or(pin)?;
        let timeline = self.drawn.get_untracked()?;
        id.is_in(timeline.instance()).then(|| timeline.schedule().start(id))
    }

    /// If the loop cannot start there, a notice says why.
    pub fn move_loop(&self, id: LoopId, start: Time, change: Change) {
        if let Err(error) = self.workspace.move_loop(id, start, change) {
            self.workspace.notices.error(format!("it cannot go there: {error}"));
        }
    }

    pub fn emphasis(&self) -> Emphasis {
        let emphasis = self.full_emphasis();
        let scene = self.workspace.scene.read();
        scene.discreet(emphasis, scene.compared.filter(|_| !self.is_main()).unwrap_or(scene.shown))
    }

    /// The main chart shows the tool's overlay, the selection, the drag and the comparison. The other has only
    /// the cursor and the job that was found, and hides what the main one hides.
    fn full_emphasis(&self) -> Emphasis {
        let mut emphasis = self.workspace.overlay.get();
        emphasis.found = self.workspace.scene.read().found;
        let timeline = match self.workspace.shown.get() {
            Some(timeline) if self.is_main() => timeline,
            _ => {
                let Emphasis { cursor, found, hides_completions, .. } = emphasis;
                return Emphasis { cursor, found, hides_completions, ..Emphasis::default() };
            }
        };
        let selected = self.workspace.selection.read().emphasis();
        emphasis.progressions = selected.progressions;
        emphasis.preview = selected.preview;
        emphasis.compared = self.workspace.compared.get().map(|compared| compared.schedule().clone());
        emphasis.focus = self.focus.get().or(emphasis.focus);
        emphasis.dragged = self.dragged.get().filter(|dragged| dragged.id.is_in(timeline.instance()));
        if emphasis.dragged.is_some() {
            emphasis.progressions.clear();
        }
        let awaits_a_second = self.workspace.handling.get() == Handling::Interchanges
            && self.workspace.scene.read().pins.len() == 1;
        if emphasis.preview == Preview::Closed && awaits_a_second {
            emphasis.preview = Preview::Awaited;
        }
        emphasis
    }
}
