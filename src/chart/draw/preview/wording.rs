//! What a preview says. Each thing has several wordings, from long to short.

use super::chain::{Chain, Way};
use crate::analysis::interchange::Interchange;
use crate::analysis::progression::Progression;
use crate::chart::words::Words;
use crate::error::Error;
use crate::model::{Conflict, Timeline};
use crate::numeric::Decimal;
use crate::text::words::{grouped, joined, listed, signed};

/// More jobs than this are not listed.
const MOST_LISTED_JOBS: usize = 4;
/// A preview is worded anew as the pointer moves, so a longer progression is not searched for its jobs.
const MOST_SEARCHED_LOOPS: usize = 300;

/// The jobs whose last loop is in a progression, and which so make up its weight.
struct Endings {
    /// Such as "jobs 3 and 4 end".
    clause: String,
    /// Such as "1 + 3 = 4".
    sum: String,
}

impl Endings {
    fn of(timeline: &Timeline, progression: &Progression) -> Self {
        let weight = grouped(progression.weight);
        let Some(jobs) = ending_jobs(timeline, progression) else {
            let clause = if progression.weight == Decimal::ZERO { "no job ends" } else { "some jobs end" };
            return Self { clause: clause.into(), sum: weight };
        };
        let numbers: Vec<String> = jobs.iter().map(|job| (job + 1).to_string()).collect();
        match &numbers[..] {
            [] => Self { clause: "no job ends".into(), sum: weight },
            [only] => Self { clause: format!("job {only} ends"), sum: weight },
            many if many.len() > MOST_LISTED_JOBS => {
                Self { clause: format!("{} jobs end", many.len()), sum: weight }
            }
            _ => {
                let weights = jobs.iter().map(|&job| timeline.instance().jobs()[job].weight());
                let sum = format!("{} = {weight}", joined(weights, " + "));
                Self { clause: format!("jobs {} end", listed(&numbers, "and")), sum }
            }
        }
    }
}

fn ending_jobs(timeline: &Timeline, progression: &Progression) -> Option<Vec<usize>> {
    let mut loops = progression.loops(timeline);
    let last_loops =
        loops.by_ref().take(MOST_SEARCHED_LOOPS).filter(|id| id.next(timeline.instance()).is_none());
    let mut jobs: Vec<usize> = last_loops.map(|id| id.job()).collect();
    jobs.sort_unstable();
    loops.next().is_none().then_some(jobs)
}

/// How a progression moves, what it weighs, and what that adds to the cost if the move is feasible.
pub fn of_chain(timeline: &Timeline, chain: Chain, outcome: &Result<Decimal, Conflict>) -> Vec<Words> {
    let Endings { clause, sum } = Endings::of(timeline, &chain.progression);
    let weight = grouped(chain.progression.weight);
    let delta = grouped(chain.delta);
    let share = chain.progression.weight * chain.delta;
    let (way, sign, share) = match chain.way {
        Way::Later => ("later", '+', signed(share)),
        Way::Earlier => ("earlier", '−', signed(Decimal::ZERO - share)),
    };
    let if_feasible = |text: String| if outcome.is_ok() { text } else { String::new() };
    let product = if_feasible(format!(". Cost: {sign}{delta}·{weight} = {share}"));
    let cost = if_feasible(format!(", cost {share}"));

    let line = |middle: String, end: String| {
        chain.name().followed_by(middle).then(chain.weight_name()).followed_by(end)
    };
    vec![
        line(format!(" moves {delta} {way}, and {clause} in it, with weight "), format!(" = {sum}{product}")),
        line(format!(": {clause} {delta} {way}, weight "), format!(" = {weight}{cost}")),
        line(format!(" moves {delta} {way}, weight "), format!(" = {weight}{cost}")),
        line(": ".into(), format!(" = {weight}{cost}")),
    ]
}

pub fn of_pinned(timeline: &Timeline, progression: &Progression) -> Vec<Words> {
    let Endings { clause, sum } = Endings::of(timeline, progression);
    let weight = grouped(progression.weight);
    vec![
        Words::plain(format!(
            "P is a chain of loops without a gap, and {clause} in it, with weight W = {sum}"
        )),
        Words::plain(format!("P: {clause} in it, weight W = {sum}")),
        Words::plain(format!("P: weight W = {weight}")),
    ]
}

pub fn invitation() -> Vec<Words> {
    let wordings = ["Pick a second loop to see the two chains trade places", "Pick a second loop"];
    wordings.map(Words::plain).into()
}

/// The change of the cost, which is `after` in the end.
pub fn of_change(interchange: &Interchange, after: Decimal) -> Vec<Words> {
    let change = interchange.change();
    let earlier = grouped(interchange.earlier.weight);
    let later = grouped(interchange.later.weight);
    let worked = format!(" = {}·({earlier} − {later}) = {}", grouped(interchange.delta()), signed(change));
    let result = if change == Decimal::ZERO {
        format!("stays {}", grouped(after))
    } else {
        let verb = if change < Decimal::ZERO { "falls" } else { "rises" };
        format!("{verb} from {} to {}", grouped(after - change), grouped(after))
    };

    let line = |start: &str, end: String| {
        Words::subscripted(format!("{start}δ·(W"), 1)
            .then(Words::subscripted(" − W", 2))
            .followed_by(format!("){end}"))
    };
    vec![
        line("Together: ", format!("{worked}, so the cost {result}")),
        line("", format!("{worked}: cost {result}")),
        line("Cost changes by ", worked.clone()),
        line("Cost: ", worked),
        line("Cost: ", format!(" = {}", signed(change))),
    ]
}

pub fn of_conflict(conflict: &Conflict) -> Vec<Words> {
    let mut wordings = vec![Words::plain(format!("Infeasible: {}", Error::from(conflict.clone())))];
    let opening = || Words::plain("Infeasible: ");
    match *conflict {
        Conflict::TooEarly { id, start, ready } => {
            let previous = || id.previous().map(Words::of_loop).unwrap_or_default();
            let line = |middle: String, end: String| {
                opening().then(Words::of_loop(id)).followed_by(middle).then(previous()).followed_by(end)
            };
            wordings.push(line(format!(" starts at {start}, before "), format!(" ends at {ready}")));
            wordings.push(line(" starts before ".into(), " ends".into()));
        }
        Conflict::SameSlot { first, second, start } => {
            let both =
                opening().then(Words::of_loop(first)).followed_by(" and ").then(Words::of_loop(second));
            wordings.push(both.followed_by(format!(" both start at {start}")));
        }
        _ => wordings.push(Words::plain("Infeasible")),
    }
    wordings
}
