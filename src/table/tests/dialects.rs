//! Property tests: any table, written in any supported way, reads back the same, and no bytes make the reader panic.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::project::experiment::make;
use crate::text::Lang;

const SEPARATORS: &[&str] = &[",", ";", "\t", " "];
const LINE_ENDS: &[&str] = &["\n", "\r\n", "\r"];
const ENCODINGS: &[&str] = &[
    "utf-8",
    "utf-8 marked",
    "utf-16le",
    "utf-16be",
    "utf-16 bare",
    "windows-1251",
    "windows-1252",
];
const UNITS: [&str; 5] = ["m/min", "mm", "N", "°C", "µm"];

/// A pattern for text that is rich in the words and marks that the reader acts on.
const TRICKY_TEXT: &str = r#"(sep=|X_Value|LabVIEW Measurement|mm|Total|#|1,234|[-0-9.,;|\t \n\n\r"'(\[a-cµ−]|\PC){0,60}"#;

/// The habits that a file may have.
#[derive(Debug)]
struct Quirks {
    title: bool,
    sep_line: bool,
    units_row: bool,
    empty_rows: bool,
    empty_first_column: bool,
    quoted_cells: bool,
    typographic_minus: bool,
    grouped_thousands: bool,
}

/// One way of writing a table as text.
#[derive(Debug)]
struct Dialect {
    separator: &'static str,
    decimal_comma: bool,
    line_end: &'static str,
    encoding: &'static str,
    quirks: Quirks,
}

impl Dialect {
    fn is_space_separated(&self) -> bool {
        self.separator == " "
    }

    /// Returns names for the columns that the encoding can hold.
    fn names(&self) -> [&'static str; 5] {
        if self.encoding == "windows-1252" {
            ["Avanço", "f", "F", "Força z", "Ra"]
        } else {
            ["Скорость", "f", "F", "Сила резания", "Ra"]
        }
    }

    fn write(&self, names: &[&str], rows: &[Vec<f64>]) -> Vec<u8> {
        let mut lines = Vec::new();
        if self.quirks.sep_line && !self.is_space_separated() {
            lines.push(format!("sep={}", self.separator));
        }
        if self.quirks.title {
            lines.push("Turning trials, series 7".to_owned());
            lines.push(String::new());
        }
        lines.push(self.line(names));
        if self.quirks.units_row {
            lines.push(self.line(&UNITS[..names.len()]));
        }

        for (index, row) in rows.iter().enumerate() {
            let cells: Vec<String> = row.iter().map(|value| self.number(*value)).collect();
            lines.push(self.line(&cells));
            if self.quirks.empty_rows && index % 2 == 0 {
                lines.push(String::new());
            }
        }
        self.encode(&lines.join(self.line_end))
    }

    fn number(&self, value: f64) -> String {
        let mut text = value.to_string();
        if self.quirks.grouped_thousands && value.abs() >= 1000.0 && !self.is_space_separated() {
            let end_of_whole_part = text.find('.').unwrap_or(text.len());
            text.insert(end_of_whole_part - 3, '\u{a0}');
        }
        if self.quirks.typographic_minus && self.encoding.starts_with("utf") {
            text = text.replace('-', "−");
        }
        if self.decimal_comma {
            text = text.replace('.', ",");
        }
        text
    }

    fn line(&self, cells: &[impl AsRef<str>]) -> String {
        let mut fields = Vec::new();
        if self.quirks.empty_first_column && !self.is_space_separated() {
            fields.push(String::new());
        }
        for cell in cells {
            let cell = cell.as_ref();
            if self.quirks.quoted_cells || cell.contains(self.separator) {
                fields.push(format!("\"{cell}\""));
            } else {
                fields.push(cell.to_owned());
            }
        }
        fields.join(self.separator)
    }

    fn encode(&self, text: &str) -> Vec<u8> {
        let marked = format!("\u{feff}{text}");
        match self.encoding {
            "utf-8 marked" => marked.into_bytes(),
            "utf-16le" => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            "utf-16be" => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            "utf-16 bare" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            label => {
                let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
                let (bytes, ..) = encoding.encode(text);
                bytes.into_owned()
            }
        }
    }
}

prop_compose! {
    fn any_quirks()(
        title in any::<bool>(),
        sep_line in any::<bool>(),
        units_row in any::<bool>(),
        empty_rows in any::<bool>(),
        empty_first_column in any::<bool>(),
        quoted_cells in any::<bool>(),
        typographic_minus in any::<bool>(),
        grouped_thousands in any::<bool>(),
    ) -> Quirks {
        Quirks {
            title,
            sep_line,
            units_row,
            empty_rows,
            empty_first_column,
            quoted_cells,
            typographic_minus,
            grouped_thousands,
        }
    }
}

prop_compose! {
    fn any_dialect()(
        separator in select(SEPARATORS),
        decimal_comma in any::<bool>(),
        line_end in select(LINE_ENDS),
        encoding in select(ENCODINGS),
        quirks in any_quirks(),
    ) -> Dialect {
        Dialect { separator, decimal_comma, line_end, encoding, quirks }
    }
}

prop_compose! {
    fn any_number()(digits in -9999..99_999i32, decimal_places in 0..5i32) -> f64 {
        f64::from(digits) / 10f64.powi(decimal_places)
    }
}

fn numbers_by_row(table: &Table) -> Vec<Vec<f64>> {
    let mut rows = Vec::new();
    for row in 0..table.rows() {
        let cells = table.columns.iter().map(|column| column.get(row));
        rows.push(cells.filter_map(Cell::number).collect());
    }
    rows
}

proptest! {
    #![proptest_config(crate::testing::seeded(1500))]

    #[test]
    fn a_table_reads_back_the_same(
        dialect in any_dialect(),
        width in 2..=5usize,
        full_rows in prop::collection::vec(prop::array::uniform5(any_number()), 2..12),
    ) {
        let names = &dialect.names()[..width];
        let mut rows: Vec<Vec<f64>> = full_rows.iter().map(|row| row[..width].to_vec()).collect();
        // One number must show which mark is decimal, since a file without any is ambiguous.
        rows[1][1] = 0.25;

        let table = read(dialect.write(names, &rows)).unwrap().table;
        let names_read: Vec<&str> = table.columns.iter().map(|column| column.name.as_str()).collect();
        prop_assert_eq!(names_read, names);
        prop_assert_eq!(numbers_by_row(&table), rows);
    }

    #[test]
    fn any_text_is_refused_or_gives_columns_of_one_length(
        text in TRICKY_TEXT,
        header_row in prop::option::weighted(0.2, 0..4usize),
        trailing_bytes in prop::collection::vec(any::<u8>(), 0..3),
    ) {
        let source = Source::of([text.as_bytes(), &trailing_bytes].concat());
        let options = Options { header_row, ..Options::default() };

        if let Ok(import) = source.read(&options) {
            for column in &import.table.columns {
                prop_assert_eq!(column.len(), import.row_numbers.len());
            }
            // Wording a notice would panic if its column were not in the table.
            for notice in &import.notices {
                Lang::EN.notice(notice, &import.table);
            }
            let experiment = make::from_table(Default::default(), import.table);
            prop_assert!(experiment.factors.len() <= 12);
        }
        _ = paste(&text);
    }
}
