//! The link to what is shown: as text, as a QR code, and as an iframe.

use leptos::prelude::*;

use crate::chart::{self, svg::escaped};
use crate::scene::Scene;
use crate::text::words::grouped;
use crate::web::page::platform::browser::page_url;
use crate::web::page::state::{AppState, use_app};
use crate::web::page::views::copying::{copy, copyable};
use crate::web::page::widgets::{aside, qr_code};
use crate::web::route::Route;

/// Mail and chat programs may cut a longer link.
const LONG_LINK: usize = 4_000;
/// The pixels that an embedded page needs above each chart, and under them all.
const HEADLINE_HEIGHT: f64 = 50.0;
const PANEL_HEIGHT: f64 = 310.0;

#[component]
pub fn ShareDialog(route: Route) -> impl IntoView {
    let app = use_app();
    let scene = app.workspace.scene_to_share();
    let link = page_url(&route.link(&scene));
    let status = RwSignal::new("");
    copy(link.clone(), status);

    let warning = (link.len() > LONG_LINK).then(|| {
        let remedy =
            if route.shows_scene() { "Export gives a file" } else { "a cut link says so when it is opened" };
        format!(" It has {} characters, which some programs cut; {remedy}.", grouped(link.len()))
    });
    let embedding =
        route.shows_scene().then(|| copyable("The chart alone, for a course page", iframe(&scene), status));

    let code = qr_code(&link).or_else(|| code_of_step(app, &route));
    let has_code = code.is_some();
    let too_long = format!(
        "At {} characters, this link is too long for a QR code that scans from the back of a room. \
         Send the link itself.",
        grouped(link.len())
    );

    view! {
        <div class:offstage=has_code>
            {copyable("Link", link.clone(), status)}
            <p class="aside">
                <strong role="status">{status}</strong>
                " The data is in the link itself, and nothing is sent to a server."
                {warning}
            </p>
        </div>
        {code.unwrap_or_else(|| view! { <p class="no-qr">{too_long}</p> }.into_any())}
        <div class="offstage">{embedding}</div>
    }
}

/// A lesson seldom fits a QR code, but the example that the room is looking at may.
fn code_of_step(app: AppState, route: &Route) -> Option<AnyView> {
    let is_open = matches!(route, Route::Lesson(..)) && *route == app.route.get();
    let workspace = app.lesson_work.workspace.get_value().filter(|_| is_open)?;
    let code = qr_code(&page_url(&Route::Workbench.link(&workspace.scene_to_share())))?;
    let caption = "The lesson is too long for a QR code. This one opens the step’s example in the workbench.";
    Some((code, aside(caption)).into_any())
}

fn iframe(scene: &Scene) -> String {
    let source = escaped(&page_url(&Route::Embedded.link(scene)));
    let charts = if scene.compared.is_some() { 2.0 } else { 1.0 };
    let chart_height = HEADLINE_HEIGHT + chart::height(&scene.instance, scene.view);
    let height = (charts * chart_height + PANEL_HEIGHT) as u32;
    format!(
        r#"<iframe src="{source}" title="A schedule in Loopshop" width="100%" height="{height}"></iframe>"#
    )
}
