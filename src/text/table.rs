//! What the table reader has to say.

use std::path::Path;

use super::{Lang, tr};
use crate::table::names::NameFault;
use crate::table::{CellError, MOST_COLUMNS, MOST_ROWS, Notice, ReadFault, Table};

impl Lang {
    /// "3, 7 and 12", cut short when there are many.
    pub fn row_list(self, numbers: impl ExactSizeIterator<Item = usize>) -> String {
        const SHOWN: usize = 12;
        let more = numbers
            .len()
            .checked_sub(SHOWN)
            .filter(|more| *more > 0)
            .map(|more| tr!(self, "list-more", count = more));
        self.list(
            numbers
                .take(SHOWN)
                .map(|number| number.to_string())
                .chain(more),
        )
    }

    /// "row 3", or "rows 3, 7 and 12".
    pub fn rows(self, numbers: impl ExactSizeIterator<Item = usize>) -> String {
        tr!(
            self,
            if numbers.len() == 1 {
                "rows-one"
            } else {
                "rows-many"
            },
            list = self.row_list(numbers)
        )
    }

    pub fn read_fault(self, fault: &ReadFault) -> String {
        match fault {
            ReadFault::File(fault) => self.file_fault(fault),
            ReadFault::Empty => self.t("table-empty").to_owned(),
            ReadFault::NoNumbers => self.t("table-no-numbers").to_owned(),
            ReadFault::NotATable => self.t("table-not-one").to_owned(),
            ReadFault::DamagedWorkbook(detail) => tr!(self, "table-damaged", detail = detail),
            ReadFault::NoSuchSheet { asked, sheets } => {
                tr!(
                    self,
                    "table-no-sheet",
                    found = asked,
                    known = self.list(sheets)
                )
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

    pub fn read_error(self, path: &Path, fault: &ReadFault) -> String {
        tr!(
            self,
            "cannot-open",
            path = path.display(),
            reason = self.read_fault(fault)
        )
    }

    pub fn notice(self, notice: &Notice, table: &Table) -> String {
        match notice {
            Notice::NoHeader => self.t("notice-no-header").to_owned(),
            Notice::LeftOut(rows) => tr!(
                self,
                "notice-left-out",
                rows = self.rows(rows.iter().copied())
            ),
            Notice::ColumnNumbers(rows) => tr!(
                self,
                "notice-column-numbers",
                rows = self.rows(rows.iter().copied())
            ),
            Notice::Ambiguous { column, text } => {
                tr!(
                    self,
                    "notice-ambiguous",
                    column = table.title(*column),
                    text = text
                )
            }
            Notice::ReadAs {
                column,
                text,
                value,
            } => {
                tr!(
                    self,
                    "notice-read-as",
                    column = table.title(*column),
                    text = text,
                    value = self.given(*value)
                )
            }
            Notice::OtherSheets(sheet) => tr!(self, "notice-other-sheets", sheet = sheet),
        }
    }

    /// `row` is the number that the user knows the row by.
    pub fn cell_error(self, error: &CellError, table: &Table, row: usize) -> String {
        let key = if error.ambiguous {
            "cell-ambiguous"
        } else {
            "cell-not-a-number"
        };
        tr!(
            self,
            key,
            row = row,
            column = table.title(error.column),
            text = error.text.chars().take(40).collect::<String>()
        )
    }

    pub fn name_fault(self, fault: &NameFault, asked: &str, table: &Table) -> String {
        match fault {
            NameFault::Unknown => {
                let known = table
                    .columns
                    .iter()
                    .zip(1..)
                    .take(40)
                    .map(|(column, number)| format!("#{number} {}", column.name));
                tr!(
                    self,
                    "column-unknown",
                    found = asked,
                    known = known.collect::<Vec<_>>().join("; ")
                )
            }
            NameFault::Ambiguous(places) => {
                tr!(
                    self,
                    "column-ambiguous",
                    found = asked,
                    places = self.list(places.iter().map(|place| format!("#{place}")))
                )
            }
        }
    }
}
