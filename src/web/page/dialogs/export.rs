//! Downloads of the chart, the instance and the results.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::chart::palette::Style;
use crate::chart::svg;
use crate::error::Error;
use crate::export::{FORMATS, Format, Subject, Topic, figures};
use crate::web::page::app::App;
use crate::web::page::bench::Bench;
use crate::web::page::browser;
use crate::web::page::widgets::{alert, button, segments};

const STYLES: [Style; 2] = [Style::Colour, Style::Patterns];

fn with_subject<T>(bench: Bench, style: Style, work: impl FnOnce(&Subject<'_>) -> T) -> T {
    let (scene, shown, compared) = untrack(|| (bench.scene.get(), bench.shown.get(), bench.compared.get()));
    let drawn = [(Some(scene.shown), &shown), (scene.compared, &compared)];
    let timelines =
        drawn.into_iter().filter_map(|(source, drawn)| Some((source?, &*drawn.as_ref()?.0))).collect();
    let statuses =
        scene.sources().into_iter().map(|source| (source, untrack(|| bench.board.status(source)))).collect();
    work(&Subject { scene: &scene, timelines, statuses, style })
}

pub fn export(app: App) -> AnyView {
    let (bench, style, fault) = (app.bench, RwSignal::new(0), RwSignal::new(None));
    let refused = |_| Error::invalid("the browser could not save the file");
    let chart = move |style: Style| {
        with_subject(bench, style, |subject| Ok(svg::document(&figures(subject)?, style)))
    };
    let save = move |format: &'static Format| {
        let text = with_subject(bench, STYLES[style.get_untracked()], format.write);
        fault.set(
            text.and_then(|text| browser::download(format.file, format.media_type, &text).map_err(refused))
                .err(),
        );
    };
    let save_png = move || {
        let chart: Result<String, Error> = chart(STYLES[style.get_untracked()]);
        spawn_local(async move {
            let saved = async { browser::download_as_png("schedule.png", &chart?).await.map_err(refused) };
            fault.try_set(saved.await.err());
        });
    };
    let buttons = move |topics: &[Topic]| {
        FORMATS
            .iter()
            .filter(|format| topics.contains(&format.topic))
            .map(|format| button(format.title, "", move || save(format)))
            .collect_view()
    };
    let styles = ["Colour", "Print patterns"].map(String::from).into();
    view! {
        <h3>"The chart, as it is shown"</h3>
        <div
            class="preview"
            aria-hidden="true"
            inner_html=move || chart(STYLES[style.get()]).unwrap_or_default()
        ></div>
        <div class="row spread">
            <div class="row">{buttons(&[Topic::Chart])}{button("PNG", "", save_png)}</div>
            {segments(
                "Style of the chart",
                styles,
                Signal::derive(move || Some(style.get())),
                Callback::new(move |index| style.set(index)),
            )}
        </div>
        <h3>"The instance"</h3>
        <div class="row">{buttons(&[Topic::Instance])}</div>
        <h3>"The results"</h3>
        <div class="row">{buttons(&[Topic::Schedule, Topic::Solvers])}</div>
        {move || fault.get().map(alert)}
    }
    .into_any()
}
