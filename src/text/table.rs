//! The errors and notices of the table reader in words.

use std::path::Path;

use super::{Lang, tr};
use crate::table::names::NameFault;
use crate::table::{CellError, MOST_COLUMNS, MOST_ROWS, Notice, ReadFault, Table};

/// How much of a long list or text a message shows.
const MAX_LISTED_ROWS: usize = 12;
const MAX_LISTED_COLUMNS: usize = 40;
const MAX_QUOTED_LETTERS: usize = 40;

impl Lang {
    /// Lists row numbers as "3, 7 and 12". A long list is cut short.
    pub fn row_list(self, numbers: impl ExactSizeIterator<Item = usize>) -> String {
        let unlisted = numbers.len().saturating_sub(MAX_LISTED_ROWS);
        let mut items: Vec<String> = numbers
            .take(MAX_LISTED_ROWS)
            .map(|number| number.to_string())
            .collect();
        if unlisted > 0 {
            items.push(tr!(self, "list-more", count = unlisted));
        }
        self.list(items)
    }

    /// Names rows as "row 3", or as "rows 3, 7 and 12".
    pub fn rows(self, numbers: impl ExactSizeIterator<Item = usize>) -> String {
        let count = numbers.len();
        let list = self.row_list(numbers);
        tr!(self, "table-rows", count = count, list = list)
    }

    /// Says why a table could not be read, as a clause to follow a colon.
    pub fn read_fault(self, fault: &ReadFault) -> String {
        match fault {
            ReadFault::File(fault) => self.file_fault(fault),
            ReadFault::Empty => self.t("table-empty").to_owned(),
            ReadFault::NoNumbers => self.t("table-no-numbers").to_owned(),
            ReadFault::NotATable => self.t("table-not-one").to_owned(),
            ReadFault::DamagedWorkbook(detail) => tr!(self, "table-damaged", detail = detail),
            ReadFault::NoSuchSheet { asked, sheets } => {
                let known = self.list(sheets);
                tr!(self, "table-no-sheet", found = asked, known = known)
            }
            ReadFault::NoSuchRow(row) => tr!(self, "table-no-row", row = row),
            ReadFault::TooManyRows => tr!(self, "table-too-many-rows", most = MOST_ROWS),
            ReadFault::TooManyCells => tr!(self, "table-too-many-cells", most = MOST_COLUMNS),
            ReadFault::UnclosedQuote { row } => tr!(self, "table-unclosed-quote", row = row),
            ReadFault::Ragged {
                row,
                cells,
                columns,
            } => {
                tr!(
                    self,
                    "table-ragged",
                    row = row,
                    cells = cells,
                    columns = columns
                )
            }
        }
    }

    /// Says which file could not be read as a table, and why.
    pub fn read_error(self, path: &Path, fault: &ReadFault) -> String {
        let reason = self.read_fault(fault);
        tr!(self, "cannot-open", path = path.display(), reason = reason)
    }

    /// Describes a choice that the reader made in reading this table.
    pub fn notice(self, notice: &Notice, table: &Table) -> String {
        match notice {
            Notice::NoHeader => self.t("notice-no-header").to_owned(),
            Notice::LeftOut(rows) => {
                let rows = self.rows(rows.iter().copied());
                tr!(self, "notice-left-out", rows = rows)
            }
            Notice::ColumnNumbers(rows) => {
                let rows = self.rows(rows.iter().copied());
                tr!(self, "notice-column-numbers", rows = rows)
            }
            Notice::Ambiguous { column, text } => {
                let column = table.title(*column);
                tr!(self, "notice-ambiguous", column = column, text = text)
            }
            Notice::ReadAs {
                column,
                text,
                value,
            } => tr!(
                self,
                "notice-read-as",
                column = table.title(*column),
                text = text,
                value = self.given(*value)
            ),
            Notice::OtherSheets(sheet) => tr!(self, "notice-other-sheets", sheet = sheet),
        }
    }

    /// Says why a cell cannot be used. `row_number` is the number that the user knows its row by.
    pub fn cell_error(self, error: &CellError, table: &Table, row_number: usize) -> String {
        let key = if error.ambiguous {
            "cell-ambiguous"
        } else {
            "cell-not-a-number"
        };
        let column = table.title(error.column);
        let text: String = error.text.chars().take(MAX_QUOTED_LETTERS).collect();
        tr!(self, key, row = row_number, column = column, text = text)
    }

    /// Says why a name does not pick out one column of the table.
    pub fn name_fault(self, fault: &NameFault, name: &str, table: &Table) -> String {
        match fault {
            NameFault::Unknown => {
                let known = numbered_headers(table);
                tr!(self, "column-unknown", found = name, known = known)
            }
            NameFault::Ambiguous(positions) => {
                let places = self.list(positions.iter().map(|position| format!("#{position}")));
                tr!(self, "column-ambiguous", found = name, places = places)
            }
        }
    }
}

/// Lists the columns as "#1 v; #2 s".
fn numbered_headers(table: &Table) -> String {
    let mut headers = Vec::new();
    for (index, column) in table.columns.iter().take(MAX_LISTED_COLUMNS).enumerate() {
        headers.push(format!("#{} {}", index + 1, column.name));
    }
    headers.join("; ")
}
