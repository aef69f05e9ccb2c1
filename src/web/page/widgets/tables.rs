//! Tables to read.

use std::fmt::Display;

use leptos::prelude::*;

use super::prose::rich;
use crate::text::words::joined;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowStyle {
    Plain,
    Chosen,
    Struck,
}

pub struct TableRow {
    pub style: RowStyle,
    /// The first one heads the row.
    pub cells: Vec<AnyView>,
}

impl TableRow {
    pub fn plain(cells: Vec<AnyView>) -> Self {
        Self { style: RowStyle::Plain, cells }
    }

    fn view(self) -> impl IntoView {
        let class = match self.style {
            RowStyle::Plain => "",
            RowStyle::Chosen => "chosen",
            RowStyle::Struck => "struck",
        };
        let mut cells = self.cells.into_iter();
        let head = cells.next();
        let rest = cells.map(|cell| view! { <td>{cell}</td> }).collect_view();
        view! {
            <tr class=class>
                <th scope="row">{head}</th>
                {rest}
            </tr>
        }
    }
}

/// The caption is for screen readers. The headings are in the lessons' markup.
pub fn table(caption: impl Into<String>, headings: &[&str], rows: Vec<TableRow>) -> AnyView {
    let headings = headings.iter().map(|text| view! { <th scope="col">{rich(text)}</th> }).collect_view();
    let rows = rows.into_iter().map(TableRow::view).collect_view();
    view! {
        <table>
            <caption class="unseen">{caption.into()}</caption>
            <thead>
                <tr>{headings}</tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}

/// A list for one cell, which ends in an ellipsis after `most` items.
pub fn abridged(items: &[impl Display], most: usize) -> String {
    let listed = joined(items.iter().take(most), ", ");
    if items.len() > most { listed + ", …" } else { listed }
}
