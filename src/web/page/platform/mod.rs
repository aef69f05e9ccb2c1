//! The browser's services, with no knowledge of the page. What the browser refuses is mostly left undone.

pub mod browser;
pub mod canvas;
pub mod clipboard;
pub mod dom;
pub mod download;
pub mod fetch;
pub mod files;
mod js;
pub mod screen;
pub mod storage;
pub mod text_area;
pub mod time;
pub mod workers;
