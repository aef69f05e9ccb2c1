//! The settings of a simulation, and which of its runs the chart shows.

use leptos::prelude::*;

use crate::error::Error;
use crate::scene::history::Change;
use crate::scene::{Scene, SimulationSettings};
use crate::text::number;
use crate::web::page::state::{Direction, Workspace};
use crate::web::page::widgets::{Faults, Field, Icon, icon_button_when};

type Getter = fn(SimulationSettings) -> u32;
type Reader = fn(SimulationSettings, &str) -> Result<SimulationSettings, Error>;

#[component]
pub fn Runs(workspace: Workspace) -> impl IntoView {
    let faults = Faults::default();
    let settings = workspace.part(|scene| scene.simulation);

    let field = move |label: &'static str, get: Getter, read: Reader| {
        let commit = move |text: &str| {
            let simulation = read(settings.get_untracked(), text)?;
            workspace.change(Change::Typing(label.into()), |scene| Scene { simulation, ..scene });
            Ok(())
        };
        Field::new(label, move || get(settings.get()).to_string(), commit).beside_label(faults)
    };
    let step_button = move |direction: Direction, icon: Icon, label: &str| {
        let step = move || {
            if let Some(run) = neighbouring_run(settings.get_untracked(), direction) {
                workspace.look(|scene| scene.simulation.run = run);
            }
        };
        icon_button_when(move || neighbouring_run(settings.get(), direction).is_some(), icon, label, step)
    };

    view! {
        <div class="row settings">
            <div class="row">
                {field("Run in the chart", |settings| settings.run + 1, with_run)}
                {step_button(Direction::Back, Icon::BACK, "Previous run")}
                {step_button(Direction::Forward, Icon::FORWARD, "Next run")}
            </div>
            {field("Runs", |settings| settings.runs, with_runs)}
            {field("Seed", |settings| settings.seed, with_seed)}
        </div>
        {faults.view()}
    }
}

fn neighbouring_run(settings: SimulationSettings, direction: Direction) -> Option<u32> {
    match direction {
        Direction::Back => settings.run.checked_sub(1),
        Direction::Forward => Some(settings.run + 1).filter(|&run| run < settings.runs),
    }
}

fn with_run(settings: SimulationSettings, text: &str) -> Result<SimulationSettings, Error> {
    let number = number::whole(text, "the run", 1..=settings.runs.into())?;
    Ok(SimulationSettings { run: number as u32 - 1, ..settings })
}

fn with_runs(settings: SimulationSettings, text: &str) -> Result<SimulationSettings, Error> {
    Ok(SimulationSettings { runs: SimulationSettings::read_runs(text)?, ..settings })
}

fn with_seed(settings: SimulationSettings, text: &str) -> Result<SimulationSettings, Error> {
    Ok(SimulationSettings { seed: number::seed(text)?, ..settings })
}
