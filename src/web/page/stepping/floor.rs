//! The shop floor at the cursor's time. The machines stand on a ring, which the jobs travel round.

use leptos::prelude::*;

use crate::analysis::floor::{Whereabouts, whereabouts};
use crate::chart::palette;
use crate::web::page::bench::Bench;
use crate::web::page::keyed::keyed;

const CENTRE: [f64; 2] = [200.0, 100.0];
const RADIUS: f64 = 58.0;
/// Drawn in the queue, and among those that are done.
const MOST_PARKED: usize = 12;
const MOST_NAMED_MACHINES: u32 = 10;
const MOST_TOKENS: usize = 80;

/// Where each job that is drawn stands, as a transform; then how many wait, and how many are done.
type Placing = (Vec<(usize, String)>, [usize; 2]);

/// Every transform has the same parts, so that the browser turns a token along the ring between two of them.
fn transform([x, y]: [f64; 2], turns: f64, radius: f64) -> String {
    let angle = 180.0 + 360.0 * turns;
    format!("translate({x}px, {y}px) rotate({angle:.1}deg) translate({radius}px, 0) rotate({:.1}deg)", -angle)
}

fn placing(bench: Bench) -> Option<Placing> {
    let (timeline, time) = (bench.shown.get()?.0, bench.player.position());
    let (machines, jobs) = (f64::from(timeline.instance().machines()), timeline.instance().jobs());
    let (mut tokens, mut counts) = (Vec::new(), [0, 0]);
    for (index, job) in jobs.iter().enumerate() {
        let mut park = |side: usize, turns: f64| {
            let place = counts[side];
            counts[side] += 1;
            let (column, row) = (27.0 * (place / 4) as f64, 27.0 * (place % 4) as f64);
            (place < MOST_PARKED).then(|| {
                transform([if side == 0 { 72.0 - column } else { 322.0 + column }, 60.0 + row], turns, 0.0)
            })
        };
        let place = match whereabouts(timeline.schedule(), index, time) {
            Whereabouts::Waiting(loops) => park(0, loops as f64),
            Whereabouts::Done => park(1, f64::from(job.loops()) - 1.0 / machines),
            Whereabouts::On(id, machine) => {
                Some(transform(CENTRE, id.index() as f64 + machine as f64 / machines, RADIUS))
            }
            Whereabouts::Before(id, machine) => {
                Some(transform(CENTRE, id.index() as f64 + (machine as f64 - 0.4) / machines, RADIUS - 24.0))
            }
        };
        tokens.extend(place.filter(|_| tokens.len() < MOST_TOKENS).map(|place| (index, place)));
    }
    Some((tokens, counts))
}

pub fn floor(bench: Bench) -> impl IntoView {
    let (placing, machines) = (
        Memo::new(move |_| placing(bench).unwrap_or_default()),
        bench.part(|scene| scene.instance.machines()),
    );
    let on_ring = |turns: f64, radius: f64| {
        let (sine, cosine) = (turns * std::f64::consts::TAU).sin_cos();
        [CENTRE[0] - radius * cosine, CENTRE[1] - radius * sine]
    };
    let stations = move || {
        let count = machines.get();
        let station = |machine: u32| {
            let turns = f64::from(machine) / f64::from(count);
            let ([x, y], [label_x, label_y]) = (on_ring(turns, RADIUS), on_ring(turns, RADIUS + 32.0));
            let half = if count <= MOST_NAMED_MACHINES { 16.0 } else { 3.0 };
            view! {
                <g>
                    <rect
                        class="station"
                        x=x - half
                        y=y - half
                        width=2.0 * half
                        height=2.0 * half
                        rx=half / 3.0
                    />
                    <text x=label_x y=label_y + 4.0>
                        {(count <= MOST_NAMED_MACHINES || machine == 0).then(|| format!("M{}", machine + 1))}
                    </text>
                </g>
            }
        };
        (0..count).step_by(count.div_ceil(40) as usize).map(station).collect_view()
    };
    let arrow = move || {
        let turns = 1.0 - 0.5 / f64::from(machines.get().min(MOST_NAMED_MACHINES));
        let [x, y] = on_ring(turns, RADIUS);
        format!("translate({x:.1} {y:.1}) rotate({:.1})", 360.0 * turns)
    };
    let token = move |job: usize| {
        let fill = move || {
            format!(
                "#{}",
                palette::JOBS[palette::index(bench.scene.read().keys.get(job).copied().unwrap_or(0))]
            )
        };
        let place = move || {
            placing
                .read()
                .0
                .iter()
                .find(|(other, _)| *other == job)
                .map(|(_, place)| place.clone())
                .unwrap_or_default()
        };
        view! {
            <g
                class="token"
                data-token=job + 1
                style:transform=place
                style:transition-duration=move || format!("{}s", bench.player.pace())
            >
                <circle r="12" fill=fill />
                <text y="4">{job + 1}</text>
            </g>
        }
        .into_any()
    };
    let drawn = move || placing.read().0.iter().map(|(job, _)| *job).collect::<Vec<_>>();
    let count = move |side: usize, word: &'static str| move || format!("{} {word}", placing.read().1[side]);
    view! {
        <svg
            class="floor"
            viewBox="0 0 400 200"
            role="img"
            aria-label=move || format!("The shop floor: {}, {}", count(0, "waiting")(), count(1, "done")())
        >
            <circle class="track" cx=CENTRE[0] cy=CENTRE[1] r=RADIUS />
            <path class="track" d="M-5 4 0-4 5 4" transform=arrow />
            <text x="48" y="32">
                {count(0, "waiting")}
            </text>
            <text x="348" y="32">
                {count(1, "done")}
            </text>
            {stations}
            {keyed(drawn, token)}
        </svg>
    }
}
