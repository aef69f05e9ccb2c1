//! The browser's services, with no knowledge of the page. What the browser refuses is mostly left undone.

pub mod address_bar;
pub mod canvas;
pub mod clipboard;
pub mod dom;
pub mod download;
mod js;
pub mod screen;
pub mod storage;
pub mod time;
pub mod workers;
