//! The link to what is shown: as text, as a QR code, and as an iframe.

use std::fmt::Write;

use leptos::prelude::*;
use leptos::task::spawn_local;
use qrcodegen::{QrCode, QrCodeEcc};

use crate::chart::{self, svg::escaped};
use crate::text::words::grouped;
use crate::web::page::app::App;
use crate::web::page::browser;
use crate::web::page::widgets::button;
use crate::web::route::Route;

/// Mail and chat programs may cut a longer link.
const LONG_LINK: usize = 4_000;
/// The pixels that an embedded page needs besides its charts.
const HEADLINE: f64 = 50.0;
const UNDER_THE_CHARTS: f64 = 230.0;

pub fn share(app: App) -> AnyView {
    let (place, scene) = (app.place.get(), app.bench.scene_to_share());
    let (link, status) = (browser::url(&place.link(&scene)), RwSignal::new(""));
    let copy = move |text: String| {
        spawn_local(async move {
            status.try_set(if browser::copy(&text).await {
                "Copied."
            } else {
                "Select the text and copy it."
            });
        });
    };
    copy(link.clone());
    let select_all =
        |event: leptos::ev::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let copyable = move |label: &'static str, text: String| {
        view! {
            <div class="row copyable">
                <label class="labelled wide">
                    <span>{label}</span>
                    <input type="text" readonly value=text.clone() on:focus=select_all />
                </label>
                {button("Copy", "", move || copy(text.clone())).attr("aria-label", format!("Copy: {label}"))}
            </div>
        }
    };
    let frame = place.shows_scene().then(|| {
        let source = escaped(&browser::url(&Route::Embedded.link(&scene)));
        let charts = if scene.compared.is_some() { 2.0 } else { 1.0 };
        let height = (charts * (HEADLINE + chart::height(&scene.instance, scene.view)) + UNDER_THE_CHARTS) as u32;
        format!("<iframe src=\"{source}\" title=\"A schedule in Loopshop\" width=\"100%\" height=\"{height}\"></iframe>")
    });
    let length = (link.len() > LONG_LINK).then(|| {
        format!(" It has {} characters, which some programs cut; Export gives a file.", grouped(link.len()))
    });
    view! {
        <div class="offstage">
            {copyable("Link", link.clone())} <p class="aside">
                <strong role="status">{status}</strong>
                " The data is in the link itself, and nothing is sent to a server."
                {length}
            </p>
        </div>
        {qr_code(&link)}
        <div class="offstage">{frame.map(|frame| copyable("The chart alone, for a course page", frame))}</div>
    }
    .into_any()
}

fn qr_code(link: &str) -> AnyView {
    let Some(code) = (link.len() < 3000).then(|| QrCode::encode_text(link, QrCodeEcc::Low).ok()).flatten()
    else {
        return view! { <p class="aside">"This link is too long for a QR code."</p> }.into_any();
    };
    let (size, mut path) = (code.size(), String::new());
    for (x, y) in
        (0..size).flat_map(|y| (0..size).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y))
    {
        _ = write!(path, "M{x} {y}h1v1h-1z");
    }
    view! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code of the link"
            viewBox=format!("-4 -4 {0} {0}", size + 8)
        >
            <path d=path />
        </svg>
    }
    .into_any()
}
