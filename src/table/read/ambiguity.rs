//! Decides whether the mark in a number such as `1,435` is decimal or separates thousands.

use super::grid::{AmbiguousCell, Grid, GridColumn};
use super::{Decimal, Notice, Separator};
use crate::table::Cell;

/// Resolves each ambiguous number from `first_row` on, by its own column or else by the rest of the file.
///
/// A number that cannot be resolved is put back as text, so that it is an error only if it is used. The result has one
/// notice for each column in which something was not certain.
pub fn resolve(grid: &mut Grid, first_row: usize, chosen: Option<Decimal>) -> Vec<Notice> {
    let in_file = ProvenMarks::in_columns(&grid.columns, first_row);
    let mut notices = Vec::new();

    for (index, column) in grid.columns.iter_mut().enumerate() {
        column.ambiguous.retain(|cell| cell.row >= first_row);
        let cells = column.cells[first_row..].iter();
        let numbers = cells.filter(|cell| cell.is_number()).count();

        let evidence = Evidence {
            chosen,
            in_column: ProvenMarks::in_columns(std::slice::from_ref(column), first_row),
            in_file,
            separator: grid.separator,
            has_other_numbers: numbers > column.ambiguous.len(),
        };
        notices.extend(resolve_column(column, index, &evidence));
    }
    notices
}

/// Gives each ambiguous cell of a column its value, and returns a notice about the first that is not certain.
fn resolve_column(column: &mut GridColumn, index: usize, evidence: &Evidence) -> Option<Notice> {
    let mut first_notice = None;

    for &AmbiguousCell { row, mark } in &column.ambiguous {
        let cell = &mut column.cells[row];
        let as_decimal = cell.number().unwrap_or_default();

        match evidence.verdict(mark) {
            Verdict::Certain(role) => *cell = Cell::Number(role.value(as_decimal)),
            Verdict::Likely(role) => {
                let value = role.value(as_decimal);
                *cell = Cell::Number(value);
                first_notice.get_or_insert_with(|| Notice::ReadAs {
                    column: index,
                    text: as_written(as_decimal, mark),
                    value,
                });
            }
            Verdict::Unknown => {
                let text = as_written(as_decimal, mark);
                *cell = Cell::from(text.as_str());
                first_notice.get_or_insert(Notice::Ambiguous {
                    column: index,
                    text,
                });
            }
        }
    }
    first_notice
}

/// Writes an ambiguous number as it stood in the file.
fn as_written(as_decimal: f64, mark: Decimal) -> String {
    let with_point = format!("{as_decimal:.3}");
    match mark {
        Decimal::Point => with_point,
        Decimal::Comma => with_point.replace('.', ","),
    }
}

/// What the mark in an ambiguous number does.
#[derive(Clone, Copy)]
enum MarkRole {
    Decimal,
    Thousands,
}

impl MarkRole {
    fn value(self, as_decimal: f64) -> f64 {
        match self {
            Self::Decimal => as_decimal,
            Self::Thousands => (as_decimal * 1000.0).round(),
        }
    }
}

enum Verdict {
    /// The role is sure enough that the user need not be told.
    Certain(MarkRole),
    /// The role is used, and the user is told.
    Likely(MarkRole),
    Unknown,
}

/// The marks that some number proves to be decimal. A file of mixed origin may have both.
#[derive(Clone, Copy)]
struct ProvenMarks {
    point: bool,
    comma: bool,
}

impl ProvenMarks {
    fn in_columns(columns: &[GridColumn], first_row: usize) -> Self {
        let is_in_data = |row: Option<usize>| row.is_some_and(|row| row >= first_row);
        Self {
            point: columns
                .iter()
                .any(|column| is_in_data(column.last_decimal_point)),
            comma: columns
                .iter()
                .any(|column| is_in_data(column.last_decimal_comma)),
        }
    }

    fn contains(self, mark: Decimal) -> bool {
        match mark {
            Decimal::Point => self.point,
            Decimal::Comma => self.comma,
        }
    }

    fn is_only(self, mark: Decimal) -> bool {
        self.contains(mark) && !self.contains(mark.other())
    }
}

/// All that bears on the ambiguous numbers of one column.
struct Evidence {
    /// The decimal mark that the user chose.
    chosen: Option<Decimal>,
    in_column: ProvenMarks,
    in_file: ProvenMarks,
    separator: Option<Separator>,
    /// Whether the column also has numbers that are not ambiguous.
    has_other_numbers: bool,
}

impl Evidence {
    /// Weighs the evidence, the strongest first.
    fn verdict(&self, mark: Decimal) -> Verdict {
        match self.chosen {
            Some(chosen) if chosen == mark => return Verdict::Certain(MarkRole::Decimal),
            Some(_) => return Verdict::Certain(MarkRole::Thousands),
            None => {}
        }

        if self.in_column.contains(mark) {
            return Verdict::Certain(MarkRole::Decimal);
        }
        if self.in_column.contains(mark.other()) {
            return Verdict::Certain(MarkRole::Thousands);
        }

        if self.in_file.is_only(mark) {
            return Verdict::Certain(MarkRole::Decimal);
        }
        if self.in_file.is_only(mark.other()) {
            return Verdict::Likely(MarkRole::Thousands);
        }

        self.verdict_by_custom(mark)
    }

    /// Decides by the separator, for a file that proves both decimal marks or neither.
    fn verdict_by_custom(&self, mark: Decimal) -> Verdict {
        let has_commas = self.separator == Some(Separator::Comma);
        let has_semicolons = self.separator == Some(Separator::Semicolon);
        let proves_both = self.in_file.point && self.in_file.comma;

        match mark {
            Decimal::Point if has_commas => Verdict::Certain(MarkRole::Decimal),
            // Among whole numbers such as 950, 1.435 may well be 1435.
            Decimal::Point if proves_both || self.has_other_numbers => Verdict::Unknown,
            Decimal::Point if has_semicolons => Verdict::Likely(MarkRole::Decimal),
            Decimal::Point => Verdict::Certain(MarkRole::Decimal),
            Decimal::Comma if has_semicolons && !proves_both => Verdict::Certain(MarkRole::Decimal),
            Decimal::Comma => Verdict::Unknown,
        }
    }
}
