//! Small services of the browser. What it refuses to do is left undone.

use std::time::Duration;

use js_sys::{Array, Function, Promise, Reflect};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::{Closure, JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, Element, Event, HtmlAnchorElement, HtmlCanvasElement,
    HtmlElement, HtmlImageElement, ResizeObserver, Url,
};

pub fn after(milliseconds: u64, action: impl FnOnce() + 'static) {
    set_timeout(action, Duration::from_millis(milliseconds));
}

pub fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn root_attribute(name: &str) -> Option<String> {
    document().document_element()?.get_attribute(name)
}

pub fn set_root_attribute(name: &str, value: &str) {
    document().document_element().iter().for_each(|root| _ = root.set_attribute(name, value));
}

/// The page's full address with this fragment.
pub fn url(fragment: &str) -> String {
    format!(
        "{}#{fragment}",
        window().location().href().unwrap_or_default().split('#').next().unwrap_or_default()
    )
}

/// Whether an event began within something that the selector matches.
pub fn is_from(event: &Event, selector: &str) -> bool {
    event.target().and_then(|target| target.dyn_into::<Element>().ok()?.closest(selector).ok()?).is_some()
}

/// Moves the focus, once the page has been updated.
pub fn focus(selector: impl Into<String>) {
    let selector = selector.into();
    after(0, move || {
        let found = document().query_selector(&selector).ok().flatten();
        found.iter().for_each(|element| _ = element.unchecked_ref::<HtmlElement>().focus());
    });
}

type Watch = (ResizeObserver, Closure<dyn Fn()>);

/// Follows an element's width. It is 0 until the element is laid out.
pub fn width_of(node: NodeRef<Div>) -> Memo<f64> {
    let width = RwSignal::new(0.0);
    let watch: StoredValue<Option<Watch>, LocalStorage> = StoredValue::new_local(None);
    effect(move || {
        let Some(element) = node.get() else { return };
        width.set(element.client_width().into());
        let measured = element.clone();
        // In the next frame, since the drawing changes the height that is being observed.
        let listener = Closure::<dyn Fn()>::new(move || {
            let now = measured.client_width().into();
            request_animation_frame(move || _ = width.try_set(now));
        });
        if let Ok(observer) = ResizeObserver::new(listener.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watch.set_value(Some((observer, listener)));
        }
    });
    on_cleanup(move || {
        _ = watch.try_with_value(|watch| watch.iter().for_each(|(observer, _)| observer.disconnect()))
    });
    Memo::new(move |_| width.get())
}

/// Sizes a canvas for the screen's density, and returns its pixels per point.
pub fn fit_canvas(canvas: &HtmlCanvasElement, width: f64, height: f64) -> f64 {
    let density = window().device_pixel_ratio().max(2.0);
    canvas.set_width((width * density).round() as u32);
    canvas.set_height((height * density).round() as u32);
    density
}

fn object_url(text: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        &options,
    )?)
}

fn download_url(file: &str, url: &str) -> Result<(), JsValue> {
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(url);
    anchor.set_download(file);
    anchor.click();
    Ok(())
}

pub fn download(file: &str, media_type: &str, text: &str) -> Result<(), JsValue> {
    let url = object_url(text, media_type)?;
    download_url(file, &url)?;
    after(60_000, move || _ = Url::revoke_object_url(&url));
    Ok(())
}

pub fn download_canvas(file: &str, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
    download_url(file, &canvas.to_data_url()?)
}

/// At three pixels to the point.
pub async fn download_as_png(file: &str, svg: &str) -> Result<(), JsValue> {
    let (image, url) = (HtmlImageElement::new()?, object_url(svg, "image/svg+xml")?);
    image.set_src(&url);
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(3 * image.natural_width());
    canvas.set_height(3 * image.natural_height());
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        canvas.width().into(),
        canvas.height().into(),
    )?;
    Url::revoke_object_url(&url)?;
    download_canvas(file, &canvas)
}

/// Calls a method that not every browser or origin has, and waits for its promise.
pub async fn call(target: &JsValue, method: &str, arguments: &[JsValue]) -> Result<JsValue, JsValue> {
    let method: Function = Reflect::get(target, &method.into())?.dyn_into()?;
    JsFuture::from(Promise::resolve(&method.apply(target, &arguments.iter().collect())?)).await
}

pub async fn copy(text: &str) -> bool {
    let clipboard = Reflect::get(&window().navigator(), &"clipboard".into()).unwrap_or_default();
    call(&clipboard, "writeText", &[text.into()]).await.is_ok()
}

/// Runs now and whenever what it reads changes. Boxing it keeps the page to one copy of Leptos's machinery.
pub fn effect(work: impl FnMut() + 'static) {
    fn start(work: Box<dyn FnMut()>) {
        Effect::new(work);
    }
    start(Box::new(work));
}
