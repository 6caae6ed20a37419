//! Putting a project's documents together, in the format that a file's name asks for.

use std::cell::OnceCell;
use std::path::Path;

use strum::{IntoStaticStr, VariantArray};

use super::certificate::certificate;
use super::document::{Block, Report};
use super::{appendix, experiment, gcode, results, sheet};
use crate::files::{self, Contents, FileFault};
use crate::plan::Sequence;
use crate::project::Project;
use crate::text::Lang;

/// The file endings of a document to read.
pub const DOCUMENTS: &[&str] = &["pdf", "html"];
/// The file endings of a table.
pub const TABLES: &[&str] = &["xlsx", "csv"];
/// The file endings of a G-code program.
pub const PROGRAMS: &[&str] = &["ngc"];

/// A part of a project that a document can be made of.
#[derive(Clone, Copy, Debug, PartialEq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Part {
    Operations,
    Experiments,
    Calibrations,
}

impl Part {
    /// Returns the part's name on the command line.
    pub fn id(self) -> &'static str {
        self.into()
    }

    /// Whether the project has anything for this part.
    pub fn is_in(self, project: &Project) -> bool {
        match self {
            Self::Operations => !project.operations.is_empty(),
            Self::Experiments => !project.experiments.is_empty(),
            Self::Calibrations => !project.calibrations.is_empty(),
        }
    }
}

/// The source of a project's documents. It solves the operations once, and only if a document needs them.
pub struct ProjectDocuments<'a> {
    project: &'a Project,
    lang: Lang,
    solved: OnceCell<Vec<Sequence>>,
}

impl<'a> ProjectDocuments<'a> {
    pub fn new(project: &'a Project, lang: Lang) -> Self {
        Self {
            project,
            lang,
            solved: OnceCell::new(),
        }
    }

    /// Returns the project's operations, solved.
    pub fn solved(&self) -> &[Sequence] {
        self.solved.get_or_init(|| {
            let operations = self.project.operations.iter();
            operations
                .map(|operation| Sequence::solve(operation))
                .collect()
        })
    }

    /// Makes one document of these parts, in the order given.
    pub fn report(&self, parts: &[Part]) -> Report {
        let lang = self.lang;
        let mut blocks: Vec<Block> = Vec::new();
        for part in parts {
            match part {
                Part::Operations => {
                    blocks.extend(sheet::sheets(self.solved(), lang));
                    blocks.extend(appendix::appendices(self.solved(), lang));
                }
                Part::Experiments => {
                    for experiment in &self.project.experiments {
                        blocks.extend(experiment::report(experiment, lang));
                    }
                }
                Part::Calibrations => {
                    for calibration in &self.project.calibrations {
                        blocks.extend(certificate(calibration, lang).blocks);
                    }
                }
            }
        }
        Report { lang, blocks }
    }

    /// Makes the operation sheets without their worked calculations.
    pub fn operation_sheets(&self) -> Report {
        Report {
            lang: self.lang,
            blocks: sheet::sheets(self.solved(), self.lang),
        }
    }

    /// Returns the bytes of a file, in the format that the ending of `path` asks for.
    /// A table or a program holds the operations, whatever `parts` says.
    pub fn contents(&self, parts: &[Part], path: &Path) -> Contents {
        let ending = files::ending(path);
        if PROGRAMS.contains(&ending.as_str()) {
            Ok(gcode::program(self.solved(), self.lang).into_bytes())
        } else if TABLES.contains(&ending.as_str()) {
            let decimal_comma = self.lang == Lang::RU;
            results::table(self.solved(), self.lang).contents(path, decimal_comma)
        } else {
            self.report(parts).contents(path)
        }
    }
}

impl Report {
    /// Returns the bytes of the document: PDF if `path` ends in `.pdf`, and otherwise HTML.
    pub fn contents(&self, path: &Path) -> Contents {
        if files::ending(path) == "pdf" {
            self.pdf().map_err(FileFault::Other)
        } else {
            Ok(self.html().into_bytes())
        }
    }
}
