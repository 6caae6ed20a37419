//! Cutbench, a desktop workbench for metal cutting.
//!
//! The product is the `cutbench` program. Its commands and JSON are the interface for other programs.

mod adaptive;
mod bilingual;
mod catalog;
mod cli;
mod daq;
mod field;
mod figure;
mod files;
mod fit;
mod model;
mod plan;
mod project;
mod report;
mod table;
#[cfg(test)]
mod testing;
mod text;
mod thermocouple;
mod ui;
mod units;
mod variants;
mod workloads;

use std::process::ExitCode;

#[doc(hidden)]
pub use workloads::workload;

/// Runs the command in the process's arguments, or opens the window if there is none.
pub fn run() -> ExitCode {
    match cli::run(std::env::args_os().collect()) {
        cli::Outcome::Finished(status) => status.into(),
        cli::Outcome::Window { project, lang } => match ui::open_window(project, lang) {
            Ok(()) => ExitCode::SUCCESS,
            Err(message) => {
                cli::print_error(&message);
                cli::Status::BadInput.into()
            }
        },
    }
}
