//! Reading a scene from the fields of a link.

use crate::chart::{View, Window};
use crate::error::Error;
use crate::format::Noted;
use crate::format::link::{self, Fields, Origin};
use crate::model::{LoopId, limits};
use crate::numeric::Decimal;
use crate::scene::definition::{MOST_PINS, Scene, may_have_loop};
use crate::scene::panel::Panel;
use crate::scene::proving::read_price;
use crate::scene::simulation::SimulationSettings;
use crate::scene::source::Source;
use crate::solve::Options;
use crate::text::number;

/// A new job takes the least key that is free, so every link that Loopshop writes stays far below this.
const HIGHEST_COLOUR_KEY: u64 = 1_000_000;

impl Scene {
    /// Reads a link to the workbench or to an embedded chart, which has no other fields.
    pub fn read_whole(mut fields: Fields) -> Result<Noted<Self>, Error> {
        let read = Self::read(&mut fields)?;
        fields.flag("embed");
        fields.finish()?;
        Ok(read)
    }

    /// Takes the fields of a scene, and leaves any others.
    pub fn read(fields: &mut Fields) -> Result<Noted<Self>, Error> {
        let Noted { value: instance, notices } = link::instance::read(fields)?;
        let mut scene = Self::new(instance);
        scene.hand = link::schedule::read(&scene.instance, fields)?;
        scene.hand_origin = fields.read("by", str::parse)?;
        scene.read_chart(fields)?;
        scene.read_tool(fields)?;
        scene.hidden = fields.read("hide", str::parse)?.unwrap_or_default();
        scene.options = read_options(fields)?;
        scene.simulation = read_simulation(fields)?;
        scene.check_pins()?;
        Ok(Noted { value: scene.normalised(), notices })
    }

    fn read_chart(&mut self, fields: &mut Fields) -> Result<(), Error> {
        if let Some(source) = fields.read("solver", str::parse)? {
            self.shown = source;
        } else if self.hand.is_some() {
            self.shown = Source::Hand;
        }
        self.compared = fields.read("vs", str::parse)?;
        // A link that Loopshop made names every view but that of the machines. A typed one leaves it open.
        let implied = if fields.origin() == Origin::Typed { self.view } else { View::Machines };
        self.view = fields.read("view", str::parse)?.unwrap_or(implied);
        self.colouring = fields.read("colour", str::parse)?;
        self.window = fields.read("zoom", read_window)?;
        self.pins = fields.read("pin", read_pins)?.unwrap_or_default();

        let jobs = self.instance.jobs().len();
        self.found = fields
            .read("find", |text| number::whole(text, "the job’s number", 1..=jobs as u64))?
            .map(|number| number as usize - 1);
        if let Some(keys) = fields.read("col", |text| read_colour_keys(text, jobs))? {
            self.colour_keys = keys.into();
        }
        Ok(())
    }

    fn read_tool(&mut self, fields: &mut Fields) -> Result<(), Error> {
        let tool = fields.read("tool", str::parse)?;
        let proof = fields.read("proof", str::parse)?.map(Panel::Proof);
        self.panel = proof.or(tool).unwrap_or(self.usual_panel());
        self.prices = fields.read("prices", |text| read_prices(text, self.instance.jobs().len()))?;
        self.step = fields.read("at", |text| number::whole(text, "the step", 0..=u64::MAX))?.unwrap_or(0);
        Ok(())
    }

    fn check_pins(&self) -> Result<(), Error> {
        for &pin in &self.pins {
            if !may_have_loop(&self.instance, pin) {
                return Err(Error::invalid(format!("there is no {pin}")).in_link_field("pin"));
            }
        }
        Ok(())
    }
}

fn read_options(fields: &mut Fields) -> Result<Options, Error> {
    let mut options = Options::default();
    if let Some(with_epsilon) = fields.read("eps", |text| options.read_epsilon(text))? {
        options = with_epsilon;
    }
    if let Some(with_limit) = fields.read("limit", |text| options.read_time_limit(text))? {
        options = with_limit;
    }
    Ok(options)
}

fn read_simulation(fields: &mut Fields) -> Result<SimulationSettings, Error> {
    let default = SimulationSettings::default();
    Ok(SimulationSettings {
        seed: fields.read("seed", number::seed)?.unwrap_or(default.seed),
        runs: fields.read("runs", SimulationSettings::read_runs)?.unwrap_or(default.runs),
        run: fields.read("run", SimulationSettings::read_run)?.unwrap_or(default.run),
    })
}

fn read_prices(text: &str, jobs: usize) -> Result<Vec<Decimal>, Error> {
    let prices: Vec<Decimal> = number::list(text).take(jobs + 1).map(read_price).collect::<Result<_, _>>()?;
    if prices.len() == jobs { Ok(prices) } else { Err(Error::invalid("give one price for each job")) }
}

fn read_pins(text: &str) -> Result<Vec<LoopId>, Error> {
    number::list(text).take(MOST_PINS).map(read_loop).collect()
}

/// Reads `4.1` as loop 1 of job 4.
pub fn read_loop(text: &str) -> Result<LoopId, Error> {
    let (job_text, loop_text) = text.split_once('.').unwrap_or((text, ""));
    let job_number = number::whole(job_text, "the job’s number", 1..=limits::JOBS as u64)?;
    let loop_number = number::whole(loop_text, "the loop’s number", 1..=limits::LOOPS.into())?;
    Ok(LoopId::new(job_number as usize - 1, loop_number as usize - 1))
}

fn read_window(text: &str) -> Result<Window, Error> {
    let mut items = number::list(text);
    let mut read_next = |what: &str| {
        let item = items.next().unwrap_or_default();
        number::decimal(item, what).map(|reading| reading.value.to_f64())
    };
    Ok(Window {
        from: read_next("the first time")?,
        span: read_next("the span")?,
        top: read_next("the first row")?,
    })
}

fn read_colour_keys(text: &str, jobs: usize) -> Result<Vec<u32>, Error> {
    let mut keys = Vec::new();
    // One key too many shows that the list is too long, so the rest is not read.
    for item in number::list(text).take(jobs + 1) {
        keys.push(number::whole(item, "a colour", 0..=HIGHEST_COLOUR_KEY)? as u32);
    }
    if keys.len() != jobs || has_duplicate(&keys) {
        return Err(Error::invalid("each job needs a number of its own"));
    }
    Ok(keys)
}

fn has_duplicate(keys: &[u32]) -> bool {
    let mut sorted = keys.to_vec();
    sorted.sort_unstable();
    sorted.array_windows().any(|[a, b]| a == b)
}
