//! Reads XLSX, XLS and ODS workbooks, which are told by their first bytes and not by their names.

use std::io::Cursor;
use std::panic::{self, UnwindSafe};
use std::sync::Once;

use calamine::{Data, Reader, SheetVisible, Sheets, Xlsx, XlsxError};

use super::grid::{Grid, MergedCell};
use super::ods::{self, MergedCellsBySheet};
use super::{Import, Notice, Options, ReadFault, assemble};
use crate::table::Cell;

/// XLSX and ODS files are ZIP archives.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";

/// XLS files are OLE compound files.
const OLE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// The limit on the unpacked size of an archive, since a small one can unpack to any size.
const MAX_UNPACKED_BYTES: u128 = 1_500_000_000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(OLE_SIGNATURE)
}

/// Reads the sheet that was asked for, or else the first visible one that holds a table.
pub fn read(bytes: &[u8], options: &Options) -> Result<Import, ReadFault> {
    if let Ok(archive) = zip::ZipArchive::new(Cursor::new(bytes))
        && let Some(unpacked_bytes) = archive.decompressed_size()
        && unpacked_bytes > MAX_UNPACKED_BYTES
    {
        return Err(ReadFault::TooManyCells);
    }

    // Calamine indexes by offsets that it reads from the file, and a damaged one must not take the window down.
    let outcome = catch_panic_quietly(|| Workbook::open(bytes)?.import(options));
    outcome.unwrap_or_else(|| Err(damaged("?")))
}

fn damaged(error: impl ToString) -> ReadFault {
    ReadFault::DamagedWorkbook(error.to_string())
}

/// Returns `None` if the work panics, and prints nothing then. Panics on other threads, or at other times, are reported
/// as usual.
fn catch_panic_quietly<T>(work: impl FnOnce() -> T + UnwindSafe) -> Option<T> {
    thread_local! {
        static IS_QUIET: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
    }
    static INSTALL_HOOK: Once = Once::new();

    INSTALL_HOOK.call_once(|| {
        let usual_hook = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_QUIET.get() {
                usual_hook(info);
            }
        }));
    });

    IS_QUIET.set(true);
    let outcome = panic::catch_unwind(work);
    IS_QUIET.set(false);
    outcome.ok()
}

struct Workbook<'a> {
    sheets: Sheets<Cursor<&'a [u8]>>,
    /// Calamine tells the merged cells of every format but ODS.
    ods_merged_cells: MergedCellsBySheet,
}

impl<'a> Workbook<'a> {
    fn open(bytes: &'a [u8]) -> Result<Self, ReadFault> {
        // The scan comes first, because it refuses a file that calamine must not open.
        let ods_merged_cells = ods::scan(bytes)?;
        let sheets = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
        Ok(Self {
            sheets,
            ods_merged_cells,
        })
    }

    fn import(mut self, options: &Options) -> Result<Import, ReadFault> {
        let sheet_names = self.sheets.sheet_names();
        let candidates = match &options.sheet {
            Some(name) => vec![find_sheet(&sheet_names, name)?],
            None => self.visible_sheets(),
        };

        let mut import = self.import_best_sheet(&candidates, options)?;
        import.sheets = sheet_names;
        Ok(import)
    }

    fn visible_sheets(&self) -> Vec<String> {
        self.sheets
            .sheets_metadata()
            .iter()
            .filter(|sheet| sheet.visible == SheetVisible::Visible)
            .map(|sheet| sheet.name.clone())
            .collect()
    }

    /// Imports the first of these sheets that holds a table, or failing that the first that has any numbers.
    fn import_best_sheet(
        &mut self,
        names: &[String],
        options: &Options,
    ) -> Result<Import, ReadFault> {
        let mut best: Option<Import> = None;
        let mut fault_if_none = ReadFault::Empty;

        for name in names {
            let import = match self.import_sheet(name, options) {
                Ok(import) => import,
                Err(ReadFault::Empty) => continue,
                Err(ReadFault::NoNumbers) => {
                    fault_if_none = ReadFault::NoNumbers;
                    continue;
                }
                Err(fault) if best.is_none() => return Err(fault),
                Err(_) => continue,
            };

            match &mut best {
                None => best = Some(import),
                Some(_) if !is_real_table(&import) => {}
                Some(earlier) if is_real_table(earlier) => {
                    let sheet = earlier.options_used.sheet.clone().unwrap_or_default();
                    earlier.notices.push(Notice::OtherSheets(sheet));
                    break;
                }
                Some(earlier) => *earlier = import,
            }
        }
        best.ok_or(fault_if_none)
    }

    fn import_sheet(&mut self, name: &str, options: &Options) -> Result<Import, ReadFault> {
        let mut grid = self.read_cells(name)?;
        // Finding the merged cells reads the sheet a second time, so it is done only where it could matter.
        if grid.may_have_merged_cells() {
            grid.fill_merged(self.merged_cells(name)?);
        }

        let mut import = assemble::import(grid, options)?;
        import.options_used.sheet = Some(name.to_owned());
        Ok(import)
    }

    fn read_cells(&mut self, sheet: &str) -> Result<Grid, ReadFault> {
        if let Sheets::Xlsx(xlsx) = &mut self.sheets {
            return read_xlsx_cells(xlsx, sheet);
        }

        let range = self.sheets.worksheet_range(sheet).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut grid = Grid::default();
        for (row, column, data) in range.used_cells() {
            put_data(&mut grid, top as usize + row, left as usize + column, data)?;
        }
        Ok(grid)
    }

    /// Lists the first column of each merged range, so that values are copied downwards only. A title that is merged
    /// across the table must not come to look like a header.
    fn merged_cells(&mut self, sheet: &str) -> Result<Vec<MergedCell>, ReadFault> {
        let ranges = match &mut self.sheets {
            Sheets::Xlsx(xlsx) => xlsx.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
            Sheets::Xlsb(xlsb) => xlsb.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
            Sheets::Xls(xls) => xls.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
            Sheets::Ods(_) => {
                return Ok(self
                    .ods_merged_cells
                    .get(sheet)
                    .cloned()
                    .unwrap_or_default());
            }
        };

        let mut merged_cells = Vec::new();
        for range in ranges {
            let (top, left) = range.start;
            let (bottom, _right) = range.end;
            merged_cells.push(MergedCell {
                column: left as usize,
                row_numbers: top as usize + 1..=bottom as usize + 1,
            });
        }
        Ok(merged_cells)
    }
}

/// Finds a sheet by its exact name, or else with no regard to case and padding.
fn find_sheet(sheets: &[String], asked: &str) -> Result<String, ReadFault> {
    let loosely = |name: &str| name.trim().to_lowercase();
    let found = sheets
        .iter()
        .find(|name| *name == asked)
        .or_else(|| sheets.iter().find(|name| loosely(name) == loosely(asked)));

    found.cloned().ok_or_else(|| ReadFault::NoSuchSheet {
        asked: asked.to_owned(),
        sheets: sheets.to_vec(),
    })
}

/// Whether a sheet has rows of numbers. A cover sheet may have a date or a number on it, but not rows of them.
fn is_real_table(import: &Import) -> bool {
    import.table.rows() > 2 && import.table.columns.len() > 1
}

/// Reads a sheet cell by cell, so that one stray cell in a far corner costs nothing.
fn read_xlsx_cells(xlsx: &mut Xlsx<Cursor<&[u8]>>, sheet: &str) -> Result<Grid, ReadFault> {
    let mut cells = match xlsx.worksheet_cells_reader(sheet) {
        Ok(cells) => cells,
        Err(XlsxError::NotAWorksheet(_)) => return Err(ReadFault::Empty),
        Err(error) => return Err(damaged(error)),
    };

    let mut grid = Grid::default();
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let (row, column) = cell.get_position();
        let data = Data::from(cell.get_value().clone());
        put_data(&mut grid, row as usize, column as usize, &data)?;
    }
    Ok(grid)
}

/// Adds a workbook's cell to the grid. Its row and column count from 0.
fn put_data(grid: &mut Grid, row: usize, column: usize, data: &Data) -> Result<(), ReadFault> {
    let row_number = row + 1;
    let cell = match data {
        Data::String(text) => return grid.put_text(row_number, column, text),
        Data::Empty => Cell::Empty,
        Data::Int(value) => Cell::Number(*value as f64),
        Data::Float(value) if value.is_finite() => Cell::Number(*value),
        // Excel turns a typed 1.5 into the first of May. The date's serial number must not pass for a measurement.
        Data::DateTime(date) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            let text = format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}");
            Cell::from(text.as_str())
        }
        other => Cell::from(other.to_string().as_str()),
    };
    grid.put(row_number, column, cell)
}
