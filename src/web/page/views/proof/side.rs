//! What stands beside a step's argument: a layer's table, a sketch, or the prices.

use leptos::prelude::*;

use super::prices::Prices;
use crate::chart::live::markup;
use crate::chart::sketch::Sketch;
use crate::proof::{Side, Table};
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{RowStyle, TableRow, button, table, text};

#[component]
pub fn SidePart(workspace: Workspace) -> impl IntoView {
    let side = Memo::new(move |last: Option<&Side>| {
        workspace.proof.step.get().map(|step| step.side.clone()).or_else(|| last.cloned()).unwrap_or_default()
    });
    // The sliders stay while one of them is dragged.
    let prices = Memo::new(move |_| if let Side::Prices(list) = side.get() { Some(list) } else { None });
    let priced_jobs = Memo::new(move |_| prices.read().as_ref().map(|list| list.prices.len()));
    let fixed = move || match side.get() {
        Side::Table(layer) => Some(layer_table(workspace, layer)),
        Side::Sketch(sketch) => Some(drawing(workspace, &sketch)),
        Side::Prices(_) | Side::Nothing => None,
    };
    view! {
        {fixed}
        {move || priced_jobs.get().map(|jobs| view! { <Prices workspace list=prices jobs /> })}
    }
}

/// Each row leads to the step that shows it.
fn layer_table(workspace: Workspace, layer: Table) -> AnyView {
    let rows = layer.rows.into_iter().map(|row| {
        let style = match (row.is_struck, row.is_current) {
            (true, _) => RowStyle::Struck,
            (false, true) => RowStyle::Chosen,
            (false, false) => RowStyle::Plain,
        };
        let mut cells = row.cells.into_iter();
        let link =
            cells.next().map(|state| button(state, "link", move || workspace.player.seek(row.step as u64)));
        TableRow { style, cells: link.into_iter().chain(cells.map(text)).collect() }
    });
    view! { <div class="beside layer">{table("This layer so far", &layer.headings, rows.collect())}</div> }
        .into_any()
}

fn drawing(workspace: Workspace, sketch: &Sketch) -> AnyView {
    let figure = sketch.figure(&workspace.colours.read());
    let marks = markup::of_marks(&figure.below) + &markup::of_marks(&figure.above);
    let view_box = format!("0 0 {} {}", figure.width, figure.height);
    view! { <svg class="beside" role="img" aria-label=sketch.description() viewBox=view_box inner_html=marks></svg> }.into_any()
}
