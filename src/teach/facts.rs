//! The numbers in a lesson's text. `{objective}` or `{C 3}` is worked out from the scene as it is now.

use std::cmp::Ordering;

use crate::analysis::interchange::Interchange;
use crate::analysis::interruptions::interruptions;
use crate::analysis::progression::Progression;
use crate::analysis::{idling, reduction};
use crate::chart::plot::rough;
use crate::error::Error;
use crate::lab::WLRL_BOUND;
use crate::model::{Instance, Job, LoopId, Schedule, Timeline};
use crate::numeric::Decimal;
use crate::rework::Policy;
use crate::rework::expectation::expectations;
use crate::scene::link::read_loop;
use crate::scene::selection::Selection;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::solve::{Solver, fptas};
use crate::text::number;
use crate::text::words::{grouped, joined, listed, percent, quoted};

const UNKNOWN: &str = "…";
/// Terms that a written-out sum or set shows.
const MOST_TERMS: usize = 12;
/// A cost to aim for by hand, as a multiple of the optimum.
const TARGET: f64 = 1.12;

type Test = fn(Ordering) -> bool;

pub struct Facts<'a> {
    scene: &'a Scene,
    /// Where the step's player stands, and its last position.
    player: [u64; 2],
    status: &'a dyn Fn(Source) -> Status,
}

impl<'a> Facts<'a> {
    pub fn new(scene: &'a Scene, player: [u64; 2], status: &'a dyn Fn(Source) -> Status) -> Self {
        Self { scene, player, status }
    }

    /// A fact that is not known, or not yet, shows as three dots.
    pub fn fill(&self, text: &str) -> String {
        self.fill_or(text, &mut |_| {})
    }

    pub fn fill_or(&self, text: &str, unknown: &mut dyn FnMut(Error)) -> String {
        let mut parts = text.split('{');
        let first = parts.next().unwrap_or_default().to_string();
        parts.map(|part| part.split_once('}').unwrap_or((part, ""))).fold(first, |text, (query, rest)| {
            let fact = self.get(query).map_err(|error| unknown(error.within(quoted(query))));
            text + fact.as_deref().unwrap_or(UNKNOWN) + rest
        })
    }

    /// Comparisons joined by `and`, such as `{objective} < 150 and {view} = jobs`.
    pub fn hold(&self, goal: &str) -> bool {
        goal.split(" and ").all(|comparison| {
            let signs: [(&str, Test); 4] = [
                (" < ", Ordering::is_lt),
                (" > ", Ordering::is_gt),
                (" >= ", Ordering::is_ge),
                (" = ", Ordering::is_eq),
            ];
            signs.into_iter().any(|(sign, test)| {
                let Some(sides) = comparison
                    .split_once(sign)
                    .map(|(left, right)| [left, right].map(|side| self.fill(side)))
                else {
                    return false;
                };
                match sides.each_ref().map(|side| number::decimal(&side.replace(',', ""), "")) {
                    [Ok(left), Ok(right)] => test(left.value.cmp(&right.value)),
                    _ => sign == " = " && sides[0] == sides[1] && sides[0] != UNKNOWN,
                }
            })
        })
    }

    /// Of the named source, or with no name the one that is shown.
    fn schedule(&self, name: &str) -> Result<Schedule, Error> {
        let status = (self.status)(if name.is_empty() { self.scene.shown } else { name.parse()? });
        status.schedule().filter(|_| !status.is_unfinished()).cloned().ok_or_else(unknown)
    }

    fn optimum(&self) -> Result<Decimal, Error> {
        self.schedule(Solver::Exact.name()).map(|schedule| schedule.objective())
    }

    fn get(&self, query: &str) -> Result<String, Error> {
        let (name, argument) = query.split_once(' ').unwrap_or((query, ""));
        let (scene, instance) = (self.scene, &self.scene.instance);
        let yes_no = |is: bool| if is { "yes" } else { "no" }.to_string();
        let excess = || Ok::<f64, Error>(self.schedule(argument)?.objective().excess_over(self.optimum()?));
        let expected = |measure: usize| {
            let all = expectations(instance)?;
            let values = if argument == "best" {
                all.best
            } else {
                all.policies[argument.parse::<Policy>()? as usize]
            };
            Ok::<String, Error>(format!("{:.2}", values[measure]))
        };
        Ok(match name {
            "m" => instance.machines().to_string(),
            "n" => instance.jobs().len().to_string(),
            "loops" => instance.total_loops().to_string(),
            "L" => job(instance, argument)?.1.loops().to_string(),
            "w" => job(instance, argument)?.1.weight().to_string(),
            "w/L" => job(instance, argument)
                .map(|(_, job)| rough(job.weight().value().to_f64() / f64::from(job.loops())))?,
            "length" => instance.length(job(instance, argument)?.0).to_string(),
            "time" => instance
                .machine_times()
                .and_then(|row| row.get(index(argument).ok()?))
                .ok_or_else(unknown)?
                .to_string(),
            "rework" => job(instance, argument)?.1.rework().to_string(),
            "order" => joined(instance.by_ratio().iter().map(|job| job + 1), ", "),
            "agreeable" => yes_no(instance.is_agreeable()),
            "assignments" => grouped(f64::from(instance.machines()).powi(instance.jobs().len() as i32)),
            "heaviest" => heaviest(instance).to_string(),
            "dummy-cost" => {
                (heaviest(instance) * (instance.loop_time() * (instance.loop_time() - 1) / 2)).to_string()
            }
            "bound" => format!("{WLRL_BOUND:.4}"),
            "threshold" => {
                reduction::threshold(instance).map_or("none".into(), |threshold| threshold.to_string())
            }
            "even" => yes_no(reduction::threshold(instance) == Some(self.optimum()?)),
            "epsilon" => scene.options.epsilon().to_string(),
            "inner-epsilon" => rough(fptas::inner_epsilon(instance, &scene.options)),
            "shown" => scene.shown.name().into(),
            "view" => scene.view.name().into(),
            "run" => (scene.simulation.run + 1).to_string(),
            "runs" => scene.simulation.runs.to_string(),
            "position" => self.player[0].to_string(),
            "last-position" => self.player[1].max(1).to_string(),
            "objective" => self.schedule(argument)?.objective().to_string(),
            "makespan" => self.schedule(argument)?.makespan().to_string(),
            "interruptions" => interruptions(&self.schedule(argument)?).count().to_string(),
            "optimum" => self.optimum()?.to_string(),
            "target" => grouped((self.optimum()?.to_f64() * TARGET).ceil()),
            "ratio" => format!("{:.4}", 1.0 + excess()?),
            "excess" => percent(excess()?),
            "states" => grouped((self.status)(argument.parse()?).effort().ok_or_else(unknown)?.0),
            "busy-optimum" => idling::best_without_idling(instance).ok_or_else(unknown)?.to_string(),
            "expected" => expected(0)?,
            "expected-makespan" => expected(1)?,
            _ => return self.of_shown(name, argument),
        })
    }

    /// Facts about the schedule in the chart.
    fn of_shown(&self, name: &str, argument: &str) -> Result<String, Error> {
        let timeline = Timeline::new(self.schedule("")?);
        let (schedule, instance) = (timeline.schedule(), timeline.instance());
        let id = |text: &str| read_loop(text).ok().filter(|id| id.is_in(instance)).ok_or_else(unknown);
        let progression = || Ok::<_, Error>(Progression::of(&timeline, id(argument)?));
        let interchange = || {
            let (a, b) = argument.split_once(' ').unwrap_or_default();
            Interchange::between(&timeline, id(a)?, id(b)?).ok_or_else(unknown)
        };
        let lane = || {
            index(argument).map(|lane| {
                (0..instance.jobs().len())
                    .filter(move |&job| schedule.starts()[job][0] % instance.loop_time() == lane as u64)
            })
        };
        Ok(match name {
            "C" => schedule.completion(job(instance, argument)?.0).to_string(),
            "S" => schedule.start(id(argument)?).to_string(),
            "end" => schedule.end(id(argument)?).to_string(),
            "drawn" => job(instance, argument)?.1.loops().to_string(),
            "sum" => terms(
                instance
                    .jobs()
                    .iter()
                    .zip(schedule.completions())
                    .map(|(job, end)| format!("{}·{end}", job.weight())),
                " + ",
            ),
            "chain" => chain(&timeline, &progression()?),
            "W" => progression()?.weight.to_string(),
            "delta" => interchange()?.delta().to_string(),
            "change" => interchange()?.change().to_string(),
            "pinned" => self.scene.pins.first().map_or("none".into(), |id| id.dotted()),
            "preview" => match Selection::of(&timeline, &self.scene.pins, None) {
                Selection::Pair(_, Ok(_)) => "feasible".into(),
                Selection::Pair(..) => "infeasible".into(),
                _ => "none".into(),
            },
            "lane-weight" => {
                lane()?.map(|job| instance.jobs()[job].weight().value()).sum::<Decimal>().to_string()
            }
            "parts" => {
                let sum =
                    |part: &Vec<u32>| format!("${} = {}$", joined(part, " + "), part.iter().sum::<u32>());
                listed(
                    &reduction::parts(schedule)
                        .iter()
                        .filter(|part| !part.is_empty())
                        .map(sum)
                        .collect::<Vec<_>>(),
                    "and",
                )
            }
            _ => return Err(Error::invalid("there is no such fact")),
        })
    }
}

fn unknown() -> Error {
    Error::invalid("it is not known for this scene")
}

fn index(text: &str) -> Result<usize, Error> {
    number::whole(text, "the number", 1..=10_000).map(|number| number as usize - 1)
}

fn job<'a>(instance: &'a Instance, text: &str) -> Result<(usize, &'a Job), Error> {
    index(text).and_then(|index| Ok((index, instance.jobs().get(index).ok_or_else(unknown)?)))
}

fn heaviest(instance: &Instance) -> Decimal {
    instance.jobs().iter().map(|job| job.weight().value()).max().unwrap_or_default()
}

fn terms(items: impl Iterator<Item = String>, separator: &str) -> String {
    joined(
        items
            .take(MOST_TERMS + 1)
            .enumerate()
            .map(|(index, item)| if index < MOST_TERMS { item } else { "…".into() }),
        separator,
    )
}

/// ℓⱼₖ in the markup.
pub fn symbol(id: LoopId) -> String {
    format!("ℓ_({})", id.subscript())
}

/// A progression's loops as a set, in the markup.
pub fn chain(timeline: &Timeline, progression: &Progression) -> String {
    format!("{{{}}}", terms(progression.loops(timeline).map(symbol), ", "))
}
