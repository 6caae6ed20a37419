//! Prints results to standard output, as text or as JSON, and messages to standard error.

use std::io::{ErrorKind, Write};

use serde_json::{Value, json};

use super::Status;
use crate::text::{Lang, tr};

const NO_BREAK_SPACE: char = '\u{a0}';

/// Which form of a report is printed.
#[derive(Clone, Copy)]
pub enum Format {
    Text,
    Json,
}

/// A command's result, in both of the forms that may be printed.
pub struct Report {
    pub text: String,
    /// It is null for a command that has printed as it went, and has nothing left to print.
    pub json: Value,
    pub status: Status,
}

impl Report {
    /// Appends warnings to both forms. Each is a code for programs and a message for people.
    pub fn with_warnings(mut self, warnings: Vec<(&str, String)>) -> Self {
        let mut json_warnings = Vec::with_capacity(warnings.len());
        self.text.push('\n');
        for (code, message) in warnings {
            self.text.push_str(&format!("  ! {message}\n"));
            json_warnings.push(warning(code, message));
        }
        self.json["warnings"] = Value::Array(json_warnings);
        self
    }

    /// Prints the report, and returns the status to exit with.
    pub fn print(self, format: Format, lang: Lang) -> Status {
        if self.json.is_null() {
            return self.status;
        }
        let body = match format {
            Format::Text => for_terminal(self.text.trim_end()),
            Format::Json => format!("{:#}", self.json),
        };

        let mut stdout = std::io::stdout().lock();
        match writeln!(stdout, "{body}").and_then(|()| stdout.flush()) {
            Ok(()) => self.status,
            // A reader such as `head` may stop early, and that is no failure.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.status,
            Err(error) => {
                let reason = lang.file_fault(&error.into());
                print_error(&tr!(lang, "cli-cannot-print", reason = reason));
                Status::BadInput
            }
        }
    }
}

/// Prints a message to standard error, after the program's name.
pub fn print_error(message: &str) {
    // If standard error is closed too, only the exit status can report the failure.
    _ = writeln!(std::io::stderr(), "cutbench: {}", for_terminal(message));
}

/// Replaces control characters and no-break spaces with plain spaces.
///
/// A name from a file must not steer the terminal, and plain spaces are easier to search for.
fn for_terminal(text: &str) -> String {
    let is_unwanted =
        |letter: char| letter == NO_BREAK_SPACE || (letter.is_control() && letter != '\n');
    text.replace(is_unwanted, " ")
}

/// A warning as it stands in the JSON.
pub fn warning(code: &str, message: String) -> Value {
    json!({ "code": code, "message": message.replace(NO_BREAK_SPACE, " ") })
}

/// Lines up the cells in indented columns. The rows may differ in length.
pub fn table(rows: &[Vec<String>]) -> String {
    let widths = column_widths(rows);
    let mut text = String::new();
    for row in rows {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(&widths) {
            line.push_str(&format!("  {cell:width$}"));
        }
        text.push_str(line.trim_end());
        text.push('\n');
    }
    text
}

/// The length of each column's longest cell, in characters.
fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut widths = vec![0; columns];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().max(*width);
        }
    }
    widths
}
