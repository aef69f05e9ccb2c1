//! A plot that follows the page's theme and size of type.

use leptos::prelude::*;

use crate::chart::plot::Plot;
use crate::web::page::state::use_app;
use crate::web::page::widgets::PlotFigure;

#[component]
pub fn PlotView(
    #[prop(into)] plot: Signal<Plot>,
    /// It is called with the trial of a point that is clicked.
    #[prop(optional)]
    open: Option<Callback<u32>>,
) -> impl IntoView {
    let appearance = use_app().appearance;
    let scale = Signal::derive(move || appearance.scale());
    let is_dark = Signal::derive(move || appearance.is_dark());
    view! { <PlotFigure plot scale is_dark open /> }
}
