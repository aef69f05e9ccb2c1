//! The buttons beside a chart's headline: what its rows are, what its colours mean, its search and its zoom.

use leptos::prelude::*;

use super::finder::Finder;
use super::surface::Surface;
use crate::chart::{Colouring, View};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{Choice, Icon, button, icon_button, icon_button_when, segments, select};

#[component]
pub fn Controls(surface: Surface) -> impl IntoView {
    let workspace = surface.workspace;
    let is_unit = workspace.part(|scene| scene.instance.is_unit());
    let views = move || {
        let offered = View::ALL.into_iter().filter(|&view| is_unit.get() || view != View::Lanes);
        segments(
            "Rows of the chart",
            offered.map(|view| Choice::new(view, title(view))),
            move || workspace.scene.read().view,
            move |view| workspace.look(|scene| scene.view = view),
        )
    };
    let colourings = move || {
        is_unit.track();
        colouring_list(workspace)
    };
    let finder = Finder::new(surface);
    let is_zoomed = move || surface.is_zoomed();
    view! {
        <div class="controls">
            <div class="views">{views}{finder.field()}</div>
            {finder.button()}
            <div class="colouring">{colourings}</div>
            <div class="zoom" role="group" aria-label="Zoom">
                {icon_button_when(is_zoomed, Icon::MINUS, "Zoom out", move || surface.zoom_out())}
                {button("Fit", "quiet", move || surface.zoom_to_fit())}
                {icon_button(Icon::PLUS, "Zoom in", move || surface.zoom_in())}
            </div>
        </div>
    }
}

fn colouring_list(workspace: Workspace) -> AnyView {
    let instance = workspace.scene.read_untracked().instance.clone();
    select(
        "Colour",
        Colouring::ALL.map(|colouring| Choice::new(colouring, colouring.title(&instance))),
        move || workspace.colours.read().colouring,
        move |colouring| workspace.look(|scene| scene.colour_by(colouring)),
    )
}

fn title(view: View) -> &'static str {
    match view {
        View::Machines => "Machines",
        View::Lanes => "Lanes",
        View::Jobs => "Jobs",
        View::Area => "Area",
    }
}
