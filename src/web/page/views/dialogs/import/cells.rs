//! A table's first rows, under a list for each column that says what it holds.

use leptos::prelude::*;

use crate::format::file::Role;
use crate::web::page::state::ImportReview;
use crate::web::page::widgets::{Choice, select};

/// More lists would make the dialog slow. Further columns keep the roles that were found for them.
const MOST_COLUMNS: usize = 100;

#[component]
pub fn Cells(review: ImportReview) -> impl IntoView {
    let rows = review.preview(|preview| preview.rows.clone());
    let has_header = review.preview(|preview| preview.has_header);
    let role_count = review.preview(|preview| preview.roles.len().min(MOST_COLUMNS));
    let found = review.preview(|preview| preview.roles.clone());
    let roles =
        Memo::new(move |_| review.option(|options| options.roles.clone()).unwrap_or_else(|| found.get()));

    let heading =
        move |column| view! { <th scope="col" class="unlabelled">{role_select(review, roles, column)}</th> };
    let cell = move |(column, text): (usize, &String)| {
        let is_left_out = move || roles.read().get(column) == Some(&None);
        view! { <td class:left-out=is_left_out>{text.clone()}</td> }
    };
    let row = move |cells: &Vec<String>| {
        view! { <tr>{cells.iter().take(MOST_COLUMNS).enumerate().map(cell).collect_view()}</tr> }
    };
    view! {
        <div class="cells" hidden=move || rows.read().is_empty() tabindex="0" role="group" aria-label="The first rows">
            <table class:headed=has_header>
                <thead>
                    <tr>{move || (0..role_count.get()).map(heading).collect_view()}</tr>
                </thead>
                <tbody>{move || rows.read().iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}

fn role_select(review: ImportReview, roles: Memo<Vec<Option<Role>>>, column: usize) -> AnyView {
    let mut choices = vec![Choice::new(None, "leave out")];
    choices.extend(Role::ALL.map(|role| Choice::new(Some(role), role.title())));
    let chosen = move || roles.read().get(column).copied().flatten();
    let choose = move |role| {
        let mut roles = roles.get_untracked();
        if let Some(slot) = roles.get_mut(column) {
            *slot = role;
        }
        review.change(|options| options.roles = Some(roles));
    };
    select(format!("Column {}", column + 1), choices, chosen, choose)
}
