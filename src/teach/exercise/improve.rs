//! Find an improving interchange.

use super::{Exercise, Verdict, showing, shuffled, small_instance};
use crate::analysis::interchange::{Interchange, improving};
use crate::error::Error;
use crate::model::{Instance, LoopId, Timeline};
use crate::numeric::Decimal;
use crate::numeric::Random;
use crate::scene::Scene;
use crate::scene::link::read_loop;
use crate::teach::facts::symbol;
use crate::text::number;

struct Improve {
    timeline: Timeline,
    best: Interchange,
}

pub fn draw(random: &mut Random) -> Option<Box<dyn Exercise>> {
    let instance = small_instance(random, 3)?;
    let timeline = shuffled(random, &instance)?;
    // With many, any guess would do.
    let found: Vec<Interchange> = improving(&timeline)?.collect();
    let best = *found.first().filter(|_| found.len() <= 3)?;
    Some(Box::new(Improve { timeline, best }))
}

fn formula(interchange: &Interchange) -> String {
    let Interchange { earlier, later } = interchange;
    format!(
        "$δ·(W_1 − W_2) = {}·({} − {}) = {}$",
        interchange.delta(),
        earlier.weight,
        later.weight,
        interchange.change()
    )
}

impl Improve {
    fn loops(&self, answer: &str) -> Result<Vec<LoopId>, Error> {
        let known = |id: LoopId| {
            Some(id)
                .filter(|id| id.is_in(self.instance()))
                .ok_or_else(|| Error::invalid(format!("there is no {id}")))
        };
        let unread = |_| Error::invalid("write each loop with a point, such as 3.1 for loop 1 of job 3");
        number::list(answer).map(|text| read_loop(text).map_err(unread).and_then(known)).collect()
    }
}

impl Exercise for Improve {
    fn title(&self) -> String {
        "Find an improving interchange".into()
    }

    fn prompt(&self) -> String {
        "Find two loops whose progressions can be interchanged, so that $Σ w_j C_j$ falls. On screen, you can pick them in the chart.".into()
    }

    fn asks_for(&self) -> &'static str {
        "Two loops, each as job.loop, such as 1.1, 3.2"
    }

    fn instance(&self) -> &Instance {
        self.timeline.instance()
    }

    fn is_picked(&self) -> bool {
        true
    }

    fn scene(&self, answer: &str) -> Option<Scene> {
        Some(
            self.loops(answer)
                .unwrap_or_default()
                .into_iter()
                .fold(showing(self.timeline.schedule()), Scene::picking),
        )
    }

    fn judge(&self, answer: &str) -> Result<Verdict, Error> {
        let [a, b] = self.loops(answer)?[..] else { return Err(Error::invalid("name exactly two loops")) };
        let interchange = Interchange::between(&self.timeline, a, b).ok_or_else(|| {
            Error::invalid(
                "one of these loops lies in the other’s progression, so there is nothing to interchange",
            )
        })?;
        let after = interchange
            .apply(self.timeline.schedule())
            .map_err(|conflict| Error::from(conflict).within("this is infeasible"))?;
        Ok(match interchange.change() < Decimal::ZERO {
            true => Verdict::Right(format!(
                "The change is {}, which gives {}.",
                formula(&interchange),
                after.objective()
            )),
            false => Verdict::Wrong(format!(
                "It is feasible, but the change is {}. The later progression must be the heavier.",
                formula(&interchange)
            )),
        })
    }

    fn solution(&self) -> (String, String) {
        let [a, b] = [self.best.earlier.first, self.best.later.first];
        (
            format!("{} {}", a.dotted(), b.dotted()),
            format!("For $P({})$ and $P({})$, the change is {}.", symbol(a), symbol(b), formula(&self.best)),
        )
    }
}
