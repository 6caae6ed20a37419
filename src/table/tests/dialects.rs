//! Any table, written in any supported way, reads back the same; and no bytes make the reader panic.

use proptest::prelude::*;

use super::*;

#[derive(Debug)]
struct Dialect {
    separator: &'static str,
    decimal_comma: bool,
    line_end: &'static str,
    encoding: &'static str,
    /// A title, a `sep=` line, a row of units, empty rows, an empty first column, quotes, a typographic minus, thousands.
    quirks: [bool; 8],
}

impl Dialect {
    fn number(&self, value: f64) -> String {
        let [.., minus, thousands] = self.quirks;
        let mut text = value.to_string();
        if thousands && value.abs() >= 1000.0 && self.separator != " " {
            text.insert(text.find('.').unwrap_or(text.len()) - 3, '\u{a0}');
        }
        let text = if minus && self.encoding.starts_with("utf") {
            text.replace('-', "−")
        } else {
            text
        };
        if self.decimal_comma {
            text.replace('.', ",")
        } else {
            text
        }
    }

    fn write(&self, names: &[&str], rows: &[Vec<f64>]) -> Vec<u8> {
        let ([title, sep, units, gaps, margin, quotes, ..], spaced) =
            (self.quirks, self.separator == " ");
        let line = |cells: Vec<String>| {
            let quoted = cells.into_iter().map(|it| {
                if quotes || it.contains(self.separator) {
                    format!("\"{it}\"")
                } else {
                    it
                }
            });
            (margin && !spaced)
                .then(String::new)
                .into_iter()
                .chain(quoted)
                .collect::<Vec<_>>()
                .join(self.separator)
        };
        let mut lines = Vec::new();
        lines.extend((sep && !spaced).then(|| format!("sep={}", self.separator)));
        lines.extend(
            title
                .then(|| ["Turning trials, series 7".to_owned(), String::new()])
                .into_iter()
                .flatten(),
        );
        lines.push(line(names.iter().map(|name| name.to_string()).collect()));
        lines.extend(units.then(|| {
            line(
                ["m/min", "mm", "N", "°C", "µm"][..names.len()]
                    .iter()
                    .map(|it| it.to_string())
                    .collect(),
            )
        }));
        for (index, row) in rows.iter().enumerate() {
            lines.push(line(row.iter().map(|value| self.number(*value)).collect()));
            lines.extend((gaps && index % 2 == 0).then(String::new));
        }
        let text = lines.join(self.line_end);
        let wide = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}")
                .encode_utf16()
                .flat_map(bytes)
                .collect()
        };
        match self.encoding {
            "utf-8 marked" => format!("\u{feff}{text}").into_bytes(),
            "utf-16le" => wide("\u{feff}", u16::to_le_bytes),
            "utf-16be" => wide("\u{feff}", u16::to_be_bytes),
            "utf-16 bare" => wide("", u16::to_le_bytes),
            label => encoding_rs::Encoding::for_label(label.as_bytes())
                .unwrap()
                .encode(&text)
                .0
                .into_owned(),
        }
    }
}

fn dialects() -> impl Strategy<Value = Dialect> {
    let pick = |options: &'static [&'static str]| prop::sample::select(options);
    let encodings = pick(&[
        "utf-8",
        "utf-8 marked",
        "utf-16le",
        "utf-16be",
        "utf-16 bare",
        "windows-1251",
        "windows-1252",
    ]);
    (
        pick(&[",", ";", "\t", " "]),
        any::<bool>(),
        pick(&["\n", "\r\n", "\r"]),
        encodings,
        any::<[bool; 8]>(),
    )
        .prop_map(
            |(separator, decimal_comma, line_end, encoding, quirks)| Dialect {
                separator,
                decimal_comma,
                line_end,
                encoding,
                quirks,
            },
        )
}

proptest! {
    #![proptest_config(crate::testing::seeded(1500))]

    #[test]
    fn a_table_reads_back_the_same(
        dialect in dialects(),
        width in 2..=5usize,
        cells in prop::collection::vec(prop::array::uniform5((-9999..99_999i32, 0..5i32)), 2..12),
    ) {
        let mut rows: Vec<Vec<f64>> = cells.iter().map(|row| row[..width].iter().map(|(digits, places)| f64::from(*digits) / 10f64.powi(*places)).collect()).collect();
        // One number that shows which mark is decimal; a file without any is ambiguous.
        rows[1][1] = 0.25;
        let names = match dialect.encoding {
            "windows-1252" => ["Avanço", "f", "F", "Força z", "Ra"],
            _ => ["Скорость", "f", "F", "Сила резания", "Ra"],
        };
        let table = read(dialect.write(&names[..width], &rows)).unwrap().table;
        prop_assert_eq!(table.columns.iter().map(|column| column.name.as_str()).collect::<Vec<_>>(), &names[..width]);
        let read_back: Vec<Vec<f64>> = (0..table.rows()).map(|row| table.columns.iter().filter_map(|it| it.get(row).number()).collect()).collect();
        prop_assert_eq!(read_back, rows);
    }

    #[test]
    fn any_text_is_refused_or_gives_an_even_table(
        text in r#"(sep=|X_Value|LabVIEW Measurement|mm|Total|#|1,234|[-0-9.,;|\t \n\n\r"'(\[a-cµ−]|\PC){0,60}"#,
        header_row in prop::option::weighted(0.2, 0..4usize),
        junk in prop::collection::vec(any::<u8>(), 0..3),
    ) {
        let options = Options { header_row, ..Options::default() };
        if let Ok(import) = Source::of([text.as_bytes(), &junk].concat()).read(&options) {
            prop_assert!(import.table.columns.iter().all(|column| column.len() == import.row_numbers.len()));
            import.notices.iter().for_each(|notice| _ = crate::text::Lang::EN.notice(notice, &import.table));
            prop_assert!(crate::project::experiment::make::from_table(Default::default(), import.table).factors.len() <= 12);
        }
        _ = paste(&text);
    }
}
