//! The exercise "Find an improving interchange".

use super::blank::Blank;
use super::definition::{Exercise, Solution, scene_of};
use super::drawing::{first_good, shuffled, small_instance, whole};
use super::question::{Closed, Question};
use super::size::Size;
use super::slip::{self, Fault};
use crate::analysis::interchange::{Interchange, improving};
use crate::analysis::progression::Progression;
use crate::error::Error;
use crate::model::{Instance, LoopId, Timeline};
use crate::numeric::{Decimal, Random};
use crate::scene::Scene;
use crate::scene::link::read_loop;
use crate::teach::notation::symbol;
use crate::teach::verdict::refusal;
use crate::text::number;

pub const TITLE: &str = "Find an improving interchange";

/// Short jobs put several last loops into a progression, so that its weight takes some thought.
const MOST_LOOPS_PER_JOB: u32 = 3;
/// With more improving interchanges than this, any guess would do.
const MOST_SOLUTIONS: usize = 3;

pub struct Improve {
    timeline: Timeline,
    /// The best interchange, which is shown as the solution.
    example: Interchange,
    /// Pins make the chart preview their interchange, with its change and its feasibility. That is for practice.
    takes_pins: bool,
}

pub fn draw(random: &mut Random, size: Size) -> Improve {
    first_good(|| attempt(random, size).filter(Improve::is_worth_asking))
}

pub fn draw_for_practice(random: &mut Random) -> Improve {
    Improve { takes_pins: true, ..first_good(|| attempt(random, Size::Medium)) }
}

fn attempt(random: &mut Random, size: Size) -> Option<Improve> {
    let instance = small_instance(random, size, MOST_LOOPS_PER_JOB)?;
    let timeline = shuffled(random, size, &instance)?;
    let solutions: Vec<Interchange> = improving(&timeline)?.take(MOST_SOLUTIONS + 1).collect();
    if solutions.len() > MOST_SOLUTIONS {
        return None;
    }
    let example = *solutions.first()?;
    Some(Improve { timeline, example, takes_pins: false })
}

impl Improve {
    /// Some interchange would gain more than the best one, but is infeasible. So the weights alone do not tell.
    fn is_worth_asking(&self) -> bool {
        let progressions = Progression::all(&self.timeline);
        let pairs = progressions.iter().flat_map(|&a| progressions.iter().map(move |&b| (a, b)));
        pairs.filter_map(|(a, b)| Interchange::new(a, b)).any(|other| other.change() < self.example.change())
    }

    fn read_loops(&self, answer: &str) -> Result<Vec<LoopId>, Error> {
        let mut loops = Vec::new();
        for text in number::list(answer) {
            let Ok(id) = read_loop(text) else {
                return Err(Error::invalid("write each loop with a point, such as 3.1 for loop 1 of job 3"));
            };
            if !id.is_in(self.instance()) {
                return Err(Error::invalid(format!("there is no {id}")));
            }
            loops.push(id);
        }
        Ok(loops)
    }

    fn read_interchange(&self, answer: &str) -> Result<Interchange, Error> {
        let [first, second] = self.read_loops(answer)?[..] else {
            return Err(Error::invalid("name exactly two loops"));
        };
        Interchange::between(&self.timeline, first, second).ok_or_else(|| {
            Error::invalid(
                "one of these loops lies in the other’s progression, so there is nothing to interchange",
            )
        })
    }
}

impl Exercise for Improve {
    fn title(&self) -> String {
        TITLE.into()
    }

    fn prompt(&self) -> String {
        let task = "Find two loops whose progressions can be interchanged, so that $Σ w_j C_j$ falls.";
        if self.takes_pins {
            format!("{task} On screen, you can pick them in the chart.")
        } else {
            task.into()
        }
    }

    fn blanks(&self) -> Vec<Blank> {
        vec![Blank::text("Two loops, each as job.loop, such as 1.1, 3.2")]
    }

    fn instance(&self) -> &Instance {
        self.timeline.instance()
    }

    fn is_answered_by_pins(&self) -> bool {
        self.takes_pins
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        let mut scene = scene_of(self.timeline.schedule());
        if self.takes_pins {
            for id in self.read_loops(answer).unwrap_or_default() {
                scene = scene.with_pin_toggled(id);
            }
        }
        Some(scene)
    }

    fn judge(&self, _blank: usize, answer: &str) -> Result<String, Fault> {
        let interchange = self.read_interchange(answer)?;
        let after = interchange.apply(self.timeline.schedule()).map_err(|conflict| {
            slip::INFEASIBLE.advising(refusal(Error::from(conflict).within("this is infeasible")))
        })?;

        let change = change_formula(&interchange);
        if interchange.change() >= Decimal::ZERO {
            return Err(slip::NO_GAIN.advising(format!(
                "It is feasible, but the change is {change}. The later progression must be the heavier."
            )));
        }
        Ok(format!("The change is {change}, which gives {}.", after.objective()))
    }

    fn solution(&self) -> Solution {
        let earlier = self.example.earlier.first;
        let later = self.example.later.first;
        let change = change_formula(&self.example);
        Solution {
            answer: format!("{} {}", earlier.dotted(), later.dotted()),
            explanation: format!(
                "For $P({})$ and $P({})$, the change is {change}.",
                symbol(earlier),
                symbol(later)
            ),
        }
    }

    fn closed(&self) -> Closed {
        let change = whole(self.example.change());
        let cost = whole(self.timeline.schedule().objective());
        let question = Question::number("By how much does it change the cost? A fall is negative.", change)
            .slip(-change, slip::WRONG_SIGN, "The sign is wrong. The cost falls.")
            .slip(cost + change, slip::NEW_COST, "That is the new cost. Give only the change.")
            .hint("Look for a heavy progression behind a lighter one, and check that they can trade places.")
            .why(self.solution().explanation);
        let prompt = "Find the feasible interchange of two progressions that lowers $Σ w_j C_j$ the most.";
        Closed::new(prompt, vec![question])
    }
}

fn change_formula(interchange: &Interchange) -> String {
    format!(
        "$δ·(W_1 − W_2) = {}·({} − {}) = {}$",
        interchange.delta(),
        interchange.earlier.weight,
        interchange.later.weight,
        interchange.change()
    )
}
