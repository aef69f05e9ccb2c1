//! The interchanges that would lower the cost, as buttons that pin their loops.

use leptos::prelude::*;

use crate::analysis::interchange::{Interchange, MOST_LOOPS_TO_LIST, improving};
use crate::numeric::Decimal;
use crate::teach::notation::symbol;
use crate::text::words::grouped;
use crate::web::page::state::Workspace;
use crate::web::page::widgets::{aside, rich};

/// About as many as fit on a line.
const MOST_HINTS: usize = 6;
const NONE_FOUND: &str =
    "No feasible interchange lowers the cost. That alone does not prove a schedule optimal.";

pub fn hints(workspace: Workspace) -> Option<AnyView> {
    let timeline = workspace.shown.get()?;
    let Some(found) = improving(&timeline) else {
        return Some(aside(rich(&format!(
            "Hints are listed for up to {} loops.",
            grouped(MOST_LOOPS_TO_LIST)
        ))));
    };
    let buttons: Vec<_> = found.take(MOST_HINTS).map(|interchange| hint(workspace, interchange)).collect();
    if buttons.is_empty() {
        return Some(aside(rich(NONE_FOUND)));
    }
    Some((aside(rich("Improving interchanges, best first:")), buttons).into_any())
}

fn hint(workspace: Workspace, interchange: Interchange) -> impl IntoView {
    let earlier = interchange.earlier.first;
    let later = interchange.later.first;
    let saving = Decimal::default() - interchange.change();
    let label = format!("${} ↔ {}$ saves {saving}", symbol(earlier), symbol(later));
    let pin = move |_| workspace.set_pins(&[earlier, later]);
    view! { <button type="button" on:click=pin>{rich(&label)}</button> }
}
