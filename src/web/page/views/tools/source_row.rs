//! A row of the policies' table, with the boxes that show its source and compare with it.

use leptos::prelude::*;

use crate::scene::Source;
use crate::web::page::state::Workspace;

/// `cells` go between the source's name and the box that compares with it.
pub fn source_row(workspace: Workspace, source: Source, cells: AnyView) -> AnyView {
    let is_shown = move || workspace.scene.read().shown == source;
    let is_compared = move || workspace.scene.read().compared == Some(source);
    let compare = move |event| {
        let compared = event_target_checked(&event).then_some(source);
        workspace.compare_with(compared);
    };
    view! {
        <tr data-solver=source.name() class:shown=is_shown>
            <th scope="row">
                <label>
                    <input
                        type="radio"
                        name="shown"
                        aria-label=format!("Show {}", source.title())
                        prop:checked=is_shown
                        on:change=move |_| workspace.show(source)
                    />
                    <span>
                        <strong>{source.title()}</strong>
                        <small>{source.meaning()}</small>
                    </span>
                </label>
            </th>
            {cells}
            <td>
                <input
                    type="checkbox"
                    aria-label=format!("Compare with {}", source.title())
                    disabled=is_shown
                    prop:checked=is_compared
                    on:change=compare
                />
            </td>
        </tr>
    }
    .into_any()
}
