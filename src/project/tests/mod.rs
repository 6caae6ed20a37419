//! Tests of projects: their files, their history, and changes to their operations.

mod autosave;
mod document;
mod experiments;
mod format;
mod format_1;
mod fuzz;
mod operations;
mod update;

use super::Project;
use super::format::{self as file, ReadError};

const EXAMPLE: &str = include_str!("../../../projects/shaft-x18n9t.ron");

fn read(text: &str) -> Result<Project, ReadError> {
    file::read_project(text.as_bytes())
}

fn write(project: &Project) -> String {
    file::write_project(project).unwrap()
}

/// It compares with `==`, since a project printed whole would drown the message.
#[track_caller]
fn assert_reads_back(project: &Project) {
    assert!(
        read(&write(project)).as_ref() == Ok(project),
        "it does not read back the same"
    );
}
