//! Results go to standard output, as a table or as JSON, and messages to standard error.

use std::io::{ErrorKind, Write};

use serde_json::{Value, json};

use super::Status;
use crate::text::{Lang, tr};

pub struct Report {
    pub text: String,
    pub json: Value,
    pub status: Status,
}

impl Report {
    /// Each is a code and a message.
    pub fn with_warnings(mut self, warnings: Vec<(&str, String)>) -> Self {
        self.text.push('\n');
        self.text.extend(
            warnings
                .iter()
                .map(|(_, message)| format!("  ! {message}\n")),
        );
        self.json["warnings"] = warnings
            .into_iter()
            .map(|(code, message)| warning(code, message))
            .collect();
        self
    }

    pub fn print(self, as_json: bool, lang: Lang) -> Status {
        // A command that has printed as it went has nothing left.
        if self.json.is_null() {
            return self.status;
        }
        let body = if as_json {
            format!("{:#}", self.json)
        } else {
            for_terminal(self.text.trim_end())
        };
        let mut out = std::io::stdout().lock();
        match writeln!(out, "{body}").and_then(|()| out.flush()) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                complain(&tr!(
                    lang,
                    "cli-cannot-print",
                    reason = lang.file_fault(&error.into())
                ));
                Status::BadInput
            }
            _ => self.status,
        }
    }
}

pub fn complain(message: &str) {
    // If standard error is closed too, the exit status is all that is left to say it with.
    _ = writeln!(std::io::stderr(), "cutbench: {}", for_terminal(message));
}

/// A name from a file must not steer the terminal, and plain spaces are easier to search for.
fn for_terminal(text: &str) -> String {
    text.replace(
        |letter: char| letter == '\u{a0}' || (letter.is_control() && letter != '\n'),
        " ",
    )
}

pub fn warning(code: &str, message: String) -> Value {
    json!({ "code": code, "message": message.replace('\u{a0}', " ") })
}

/// Lines up the cells in indented columns.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter()
            .filter_map(|row| row.get(column))
            .map(|cell| cell.chars().count())
            .max()
    };
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let line = |row: &Vec<String>| {
        let cells: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("  {cell:width$}"))
            .collect();
        format!("{}\n", cells.trim_end())
    };
    rows.iter().map(line).collect()
}
