//! A scene that is being worked on, with its history and its results. The workbench has one, and so does
//! each lesson step, exercise and exhibit.

use std::ops::Deref;
use std::sync::Arc;

use leptos::prelude::*;

use super::handling::Handling;
use super::notices::Notices;
use super::player::Player;
use super::proof_run::ProofRun;
use super::solver_runs::SolverRuns;
use crate::analysis::handmade::{move_loop, reorder};
use crate::chart::{Colours, Emphasis, Ink};
use crate::error::Error;
use crate::model::{LoopId, Schedule, Time, Timeline};
use crate::scene::best_known::BestKnown;
use crate::scene::edit::Edit;
use crate::scene::history::{Change, History};
use crate::scene::selection::Selection;
use crate::scene::{Panel, Scene, Source};
use crate::solve::Solver;
use crate::teach::facts::{Allowance, Facts, PlayerPosition};

/// Which sources get their schedules without being asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AutoSolve {
    /// For a workspace that has not been shown yet.
    Nothing,
    /// The shown source and the compared one.
    Charted,
    /// Those, and the exact solver to measure them by.
    ChartedAndExact,
    /// Those, and every solver.
    All,
}

impl AutoSolve {
    fn sources(self, scene: &Scene) -> Vec<Source> {
        let mut sources = vec![scene.shown];
        sources.extend(scene.compared);
        match self {
            Self::Nothing => sources.clear(),
            Self::Charted => {}
            Self::ChartedAndExact => sources.push(Source::Solver(Solver::Exact)),
            Self::All => {
                sources.extend(
                    scene.sources().into_iter().filter(|source| !matches!(source, Source::Policy(_))),
                );
            }
        }
        sources
    }
}

/// A timeline that is cheap to clone and to compare: it equals only its own clones.
#[derive(Clone)]
pub struct SharedTimeline(Arc<Timeline>);

impl Deref for SharedTimeline {
    type Target = Timeline;

    fn deref(&self) -> &Timeline {
        &self.0
    }
}

impl PartialEq for SharedTimeline {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Clone, Copy)]
pub struct Workspace {
    pub scene: ReadSignal<Scene>,
    set_scene: WriteSignal<Scene>,
    history: RwSignal<History>,
    edit_count: StoredValue<u32>,
    auto_solve: StoredValue<AutoSolve>,
    is_locked: bool,
    pub runs: SolverRuns,
    pub notices: Notices,
    pub player: Player,
    pub proof: ProofRun,
    /// The loop under the pointer, or the keyboard's.
    pub pointed: RwSignal<Option<LoopId>>,
    pub handling: RwSignal<Handling>,
    /// What a tool adds to the chart.
    pub overlay: RwSignal<Emphasis>,
    /// The schedule of the scene's source, once there is one for the present instance.
    pub shown: Memo<Option<SharedTimeline>>,
    pub compared: Memo<Option<SharedTimeline>>,
    pub selection: Memo<Selection>,
    pub colours: Memo<Colours>,
    pub best_known: Memo<BestKnown>,
}

impl Workspace {
    pub fn new(first: Scene, auto_solve: AutoSolve, notices: Notices) -> Self {
        let (scene, set_scene) = signal(first);
        let runs = SolverRuns::new(scene, notices);
        let pointed = RwSignal::new(None);

        let schedule_of = move |source: Source| runs.status(source).schedule().cloned();
        let schedule = Memo::new(move |_| schedule_of(scene.read().shown));
        let shown = timeline_of(schedule);
        let compared = timeline_of(Memo::new(move |_| scene.read().compared.and_then(schedule_of)));
        let pins = Memo::new(move |_| scene.read().pins.clone());
        let handling = RwSignal::new(Handling::default());
        let selection = Memo::new(move |_| {
            let Some(timeline) = shown.get() else { return Selection::Nothing };
            let may_pair = handling.get() == Handling::Interchanges || pins.read().is_empty();
            Selection::of(&timeline, &pins.read(), pointed.get().filter(|_| may_pair))
        });

        // The step changes no result, and undo passes over it.
        let seek = Callback::new(move |step| {
            set_scene.update(|scene| {
                scene.step = step;
                scene.prices = None;
            });
        });
        let player = Player::new(Memo::new(move |_| scene.read().step), seek);

        let workspace = Self {
            scene,
            set_scene,
            history: RwSignal::default(),
            edit_count: StoredValue::new(0),
            auto_solve: StoredValue::new(auto_solve),
            is_locked: false,
            runs,
            notices,
            player,
            pointed,
            handling,
            overlay: RwSignal::default(),
            proof: ProofRun::new(scene, schedule),
            shown,
            compared,
            selection,
            colours: colours_of(scene),
            best_known: Memo::new(move |_| runs.best_known()),
        };
        workspace.set_auto_solve(auto_solve);
        workspace
    }

    /// The same workspace, in which no schedule can be made by hand.
    pub fn locked(self) -> Self {
        Self { is_locked: true, ..self }
    }

    pub fn allows_handmade(&self) -> bool {
        !self.is_locked && !self.scene.read_untracked().instance.is_random()
    }

    pub fn set_auto_solve(&self, auto_solve: AutoSolve) {
        self.auto_solve.set_value(auto_solve);
        self.refresh_runs(&self.scene.get_untracked());
    }

    /// A part of the scene, which notifies only when that part changes.
    pub fn part<T: PartialEq + Send + Sync + 'static>(
        &self,
        part: impl Fn(&Scene) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        let scene = self.scene;
        Memo::new(move |_| scene.with(&part))
    }

    /// A job's colour, as the chart has it at any moment.
    pub fn colour_of(&self, job: usize) -> Signal<Ink> {
        let colours = self.colours;
        Signal::derive(move || colours.read().ink_of(job))
    }

    /// Whether a proof's picture takes the chart's place. Without one, the chart says what it can.
    pub fn is_proving(&self) -> bool {
        let scene = self.scene.read();
        scene.proof().is_some()
            && !scene.hidden.hides_anything()
            && self.proof.refusal().is_none()
            && self.runs.status(scene.shown).failure().is_none()
    }

    /// How many changes there have been that were more than a look or an opening.
    pub fn edit_count(&self) -> u32 {
        self.edit_count.get_value()
    }

    /// Works with a lesson's facts as they stand now.
    pub fn with_facts<T>(&self, work: impl FnOnce(&Facts<'_>) -> T) -> T {
        let player = PlayerPosition { current: self.player.position(), last: self.player.last() };
        work(&Facts::new(
            &self.scene.get(),
            player,
            &|source| self.runs.status(source),
            &Allowance::in_the_page(),
        ))
    }

    /// The scene as others should get it. The schedule of a run that did not finish goes along, since the
    /// run may end otherwise for them.
    pub fn scene_to_share(&self) -> Scene {
        let scene = self.scene.get_untracked();
        let status = untrack(|| self.runs.status(scene.shown));
        match (scene.shown, status.schedule()) {
            (Source::Solver(solver), Some(best)) if status.is_unfinished() => {
                Scene { pins: scene.pins.clone(), hand_origin: Some(solver), ..scene.with_hand(best.clone()) }
            }
            _ => scene,
        }
    }

    /// Adds to the chart for as long as the calling view lives.
    pub fn show_overlay(&self, emphasis: impl Fn() -> Emphasis + 'static) {
        let overlay = self.overlay;
        Effect::new(move || overlay.set(emphasis()));
        on_cleanup(move || _ = overlay.try_set(Emphasis::default()));
    }

    /// Every change of the scene comes through here. Undo, the address and the draft follow from it.
    pub fn change(&self, change: Change, make: impl FnOnce(Scene) -> Scene) {
        let before = self.scene.get_untracked();
        let after = make(before.clone()).normalised();
        if after == before {
            return;
        }
        match change {
            Change::ViewOnly => {}
            Change::Opening => self.pointed.set(None),
            Change::Action | Change::Typing(_) => self.count_edit(),
        }
        self.history.write().record(&before, change);
        self.replace(after);
    }

    /// A change that undo passes over, such as a zoom or a pin.
    pub fn look(&self, change: impl FnOnce(&mut Scene)) {
        self.change(Change::ViewOnly, |mut scene| {
            change(&mut scene);
            scene
        });
    }

    /// An edit by a button or a list. If it is refused, a notice says why.
    pub fn edit(&self, edit: Edit) {
        if let Err(error) = self.try_edit(&edit, Change::Action) {
            self.notices.error(error);
        }
    }

    /// An edit that is typed in the field of this name. A run of keys there makes one step.
    pub fn type_edit(&self, field: &str, edit: Edit) -> Result<(), Error> {
        self.try_edit(&edit, Change::Typing(field.into()))
    }

    fn try_edit(&self, edit: &Edit, change: Change) -> Result<(), Error> {
        let edited = self.scene.read_untracked().edited(edit)?;
        for notice in edited.notices {
            self.notices.note(notice);
        }
        self.change(change, |_| edited.value);
        Ok(())
    }

    pub fn show(&self, source: Source) {
        self.change(Change::Action, |scene| scene.showing(source));
    }

    /// Opens the comparison with a source, or closes it.
    pub fn compare_with(&self, source: Option<Source>) {
        self.change(Change::ViewOnly, |scene| {
            let panel = match source {
                Some(_) => Panel::Compare,
                None if scene.panel == Panel::Compare => Panel::default(),
                None => scene.panel,
            };
            Scene { compared: source, ..scene.with_panel(panel) }
        });
    }

    /// Opens a tool at its first step.
    pub fn open_panel(&self, panel: Panel) {
        self.change(Change::ViewOnly, |scene| scene.with_panel(panel));
    }

    /// Hides the answers from the room, or reveals the next of them.
    pub fn hide_or_reveal(&self) {
        self.look(|scene| scene.hidden = scene.hidden.next());
    }

    /// Pins a loop, or lets it go.
    pub fn pick(&self, id: LoopId) {
        self.change(Change::ViewOnly, |mut scene| {
            if self.handling.get_untracked() != Handling::Interchanges {
                scene.pins.retain(|&pin| pin == id);
            }
            scene.with_pin_toggled(id)
        });
    }

    pub fn set_pins(&self, pins: &[LoopId]) {
        self.look(|scene| scene.pins = pins.to_vec());
    }

    pub fn clear_pins(&self) {
        self.set_pins(&[]);
    }

    /// Shows a schedule as the user's own.
    pub fn adopt(&self, schedule: Schedule, change: Change) {
        self.change(change, |scene| scene.with_hand(schedule));
    }

    /// Starts a loop at another time. It stays pinned if it was.
    pub fn move_loop(&self, id: LoopId, start: Time, change: Change) -> Result<(), Error> {
        let Some(timeline) = self.shown.get_untracked() else { return Ok(()) };
        if !self.allows_handmade() || !id.is_in(timeline.instance()) {
            return Ok(());
        }
        let moved = if timeline.instance().is_unit() {
            move_loop(&timeline, id, start)?
        } else {
            reorder(&timeline, id, start)?
        };
        self.change(change, |scene| {
            let pins = scene.pins.iter().copied().filter(|&pin| pin == id).collect();
            Scene { pins, ..scene.with_hand(moved) }
        });
        Ok(())
    }

    pub fn can_undo(&self) -> bool {
        self.history.read().can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.read().can_redo()
    }

    pub(super) fn would_undo_an_opening(&self) -> bool {
        self.history.read_untracked().would_undo_an_opening()
    }

    pub(super) fn would_redo_an_opening(&self) -> bool {
        self.history.read_untracked().would_redo_an_opening()
    }

    pub(super) fn undo(&self) {
        self.restore(History::undo);
    }

    pub(super) fn redo(&self) {
        self.restore(History::redo);
    }

    fn restore(&self, take: fn(&mut History, &Scene) -> Option<Scene>) {
        let restored = take(&mut self.history.write(), &self.scene.get_untracked());
        if let Some(scene) = restored {
            self.count_edit();
            self.replace(scene);
        }
    }

    /// After an edit another loop may lie under the pointer, so none counts as pointed at.
    fn count_edit(&self) {
        *self.edit_count.write_value() += 1;
        self.pointed.set(None);
    }

    fn replace(&self, after: Scene) {
        let before = self.scene.get_untracked();
        self.set_scene.set(after);
        self.refresh_runs(&before);
    }

    fn refresh_runs(&self, before: &Scene) {
        let wanted = self.auto_solve.get_value().sources(&self.scene.read_untracked());
        untrack(|| self.runs.refresh(before, &wanted));
    }
}

fn timeline_of(schedule: Memo<Option<Schedule>>) -> Memo<Option<SharedTimeline>> {
    Memo::new(move |_| schedule.get().map(|schedule| SharedTimeline(Arc::new(Timeline::new(schedule)))))
}

/// A scene changes in every frame of a pan, so its colours are worked out only when their causes change.
fn colours_of(scene: ReadSignal<Scene>) -> Memo<Colours> {
    let causes = Memo::new(move |_| {
        scene.with(|scene| (scene.instance.clone(), scene.colour_keys.clone(), scene.colouring))
    });
    Memo::new(move |_| causes.with(|(instance, keys, chosen)| Colours::new(instance, keys, *chosen)))
}
