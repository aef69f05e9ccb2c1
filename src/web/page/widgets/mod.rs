//! Parts to build views from. Values go in and events come out: none of them knows the page's state.
//!
//! Most return an `AnyView`, so that their markup is compiled once and not for each use.

mod buttons;
mod choices;
mod colours;
mod fields;
pub mod gantt;
mod icons;
mod plot;
mod prose;
mod qr;
mod tables;

pub use buttons::{button, disclosure, icon_button, icon_button_when};
pub use choices::{Choice, checkbox, menu, segments, select};
pub use colours::css_colour;
pub use fields::{Faults, Field, FieldKind};
pub use icons::Icon;
pub use plot::PlotFigure;
pub use prose::{alert, aside, chip, paragraphs, phrase, rich, text, verdict};
pub use qr::qr_code;
pub use tables::{RowStyle, TableRow, abridged, table};
