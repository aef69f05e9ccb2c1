//! Widgets bound to state.
//!
//! A `#[component]` builds its markup without tracking what it reads. A plain function is tracked by the
//! closure that calls it, which draws it anew when that changes. So whatever reads signals to set itself up,
//! and must then keep its elements, is a component.
//!
//! When a closure draws anew, Leptos reuses elements of the same tag, even for another view. Where nothing
//! may be left over, such as a chosen radio button, use a `<For>` with a key.

// The parts that several routes share.
mod copying;
mod dialect;
mod gantt;
mod history;
mod links;
mod plots;
mod proof;
mod room;
pub mod shortcuts;
mod tools;

// What the routes show.
mod embedded;
mod lab;
mod lessons;
mod teach;
mod workbench;

// The frame around them.
mod dialogs;
mod header;
mod later;
mod notices;

pub use embedded::{BrokenEmbed, Embedded};
pub use header::Header;
pub use later::Later;
pub use notices::NoticeList;
pub use workbench::Workbench;
