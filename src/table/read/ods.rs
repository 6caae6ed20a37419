//! What calamine does not tell of an ODS file: its merged cells, and whether it can be opened at all. It lays out
//! every sheet whole, so a few kilobytes with one cell in a far corner would take gigabytes.

use std::collections::HashMap;
use std::io::{BufReader, Cursor};
use std::ops::RangeInclusive;

use quick_xml::events::{BytesStart, Event};

use super::ReadFault;

/// In the rectangles around the filled cells of all sheets.
const MOST_CELLS: usize = 20_000_000;

/// For each sheet, the column and the row numbers of each cell that is merged downwards.
pub type Merges = HashMap<String, Vec<(usize, RangeInclusive<usize>)>>;

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.try_get_attribute(name).ok()??;
    Some(
        found
            .normalized_value(quick_xml::XmlVersion::default())
            .ok()?
            .into_owned(),
    )
}

/// Empty for any other workbook. Damage is left for the reader to name.
pub fn survey(bytes: &[u8]) -> Result<Merges, ReadFault> {
    let (mut merges, mut archive) = (Merges::new(), zip::ZipArchive::new(Cursor::new(bytes)).ok());
    let Some(content) = archive
        .as_mut()
        .and_then(|it| it.by_name("content.xml").ok())
    else {
        return Ok(merges);
    };
    let (mut reader, mut buffer, mut sheet) = (
        quick_xml::Reader::from_reader(BufReader::new(content)),
        Vec::new(),
        String::new(),
    );
    // The rows and the columns that have been passed, and the furthest filled ones.
    let (mut passed, mut filled, mut earlier_cells) = ([0usize; 2], [0usize; 2], 0);
    loop {
        buffer.clear();
        let tag = match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => tag,
            Ok(Event::Eof) | Err(_) => return Ok(merges),
            Ok(_) => continue,
        };
        let count = |name| {
            attribute(&tag, name)
                .and_then(|it| it.parse::<usize>().ok())
                .unwrap_or(1)
        };
        match tag.name().into_inner() {
            "table:table" => {
                earlier_cells += filled[0] * filled[1];
                (sheet, passed, filled) = (
                    attribute(&tag, "table:name").unwrap_or_default(),
                    [0; 2],
                    [0; 2],
                );
            }
            "table:table-row" => {
                passed = [
                    passed[0].saturating_add(count("table:number-rows-repeated")),
                    0,
                ]
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let ([row, column], height) = (passed, count("table:number-rows-spanned"));
                passed[1] = column.saturating_add(count("table:number-columns-repeated"));
                if height > 1 {
                    merges
                        .entry(sheet.clone())
                        .or_default()
                        .push((column, row..=row.saturating_add(height - 1)));
                }
                let is_content =
                    |name: &str| name.starts_with("office:") || name == "table:formula";
                if tag
                    .attributes()
                    .flatten()
                    .any(|it| is_content(it.key.into_inner()))
                {
                    filled = [passed[0], filled[1].max(passed[1])];
                }
            }
            _ => {}
        }
        if filled[0]
            .saturating_mul(filled[1])
            .saturating_add(earlier_cells)
            > MOST_CELLS
        {
            return Err(ReadFault::TooManyCells);
        }
    }
}
