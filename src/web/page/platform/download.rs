//! Handing the user a file.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::document;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Url};

use super::canvas;
use super::time::after;
use crate::error::{Error, ErrorKind};

/// The browser does not say when it has read a download, so its data is kept for this long.
const DATA_LASTS: Duration = Duration::from_secs(60);
/// Enough for print.
const PNG_PIXELS_PER_POINT: u32 = 3;

pub fn text(file: &str, media_type: &str, text: &str) -> Result<(), Error> {
    bytes(file, media_type, text.as_bytes())
}

pub fn bytes(file: &str, media_type: &str, bytes: &[u8]) -> Result<(), Error> {
    let url = object_url(bytes, media_type).map_err(refused)?;
    save(file, &url).map_err(refused)?;
    after(DATA_LASTS, move || _ = Url::revoke_object_url(&url));
    Ok(())
}

pub fn canvas_as_png(file: &str, canvas: &HtmlCanvasElement) -> Result<(), Error> {
    let url = canvas.to_data_url().map_err(refused)?;
    save(file, &url).map_err(refused)
}

pub async fn svg_as_png(file: &str, svg: &str) -> Result<(), Error> {
    let canvas = rasterise(svg).await.map_err(refused)?;
    canvas_as_png(file, &canvas)
}

async fn rasterise(svg: &str) -> Result<HtmlCanvasElement, JsValue> {
    let image = HtmlImageElement::new()?;
    let url = object_url(svg.as_bytes(), "image/svg+xml")?;
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;

    let width = PNG_PIXELS_PER_POINT * image.natural_width();
    let height = PNG_PIXELS_PER_POINT * image.natural_height();
    let target: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    target.set_width(width);
    target.set_height(height);
    let pen = canvas::context(&target).ok_or(JsValue::NULL)?;
    pen.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width.into(), height.into())?;
    Url::revoke_object_url(&url)?;
    Ok(target)
}

fn object_url(bytes: &[u8], media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(&Uint8Array::from(bytes)), &options)?;
    Url::create_object_url_with_blob(&blob)
}

fn save(file: &str, url: &str) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(url);
    anchor.set_download(file);
    anchor.click();
    Ok(())
}

fn refused(_: JsValue) -> Error {
    Error::new(ErrorKind::System, "the browser could not save the file")
}
