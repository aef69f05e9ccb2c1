//! Theorem 3.6: removing a schedule's interruptions, the last one first, never raises its cost.

use super::lanes::{board_of, lane_at};
use super::step::Step;
use crate::analysis::interruptions::{self, Case, Interruption, Move, Tails};
use crate::chart::board::{Outline, Picture, Stretch};
use crate::error::{Error, ErrorKind};
use crate::model::{Schedule, Time, Timeline};
use crate::text::words::counted;

/// A proof with more would take an afternoon to step through.
const MOST_MOVES: usize = 200;

pub const EXAMPLES: &[(&str, &str)] = &[
    ("Case (i)", "m=2&L=3,1,2&w=4,2,1&seq=1,2,3,1,3,1"),
    ("Case (ii)", "m=2&L=2,1,1&w=2,5,3&seq=1,3,2,1"),
    ("Case (iii)", "m=3&L=2,2,1,1&w=1,3,5,2&seq=2,1,4,3,2,1"),
    ("The paper’s example", "m=3&L=2,2,2,3,4&w=2,1,1,3,4&seq=5,4,1,2,3,4,2,3,5,1,4,5,5"),
];

pub fn steps(schedule: &Schedule) -> Result<Vec<Step>, Error> {
    let mut timeline = Timeline::new(schedule.clone());
    let mut steps = vec![opening(&timeline)];
    while let Some(mend) = interruptions::step(&timeline)? {
        if steps.len() > 2 * MOST_MOVES {
            let reason =
                format!("this schedule takes more than {MOST_MOVES} moves to mend, too many to show");
            return Err(Error::new(ErrorKind::Unsupported, reason));
        }
        let after = Timeline::new(mend.after.clone());
        for mut step in [look(&timeline, mend.interruption), movement(&timeline, &mend, &after)] {
            note_values(&mut step, &timeline, &mend);
            steps.push(step);
        }
        timeline = after;
    }
    if steps.len() > 1 {
        steps.push(ending(schedule, &timeline));
    }
    Ok(steps)
}

fn showing(kind: &'static str, title: impl Into<String>, timeline: &Timeline) -> Step {
    let schedule = timeline.schedule();
    let picture = Picture::of(vec![board_of(timeline)]);
    Step { schedule: Some(schedule.clone()), ..Step::new(kind, title, picture, schedule.objective()) }
}

/// The loops at this time, one loop later, and so on, across gaps. An empty tail takes one slot.
fn tail(timeline: &Timeline, from: Time) -> Stretch {
    let instance = timeline.instance();
    let lane = lane_at(instance, from);
    let later = timeline.within(from..Time::MAX).iter().rev();
    let last = later.map(|slot| slot.start).find(|&start| lane_at(instance, start) == lane);
    Stretch::new(lane, from..last.unwrap_or(from) + instance.loop_time())
}

fn opening(timeline: &Timeline) -> Step {
    let mut step = showing("start", "The claim", timeline);
    let instance = timeline.instance();
    let resumed =
        |found: Interruption| Stretch::new(lane_at(instance, found.until), found.until..found.until + 1);
    let resumed: Vec<Stretch> = interruptions::interruptions(timeline.schedule()).map(resumed).collect();
    let count = resumed.len();
    let light = step.light(resumed);
    step.text = if count == 0 {
        "No job waits in this schedule, so there is nothing to mend. Show MRL’s schedule, make one by hand, \
         or take an example."
            .into()
    } else {
        format!(
            "This schedule has {}: a job is back from a loop, and has to wait for its next. \
             We mend them one by one, always the last, and the cost never rises.",
            light.on(counted(count, "interruption"))
        )
    };
    step.general = Some("Theorem 3.6: some optimal schedule has no interruption.".into());
    step
}

fn look(timeline: &Timeline, Interruption { resumed, from, until }: Interruption) -> Step {
    let job = resumed.job() + 1;
    let mut step = showing("look", format!("Job {job} waits from {from} to {until}"), timeline);
    let tails = Tails::of(timeline);
    let [there, own] = [from, until].map(|time| tail(timeline, time));
    step.picture.brackets = vec![
        there.bracket(format!("A: W = {}", tails.weight(from)), Outline::Solid),
        own.bracket(format!("B: W = {}", tails.weight(until)), Outline::Dashed),
    ];
    let [a, b] = [step.light([there]), step.light([own])];
    step.text = format!(
        "A **tail** is all of a lane from some time on. Compare {}, from where job {job} could go on, with {}, \
         from where it does go on.",
        a.on("tail A"),
        b.on("tail B"),
    );
    let [weight_a, weight_b] = [from, until].map(|time| tails.weight(time));
    step.lines =
        vec![format!("${}$ and ${}$", a.on(format!("W_A = {weight_a}")), b.on(format!("W_B = {weight_b}")))];
    step.general = Some("A tail’s weight $W$ is that of the jobs whose last loop is in it.".into());
    step
}

fn movement(before: &Timeline, mend: &interruptions::Step, after: &Timeline) -> Step {
    let title = match mend.case {
        Case::Exchange => "Case (i): the tails trade places",
        Case::Advance => "Case (ii): tail A moves up",
        Case::Chain => "Case (iii): tails move up in a chain",
        Case::Overtake => "Toward case (iii): the heavier tail overtakes",
    };
    let mut step = showing("move", title, after);
    match (mend.case, &mend.moves[..]) {
        (Case::Exchange | Case::Overtake, &[earlier, _]) => {
            explain_exchange(&mut step, before, after, mend, earlier)
        }
        _ => explain_advance(&mut step, before, after, mend),
    }
    step
}

/// `delayed` is the move of the earlier tail.
fn explain_exchange(
    step: &mut Step,
    before: &Timeline,
    after: &Timeline,
    mend: &interruptions::Step,
    delayed: Move,
) {
    let tails = Tails::of(before);
    let job = mend.interruption.resumed.job() + 1;
    let delta = delayed.to - delayed.from;
    let [light_weight, heavy_weight] = [delayed.from, delayed.to].map(|time| tails.weight(time));
    let [later, earlier] = [delayed.to, delayed.from].map(|time| tail(after, time));
    let names = if mend.case == Case::Exchange { ["A: ", "B: "] } else { ["", ""] };
    step.picture.brackets = vec![
        later.bracket(format!("{}{delta} later", names[0]), Outline::Solid),
        earlier.bracket(format!("{}{delta} earlier", names[1]), Outline::Dashed),
    ];
    let [light, heavy] = [step.light([later]), step.light([earlier])];
    step.text = if mend.case == Case::Exchange {
        format!(
            "{} is in another lane than {}, and weighs no more. So they trade places, and job {job} no longer waits there.",
            light.on("Tail A"),
            heavy.on("tail B"),
        )
    } else {
        format!(
            "Tail A cannot start a whole loop earlier, so it would push another tail ahead of it. But {} in that \
             chain is lighter than {}, so these two first trade places.",
            light.on("one tail"),
            heavy.on("the one behind it"),
        )
    };
    let change = after.schedule().objective() - before.schedule().objective();
    step.lines = vec![format!(
        "The cost changes by ${delta}·({} − {}) = {change} ≤ 0$",
        light.on(light_weight),
        heavy.on(heavy_weight)
    )];
    step.general = Some(
        "The lighter tail loses $δ$ and the heavier gains it: $δ·(W_1 − W_2) ≤ 0$ (Definition 3.3).".into(),
    );
}

fn explain_advance(step: &mut Step, before: &Timeline, after: &Timeline, mend: &interruptions::Step) {
    let Interruption { resumed, from, until } = mend.interruption;
    let tails = Tails::of(before);
    let instance = before.instance();
    let m = instance.loop_time();
    let job = resumed.job() + 1;
    let own = tail(after, after.schedule().start(resumed));
    step.picture.brackets.push(own.bracket(format!("B: {m} later"), Outline::Dashed));
    let b = step.light([own.clone()]);
    let mut terms = format!("{m}·{}", b.on(tails.weight(until)));
    let mut lights = Vec::new();
    for moved in &mend.moves {
        let gain = moved.from - moved.to;
        let mut stretch = tail(after, moved.to);
        let holds_own = stretch.lane == own.lane;
        lights.push(step.light([stretch.clone()]));
        terms += &format!(" − {gain}·{}", lights[lights.len() - 1].on(tails.weight(moved.from)));
        if holds_own {
            // Tail B is a part of this one, so it gains as well as loses.
            step.picture.brackets[0].label =
                if gain == m { "B: stays".into() } else { format!("B: {} later", m - gain) };
            stretch.times.end = own.times.start - m;
        }
        let name = if moved.from == from { "A: " } else { "" };
        if !stretch.times.is_empty() {
            step.picture.brackets.push(stretch.bracket(format!("{name}{gain} earlier"), Outline::Solid));
        }
    }
    let a = lights[0].on("tail A");
    let why = if lane_at(instance, from) == lane_at(instance, until) {
        format!("{} is a part of {a}, so they cannot trade places.", b.on("Tail B"))
    } else {
        format!("Trading places would cost more, since {a} outweighs {}.", b.on("tail B"))
    };
    step.text = if mend.case == Case::Advance {
        format!(
            "{why} Instead, job {job}’s earlier loop goes in front of B, and A takes the slot that it leaves."
        )
    } else {
        format!(
            "{why} Job {job}’s earlier loop goes in front of B, but A’s first job is back only at {}: so A moves up to \
             then, and pushes the tail there, which is no lighter, on toward the free slot.",
            tails.ready(from)
        )
    };
    let change = after.schedule().objective() - before.schedule().objective();
    step.lines = vec![format!("The cost changes by ${terms} = {change} ≤ 0$")];
    step.general = Some(
        "B loses one loop, $m$. The tails that move up gain $m$ in all, and each weighs at least $W_A ≥ W_B$.".into(),
    );
}

fn note_values(step: &mut Step, before: &Timeline, mend: &interruptions::Step) {
    let Interruption { resumed, from, until } = mend.interruption;
    let tails = Tails::of(before);
    let case = match mend.case {
        Case::Exchange => "i",
        Case::Advance => "ii",
        Case::Chain => "iii",
        Case::Overtake => "overtake",
    };
    let is_one_lane = lane_at(before.instance(), from) == lane_at(before.instance(), until);
    step.note("case", case);
    step.note("job", resumed.job() + 1);
    step.note("back", from);
    step.note("resumes", until);
    step.note("A", tails.weight(from));
    step.note("B", tails.weight(until));
    step.note("ready", tails.ready(from));
    step.note("same-lane", if is_one_lane { "yes" } else { "no" });
    step.note("change", mend.after.objective() - before.schedule().objective());
}

fn ending(first: &Schedule, last: &Timeline) -> Step {
    let mut step = showing("end", "No interruption is left", last);
    step.text =
        "No move raised the cost. Had we begun with an optimal schedule, we would now have an optimal one \
                 in which no job waits."
            .into();
    step.lines = vec![format!("${} ≤ {}$", step.cost, first.objective())];
    step.general = Some("Theorem 3.6: some optimal schedule has no interruption.".into());
    step
}
