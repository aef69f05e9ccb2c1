//! The caret of a text area. The browser counts its places in UTF-16.

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDocument, HtmlTextAreaElement};

const LINE_FEED: u16 = b'\n' as u16;

fn caret(area: &HtmlTextAreaElement) -> usize {
    area.selection_start().ok().flatten().unwrap_or(0) as usize
}

/// From 0.
pub fn line_of_caret(area: &HtmlTextAreaElement) -> usize {
    area.value().encode_utf16().take(caret(area)).filter(|&unit| unit == LINE_FEED).count()
}

/// Puts the caret at the end of a line, from 0.
pub fn go_to_line(area: &HtmlTextAreaElement, line: usize) {
    let lengths =
        area.value().split('\n').take(line + 1).map(|text| text.encode_utf16().count() + 1).sum::<usize>();
    let place = lengths.saturating_sub(1) as u32;
    _ = area.set_selection_range(place, place);
    // Taking the focus anew is what scrolls the caret into view.
    _ = area.blur();
    _ = area.focus();
}

/// As if it were typed, so that the browser's undo takes it back.
pub fn insert(area: &HtmlTextAreaElement, text: &str) {
    _ = area.focus();
    let page: HtmlDocument = document().unchecked_into();
    if page.exec_command_with_show_ui_and_value("insertText", false, text) != Ok(true) {
        _ = area.set_range_text(text);
        _ = Event::new("input").and_then(|event| area.dispatch_event(&event));
    }
}
