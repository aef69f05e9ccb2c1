//! The command line.

fn main() -> std::process::ExitCode {
    loopshop::binaries::command_line()
}
