//! The scene's charts as they are shown, with their titles and a legend.

use super::subject::Subject;
use crate::chart::stack::{self, NamedChart};
use crate::chart::{Chart, Emphasis, Figure, Room};
use crate::error::Error;
use crate::proof::slides;
use crate::scene::selection::Selection;

pub fn figures(subject: &Subject<'_>) -> Result<Vec<Figure>, Error> {
    let scene = subject.scene;
    if let Some(step) = subject.proof_step()? {
        return Ok(slides::figures(&step, &scene.colours()));
    }
    let shown = subject.shown()?;
    let compared = subject.compared();
    // Charts that are compared share their time axis, which also has room for an interchange.
    let compared_makespan = compared.as_ref().map_or(0, |compared| compared.timeline.makespan());
    let mut horizon = shown.timeline.makespan().max(compared_makespan);
    let selection = Selection::of(&shown.timeline, &scene.pins, None);
    if let Selection::Pair { interchange, .. } = &selection {
        horizon = horizon.max(interchange.earlier.end + interchange.delta());
    }
    let Emphasis { cursor, focus, faded_jobs, .. } = shown.overlay;
    let main = Chart {
        timeline: &shown.timeline,
        view: scene.view,
        colours: &scene.colours(),
        window: scene.window,
        horizon,
        width: stack::WIDTH,
        room: Room::Ample,
        emphasis: &Emphasis {
            cursor,
            focus,
            faded_jobs,
            found: scene.found,
            compared: compared.as_ref().map(|compared| compared.timeline.schedule().clone()),
            ..selection.emphasis()
        },
    };

    let shared = Emphasis { cursor, found: scene.found, ..Emphasis::default() };
    let mut charts = vec![NamedChart { name: shown.title, chart: main }];
    if let Some(compared) = &compared {
        let chart = Chart { timeline: &compared.timeline, emphasis: &shared, ..main };
        charts.push(NamedChart { name: compared.title.clone(), chart });
    }
    Ok(stack::figures(&charts, &main))
}
