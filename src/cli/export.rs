//! `loopshop export`.

use super::dialect::DialectFlag;
use super::input::flag;
use super::progress::solve_with_bar;
use super::solver_flags::SolverFlags;
use super::stderr::Notes;
use crate::chart::palette::Style;
use crate::error::{Error, ErrorKind};
use crate::export::{Content, FORMATS, Format, Subject};
use crate::model::{Instance, LoopId};
use crate::scene::link::read_loop;
use crate::scene::search::matching_jobs;
use crate::scene::status::Status;
use crate::scene::{Scene, Source};
use crate::text::number;
use crate::text::words::{joined, quoted};

/// A chart highlights at most the two progressions of an interchange.
const MOST_HIGHLIGHTS: usize = 2;

/// Prints a chart, the instance or a table. A link gives its view, zoom and highlights too
#[derive(clap::Args)]
pub struct Export {
    #[arg(long, value_name = "NAME", help = format_help())]
    format: String,
    /// A chart's rows: machines, lanes, jobs, or area for cost as area
    #[arg(long, value_name = "ROWS")]
    view: Option<String>,
    /// What a chart's colours stand for: job, ratio, weight or loops
    #[arg(long, value_name = "NAME")]
    colour: Option<String>,
    /// Makes a job stand out in a chart, by its name or number
    #[arg(long, value_name = "JOB")]
    find: Option<String>,
    /// Highlights the progression of a loop, such as 4.1 for loop 1 of job 4
    #[arg(long, value_name = "LOOPS")]
    highlight: Option<String>,
    /// Draws a chart in greys and hatching, for print
    #[arg(long)]
    patterns: bool,
    #[command(flatten)]
    dialect: DialectFlag,
    #[command(flatten)]
    solver_flags: SolverFlags,
}

fn format_help() -> String {
    format!("One of {}", joined(FORMATS.iter().map(|format| format.name), ", "))
}

impl Export {
    pub fn run(&self, notes: &mut Notes) -> Result<String, Error> {
        let format = Format::named(&self.format).map_err(|error| error.within("--format"))?;
        let scene = self.scene(notes)?;
        let mut statuses = Vec::new();
        for source in sources_needed(&scene, format.content) {
            statuses.push((source, scene.status(source, |solver| solve_with_bar(&scene, solver))));
        }
        // In the table of solvers, one that fails is a row like any other.
        if format.content != Content::Solvers {
            check_none_failed(&statuses)?;
        }
        let subject = Subject {
            scene: &scene,
            statuses,
            style: if self.patterns { Style::Patterns } else { Style::Colour },
            dialect: self.dialect.chosen(),
        };
        let text = (format.write)(&subject)?;
        notes.add((format.caveat)(&scene.instance));
        Ok(text)
    }

    /// The input as the flags change it.
    fn scene(&self, notes: &mut Notes) -> Result<Scene, Error> {
        let mut scene = self.solver_flags.scene(notes)?;
        if let Some(view) = flag("--view", self.view.as_deref(), str::parse)? {
            scene.view = view;
        }
        if let Some(colouring) = flag("--colour", self.colour.as_deref(), str::parse)? {
            scene.colouring = Some(colouring);
        }
        if let Some(job) = flag("--find", self.find.as_deref(), |text| find_job(text, &scene.instance))? {
            scene.found = Some(job);
        }
        if let Some(text) = &self.highlight {
            scene.pins =
                read_highlights(text, &scene.instance).map_err(|error| error.within("--highlight"))?;
        }
        Ok(scene.normalised())
    }
}

fn find_job(text: &str, instance: &Instance) -> Result<usize, Error> {
    let best = matching_jobs(instance, text).first().copied();
    best.ok_or_else(|| Error::invalid(format!("no job has the name or number {}", quoted(text))))
}

fn read_highlights(text: &str, instance: &Instance) -> Result<Vec<LoopId>, Error> {
    let mut loops = Vec::new();
    for item in number::list(text).take(MOST_HIGHLIGHTS) {
        let id = read_loop(item)?;
        if !id.is_in(instance) || !instance.is_unit() {
            return Err(Error::invalid(format!("there is no progression of {id}")));
        }
        loops.push(id);
    }
    Ok(loops)
}

fn sources_needed(scene: &Scene, content: Content) -> Vec<Source> {
    match content {
        Content::Instance => Vec::new(),
        Content::Schedule => vec![scene.shown],
        Content::Chart => [scene.shown].into_iter().chain(scene.compared).collect(),
        Content::Solvers => scene.sources(),
    }
}

fn check_none_failed(statuses: &[(Source, Status)]) -> Result<(), Error> {
    match statuses.iter().find_map(|(_, status)| status.failure()) {
        Some(reason) => Err(Error::new(ErrorKind::Unsupported, reason)),
        None => Ok(()),
    }
}
