//! A scene as the fields of a link. `docs/formats.md` lists them.

mod read;
mod write;

pub use read::read_loop;
