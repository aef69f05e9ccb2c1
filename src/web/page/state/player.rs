//! A position that can be stepped, dragged and played.

use std::time::Duration;

use leptos::prelude::*;

const USUAL_SPEED: f64 = 1.0;
/// For showing a lesson's solution, which the reader should not have to wait for.
const BRISK_SPEED: f64 = 2.0;
/// A step's motion takes at most this share of the step, so that things come to rest in between.
const MOVING_SHARE: f64 = 0.8;
/// In seconds. At low speeds, things move as usual and rest for longer.
const LONGEST_MOTION: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

#[derive(Clone, Copy)]
pub struct Player {
    /// It may be past the last position, so that it survives a schedule that is shorter for a moment.
    wanted: Memo<u64>,
    set_wanted: Callback<u64>,
    last: RwSignal<u64>,
    is_playing: RwSignal<bool>,
    speed: RwSignal<f64>,
}

impl Player {
    /// The speeds on offer, in steps a second.
    pub const SPEEDS: [f64; 5] = [0.5, USUAL_SPEED, BRISK_SPEED, 4.0, 16.0];

    /// The position is kept elsewhere, so that links and exports have it too.
    pub fn new(wanted: Memo<u64>, set_wanted: Callback<u64>) -> Self {
        Self {
            wanted,
            set_wanted,
            last: RwSignal::new(0),
            is_playing: RwSignal::new(false),
            speed: RwSignal::new(USUAL_SPEED),
        }
    }

    /// Follows `last` whenever that is known, for as long as the calling view lives.
    pub fn load(self, last: impl Fn() -> Option<u64> + 'static) {
        self.pause();
        Effect::new(move || {
            if let Some(last) = last() {
                self.last.set(last);
            }
        });
    }

    /// Moves on while playing, for as long as the calling view lives.
    pub fn keep_time(self) {
        Effect::new(move || {
            if !self.is_playing() {
                return;
            }
            let period = Duration::from_secs_f64(1.0 / self.speed());
            if let Ok(timer) = set_interval_with_handle(move || self.tick(), period) {
                on_cleanup(move || timer.clear());
            }
        });
    }

    fn tick(self) {
        let position = untrack(|| self.position());
        if position < self.last.get_untracked() { self.seek(position + 1) } else { self.pause() }
    }

    pub fn position(self) -> u64 {
        self.wanted.get().min(self.last())
    }

    pub fn last(self) -> u64 {
        self.last.get()
    }

    pub fn seek(self, position: u64) {
        self.set_wanted.run(position);
    }

    pub fn rewind(self) {
        self.seek(0);
        self.pause();
    }

    pub fn can_step(self, direction: Direction) -> bool {
        match direction {
            Direction::Back => self.position() > 0,
            Direction::Forward => self.position() < self.last(),
        }
    }

    pub fn step(self, direction: Direction) {
        self.pause();
        let position = untrack(|| self.position());
        self.seek(match direction {
            Direction::Back => position.saturating_sub(1),
            Direction::Forward => position.saturating_add(1),
        });
    }

    pub fn is_playing(self) -> bool {
        self.is_playing.get()
    }

    /// At the end, playing starts again from the beginning.
    pub fn play_or_pause(self) {
        if self.is_playing.get_untracked() {
            return self.pause();
        }
        if untrack(|| self.position() == self.last()) {
            self.seek(0);
        }
        self.is_playing.set(true);
    }

    pub fn play_briskly(self) {
        self.set_speed(BRISK_SPEED);
        self.is_playing.set(true);
    }

    pub fn pause(self) {
        self.is_playing.set(false);
    }

    pub fn speed(self) -> f64 {
        self.speed.get()
    }

    pub fn set_speed(self, speed: f64) {
        self.speed.set(speed);
    }

    /// How long a step's motion may take.
    pub fn motion_seconds(self) -> f64 {
        (MOVING_SHARE / self.speed()).min(LONGEST_MOTION)
    }
}
