//! Documents to take away. One description is shown in the window, and written as PDF or as HTML.

mod appendix;
mod certificate;
mod experiment;
mod gcode;
mod html;
mod pdf;
mod results;
mod sheet;

use std::cell::OnceCell;
use std::path::Path;

pub use certificate::{certificate, conversion_table};
use emath::{Pos2, Rect, vec2};

use crate::figure::{Canvas, Chart, Mark, Picture, math};
use crate::files::{self, Contents, FileFault};
use crate::model::formula::Equation;
use crate::plan::Sequence;
use crate::project::Project;
use crate::text::Lang;

/// Of the text on a page, in the points that figures are laid out in.
const WIDTH: f32 = 740.0;

/// All of its text is plain text.
pub struct Report {
    pub lang: Lang,
    pub blocks: Vec<Block>,
}

pub enum Block {
    /// It begins a new page.
    Title(String),
    /// Something that the reader must not miss.
    Banner(String),
    Heading(String),
    Paragraph(String),
    SmallPrint(String),
    /// Names and their values.
    Facts(Vec<[String; 2]>),
    /// The first row is the heading.
    Table(Vec<Vec<String>>),
    /// Side by side, and this high.
    Charts(Vec<Chart>, f32),
    /// With its values put in.
    Worked(Equation),
    /// With these of its names as numbers.
    Stated(Equation, std::ops::Range<usize>),
}

impl Block {
    fn picture(&self, canvas: Canvas) -> Option<Picture> {
        let (marks, size): (Vec<Mark>, _) = match self {
            Self::Charts(charts, height) => {
                let each = vec2(WIDTH / charts.len() as f32, *height);
                let draw = |(place, chart): (usize, &Chart)| {
                    chart.draw(
                        canvas,
                        Rect::from_min_size(Pos2::new(place as f32 * each.x, 0.0), each),
                        chart.whole_view(),
                    )
                };
                (
                    charts.iter().enumerate().flat_map(draw).collect(),
                    vec2(WIDTH, *height),
                )
            }
            Self::Worked(equation) => {
                Some(math::worked(canvas, equation, WIDTH)).map(|it| (it.marks, it.size))?
            }
            Self::Stated(equation, numbers) => {
                Some(math::stated(canvas, equation, numbers.clone(), WIDTH))
                    .map(|it| (it.marks, it.size))?
            }
            _ => return None,
        };
        Some(Picture {
            frame: Rect::from_min_size(Pos2::ZERO, size),
            paper: canvas.palette.paper,
            marks,
        })
    }
}

impl Report {
    fn title(&self) -> &str {
        self.blocks
            .iter()
            .find_map(|block| {
                if let Block::Title(title) = block {
                    Some(title.as_str())
                } else {
                    None
                }
            })
            .unwrap_or_default()
    }

    /// PDF if the name ends so, and otherwise HTML.
    pub fn contents(&self, path: &Path) -> Contents {
        if files::ending(path) == "pdf" {
            self.pdf().map_err(FileFault::Other)
        } else {
            Ok(self.html().into_bytes())
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Operations,
    Experiments,
    Calibrations,
}

impl Part {
    pub const ALL: [Self; 3] = [Self::Operations, Self::Experiments, Self::Calibrations];

    pub fn id(self) -> &'static str {
        ["operations", "experiments", "calibrations"][self as usize]
    }

    pub fn is_in(self, project: &Project) -> bool {
        [
            project.operations.len(),
            project.experiments.len(),
            project.calibrations.len(),
        ][self as usize]
            > 0
    }
}

pub const DOCUMENTS: &[&str] = &["pdf", "html"];
pub const TABLES: &[&str] = &["xlsx", "csv"];
pub const PROGRAMS: &[&str] = &["ngc"];

/// A project's documents, for which the operations are solved once, and only if they are needed.
pub struct Papers<'a> {
    project: &'a Project,
    lang: Lang,
    solved: OnceCell<Vec<Sequence>>,
}

impl<'a> Papers<'a> {
    pub fn of(project: &'a Project, lang: Lang) -> Self {
        Self {
            project,
            lang,
            solved: OnceCell::new(),
        }
    }

    pub fn solved(&self) -> &[Sequence] {
        self.solved.get_or_init(|| {
            self.project
                .operations
                .iter()
                .map(|operation| Sequence::solve(operation))
                .collect()
        })
    }

    pub fn report(&self, parts: &[Part]) -> Report {
        let Self { project, lang, .. } = *self;
        let blocks = |part: &Part| match part {
            Part::Operations => sheet::sheets(self.solved(), lang)
                .chain(appendix::appendices(self.solved(), lang))
                .collect::<Vec<_>>(),
            Part::Experiments => project
                .experiments
                .iter()
                .flat_map(|it| experiment::report(it, lang))
                .collect(),
            Part::Calibrations => project
                .calibrations
                .iter()
                .flat_map(|it| certificate(it, lang).blocks)
                .collect(),
        };
        Report {
            lang,
            blocks: parts.iter().flat_map(blocks).collect(),
        }
    }

    /// The sheets without their worked calculations.
    pub fn for_the_shop(&self) -> Report {
        Report {
            lang: self.lang,
            blocks: sheet::sheets(self.solved(), self.lang).collect(),
        }
    }

    /// In the format that the name's ending asks for. A table or a program holds the operations, whatever `parts` says.
    pub fn contents(&self, parts: &[Part], path: &Path) -> Contents {
        match files::ending(path).as_str() {
            "ngc" => Ok(gcode::program(self.solved(), self.lang).into_bytes()),
            "xlsx" | "csv" => {
                results::table(self.solved(), self.lang).contents(path, self.lang == Lang::RU)
            }
            _ => self.report(parts).contents(path),
        }
    }
}

#[cfg(test)]
mod tests;
