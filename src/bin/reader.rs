//! The web worker that reads files. It is loaded only when one is opened.

fn main() {
    loopshop::binaries::reader();
}
