//! The document's elements, where a view's own markup does not reach.

use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{Element, Event, HtmlElement, HtmlInputElement, ResizeObserver};

use super::time::after;

pub fn root_attribute(name: &str) -> Option<String> {
    document().document_element()?.get_attribute(name)
}

pub fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        _ = root.set_attribute(name, value);
    }
}

/// Whether an event began within something that the selector matches.
pub fn is_from(event: &Event, selector: &str) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|element| matches!(element.closest(selector), Ok(Some(_))))
}

/// Moves the focus, once the page has been updated.
pub fn focus(selector: impl Into<String>) {
    let selector = selector.into();
    after(Duration::ZERO, move || {
        if let Ok(Some(element)) = document().query_selector(&selector) {
            _ = element.unchecked_ref::<HtmlElement>().focus();
        }
    });
}

/// The same for a text field, whose text is then replaced by what is typed.
pub fn focus_and_select(selector: String) {
    let select = move || {
        let field = document().query_selector(&selector).ok().flatten()?.unchecked_into::<HtmlInputElement>();
        _ = field.focus();
        field.select();
        Some(())
    };
    // A field that exists takes the focus at once, before the next key.
    if select().is_none() {
        after(Duration::ZERO, move || _ = select());
    }
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Follows an element's width for as long as the calling view lives. It is 0 until the element is laid out.
pub fn width_of(node: NodeRef<Div>) -> Memo<f64> {
    let width = RwSignal::new(0.0);
    let watch = StoredValue::new_local(None);
    Effect::new(move || {
        if let Some(element) = node.get() {
            width.set(element.client_width().into());
            watch.set_value(WidthWatch::start(&element, width));
        }
    });
    Memo::new(move |_| width.get())
}

/// Writes an element's width to a signal, until it is dropped.
struct WidthWatch {
    observer: ResizeObserver,
    _listener: Closure<dyn Fn()>,
}

impl WidthWatch {
    fn start(element: &Element, width: RwSignal<f64>) -> Option<Self> {
        let measured = element.clone();
        let listener = Closure::<dyn Fn()>::new(move || {
            let now = measured.client_width().into();
            // The change waits for the next frame, since drawing changes the height that is being observed.
            request_animation_frame(move || _ = width.try_set(now));
        });
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _listener: listener })
    }
}

impl Drop for WidthWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Whether the element with the focus matches a selector.
pub fn has_focus(selector: &str) -> bool {
    document().active_element().is_some_and(|element| element.matches(selector).unwrap_or(false))
}

/// The attribute's value on the nearest element that has it, from where an event began.
pub fn attribute_around(event: &Event, name: &str) -> Option<String> {
    let target = event.target()?.dyn_into::<Element>().ok()?;
    target.closest(&format!("[{name}]")).ok()??.get_attribute(name)
}

/// Of the elements within `root` that have an attribute, gives a class to just those whose value is wanted.
pub fn set_class_by(root: &Element, name: &str, class: &str, is_wanted: impl Fn(&str) -> bool) {
    let Ok(found) = root.query_selector_all(&format!("[{name}]")) else { return };
    for element in (0..found.length()).filter_map(|index| found.get(index)?.dyn_into::<Element>().ok()) {
        let has_class = element.get_attribute(name).is_some_and(|value| is_wanted(&value));
        _ = element.class_list().toggle_with_force(class, has_class);
    }
}
