//! The shop floor at the cursor's time. The machines stand on a ring, which the jobs travel round.
//! Lengths are in the drawing's own units, of which it is 400 wide and 200 high.

use std::f64::consts::TAU;

use leptos::prelude::*;

use crate::analysis::floor::{Whereabouts, whereabouts};
use crate::model::{Instance, Schedule, Time};
use crate::text::words::shortened;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::css_colour;

const CENTRE: [f64; 2] = [200.0, 100.0];
const RADIUS: f64 = 58.0;
/// The machines' names stand outside the ring.
const NAME_RADIUS: f64 = RADIUS + 32.0;
/// A job that queues for a later machine stands inside the ring, this share of the way back to the last one.
const QUEUE_RADIUS: f64 = RADIUS - 24.0;
const QUEUE_LAG: f64 = 0.4;
/// Text is lowered by this much, to be centred on its point.
const BASELINE_DROP: f64 = 4.0;

/// More machines have no room for their names, and are drawn small.
const MOST_NAMED_MACHINES: u32 = 10;
/// In characters. A longer name would run into the parked jobs.
const LONGEST_NAME: usize = 7;
const NAMED_STATION_SIZE: f64 = 32.0;
const SMALL_STATION_SIZE: f64 = 6.0;
/// Of still more machines, only some are drawn, at even steps.
const MOST_STATIONS: u32 = 40;

/// The jobs that wait are parked left of the ring, and those that are done right of it, in columns that
/// grow outwards.
const WAITING_X: f64 = 72.0;
const DONE_X: f64 = 322.0;
const PARKING_Y: f64 = 60.0;
const PARKING_PITCH: f64 = 27.0;
const PARKED_PER_COLUMN: usize = 4;
/// Three columns fit on each side.
const MOST_PARKED: usize = 3 * PARKED_PER_COLUMN;
/// More would only cover each other.
const MOST_TOKENS: usize = 80;

/// A job as it is drawn.
#[derive(Clone, PartialEq)]
struct Token {
    job: usize,
    transform: String,
}

#[derive(Clone, Default, PartialEq)]
struct Floor {
    tokens: Vec<Token>,
    waiting: usize,
    done: usize,
}

impl Floor {
    fn at(schedule: &Schedule, time: Time) -> Self {
        let mut floor = Self::default();
        for job in 0..schedule.instance().jobs().len() {
            if let Some(transform) = floor.place(schedule, job, time)
                && floor.tokens.len() < MOST_TOKENS
            {
                floor.tokens.push(Token { job, transform });
            }
        }
        floor
    }

    /// Counts a job, and says where it is drawn, if there is room.
    fn place(&mut self, schedule: &Schedule, job: usize, time: Time) -> Option<String> {
        let instance = schedule.instance();
        let machines = f64::from(instance.machines());
        match whereabouts(schedule, job, time) {
            Whereabouts::Waiting { loops_done } => {
                let [outwards, y] = park(&mut self.waiting)?;
                Some(transform([WAITING_X - outwards, y], loops_done as f64, 0.0))
            }
            Whereabouts::Done => {
                let [outwards, y] = park(&mut self.done)?;
                let turns = f64::from(instance.jobs()[job].loops()) - 1.0 / machines;
                Some(transform([DONE_X + outwards, y], turns, 0.0))
            }
            Whereabouts::On { id, machine } => {
                Some(transform(CENTRE, id.index() as f64 + machine as f64 / machines, RADIUS))
            }
            Whereabouts::Before { id, machine } => {
                let turns = id.index() as f64 + (machine as f64 - QUEUE_LAG) / machines;
                Some(transform(CENTRE, turns, QUEUE_RADIUS))
            }
        }
    }

    fn transform_of(&self, job: usize) -> String {
        self.tokens
            .iter()
            .find(|token| token.job == job)
            .map(|token| token.transform.clone())
            .unwrap_or_default()
    }
}

/// Counts one more parked job. If it has room, returns how far outwards and down it stands.
fn park(count: &mut usize) -> Option<[f64; 2]> {
    let index = *count;
    *count += 1;
    let column = (index / PARKED_PER_COLUMN) as f64;
    let row = (index % PARKED_PER_COLUMN) as f64;
    (index < MOST_PARKED).then_some([PARKING_PITCH * column, PARKING_Y + PARKING_PITCH * row])
}

/// Every transform has the same parts, so that the browser turns a token along the ring between two of them.
fn transform([x, y]: [f64; 2], turns: f64, radius: f64) -> String {
    let angle = 180.0 + 360.0 * turns;
    format!("translate({x}px, {y}px) rotate({angle:.1}deg) translate({radius}px, 0) rotate({:.1}deg)", -angle)
}

/// Turns count clockwise from machine 1, which is at the left.
fn on_ring(turns: f64, radius: f64) -> [f64; 2] {
    let (sine, cosine) = (turns * TAU).sin_cos();
    [CENTRE[0] - radius * cosine, CENTRE[1] - radius * sine]
}

#[component]
pub fn ShopFloor(workspace: Workspace) -> impl IntoView {
    let machines = workspace.part(|scene| scene.instance.machines());
    let names = workspace.part(|scene| machine_labels(&scene.instance));
    let floor = Memo::new(move |_| match workspace.shown.get() {
        Some(timeline) => Floor::at(timeline.schedule(), workspace.player.position()),
        None => Floor::default(),
    });
    let waiting = move || format!("{} waiting", floor.read().waiting);
    let done = move || format!("{} done", floor.read().done);
    let description = move || format!("The shop floor: {}, {}", waiting(), done());
    let jobs = move || floor.read().tokens.iter().map(|token| token.job).collect::<Vec<_>>();
    view! {
        <svg class="floor" viewBox="0 0 400 200" role="img" aria-label=description>
            <circle class="track" cx=CENTRE[0] cy=CENTRE[1] r=RADIUS />
            <path class="track" d="M-5 4 0-4 5 4" transform=move || arrow_transform(machines.get()) />
            <text x="48" y="32">{waiting}</text>
            <text x="348" y="32">{done}</text>
            {move || stations(machines.get(), &names.read())}
            <For each=jobs key=|job| *job children=move |job| token(workspace, floor, job) />
        </svg>
    }
}

/// The arrow stands on the way back to machine 1.
fn arrow_transform(machines: u32) -> String {
    let turns = 1.0 - 0.5 / f64::from(machines.min(MOST_NAMED_MACHINES));
    let [x, y] = on_ring(turns, RADIUS);
    format!("translate({x:.1} {y:.1}) rotate({:.1})", 360.0 * turns)
}

/// Those that there is room for: of all machines, or of the first alone.
fn machine_labels(instance: &Instance) -> Vec<String> {
    let count = if instance.machines() <= MOST_NAMED_MACHINES { instance.machines() } else { 1 };
    let label = |machine: usize| match instance.machine_name(machine) {
        Some(name) => shortened(name, LONGEST_NAME),
        None => format!("M{}", machine + 1),
    };
    (0..count as usize).map(label).collect()
}

fn stations(machines: u32, names: &[String]) -> impl IntoView + use<> {
    let step = machines.div_ceil(MOST_STATIONS) as usize;
    (0..machines)
        .step_by(step)
        .map(|machine| station(machine, machines, names.get(machine as usize).cloned()))
        .collect_view()
}

fn station(machine: u32, machines: u32, name: Option<String>) -> impl IntoView {
    let turns = f64::from(machine) / f64::from(machines);
    let [x, y] = on_ring(turns, RADIUS);
    let [name_x, name_y] = on_ring(turns, NAME_RADIUS);
    let has_room = machines <= MOST_NAMED_MACHINES;
    let size = if has_room { NAMED_STATION_SIZE } else { SMALL_STATION_SIZE };
    let half = size / 2.0;
    view! {
        <g>
            <rect class="station" x={x - half} y={y - half} width=size height=size rx={half / 3.0} />
            <text x=name_x y={name_y + BASELINE_DROP}>{name}</text>
        </g>
    }
}

fn token(workspace: Workspace, floor: Memo<Floor>, job: usize) -> impl IntoView {
    let colour = workspace.colour_of(job);
    let transform = move || floor.read().transform_of(job);
    let duration = move || format!("{}s", workspace.player.motion_seconds());
    view! {
        <g class="token" data-token={job + 1} style:transform=transform style:transition-duration=duration>
            <circle r="12" fill=move || css_colour(colour.get()) />
            <text y=BASELINE_DROP style:fill=move || css_colour(colour.get().for_text())>{job + 1}</text>
        </g>
    }
}
