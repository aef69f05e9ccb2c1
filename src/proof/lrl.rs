//! Theorem 4.7 and Lemma 4.9: with agreeable weights, exchanges turn any schedule into LRL's at no cost.

use super::lanes::{JobLanes, board_of, weight, weight_of_all};
use super::step::Step;
use crate::chart::board::{Outline, Picture, Stretch};
use crate::error::Error;
use crate::model::{Instance, Schedule, Time, Timeline};
use crate::numeric::Decimal;
use crate::text::words::joined;

pub const EXAMPLES: &[(&str, &str)] = &[
    ("Equal weights", "m=3&L=2,2,2,3,4&w=1,1,1,1,1&starts=2,12,18,1,0"),
    ("Agreeable weights", "m=2&L=1,2,3,2&w=5,4,2,3&starts=5,6,0,1"),
    ("Weights that break it", "m=3&L=2,2,2,3,4&w=2,1,1,3,4&solver=wlrl"),
];

const CLAIM: &str = "Theorem 4.7 and Lemma 4.9: LRL is optimal if no job weighs less than a longer one.";

pub fn steps(schedule: &Schedule) -> Result<Vec<Step>, Error> {
    let instance = schedule.instance();
    let order = instance.by_loops();
    let mut lanes = JobLanes::mended(schedule)?;
    let mut steps = vec![opening(schedule, &order)];
    if lanes.schedule()? != *schedule {
        steps.push(mending(schedule, &lanes)?);
    }
    // For each lane, how many of its first jobs are where LRL has them.
    let mut settled = vec![0; lanes.jobs.len()];
    let mut first_rise = None;
    for &job in &order {
        let lane = (0..settled.len()).min_by_key(|&lane| lanes.start(lane, settled[lane])).unwrap_or(0);
        let own = lanes.find(job).unwrap_or_default();
        if own == (lane, settled[lane]) {
            steps.push(in_place(&lanes, job)?);
        } else {
            let exchange = Exchange { before: &lanes, job, open: (lane, settled[lane]), own };
            let after = exchange.after();
            steps.extend([exchange.look()?, exchange.movement(&after)?]);
            if after.cost() > lanes.cost() {
                first_rise = first_rise.or(Some(job));
            }
            lanes = after;
        }
        settled[lane] += 1;
    }
    steps.push(ending(schedule, &lanes, first_rise)?);
    Ok(steps)
}

fn showing(kind: &'static str, title: impl Into<String>, lanes: &JobLanes<'_>) -> Result<Step, Error> {
    let step = Step::new(kind, title, Picture::of(vec![lanes.board()]), lanes.cost());
    Ok(Step { schedule: Some(lanes.schedule()?), ..step })
}

/// A shorter job and a longer one that outweighs it.
fn disagreeing_pair(instance: &Instance) -> Option<[usize; 2]> {
    let order = instance.by_loops();
    order
        .array_windows()
        .copied()
        .find(|&[shorter, longer]| weight(instance, shorter) < weight(instance, longer))
}

fn opening(schedule: &Schedule, order: &[usize]) -> Step {
    let picture = Picture::of(vec![board_of(&Timeline::new(schedule.clone()))]);
    let mut step = Step::new("start", "The claim", picture, schedule.objective());
    let promise = match disagreeing_pair(schedule.instance()) {
        None => "These weights are **agreeable**, so no exchange will raise the cost.".into(),
        Some([shorter, longer]) => format!(
            "These weights are not **agreeable**, since job {} is longer than job {} and heavier, so an exchange may \
             raise the cost.",
            longer + 1,
            shorter + 1
        ),
    };
    let order = joined(order.iter().map(|job| job + 1), ", ");
    step.text = format!("We put the jobs where LRL has them, one by one in its order: {order}. {promise}");
    step.general = Some(CLAIM.into());
    step.schedule = Some(schedule.clone());
    step.note("order", order);
    step
}

fn mending(schedule: &Schedule, lanes: &JobLanes<'_>) -> Result<Step, Error> {
    let mut step = showing("mend", "Whole jobs in lanes", lanes)?;
    step.text =
        "First the interruptions go, as in the proof that no job need wait, and then the gaps.".into();
    step.lines = vec![format!("${} ≤ {}$", lanes.cost(), schedule.objective())];
    step.general = Some("Theorem 3.6.".into());
    Ok(step)
}

fn in_place(lanes: &JobLanes<'_>, job: usize) -> Result<Step, Error> {
    let mut step = showing("stay", format!("Job {} is in its place", job + 1), lanes)?;
    let stretch = lanes.stretch_of(job);
    step.picture.brackets.extend(stretch.as_ref().map(|stretch| stretch.bracket("in place", Outline::Solid)));
    let light = step.light(stretch);
    step.text = format!(
        "LRL puts {} into the lane that is free first, and there it is already.",
        light.on(format!("job {}", job + 1))
    );
    Ok(step)
}

fn ending(first: &Schedule, lanes: &JobLanes<'_>, first_rise: Option<usize>) -> Result<Step, Error> {
    let mut step = showing("end", "This is LRL’s schedule", lanes)?;
    step.text = match first_rise {
        Some(job) => format!(
            "The proof broke at the swap for job {}, which raised the cost. With these weights it shows nothing \
             about LRL.",
            job + 1
        ),
        None if lanes.instance.is_agreeable() => "No exchange raised the cost. That holds from any schedule, also from \
                                                  an optimal one, so LRL is optimal."
            .into(),
        None => "From this schedule no exchange happened to raise the cost. But the weights are not agreeable, so from \
                 another one it may: try the exact solver’s."
            .into(),
    };
    let sign = if lanes.cost() <= first.objective() { "≤" } else { ">" };
    step.lines = vec![format!("${} {sign} {}$", lanes.cost(), first.objective())];
    step.general = Some(CLAIM.into());
    Ok(step)
}

/// Bringing a job to the open place that comes first. A place is a lane, and a count of jobs in it.
struct Exchange<'a, 'b> {
    before: &'b JobLanes<'a>,
    job: usize,
    open: (usize, usize),
    own: (usize, usize),
}

impl<'a> Exchange<'a, '_> {
    fn jobs_from(&self, (lane, place): (usize, usize)) -> &[usize] {
        &self.before.jobs[lane][place..]
    }

    fn weight_from(&self, place: (usize, usize)) -> Decimal {
        weight_of_all(self.before.instance, self.jobs_from(place))
    }

    fn delta(&self) -> Time {
        self.before.start(self.own.0, self.own.1) - self.before.start(self.open.0, self.open.1)
    }

    /// The job to swap with in case (ii). In case (i) there is none.
    fn partner(&self) -> Option<usize> {
        let trades_tails =
            self.open.0 != self.own.0 && self.weight_from(self.open) <= self.weight_from(self.own);
        self.jobs_from(self.open).first().copied().filter(|_| !trades_tails)
    }

    fn after(&self) -> JobLanes<'a> {
        let mut after = self.before.clone();
        if let Some(partner) = self.partner() {
            after.jobs[self.open.0][self.open.1] = self.job;
            after.jobs[self.own.0][self.own.1] = partner;
        } else {
            after.jobs[self.open.0].splice(self.open.1.., self.jobs_from(self.own).iter().copied());
            after.jobs[self.own.0].splice(self.own.1.., self.jobs_from(self.open).iter().copied());
        }
        after
    }

    fn look(&self) -> Result<Step, Error> {
        let job = self.job + 1;
        let mut step = showing("look", format!("Job {job} is next"), self.before)?;
        let [there, own] = [self.open, self.own].map(|place| tail(self.before, place));
        let [weight_a, weight_b] = [self.open, self.own].map(|place| self.weight_from(place));
        step.picture.brackets = vec![
            there.bracket(format!("A: W = {weight_a}"), Outline::Solid),
            own.bracket(format!("B: W = {weight_b}"), Outline::Dashed),
        ];
        let [open_time, own_time] = [there.times.start, own.times.start];
        let [a, b] = [step.light([there]), step.light([own])];
        step.text = format!(
            "LRL starts job {job} at {open_time}, the first place that is still open, but here it starts at {own_time}. \
             Compare {}, all of that lane from {open_time} on, with {}, from job {job} on.",
            a.on("tail A"),
            b.on("tail B"),
        );
        step.lines = vec![format!(
            "${}$ and ${}$",
            a.on(format!("W_A = {weight_a}")),
            b.on(format!("W_B = {weight_b}"))
        )];
        self.note_values(&mut step);
        Ok(step)
    }

    fn movement(&self, after: &JobLanes<'_>) -> Result<Step, Error> {
        let mut step = showing("move", "Case (i): the tails trade places", after)?;
        match self.partner() {
            Some(partner) => self.explain_swap(&mut step, after, partner),
            None => self.explain_trade(&mut step, after),
        }
        self.note_values(&mut step);
        Ok(step)
    }

    fn explain_trade(&self, step: &mut Step, after: &JobLanes<'_>) {
        let delta = self.delta();
        let [delayed, advanced] = [self.own, self.open].map(|place| tail(after, place));
        step.picture.brackets = vec![
            delayed.bracket(format!("A: {delta} later"), Outline::Solid),
            advanced.bracket(format!("B: {delta} earlier"), Outline::Dashed),
        ];
        let [a, b] = [step.light([delayed]), step.light([advanced])];
        step.text = format!(
            "{} is in another lane than {}, and weighs no more. So they trade places, which brings job {} to its place.",
            a.on("Tail A"),
            b.on("tail B"),
            self.job + 1
        );
        step.lines = vec![format!(
            "The cost changes by ${delta}·({} − {}) = {} ≤ 0$",
            a.on(self.weight_from(self.open)),
            b.on(self.weight_from(self.own)),
            after.cost() - self.before.cost(),
        )];
        step.general = Some("$δ·(W_A − W_B) ≤ 0$. This case needs nothing of the weights.".into());
    }

    fn explain_swap(&self, step: &mut Step, after: &JobLanes<'_>, partner: usize) {
        let instance = self.before.instance;
        let [job, other] = [self.job + 1, partner + 1];
        let delta = self.delta();
        let shorter_by = instance.length(partner) - instance.length(self.job);
        let [advanced, delayed] =
            [self.open, self.own].map(|(lane, place)| after.stretch(lane, place, place + 1));
        step.picture.brackets = vec![
            advanced.bracket(format!("starts {delta} earlier"), Outline::Dashed),
            delayed.bracket("", Outline::Solid),
        ];
        let [j, k] = [step.light([advanced]), step.light([delayed])];
        let [own_weight, other_weight] = [self.job, partner].map(|job| weight(instance, job));
        let swapped = format!("{delta}·({} − {})", k.on(other_weight), j.on(own_weight));
        let change = after.cost() - self.before.cost();
        let sign = if change > Decimal::ZERO { ">" } else { "≤" };

        let (why, others, general) = if self.open.0 == self.own.0 {
            let between = after.stretch(self.open.0, self.open.1 + 1, self.own.1 + 1);
            let between_weight = self.weight_from(self.open) - self.weight_from(self.own);
            let others = format!("− {shorter_by}·{}", step.light([between]).on(between_weight));
            let general = "the jobs up to $k$ gain $d$: $δ·(w_k − w_j) − d·W ≤ 0$";
            ("Both tails are in one lane, so they cannot trade places.", others, general)
        } else {
            let [rest_a, rest_b] = [self.open, self.own].map(|(lane, place)| (lane, place + 1));
            let [a, b] =
                [rest_a, rest_b].map(|place| step.light([tail(after, place)]).on(self.weight_from(place)));
            let general = "the rest of A gains $d$, and the lighter rest of B loses it: $δ·(w_k − w_j) + d·(W′_B − W′_A) ≤ 0$";
            (
                "Tail A is the heavier, so it must not be delayed.",
                format!("+ {shorter_by}·({b} − {a})"),
                general,
            )
        };
        let [job_name, other_name] = [j.on(format!("job {job}")), k.on(format!("job {other}"))];
        step.title = format!("Case (ii): jobs {job} and {other} swap");
        step.text = if change > Decimal::ZERO {
            step.kind = "break";
            step.title = format!("Case (ii) breaks: jobs {job} and {other} swap");
            format!(
                "{why} But swapping {job_name} with {other_name} delays a job that is longer **and heavier**, and the cost \
                 rises: this is where the proof needs agreeable weights."
            )
        } else {
            format!(
                "{why} Only {job_name} and {other_name} swap, and job {job} is shorter by $d = {shorter_by}$."
            )
        };
        step.lines = vec![format!("The cost changes by ${swapped} {others} = {change} {sign} 0$")];
        step.general =
            Some(format!("Job $j$ swaps with a job $k$ that is no shorter. If $w_k ≤ w_j$, {general}."));
    }

    fn note_values(&self, step: &mut Step) {
        let instance = self.before.instance;
        step.note("case", if self.partner().is_some() { "ii" } else { "i" });
        step.note("job", self.job + 1);
        step.note("place", self.before.start(self.open.0, self.open.1));
        step.note("delta", self.delta());
        step.note("A", self.weight_from(self.open));
        step.note("B", self.weight_from(self.own));
        step.note("same-lane", if self.open.0 == self.own.0 { "yes" } else { "no" });
        step.note("change", self.after().cost() - self.before.cost());
        if let Some(&other) = self.jobs_from(self.open).first() {
            step.note("other", other + 1);
            step.note("d", instance.length(other) - instance.length(self.job));
            step.note("wj", weight(instance, self.job));
            step.note("wk", weight(instance, other));
        }
    }
}

/// All of a lane from a place on. An empty tail takes one slot.
fn tail(lanes: &JobLanes<'_>, (lane, place): (usize, usize)) -> Stretch {
    let start = lanes.start(lane, place);
    Stretch::new(lane, start..lanes.end(lane).max(start + lanes.instance.loop_time()))
}
