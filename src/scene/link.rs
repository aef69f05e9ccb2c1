//! A scene as fields of a link. What is as usual is left out.

use super::{Scene, SimulationSettings, Source};
use crate::chart::{View, Window};
use crate::error::Error;
use crate::format::Noted;
use crate::format::link::{self, Fields};
use crate::model::{LoopId, limits};
use crate::rework::simulation::MOST_RUNS;
use crate::solve::Options;
use crate::text::number;

impl Scene {
    pub fn fields(&self) -> Fields {
        let mut fields = Fields::default();
        link::instance::write(&self.instance, &mut fields);
        if !self.keys.iter().copied().eq(0..self.keys.len() as u32) {
            fields.set_list("col", self.keys.iter());
        }
        self.hand.iter().for_each(|hand| link::schedule::write(hand, &mut fields));
        fields.set("solver", self.shown.name());
        self.compared.iter().for_each(|source| fields.set("vs", source.name()));
        if self.view != View::default() {
            fields.set("view", self.view.name());
        }
        if let Some(Window { from, span, top }) = self.window {
            fields.set_list("zoom", [from, span, top].map(|number| (number * 1000.0).round() / 1000.0));
        }
        if !self.pins.is_empty() {
            fields.set_list("pin", self.pins.iter().map(|pin| pin.dotted()));
        }
        let (options, luck) = (Options::default(), SimulationSettings::default());
        for (key, value, usual) in [
            ("eps", self.options.epsilon(), options.epsilon()),
            ("limit", self.options.time_limit(), options.time_limit()),
            ("seed", self.simulation.seed.into(), luck.seed.into()),
            ("runs", self.simulation.runs.into(), luck.runs.into()),
            ("run", (self.simulation.run + 1).into(), 1.0),
        ] {
            if value != usual {
                fields.set(key, value);
            }
        }
        fields
    }

    /// Takes the fields of a scene, and leaves any others.
    pub fn read(fields: &mut Fields) -> Result<Noted<Self>, Error> {
        let Noted { value: instance, notices } = link::instance::read(fields)?;
        let mut scene = Self::new(instance);
        scene.hand = link::schedule::read(&scene.instance, fields)?;
        let usual = if scene.hand.is_some() { Source::Hand } else { scene.shown };
        scene.shown = fields.read("solver", str::parse)?.unwrap_or(usual);
        scene.compared = fields.read("vs", str::parse)?;
        scene.view = fields.read("view", str::parse)?.unwrap_or_default();
        scene.window = fields.read("zoom", read_window)?;
        scene.pins = fields
            .read("pin", |text| number::list(text).take(2).map(read_loop).collect())?
            .unwrap_or_default();
        scene.keys =
            fields.read("col", |text| read_keys(text, scene.keys.len()))?.map_or(scene.keys, Into::into);
        scene.options = fields.read("eps", |text| scene.options.read_epsilon(text))?.unwrap_or(scene.options);
        scene.options =
            fields.read("limit", |text| scene.options.read_time_limit(text))?.unwrap_or(scene.options);
        scene.simulation.seed = fields.read("seed", number::seed)?.unwrap_or(scene.simulation.seed);
        scene.simulation.runs =
            fields.read("runs", SimulationSettings::read_runs)?.unwrap_or(scene.simulation.runs);
        scene.simulation.run = fields.read("run", SimulationSettings::read_run)?.unwrap_or(0);
        if let Some(pin) =
            scene.pins.iter().find(|pin| !scene.instance.is_random() && !pin.is_in(&scene.instance))
        {
            return Err(Error::invalid(format!("the link’s pin=: there is no {pin}")));
        }
        Ok(Noted { value: scene.settled(), notices })
    }
}

impl SimulationSettings {
    pub fn read_runs(text: &str) -> Result<u32, Error> {
        number::whole(text, "the number of runs", 2..=MOST_RUNS).map(|runs| runs as u32)
    }

    /// People count runs from 1.
    pub fn read_run(text: &str) -> Result<u32, Error> {
        number::whole(text, "the run", 1..=MOST_RUNS).map(|run| run as u32 - 1)
    }
}

/// Reads `4.1` as loop 1 of job 4.
pub fn read_loop(text: &str) -> Result<LoopId, Error> {
    let (job, index) = text.split_once('.').unwrap_or((text, ""));
    let job = number::whole(job, "the job’s number", 1..=limits::JOBS as u64)?;
    Ok(LoopId::new(
        job as usize - 1,
        number::whole(index, "the loop’s number", 1..=limits::LOOPS.into())? as usize - 1,
    ))
}

fn read_window(text: &str) -> Result<Window, Error> {
    let mut numbers = number::list(text).chain(std::iter::repeat(""));
    let mut next = |what: &str| {
        number::decimal(numbers.next().unwrap_or_default(), what).map(|read| read.value.to_f64())
    };
    Ok(Window { from: next("the first time")?, span: next("the span")?, top: next("the first row")? })
}

fn read_keys(text: &str, jobs: usize) -> Result<Vec<u32>, Error> {
    let keys = number::list(text)
        .take(jobs + 1)
        .map(|key| number::whole(key, "a colour", 0..=1_000_000).map(|key| key as u32));
    let keys: Vec<u32> = keys.collect::<Result<_, _>>()?;
    let mut sorted = keys.clone();
    sorted.sort_unstable();
    if keys.len() != jobs || sorted.array_windows().any(|[a, b]| a == b) {
        return Err(Error::invalid("each job needs a number of its own"));
    }
    Ok(keys)
}
