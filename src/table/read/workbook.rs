//! XLSX, XLS and ODS, told by their first bytes and not by their names.

use std::io::Cursor;

use calamine::{Data, Reader, SheetVisible, Sheets};

use super::grid::Grid;
use super::ods::{self, Merges};
use super::{Import, Notice, Options, ReadFault, layout};
use crate::table::Cell;

/// A small archive can unpack to any size.
const MOST_UNPACKED_BYTES: u128 = 1_500_000_000;

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

fn damaged(error: impl ToString) -> ReadFault {
    ReadFault::DamagedWorkbook(error.to_string())
}

pub fn read(bytes: &[u8], options: &Options) -> Result<Import, ReadFault> {
    let unpacked = zip::ZipArchive::new(Cursor::new(bytes))
        .ok()
        .and_then(|archive| archive.decompressed_size());
    if unpacked.is_some_and(|size| size > MOST_UNPACKED_BYTES) {
        return Err(ReadFault::TooManyCells);
    }
    // The library indexes by offsets that it reads from the file, and a damaged one must not take the window down.
    contained(|| choose_sheet(bytes, options)).unwrap_or_else(|| Err(damaged("?")))
}

/// `None` if the work panics, and then nothing is printed. Panics on other threads, or at other times, report as usual.
fn contained<T>(work: impl FnOnce() -> T + std::panic::UnwindSafe) -> Option<T> {
    thread_local!(static QUIET: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    static HOOK: std::sync::Once = std::sync::Once::new();
    HOOK.call_once(|| {
        let usual = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            if !QUIET.get() {
                usual(panic);
            }
        }));
    });
    QUIET.set(true);
    let outcome = std::panic::catch_unwind(work);
    QUIET.set(false);
    outcome.ok()
}

/// The sheet that was asked for, or else the first visible one that holds a table.
fn choose_sheet(bytes: &[u8], options: &Options) -> Result<Import, ReadFault> {
    let merges = ods::survey(bytes)?;
    let mut book = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = book.sheet_names();
    let candidates: Vec<String> = match &options.sheet {
        Some(asked) => {
            let loosely = || {
                sheets
                    .iter()
                    .find(|name| name.trim().to_lowercase() == asked.trim().to_lowercase())
            };
            let found = sheets
                .iter()
                .find(|name| *name == asked)
                .or_else(loosely)
                .cloned();
            vec![found.ok_or_else(|| ReadFault::NoSuchSheet {
                asked: asked.clone(),
                sheets: sheets.clone(),
            })?]
        }
        None => book
            .sheets_metadata()
            .iter()
            .filter(|it| it.visible == SheetVisible::Visible)
            .map(|it| it.name.clone())
            .collect(),
    };
    let mut fault = ReadFault::Empty;
    let mut best: Option<(&String, Import)> = None;
    let mut others = false;
    for name in &candidates {
        match grid(&mut book, name, &merges).and_then(|grid| layout::shape(grid, options)) {
            // A cover sheet may have a date or a number on it, but not rows of them.
            Ok(import) => {
                let is_table =
                    |import: &Import| import.table.rows() > 2 && import.table.columns.len() > 1;
                others = best.as_ref().is_some_and(|(_, best)| is_table(best)) && is_table(&import);
                if best
                    .as_ref()
                    .is_none_or(|(_, best)| !is_table(best) && is_table(&import))
                {
                    best = Some((name, import));
                }
            }
            Err(ReadFault::Empty) => {}
            Err(ReadFault::NoNumbers) => fault = ReadFault::NoNumbers,
            Err(other) if best.is_none() => return Err(other),
            Err(_) => {}
        }
        if others {
            break;
        }
    }
    let (name, mut import) = best.ok_or(fault)?;
    import
        .notices
        .extend(others.then(|| Notice::OtherSheets(name.clone())));
    (import.understood.sheet, import.sheets) = (Some(name.clone()), sheets);
    Ok(import)
}

fn grid(book: &mut Book, sheet: &str, merges: &Merges) -> Result<Grid, ReadFault> {
    let mut grid = Grid::default();
    let mut put = |row: usize, column: usize, data: &Data| match data {
        Data::Empty => Ok(()),
        Data::Int(value) => grid.put(row + 1, column, Cell::Number(*value as f64)),
        Data::Float(value) if value.is_finite() => grid.put(row + 1, column, Cell::Number(*value)),
        Data::String(text) => grid.put_text(row + 1, column, text),
        // Excel turns a typed 1.5 into the first of May. Its serial number must not pass for a measurement.
        Data::DateTime(date) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            grid.put(
                row + 1,
                column,
                format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
                    .as_str()
                    .into(),
            )
        }
        other => grid.put(row + 1, column, other.to_string().as_str().into()),
    };
    if let Sheets::Xlsx(book) = book {
        // Cell by cell, so that one stray cell in a far corner costs nothing.
        let mut cells = match book.worksheet_cells_reader(sheet) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => return Err(ReadFault::Empty),
            other => other.map_err(damaged)?,
        };
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            put(
                row as usize,
                column as usize,
                &cell.get_value().clone().into(),
            )?;
        }
    } else {
        let range = book.worksheet_range(sheet).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().try_for_each(|(row, column, data)| {
            put(top as usize + row, left as usize + column, data)
        })?;
    }
    // Finding the merged cells reads the sheet a second time.
    if grid.has_holes() {
        let merged = match book {
            Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
            Sheets::Xlsb(book) => book.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
            Sheets::Xls(book) => book.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
            Sheets::Ods(_) => Vec::new(),
        };
        grid.fill_merged(merges.get(sheet).into_iter().flatten().cloned());
        // Only downwards: a title that is merged across the table must not come to look like a header.
        grid.fill_merged(merged.iter().map(|it| {
            (
                it.start.1 as usize,
                it.start.0 as usize + 1..=it.end.0 as usize + 1,
            )
        }));
    }
    Ok(grid)
}
