//! Scans an ODS file for what calamine does not tell: its merged cells, and whether it is safe to open at all.
//!
//! Calamine lays out every sheet whole, so a few kilobytes with one cell in a far corner would take gigabytes.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Cursor};

use quick_xml::events::{BytesStart, Event};

use super::ReadFault;
use super::grid::MergedCell;

/// The limit on the cells in the rectangles around the filled cells of all sheets.
const MAX_LAID_OUT_CELLS: usize = 20_000_000;

/// The cells that are merged downwards, by the name of their sheet.
pub type MergedCellsBySheet = HashMap<String, Vec<MergedCell>>;

/// Finds the merged cells of an ODS file, and refuses one that is too large.
///
/// The result is empty for any other workbook. Damage is left for calamine to report.
pub fn scan(bytes: &[u8]) -> Result<MergedCellsBySheet, ReadFault> {
    let mut scanner = Scanner::default();
    if let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes))
        && let Ok(content) = archive.by_name("content.xml")
    {
        scanner.read(BufReader::new(content))?;
    }
    Ok(scanner.merged_cells)
}

#[derive(Default)]
struct Scanner {
    merged_cells: MergedCellsBySheet,
    sheet: Sheet,
    cells_in_earlier_sheets: usize,
}

/// The sheet that is being scanned.
#[derive(Default)]
struct Sheet {
    name: String,
    /// The number of the current row, from 1.
    row_number: usize,
    /// The index of the next cell in that row.
    next_column: usize,
    /// The height of the rectangle that holds the filled cells so far.
    filled_rows: usize,
    /// The width of that rectangle.
    filled_columns: usize,
}

impl Scanner {
    fn read(&mut self, xml: impl BufRead) -> Result<(), ReadFault> {
        let mut reader = quick_xml::Reader::from_reader(xml);
        let mut buffer = Vec::new();

        loop {
            buffer.clear();
            let tag = match reader.read_event_into(&mut buffer) {
                Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
                Ok(Event::Eof) | Err(_) => return Ok(()),
                Ok(_) => continue,
            };

            match tag.name().into_inner() {
                "table:table" => self.start_sheet(&tag),
                "table:table-row" => self.start_row(&tag),
                "table:table-cell" | "table:covered-table-cell" => self.add_cell(&tag),
                _ => {}
            }
            if self.laid_out_cells() > MAX_LAID_OUT_CELLS {
                return Err(ReadFault::TooManyCells);
            }
        }
    }

    fn laid_out_cells(&self) -> usize {
        let in_this_sheet = self
            .sheet
            .filled_rows
            .saturating_mul(self.sheet.filled_columns);
        in_this_sheet.saturating_add(self.cells_in_earlier_sheets)
    }

    fn start_sheet(&mut self, tag: &BytesStart) {
        self.cells_in_earlier_sheets = self.laid_out_cells();
        self.sheet = Sheet {
            name: attribute(tag, "table:name").unwrap_or_default(),
            ..Sheet::default()
        };
    }

    fn start_row(&mut self, tag: &BytesStart) {
        let repeats = count_attribute(tag, "table:number-rows-repeated");
        self.sheet.row_number = self.sheet.row_number.saturating_add(repeats);
        self.sheet.next_column = 0;
    }

    fn add_cell(&mut self, tag: &BytesStart) {
        let sheet = &mut self.sheet;

        let height = count_attribute(tag, "table:number-rows-spanned");
        if height > 1 {
            let merged = MergedCell {
                column: sheet.next_column,
                row_numbers: sheet.row_number..=sheet.row_number.saturating_add(height - 1),
            };
            let in_sheet = self.merged_cells.entry(sheet.name.clone()).or_default();
            in_sheet.push(merged);
        }

        let repeats = count_attribute(tag, "table:number-columns-repeated");
        sheet.next_column = sheet.next_column.saturating_add(repeats);
        if has_content(tag) {
            sheet.filled_rows = sheet.row_number;
            sheet.filled_columns = sheet.filled_columns.max(sheet.next_column);
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok().flatten()?;
    let value = attribute
        .normalized_value(quick_xml::XmlVersion::default())
        .ok()?;
    Some(value.into_owned())
}

/// Reads an attribute that counts rows or columns. It is 1 if it is absent.
fn count_attribute(tag: &BytesStart, name: &str) -> usize {
    attribute(tag, name)
        .and_then(|text| text.parse().ok())
        .unwrap_or(1)
}

/// Whether a cell has a value or a formula, and not only a style.
fn has_content(cell: &BytesStart) -> bool {
    cell.attributes().flatten().any(|attribute| {
        let name = attribute.key.into_inner();
        name.starts_with("office:") || name == "table:formula"
    })
}
