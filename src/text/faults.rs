//! Errors in words. Each names the cause and the place.

use super::{Lang, lowered, tr};
use crate::files::{FileFault, WriteError};
use crate::model::formula::{FormulaError, FormulaFault};
use crate::plan::FieldError;
use crate::project::{Fault, OpenError, Syntax, VERSION};
use crate::units::InputFault;

impl Lang {
    /// The reason alone, to follow the name of the field.
    pub fn input_fault(self, fault: &InputFault, unit: &str) -> String {
        match fault {
            InputFault::NotANumber => self.t("input-not-a-number").to_owned(),
            InputFault::NotWhole => self.t("input-not-whole").to_owned(),
            InputFault::NotPositive => self.t("input-not-positive").to_owned(),
            InputFault::Outside(range) => {
                tr!(
                    self,
                    "input-outside",
                    low = self.given(self.converted(range.low, unit)),
                    high = self.given_amount(range.high, unit)
                )
            }
            InputFault::Clashes {
                other,
                bound,
                upper,
            } => tr!(
                self,
                if *upper { "input-above" } else { "input-below" },
                bound = self.given_amount(*bound, unit),
                other = lowered(self.of("field", other)),
            ),
        }
    }

    /// With the field's key too, for someone who is typing a command or a file.
    pub fn field_error(self, FieldError { field, fault }: &FieldError) -> String {
        format!(
            "{} ({}): {}",
            self.field(*field),
            field.key(),
            self.input_fault(fault, field.unit())
        )
    }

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
        tr!(
            self,
            "formula-error",
            position = error.position,
            reason = reason
        )
    }

    pub fn file_fault(self, fault: &FileFault) -> String {
        let key = match fault {
            FileFault::NotFound => "file-not-found",
            FileFault::NoFolder => "file-no-folder",
            FileFault::IsFolder => "file-is-folder",
            FileFault::Denied => "file-denied",
            FileFault::DiskFull => "file-disk-full",
            FileFault::TooLarge(megabytes) => return tr!(self, "file-too-large", most = megabytes),
            FileFault::Other(words) => return words.clone(),
        };
        self.t(key).to_owned()
    }

    pub fn write_error(self, error: &WriteError) -> String {
        tr!(
            self,
            "cannot-write",
            path = error.path.display(),
            reason = self.file_fault(&error.fault)
        )
    }

    /// For a text that is in no file.
    pub fn text_fault(
        self,
        fault: &crate::project::Fault,
        place: Option<crate::project::Place>,
    ) -> String {
        let reason = self.project_fault(fault);
        place.map_or(reason.clone(), |at| {
            tr!(
                self,
                "fault-at",
                line = at.line,
                column = at.column,
                reason = reason
            )
        })
    }

    pub fn open_error(self, error: &OpenError) -> String {
        let (path, reason) = (error.path.display(), self.project_fault(&error.fault));
        match error.place {
            Some(at) => tr!(
                self,
                "cannot-open-at",
                path = path,
                line = at.line,
                column = at.column,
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
            Fault::Syntax(syntax) => self.syntax(syntax),
            Fault::Field {
                operation, error, ..
            } => {
                tr!(
                    self,
                    "in-operation",
                    operation = self.pick(operation),
                    reason = self.field_error(error)
                )
            }
            Fault::Number { key, fault, .. } => format!("{key}: {}", self.input_fault(fault, "")),
            Fault::Formula { error, .. } => self.formula_error(error),
            Fault::Unknown(name) => tr!(self, "project-unknown", name = name),
            Fault::Repeated(name) => tr!(self, "project-repeated", name = name),
            Fault::Incomplete(name) => tr!(self, "project-incomplete", name = name),
            Fault::TooMany { key, most } => tr!(self, "project-too-many", name = key, most = most),
        }
    }

    fn syntax(self, syntax: &Syntax) -> String {
        let key = match syntax {
            Syntax::EndsEarly => "syntax-ends-early",
            Syntax::TooDeep => "syntax-too-deep",
            Syntax::ExpectedNumber => "syntax-number",
            Syntax::ExpectedText => "syntax-text",
            Syntax::ExpectedName => "syntax-name",
            Syntax::Expected(mark) => return tr!(self, "syntax-expected", mark = mark),
            Syntax::MissingField(name) => return tr!(self, "syntax-missing", name = name),
            Syntax::RepeatedField(name) => return tr!(self, "project-repeated", name = name),
            Syntax::UnknownName { found, known } => {
                return tr!(self, "syntax-unknown", name = found, known = known);
            }
            Syntax::Other(words) => return tr!(self, "syntax-other", detail = words),
        };
        self.t(key).to_owned()
    }
}
