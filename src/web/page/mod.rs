//! The page. Its components stay thin: whatever can be said without a browser is in the layers above.

mod address;
mod app;
mod bench;
mod board;
mod browser;
mod dialogs;
mod field;
mod gantt;
mod header;
mod keyed;
mod lab;
mod lessons;
mod plot;
mod pool;
mod shell;
mod stepping;
mod storage;
mod widgets;
mod workbench;

use leptos::prelude::document;

/// Starts the page, in place of the notice that it is loading.
pub fn main() {
    leptos::mount::mount_to_body(shell::Shell);
    document().get_element_by_id("loading").iter().for_each(web_sys::Element::remove);
}
