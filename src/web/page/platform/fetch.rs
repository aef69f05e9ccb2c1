//! Fetching a file that lies beside the site.

use js_sys::Uint8Array;
use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{RequestCache, RequestInit, RequestMode, Response};

use crate::error::{Error, ErrorKind};
use crate::teach::lesson::limits;
use crate::teach::listing::SitePath;

pub async fn bytes_of(path: &SitePath) -> Result<Vec<u8>, Error> {
    let options = RequestInit::new();
    // The browser then follows no redirect to another host.
    options.set_mode(RequestMode::SameOrigin);
    // A lecturer's correction shows at the next reload.
    options.set_cache(RequestCache::NoCache);
    let request = window().fetch_with_str_and_init(&path.to_string(), &options);
    let response: Response = JsFuture::from(request).await.map_err(unreachable)?.unchecked_into();

    let header = |name: &str| response.headers().get(name).ok().flatten().unwrap_or_default();
    // Some hosts answer with a page of their own for any file that they lack.
    if !response.ok() || header("Content-Type").starts_with("text/html") {
        return Err(Error::new(ErrorKind::System, "this site has no such file"));
    }
    limits::check_bytes(header("Content-Length").parse().unwrap_or(0))?;
    let buffer = JsFuture::from(response.array_buffer().map_err(unreachable)?).await.map_err(unreachable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

fn unreachable(_: JsValue) -> Error {
    Error::new(ErrorKind::System, "it could not be loaded; check the connection, and reload the page")
}
