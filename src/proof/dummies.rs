//! Definition 5.3 and Lemma 5.4: dummy jobs turn the lanes into parallel machines that open together.

use super::lanes::{JobLanes, weight};
use super::step::Step;
use super::trimming;
use crate::chart::board::{Block, Board, Outline, Picture, Piece, Stretch};
use crate::error::{Error, ErrorKind};
use crate::model::{Instance, Schedule, Time};
use crate::numeric::Decimal;
use crate::solve::Options;
use crate::text::rounding::rough;
use crate::text::words::joined;

pub const EXAMPLES: &[(&str, &str)] = &[
    ("Repair by case (i)", "m=3&L=2,2,1,3,2&w=2,1,3,3,4&starts=0,4,1,8,2&eps=0.5"),
    ("Repair by case (ii)", "m=3&L=2,2,1,3,2&w=2,1,3,3,4&starts=3,2,0,7,1&eps=0.5"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    Job(usize),
    /// Of this length.
    Dummy(Time),
}

/// A schedule on parallel machines, all of which open at time 0.
#[derive(Clone)]
struct Machines<'a> {
    instance: &'a Instance,
    items: Vec<Vec<Item>>,
    dummy_weight: Decimal,
}

pub fn steps(schedule: &Schedule, options: &Options) -> Result<Vec<Step>, Error> {
    if schedule.instance().machines() == 1 {
        return Err(Error::new(
            ErrorKind::Unsupported,
            "a single lane opens at time 0, so it needs no dummy",
        ));
    }
    let lanes = JobLanes::mended(schedule)?.in_smith_order();
    let padded = Machines::padded(&lanes);
    let mut steps = vec![opening(schedule, &lanes)?, padding(&padded), too_light(&padded)];
    let mut machines = padded;
    if let Some(crowded) = machines.crowded() {
        machines = crowded.repaired();
        steps.extend([crowding(&crowded), repair(&crowded, &machines)]);
    }
    steps.push(dropping(&machines)?);
    steps.extend(trimming::steps(schedule.instance(), options, machines.dummy_cost())?);
    Ok(steps)
}

impl<'a> Machines<'a> {
    fn padded(lanes: &JobLanes<'a>) -> Self {
        let instance = lanes.instance;
        let items = |(lane, jobs): (usize, &Vec<usize>)| {
            let dummy = (lane > 0).then_some(Item::Dummy(lane as Time));
            dummy.into_iter().chain(jobs.iter().copied().map(Item::Job)).collect()
        };
        let dummy_weight =
            (0..instance.jobs().len()).map(|job| weight(instance, job)).max().unwrap_or_default();
        Self { instance, items: lanes.jobs.iter().enumerate().map(items).collect(), dummy_weight }
    }

    /// With the dummy of machine 2 in front of that of machine 3, if there are three machines.
    fn crowded(&self) -> Option<Self> {
        let mut crowded = self.clone();
        let [_, second, third, ..] = &mut crowded.items[..] else { return None };
        third.insert(0, second.remove(0));
        Some(crowded)
    }

    /// What follows the two dummies of a crowded schedule, and what follows the first job of machine 1.
    fn weights_behind(&self) -> [Decimal; 2] {
        [self.weight_from(2, 2), self.weight_from(0, 1)]
    }

    fn moves_first_dummy(&self) -> bool {
        let [behind_dummies, behind_job] = self.weights_behind();
        behind_dummies >= behind_job
    }

    /// One move of Lemma 5.4, from machine 3 to machine 1.
    fn repaired(&self) -> Self {
        let mut after = self.clone();
        if self.moves_first_dummy() {
            let dummy = after.items[2].remove(0);
            after.items[0].insert(0, dummy);
        } else {
            after.items[2][1] = self.items[0][0];
            after.items[0][0] = self.items[2][1];
        }
        after
    }

    fn length(&self, item: Item) -> Time {
        match item {
            Item::Job(job) => self.instance.length(job),
            Item::Dummy(length) => length,
        }
    }

    fn weight(&self, item: Item) -> Decimal {
        match item {
            Item::Job(job) => weight(self.instance, job),
            Item::Dummy(_) => self.dummy_weight,
        }
    }

    fn weight_from(&self, machine: usize, place: usize) -> Decimal {
        self.items[machine].iter().skip(place).map(|&item| self.weight(item)).sum()
    }

    fn start(&self, machine: usize, place: usize) -> Time {
        self.items[machine].iter().take(place).map(|&item| self.length(item)).sum()
    }

    fn stretch(&self, machine: usize, from: usize, to: usize) -> Stretch {
        Stretch::new(machine, self.start(machine, from)..self.start(machine, to))
    }

    /// Each item with its machine and its place there.
    fn placed(&self) -> impl Iterator<Item = (usize, usize, Item)> {
        let on = |machine: usize| {
            self.items[machine].iter().enumerate().map(move |(place, &item)| (machine, place, item))
        };
        (0..self.items.len()).flat_map(on)
    }

    fn cost_of(&self, is_counted: fn(Item) -> bool) -> Decimal {
        let counted = self.placed().filter(|&(_, _, item)| is_counted(item));
        counted.map(|(machine, place, item)| self.weight(item) * self.start(machine, place + 1)).sum()
    }

    fn cost(&self) -> Decimal {
        self.cost_of(|_| true)
    }

    fn dummy_cost(&self) -> Decimal {
        self.cost_of(|item| matches!(item, Item::Dummy(_)))
    }

    fn stretches_of_dummies(&self) -> Vec<Stretch> {
        let dummies = self.placed().filter(|(_, _, item)| matches!(item, Item::Dummy(_)));
        dummies.map(|(machine, place, _)| self.stretch(machine, place, place + 1)).collect()
    }

    fn showing(&self, kind: &'static str, title: &str) -> Step {
        let mut board = Board::empty("Machine", self.items.len());
        for (machine, place, item) in self.placed() {
            let times = self.stretch(machine, place, place + 1).times;
            let lane = &mut board.lanes[machine];
            match item {
                Item::Job(job) => lane.add_job(self.instance, job, times.start),
                Item::Dummy(_) => {
                    let weight = Some(self.dummy_weight.to_string());
                    lane.blocks.push(Block { times, piece: Piece::Dummy, weight, is_faded: false });
                }
            }
        }
        let mut step = Step::new(kind, title, Picture::of(vec![board]), self.cost() - self.dummy_cost());
        step.note("total", self.cost());
        step
    }
}

fn opening(schedule: &Schedule, lanes: &JobLanes<'_>) -> Result<Step, Error> {
    let mut step =
        Step::new("start", "The lanes open one by one", Picture::of(vec![lanes.board()]), lanes.cost());
    let tidied = lanes.schedule()?;
    let remark = if tidied == *schedule {
        ""
    } else {
        " Here is your schedule without waits, and with each lane in its best order."
    };
    step.text = format!(
        "Lanes are like parallel machines, for which good methods are known. But only one loop can start at a time, so \
         the lanes open at {}, and not together.{remark}",
        joined(0..lanes.jobs.len(), ", ")
    );
    step.schedule = Some(tidied);
    Ok(step)
}

fn padding(machines: &Machines<'_>) -> Step {
    let mut step = machines.showing("pad", "Dummy jobs fill the wait");
    let stretches = machines.stretches_of_dummies();
    let ends: Vec<String> =
        stretches.iter().map(|stretch| step.light([stretch.clone()]).on(stretch.times.end)).collect();
    let dummies = step.light(stretches);
    step.text = format!(
        "Let all machines open at 0, and fill each wait with a {} of just that length. The real jobs end when they did, \
         and the dummies add a fixed cost $Δ$.",
        dummies.on("dummy job")
    );
    step.lines = vec![
        format!("$Δ = {}·({}) = {}$", machines.dummy_weight, ends.join(" + "), machines.dummy_cost()),
        format!(
            "With the dummies: ${} + {} = {}$",
            step.cost,
            dummies.on(machines.dummy_cost()),
            machines.cost()
        ),
    ];
    step.general =
        Some("Definition 5.3: lengths $1, …, m − 1$, each with the largest weight of any job.".into());
    step
}

fn too_light(padded: &Machines<'_>) -> Step {
    let instance = padded.instance;
    let mut light = Machines { dummy_weight: Decimal::ZERO, ..padded.clone() };
    for items in &mut light.items[1..] {
        items.rotate_left(1);
    }
    let mut step = light.showing("light", "Why the dummies weigh most");
    let dummies = step.light(light.stretches_of_dummies());
    let first_loops = step.light((0..light.items.len()).map(|machine| Stretch::new(machine, 0..1)));
    step.text = format!(
        "On a machine, jobs go by falling weight per length. {} would go last, as here, and then {} would start at 0, \
         which the flow shop cannot do. As heavy as the heaviest job, and shorter than any, they go first.",
        dummies.on("Light dummies"),
        first_loops.on("several loops"),
    );
    let most_urgent = instance.by_ratio()[0];
    let longest_dummy = instance.loop_time() - 1;
    let [dummy_ratio, job_ratio] = [Item::Dummy(longest_dummy), Item::Job(most_urgent)].map(|item| {
        let [weight, length] = [padded.weight(item).to_f64(), padded.length(item) as f64];
        format!("{}/{length} ≈ {}", padded.weight(item), rough(weight / length).replace(',', ""))
    });
    step.lines = vec![format!(
        "The least urgent dummy has ${dummy_ratio}$, and the most urgent job only ${job_ratio}$"
    )];
    step
}

fn crowding(crowded: &Machines<'_>) -> Step {
    let mut step = crowded.showing("look", "Two dummies on one machine");
    let [behind_dummies, behind_job] = crowded.weights_behind();
    let [rest, bare_rest] =
        [(2, 2), (0, 1)].map(|(machine, place)| crowded.stretch(machine, place, usize::MAX));
    for (stretch, label, outline) in [
        (&rest, format!("A: W = {behind_dummies}"), Outline::Solid),
        (&bare_rest, format!("B: W = {behind_job}"), Outline::Dashed),
    ] {
        step.picture.brackets.extend((!stretch.times.is_empty()).then(|| stretch.bracket(label, outline)));
    }
    let dummies = step.light([crowded.stretch(2, 0, 2)]);
    let [a, b] = [step.light([rest]), step.light([bare_rest])];
    step.text = format!(
        "A method for parallel machines may put {} together. Then two machines have none and open at 0, so this needs a \
         repair: compare {}, behind the dummies, with {}, behind the first job of machine 1.",
        dummies.on("two dummies"),
        a.on("A"),
        b.on("B"),
    );
    step.lines = vec![format!(
        "${}$ and ${}$. With the dummies, the cost is ${}$",
        a.on(format!("W_A = {behind_dummies}")),
        b.on(format!("W_B = {behind_job}")),
        crowded.cost()
    )];
    note_repair(&mut step, crowded);
    step
}

fn repair(before: &Machines<'_>, after: &Machines<'_>) -> Step {
    let [behind_dummies, behind_job] = before.weights_behind();
    let heaviest = before.dummy_weight;
    let first_job = before.items[0].first().copied();
    let first_weight = first_job.map_or(Decimal::ZERO, |item| before.weight(item));
    let change = after.cost() - before.cost();
    let mut step = after.showing("repair", "Repair, case (i)");
    let moved = after.stretch(0, 0, 1);
    step.picture.brackets.push(moved.bracket("moved", Outline::Solid));
    let dummy = step.light([moved]);
    let terms = if before.moves_first_dummy() {
        let [job, b] = [(1, 2), (2, usize::MAX)].map(|(from, to)| step.light([after.stretch(0, from, to)]));
        let [second, a] =
            [(0, 1), (1, usize::MAX)].map(|(from, to)| step.light([after.stretch(2, from, to)]));
        step.text = format!(
            "{} weighs at least as much as {}, so {} moves to the front of machine 1. That machine loses 1, and the one \
             that it left, which is no lighter, gains 1.",
            a.on("A"),
            b.on("B"),
            dummy.on("the first dummy")
        );
        format!(
            "1·({} + {}) − 1·({} + {})",
            job.on(first_weight),
            b.on(behind_job),
            second.on(heaviest),
            a.on(behind_dummies)
        )
    } else {
        let [job, a] = [(1, 2), (2, usize::MAX)].map(|(from, to)| step.light([after.stretch(2, from, to)]));
        let b = step.light([after.stretch(0, 1, usize::MAX)]);
        let longer_by = first_job.map_or(0, |item| before.length(item) - 2);
        step.title = "Repair, case (ii)".into();
        step.text = format!(
            "{} is lighter than {}, so {} swaps with {} of machine 1. The dummy is shorter by {longer_by}, so the heavier B \
             gains what the lighter A loses.",
            a.on("A"),
            b.on("B"),
            dummy.on("the second dummy"),
            job.on("the first job"),
        );
        format!(
            "1·({} − {}) + {longer_by}·({} − {})",
            job.on(first_weight),
            dummy.on(heaviest),
            a.on(behind_dummies),
            b.on(behind_job)
        )
    };
    step.lines = vec![format!("The cost changes by ${terms} = {change} ≤ 0$")];
    step.general = Some("Lemma 5.4. Both cases need that no job outweighs a dummy.".into());
    note_repair(&mut step, before);
    step
}

fn note_repair(step: &mut Step, crowded: &Machines<'_>) {
    let [behind_dummies, behind_job] = crowded.weights_behind();
    step.note("case", if crowded.moves_first_dummy() { "i" } else { "ii" });
    step.note("A", behind_dummies);
    step.note("B", behind_job);
    step.note("change", crowded.repaired().cost() - crowded.cost());
}

/// Each machine must have at most one dummy, at its front.
fn dropping(machines: &Machines<'_>) -> Result<Step, Error> {
    let mut lanes = JobLanes::empty(machines.instance);
    for (machine, _, item) in machines.placed() {
        let lane = if let Item::Dummy(length) = machines.items[machine][0] { length as usize } else { 0 };
        if let Item::Job(job) = item {
            lanes.jobs[lane].push(job);
        }
    }
    let mut step = Step::new("drop", "Back to the flow shop", Picture::of(vec![lanes.board()]), lanes.cost());
    step.text = "Each dummy is first on a machine of its own. Drop them: the machine behind the dummy of length $i$ is the \
                 lane that opens at $i$, and the real jobs end when they did."
        .into();
    step.lines = vec![format!("${} − {} = {}$", machines.cost(), machines.dummy_cost(), lanes.cost())];
    step.general =
        Some("The two problems differ by the fixed $Δ$, so they have the same best schedules.".into());
    step.schedule = Some(lanes.schedule()?);
    Ok(step)
}
