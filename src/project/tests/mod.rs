mod autosave;
mod document;
mod format;
mod fuzz;

use super::{Project, format as file};

const EXAMPLE: &str = include_str!("../../../projects/shaft-x18n9t.ron");

fn read(text: &str) -> Result<Project, file::ReadError> {
    file::read_project(text.as_bytes())
}
