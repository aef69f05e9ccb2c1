//! The web worker, which runs the solvers and the file readers.

fn main() {
    loopshop::binaries::worker();
}
