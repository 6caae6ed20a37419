//! The description of a document, as a list of blocks that says nothing of the format that it is written in.

use std::ops::Range;

use emath::{Pos2, Rect, Vec2, pos2, vec2};

use crate::figure::{Canvas, Chart, Mark, Picture, math};
use crate::model::formula::Equation;
use crate::text::Lang;

/// The width of the text on a page, in the points that figures are laid out in.
pub(super) const WIDTH: f32 = 740.0;

/// A document in one language. All of its text is plain text, with no markup.
pub struct Report {
    pub lang: Lang,
    pub blocks: Vec<Block>,
}

/// One part of a document, which takes the whole width of the page.
pub enum Block {
    /// A title, which begins a new page.
    Title(String),
    /// Something that the reader must not miss.
    Banner(String),
    Heading(String),
    Paragraph(String),
    SmallPrint(String),
    /// Pairs of a name and its value.
    Facts(Vec<[String; 2]>),
    /// Rows of cells. The first row is the heading.
    Table(Vec<Vec<String>>),
    /// Charts that stand side by side, and their height in points.
    Charts(Vec<Chart>, f32),
    /// An equation with its values put in.
    Worked(Equation),
    /// An equation, and the range of its names that are written as numbers.
    Stated(Equation, Range<usize>),
}

impl Report {
    /// Returns the first title, or an empty string if there is none.
    pub(super) fn title(&self) -> &str {
        for block in &self.blocks {
            if let Block::Title(title) = block {
                return title;
            }
        }
        ""
    }
}

impl Block {
    /// Draws a block of charts or an equation. Returns `None` for a block of text.
    pub(super) fn picture(&self, canvas: Canvas) -> Option<Picture> {
        match self {
            Self::Charts(charts, height) => {
                let marks = draw_side_by_side(canvas, charts, *height);
                Some(on_paper(canvas, marks, vec2(WIDTH, *height)))
            }
            Self::Worked(equation) => {
                let typeset = math::worked(canvas, equation, WIDTH);
                Some(on_paper(canvas, typeset.marks, typeset.size))
            }
            Self::Stated(equation, numbers) => {
                let typeset = math::stated(canvas, equation, numbers.clone(), WIDTH);
                Some(on_paper(canvas, typeset.marks, typeset.size))
            }
            Self::Title(_)
            | Self::Banner(_)
            | Self::Heading(_)
            | Self::Paragraph(_)
            | Self::SmallPrint(_)
            | Self::Facts(_)
            | Self::Table(_) => None,
        }
    }
}

fn draw_side_by_side(canvas: Canvas, charts: &[Chart], height: f32) -> Vec<Mark> {
    let size = vec2(WIDTH / charts.len() as f32, height);
    let mut marks = Vec::new();
    for (index, chart) in charts.iter().enumerate() {
        let frame = Rect::from_min_size(pos2(index as f32 * size.x, 0.0), size);
        marks.extend(chart.draw(canvas, frame, chart.whole_view()));
    }
    marks
}

fn on_paper(canvas: Canvas, marks: Vec<Mark>, size: Vec2) -> Picture {
    Picture {
        frame: Rect::from_min_size(Pos2::ZERO, size),
        paper: canvas.palette.paper,
        marks,
    }
}
