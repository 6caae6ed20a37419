//! Documents to take away. One description is shown in the window and written to a file.

mod certificate;
mod html;

pub use certificate::{certificate, conversion_table};

use crate::text::Lang;

/// All of its text is plain text.
pub struct Report {
    pub title: String,
    pub lang: Lang,
    pub blocks: Vec<Block>,
}

pub enum Block {
    /// Something that the reader must not miss.
    Banner(String),
    Heading(String),
    Paragraph(String),
    /// Names and their values.
    Facts(Vec<[String; 2]>),
    /// The first row is the heading.
    Table(Vec<Vec<String>>),
}
