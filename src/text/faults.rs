//! Puts errors into words. Each message names the cause and the place.

use super::{Lang, lowered, tr};
use crate::files::{FileFault, WriteError};
use crate::model::formula::{FormulaError, FormulaFault};
use crate::plan::{FieldError, Invalid};
use crate::project::{Fault, OpenError, Place, Syntax, VERSION};
use crate::units::InputFault;

impl Lang {
    /// Words why a number was refused. The caller puts the name of its field in front.
    pub fn input_fault(self, fault: &InputFault, unit: &str) -> String {
        match fault {
            InputFault::NotANumber => self.t("input-not-a-number").to_owned(),
            InputFault::NotWhole => self.t("input-not-whole").to_owned(),
            InputFault::NotPositive => self.t("input-not-positive").to_owned(),
            InputFault::Outside(range) => {
                let low = self.given(self.converted(range.low, unit));
                let high = self.given_amount(range.high, unit);
                tr!(self, "input-outside", low = low, high = high)
            }
            InputFault::Clashes {
                other,
                bound,
                upper,
            } => {
                let key = if *upper { "input-above" } else { "input-below" };
                let bound = self.given_amount(*bound, unit);
                let other = lowered(self.of("field", other));
                tr!(self, key, bound = bound, other = other)
            }
        }
    }

    /// Words a field's error with the field's key too, for someone who types a command or a file.
    pub fn field_error(self, error: &FieldError) -> String {
        let name = self.field(error.field);
        let key = error.field.key();
        let reason = self.input_fault(&error.fault, error.field.unit());
        format!("{name} ({key}): {reason}")
    }

    /// Words why an operation cannot be planned.
    pub fn invalid_operation(self, error: &Invalid) -> String {
        match error {
            Invalid::Field(error) => self.field_error(error),
            Invalid::WrongTool { shape, kind } => self.wrong_tool(*shape, *kind),
        }
    }

    /// Words a mistake in a formula, with its position.
    pub fn formula_error(self, error: &FormulaError) -> String {
        let reason = match &error.fault {
            FormulaFault::TooLong(most) => tr!(self, "formula-too-long", most = most),
            FormulaFault::TooDeep(most) => tr!(self, "formula-too-deep", most = most),
            FormulaFault::EndsEarly => self.t("formula-ends-early").to_owned(),
            FormulaFault::Unexpected(found) => tr!(self, "formula-unexpected", found = found),
            FormulaFault::UnclosedBracket => self.t("formula-unclosed").to_owned(),
            FormulaFault::BadNumber(found) => tr!(self, "formula-bad-number", found = found),
            FormulaFault::UnknownName(found) => tr!(self, "formula-unknown-name", found = found),
            FormulaFault::UnknownFunction(found) => {
                tr!(self, "formula-unknown-function", found = found)
            }
        };
        let position = error.position;
        tr!(self, "formula-error", position = position, reason = reason)
    }

    /// Words why a file could not be read or written, without naming the file.
    pub fn file_fault(self, fault: &FileFault) -> String {
        match fault {
            FileFault::NotFound => self.t("file-not-found").to_owned(),
            FileFault::NoFolder => self.t("file-no-folder").to_owned(),
            FileFault::IsFolder => self.t("file-is-folder").to_owned(),
            FileFault::Denied => self.t("file-denied").to_owned(),
            FileFault::DiskFull => self.t("file-disk-full").to_owned(),
            FileFault::TooLarge(megabytes) => tr!(self, "file-too-large", most = megabytes),
            FileFault::Other(words) => words.clone(),
        }
    }

    /// Words a failure to write, with the file's path.
    pub fn write_error(self, error: &WriteError) -> String {
        let path = error.path.display();
        let reason = self.file_fault(&error.fault);
        tr!(self, "cannot-write", path = path, reason = reason)
    }

    /// Words a fault in a text that is in no file, such as a model's definition in the Library.
    pub fn text_fault(self, fault: &Fault, place: Option<Place>) -> String {
        let reason = self.project_fault(fault);
        match place {
            Some(Place { line, column }) => {
                tr!(
                    self,
                    "fault-at",
                    line = line,
                    column = column,
                    reason = reason
                )
            }
            None => reason,
        }
    }

    /// Words a failure to open, with the file's path, and the line and column where they are known.
    pub fn open_error(self, error: &OpenError) -> String {
        let path = error.path.display();
        let reason = self.project_fault(&error.fault);
        match error.place {
            Some(Place { line, column }) => tr!(
                self,
                "cannot-open-at",
                path = path,
                line = line,
                column = column,
                reason = reason
            ),
            None => tr!(self, "cannot-open", path = path, reason = reason),
        }
    }

    fn project_fault(self, fault: &Fault) -> String {
        match fault {
            Fault::File(fault) => self.file_fault(fault),
            Fault::NotUnicode => self.t("project-not-unicode").to_owned(),
            Fault::NotAProject => self.t("project-not-one").to_owned(),
            Fault::Newer(version) => tr!(self, "project-newer", version = version, known = VERSION),
            Fault::Syntax(syntax) => self.syntax_fault(syntax),
            Fault::Lacks { tool, size } => tr!(
                self,
                "project-tool-lacks",
                tool = self.pick(tool),
                size = size.key()
            ),
            Fault::Operation { name, error, .. } => {
                let operation = self.pick(name);
                let reason = self.invalid_operation(error);
                tr!(self, "in-operation", operation = operation, reason = reason)
            }
            Fault::Number { key, fault, .. } => format!("{key}: {}", self.input_fault(fault, "")),
            Fault::Formula { error, .. } => self.formula_error(error),
            Fault::Unknown(name) => tr!(self, "project-unknown", name = name),
            Fault::Repeated(name) => tr!(self, "project-repeated", name = name),
            Fault::Incomplete(name) => tr!(self, "project-incomplete", name = name),
            Fault::TooMany { key, most } => tr!(self, "project-too-many", name = key, most = most),
        }
    }

    fn syntax_fault(self, syntax: &Syntax) -> String {
        match syntax {
            Syntax::EndsEarly => self.t("syntax-ends-early").to_owned(),
            Syntax::TooDeep => self.t("syntax-too-deep").to_owned(),
            Syntax::ExpectedNumber => self.t("syntax-number").to_owned(),
            Syntax::ExpectedText => self.t("syntax-text").to_owned(),
            Syntax::ExpectedName => self.t("syntax-name").to_owned(),
            Syntax::Expected(mark) => tr!(self, "syntax-expected", mark = mark),
            Syntax::MissingField(name) => tr!(self, "syntax-missing", name = name),
            Syntax::RepeatedField(name) => tr!(self, "project-repeated", name = name),
            Syntax::UnknownName { found, known } => {
                tr!(self, "syntax-unknown", name = found, known = known)
            }
            Syntax::Other(words) => tr!(self, "syntax-other", detail = words),
        }
    }
}
