//! Documents to take away. One description is shown in the window, and written as PDF or as HTML.

mod appendix;
mod certificate;
mod document;
mod experiment;
mod gcode;
mod html;
mod papers;
mod pdf;
mod results;
mod sheet;

pub use certificate::{certificate, conversion_table};
pub use document::{Block, Report};
pub use papers::{DOCUMENTS, PROGRAMS, Part, ProjectDocuments, TABLES};

#[cfg(test)]
mod tests;
