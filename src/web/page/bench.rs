//! A scene that is being worked on, with its history and its results. The workbench has one, and so does
//! each lesson step, exercise and exhibit.

use std::sync::Arc;

use leptos::prelude::*;

use super::board::Board;
use super::stepping::Player;
use super::widgets::Notices;
use crate::analysis::handmade::{move_loop, reorder};
use crate::chart::Emphasis;
use crate::error::Error;
use crate::model::{LoopId, Schedule, Time, Timeline};
use crate::scene::edit::Edit;
use crate::scene::history::{Change, History};
use crate::scene::selection::Selection;
use crate::scene::status::BestKnown;
use crate::scene::{Scene, Source};
use crate::solve::Solver;
use crate::teach::facts::Facts;

/// Which solvers run by themselves, besides those in the chart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solving {
    /// Not even those, until the bench is first shown.
    Asleep,
    Charted,
    Optimum,
    All,
}

/// A timeline that counts as changed only if it is another one.
#[derive(Clone)]
pub struct Drawn(pub Arc<Timeline>);

impl PartialEq for Drawn {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Copy)]
pub struct Bench {
    pub scene: ReadSignal<Scene>,
    set_scene: WriteSignal<Scene>,
    history: RwSignal<History>,
    /// How many changes there were that are more than a look.
    pub edits: RwSignal<u32>,
    solving: StoredValue<Solving>,
    /// Then the schedule cannot be changed by hand.
    is_locked: bool,
    pub board: Board,
    pub notices: Notices,
    pub pointed: RwSignal<Option<LoopId>>,
    pub player: Player,
    /// What a stepper adds to the chart, and a schedule that it shows in place of the scene's.
    pub overlay: RwSignal<Emphasis>,
    pub staged: RwSignal<Option<Schedule>>,
    /// Of the scene's source. `None` while there is none for the present instance.
    pub schedule: Memo<Option<Schedule>>,
    pub shown: Memo<Option<Drawn>>,
    pub compared: Memo<Option<Drawn>>,
    pub selection: Memo<Selection>,
    pub reference: Memo<BestKnown>,
}

impl Bench {
    pub fn new(first: Scene, solving: Solving, notices: Notices) -> Self {
        let (scene, set_scene) = signal(first);
        let (board, pointed, staged) = (Board::new(scene, notices), RwSignal::new(None), RwSignal::new(None));
        let of = move |source: Option<Source>| board.status(source?).schedule().cloned();
        let drawn = |schedule: Memo<Option<Schedule>>| {
            Memo::new(move |_| schedule.get().map(|schedule| Drawn(Arc::new(Timeline::new(schedule)))))
        };
        let schedule = Memo::new(move |_| of(Some(scene.read().shown)));
        let shown = drawn(Memo::new(move |_| schedule.get().map(|own| staged.get().unwrap_or(own))));
        let pins = Memo::new(move |_| scene.read().pins.clone());
        let bench = Self {
            scene,
            set_scene,
            history: RwSignal::default(),
            edits: RwSignal::new(0),
            solving: StoredValue::new(solving),
            is_locked: false,
            board,
            notices,
            pointed,
            player: Player::new(),
            overlay: RwSignal::default(),
            staged,
            schedule,
            shown,
            compared: drawn(Memo::new(move |_| of(scene.read().compared))),
            selection: Memo::new(move |_| {
                shown
                    .get()
                    .map_or(Selection::Nothing, |drawn| Selection::of(&drawn.0, &pins.read(), pointed.get()))
            }),
            reference: Memo::new(move |_| {
                BestKnown::of(board.statuses.read().iter().map(|(_, status)| status))
            }),
        };
        bench.wake(solving);
        bench
    }

    pub fn locked(self) -> Self {
        Self { is_locked: true, ..self }
    }

    /// Works with the facts as they stand now.
    pub fn with_facts<T>(&self, work: impl FnOnce(&Facts<'_>) -> T) -> T {
        let player = [self.player.position(), self.player.last.get()];
        work(&Facts::new(&self.scene.get(), player, &|source| self.board.status(source)))
    }

    pub fn wake(&self, solving: Solving) {
        self.solving.set_value(solving);
        self.refresh(&self.scene.get_untracked());
    }

    /// A part of the scene, which notifies only when that part changes.
    pub fn part<T: PartialEq + Send + Sync + 'static>(
        &self,
        part: impl Fn(&Scene) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        let scene = self.scene;
        Memo::new(move |_| scene.with(&part))
    }

    /// Every change of the scene comes through here. Undo, the address and the draft follow from it.
    pub fn change(&self, change: Change, make: impl FnOnce(Scene) -> Scene) {
        let before = self.scene.get_untracked();
        let after = make(before.clone()).settled();
        if after != before {
            self.history.update(|history| history.record(&before, change.clone()));
            self.replace(after, change != Change::Look);
        }
    }

    pub fn look(&self, change: impl FnOnce(&mut Scene)) {
        self.change(Change::Look, |mut scene| {
            change(&mut scene);
            scene
        });
    }

    fn replace(&self, after: Scene, is_edit: bool) {
        let before = self.scene.get_untracked();
        self.set_scene.set(after);
        if is_edit {
            self.edits.update(|edits| *edits += 1);
            self.pointed.set(None);
        }
        self.refresh(&before);
    }

    fn refresh(&self, before: &Scene) {
        let scene = self.scene.get_untracked();
        let charted = [scene.shown].into_iter().chain(scene.compared);
        let wanted: Vec<Source> = match self.solving.get_value() {
            Solving::Asleep => Vec::new(),
            Solving::Charted => charted.collect(),
            Solving::Optimum => charted.chain([Source::Solver(Solver::Exact)]).collect(),
            Solving::All => charted
                .chain(scene.sources().into_iter().filter(|source| !matches!(source, Source::Policy(_))))
                .collect(),
        };
        untrack(|| self.board.refresh(before, &wanted));
    }

    /// `field` names where it is typed, so that a run of keys makes one step.
    pub fn edit(&self, edit: Edit, field: Option<String>) -> Result<(), Error> {
        let edited = self.scene.read_untracked().edited(&edit)?;
        edited.notices.into_iter().for_each(|notice| self.notices.note(notice));
        self.change(field.map_or(Change::Step, Change::Typing), |_| edited.value);
        Ok(())
    }

    pub fn show(&self, source: Source) {
        self.change(Change::Step, |scene| scene.showing(source));
    }

    pub fn adopt(&self, schedule: Schedule, change: Change) {
        self.staged.set(None);
        self.change(change, |scene| scene.with_hand(schedule));
    }

    /// Whether the user may make a schedule by hand here.
    pub fn is_free(&self) -> bool {
        !self.is_locked && !self.scene.read_untracked().instance.is_random()
    }

    /// Starts a loop at another time. It stays pinned if it was.
    pub fn move_loop(&self, id: LoopId, start: Time, change: Change) -> Result<(), Error> {
        let Some(Drawn(timeline)) =
            self.shown.get_untracked().filter(|drawn| self.is_free() && id.is_in(drawn.0.instance()))
        else {
            return Ok(());
        };
        let moved = if timeline.instance().is_unit() {
            move_loop(&timeline, id, start)?
        } else {
            reorder(&timeline, id, start)?
        };
        self.staged.set(None);
        self.change(change, |scene| Scene {
            pins: scene.pins.iter().copied().filter(|&pin| pin == id).collect(),
            ..scene.with_hand(moved)
        });
        Ok(())
    }

    pub fn can_travel(&self, back: bool) -> bool {
        self.history.with(|history| if back { history.can_undo() } else { history.can_redo() })
    }

    /// Undo, or redo.
    pub fn travel(&self, back: bool) {
        let now = self.scene.get_untracked();
        let scene =
            self.history.try_update(|history| if back { history.undo(&now) } else { history.redo(&now) });
        scene.flatten().into_iter().for_each(|scene| self.replace(scene, true));
    }

    /// The scene as others should get it. A run that did not finish may end otherwise for them, so its schedule goes along.
    pub fn scene_to_share(&self) -> Scene {
        let (scene, status) = untrack(|| (self.scene.get(), self.board.status(self.scene.read().shown)));
        let own =
            self.staged.get_untracked().or(status.schedule().filter(|_| status.is_unfinished()).cloned());
        own.map_or(scene.clone(), |schedule| Scene { pins: scene.pins.clone(), ..scene.with_hand(schedule) })
    }
}
