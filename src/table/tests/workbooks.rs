//! Reading XLSX and ODS workbooks.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, XlsxError};
use zip::write::SimpleFileOptions;

use super::*;

/// Makes a cover sheet, and two sheets with the same table. Its last cell is a number that Excel took for a date.
fn xlsx_with_three_sheets() -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let cover = workbook.add_worksheet().set_name("Cover")?;
    cover.write(0, 0, "Report")?;
    cover.write(1, 0, 2026)?;

    let date_format = Format::new().set_num_format("dd.mmm");
    for name in ["Runs", "Repeat"] {
        let sheet = workbook.add_worksheet().set_name(name)?;
        sheet.write_row(2, 1, ["x", "y"])?;
        sheet.write_column(3, 1, [1, 2, 3, 4])?;
        sheet.write_column(3, 2, ["0,5", "1,5", "2,5"])?;
        sheet.write_with_format(6, 2, ExcelDateTime::from_ymd(2026, 5, 1)?, &date_format)?;
    }
    workbook.save_to_buffer()
}

fn xlsx_with_merged_cells() -> Result<Vec<u8>, XlsxError> {
    let plain = Format::new();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();

    // The title is merged across the table, and two of the names over the row of units.
    sheet.merge_range(0, 0, 0, 2, "Series 7", &plain)?;
    sheet.merge_range(1, 0, 2, 0, "Speed", &plain)?;
    sheet.merge_range(1, 1, 2, 1, "Feed", &plain)?;
    sheet.write_column(1, 2, ["Ra", "µm"])?;

    // Each speed is merged over two runs. The first is a number, and the second is text.
    sheet.merge_range(3, 0, 4, 0, "", &plain)?;
    sheet.write(3, 0, 100)?;
    sheet.merge_range(5, 0, 6, 0, "1,500", &plain)?;
    sheet.write_column(3, 1, [1, 2, 1, 2, 3])?;
    sheet.write_column(3, 2, [5, 6, 7, 8, 9])?;
    workbook.save_to_buffer()
}

/// Packs the XML of some rows as an ODS file with one sheet.
fn ods(rows: &[String]) -> Vec<u8> {
    let sheet = format!(
        r#"<table:table table:name="R&amp;D">{}</table:table>"#,
        rows.concat()
    );
    let content = format!("<office:document-content>{sheet}</office:document-content>");
    let files = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<a/>"),
        ("content.xml", &content),
    ];

    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn ods_row(first_cell: &str, second_cell: &str) -> String {
    format!("<table:table-row>{first_cell}{second_cell}</table:table-row>")
}

fn ods_number(value: u32, attributes: &str) -> String {
    format!(r#"<table:table-cell office:value-type="float" office:value="{value}" {attributes}/>"#)
}

#[test]
fn a_workbook_is_searched_for_its_table() {
    let import = read(xlsx_with_three_sheets().unwrap()).unwrap();
    assert_eq!(
        lines_of(&import.table),
        ["x|y", "1|0.5", "2|1.5", "3|2.5", "4|2026-05-01 00:00:00"]
    );
    assert_eq!(import.row_numbers[0], 4);
    assert_eq!(import.notices, [Notice::OtherSheets("Runs".into())]);
}

#[test]
fn a_sheet_is_chosen_by_its_name_in_any_case() {
    let source = Source::of(xlsx_with_three_sheets().unwrap());
    let read_sheet = |name: &str| {
        source.read(&Options {
            sheet: Some(name.into()),
            ..Options::default()
        })
    };

    let import = read_sheet("repeat").unwrap();
    assert_eq!(import.options_used.sheet.as_deref(), Some("Repeat"));

    let fault = read_sheet("Other").unwrap_err();
    assert!(matches!(fault, ReadFault::NoSuchSheet { .. }));
}

#[test]
fn a_damaged_workbook_is_refused() {
    let fault = read(b"PK\x03\x04 cut short").unwrap_err();
    assert!(matches!(fault, ReadFault::DamagedWorkbook(_)));
}

#[test]
fn a_merged_cell_gives_its_value_to_each_of_its_rows() {
    let import = read_with_decimal(xlsx_with_merged_cells().unwrap(), Decimal::Point);
    assert_eq!(
        lines_of(&import.table),
        [
            "Speed|Feed|Ra, µm",
            "100|1|5",
            "100|2|6",
            "1500|1|7",
            "1500|2|8",
            "|3|9"
        ]
    );
}

#[test]
fn an_ods_has_its_merged_cells_filled_and_a_far_cell_refused() {
    let merged_speed = ods_number(100, r#"table:number-rows-spanned="2""#);
    let million_empty_rows = r#"<table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>"#;
    let mut rows = vec![
        ods_row(&merged_speed, &ods_number(1, "")),
        ods_row("<table:covered-table-cell/>", &ods_number(2, "")),
        ods_row(&ods_number(150, ""), &ods_number(3, "")),
        million_empty_rows.to_owned(),
    ];
    let table = read(ods(&rows)).unwrap().table;
    assert_eq!(lines_of(&table)[1..], ["100|1", "100|2", "150|3"]);

    let ninety_empty_cells = r#"<table:table-cell table:number-columns-repeated="90"/>"#;
    rows.push(ods_row(ninety_empty_cells, &ods_number(1, "")));
    assert_eq!(read(ods(&rows)).err(), Some(ReadFault::TooManyCells));
}
