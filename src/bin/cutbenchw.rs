//! The same program with no console beside its window on Windows. `cutbench` keeps its console, so that a script
//! gets its output and waits for its exit status.

#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    cutbench::run()
}
