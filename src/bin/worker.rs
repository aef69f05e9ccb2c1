//! The web worker that runs the solvers.

fn main() {
    loopshop::binaries::worker();
}
