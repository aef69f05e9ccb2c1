//! What picking and dragging a loop do, which follows from the open tool.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Handling {
    /// Two loops can be picked, or one dragged onto the other, to preview their interchange.
    #[default]
    Interchanges,
    /// A loop goes where it is dragged, and later loops make way.
    Moves,
    /// One progression at a time can be highlighted, and nothing changes.
    Looks,
}
