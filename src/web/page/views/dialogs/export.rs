//! Downloads of the chart, the instance and the results.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::chart::palette::Style;
use crate::error::Error;
use crate::export::{Content, FORMATS, Format, Series, Subject, svg};
use crate::proof::Proof;
use crate::text::words::sentence;
use crate::web::page::platform::download;
use crate::web::page::state::{AppState, use_app};
use crate::web::page::views::dialect::DialectChoice;
use crate::web::page::widgets::{Choice, alert, aside, button, segments};

#[component]
pub fn ExportDialog() -> impl IntoView {
    let app = use_app();
    let style = RwSignal::new(Style::Colour);
    let failure = RwSignal::new(None);
    let caveat = RwSignal::new(None);

    let save = move |format: &Format| {
        failure.set(save_as(app, style.get_untracked(), format).err());
        caveat.set((format.caveat)(&app.workspace.scene.read_untracked().instance));
    };
    let save_png = move || {
        let chart = chart_as_svg(app, style.get_untracked());
        spawn_local(async move {
            let saved = match chart {
                Ok(svg) => download::svg_as_png("schedule.png", &svg).await,
                Err(error) => Err(error),
            };
            failure.try_set(saved.err());
        });
    };
    let buttons = move |contents: &[Content]| {
        let formats = FORMATS.iter().filter(|format| contents.contains(&format.content));
        formats.map(|format| button(format.title, "", move || save(format))).collect_view()
    };
    let series = app.workspace.scene.read_untracked().proof().map(|proof| {
        let save = move |series| failure.set(save_series(app, style.get_untracked(), proof, series).err());
        view! {
            <h3>"The whole proof, as a numbered figure for each step"</h3>
            <div class="row">
                {button("All steps as SVG", "", move || save(Series::Svg))}
                {button("All steps as TikZ", "", move || save(Series::Tikz))}
            </div>
        }
    });
    let preview = move || chart_as_svg(app, style.get()).unwrap_or_default();
    let styles = [Choice::new(Style::Colour, "Colour"), Choice::new(Style::Patterns, "Print patterns")];

    view! {
        <h3>"The chart, as it is shown"</h3>
        <div class="preview" aria-hidden="true" inner_html=preview></div>
        <div class="row spread">
            <div class="row">
                {buttons(&[Content::Chart])}
                {button("PNG", "", save_png)}
            </div>
            {segments("Style of the chart", styles, move || style.get(), move |chosen| style.set(chosen))}
        </div>
        {series}
        <h3>"The instance"</h3>
        <div class="row">{buttons(&[Content::Instance])}</div>
        <h3>"The results"</h3>
        <div class="row">{buttons(&[Content::Schedule, Content::Solvers])}</div>
        <DialectChoice />
        <div role="status" class="caveat">{move || caveat.get().map(|caveat| aside(sentence(caveat)))}</div>
        {move || failure.get().map(alert)}
    }
}

fn save_as(app: AppState, style: Style, format: &Format) -> Result<(), Error> {
    let text = with_subject(app, style, format.write)?;
    download::text(format.file, format.media_type, &text)
}

fn save_series(app: AppState, style: Style, proof: Proof, series: Series) -> Result<(), Error> {
    let archive = with_subject(app, style, |subject| series.archive(subject, proof))?;
    download::bytes(&format!("proof-{}.zip", proof.about().name), "application/zip", &archive)
}

fn chart_as_svg(app: AppState, style: Style) -> Result<String, Error> {
    with_subject(app, style, svg::FORMAT.write)
}

/// Works with the workspace as it is now, and tracks nothing.
fn with_subject<T>(app: AppState, style: Style, work: impl FnOnce(&Subject<'_>) -> T) -> T {
    let workspace = app.workspace;
    let scene = workspace.scene.get_untracked();
    let with_status = |source| (source, untrack(|| workspace.runs.status(source)));
    let statuses = scene.sources().into_iter().map(with_status).collect();
    let dialect = untrack(|| app.dialect.get());
    work(&Subject { scene: &scene, statuses, style, dialect })
}
