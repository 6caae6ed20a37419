//! What the commands that read a table share: their arguments, the reading, and the choice of columns.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, value_parser};
use encoding_rs::Encoding;

use super::arguments::{self, option};
use crate::table::{Decimal, Import, Notice, Options, Separator, Source, Table};
use crate::text::{Lang, tr};
use crate::variants::ids;

/// The highest value of `--header-row`.
const MAX_HEADER_ROW: usize = 100_000;

/// In a list of columns, a header is recognised if commas split it into this many pieces at most.
const MAX_PIECES_IN_HEADER: usize = 4;

/// Returns the argument for the table's path, and the options that correct the reader.
pub fn arguments(lang: Lang) -> [Arg; 6] {
    let path = Arg::new("table")
        .value_name("TABLE")
        .required(true)
        .value_parser(value_parser!(PathBuf))
        .help(lang.t("cli-table"));
    let separators = ids::<Separator>();
    let decimal_marks = ids::<Decimal>();

    [
        path,
        option("sheet", "NAME", lang.t("cli-table-sheet")),
        option("header-row", "N", lang.t("cli-table-header")),
        arguments::choice("separator", separators, lang.t("cli-table-separator")),
        arguments::choice("decimal", decimal_marks, lang.t("cli-table-decimal")),
        option("encoding", "NAME", lang.t("cli-table-encoding")),
    ]
}

/// Reads the table that the arguments name.
pub fn read(matches: &ArgMatches, lang: Lang) -> Result<Import, String> {
    let options = reader_options(matches, lang)?;
    let path = matches
        .get_one::<PathBuf>("table")
        .cloned()
        .unwrap_or_default();

    Source::open(&path)
        .and_then(|source| source.read(&options))
        .map_err(|fault| lang.read_error(&path, &fault))
}

fn reader_options(matches: &ArgMatches, lang: Lang) -> Result<Options, String> {
    let text = |name| arguments::text(matches, name);
    let encoding = match text("encoding") {
        Some(name) => Some(find_encoding(name, lang)?),
        None => None,
    };

    Ok(Options {
        encoding,
        separator: text("separator").and_then(Separator::from_id),
        decimal: text("decimal").and_then(Decimal::from_id),
        header_row: arguments::whole(matches, "header-row", 0..=MAX_HEADER_ROW, lang)?,
        sheet: text("sheet").map(str::to_owned),
    })
}

fn find_encoding(name: &str, lang: Lang) -> Result<&'static Encoding, String> {
    Encoding::for_label(name.as_bytes()).ok_or_else(|| tr!(lang, "project-unknown", name = name))
}

/// Finds the index of the column that the user named.
pub fn column(table: &Table, name: &str, lang: Lang) -> Result<usize, String> {
    table
        .find(name)
        .map_err(|fault| lang.name_fault(&fault, name, table))
}

/// Splits "v,s,t" into names. A comma inside one of the table's headers, as in "v, m/min", is kept.
pub fn split_names(table: &Table, list: &str) -> Vec<String> {
    let pieces: Vec<&str> = list.split(',').collect();
    let mut rest = pieces.as_slice();
    let mut names = Vec::new();

    while !rest.is_empty() {
        // The name is the longest run of pieces that makes a header, or else one piece.
        let longest = rest.len().min(MAX_PIECES_IN_HEADER);
        let length = (2..=longest)
            .rfind(|&length| is_header(table, &rest[..length].join(",")))
            .unwrap_or(1);

        names.push(rest[..length].join(",").trim().to_owned());
        rest = &rest[length..];
    }
    names
}

/// Whether text is one of the table's headers, spaces aside.
fn is_header(table: &Table, text: &str) -> bool {
    let without_spaces = |text: &str| text.split_whitespace().collect::<String>();
    let text = without_spaces(text);
    table
        .columns
        .iter()
        .any(|column| without_spaces(&column.name) == text)
}

/// Words the reader's notices as warnings, each with its code. Those about columns that are not used are left out.
pub fn warnings(
    import: &Import,
    used_columns: &[usize],
    lang: Lang,
) -> Vec<(&'static str, String)> {
    let mut warnings = Vec::new();
    for notice in &import.notices {
        let is_relevant = match notice {
            Notice::Ambiguous { column, .. } | Notice::ReadAs { column, .. } => {
                used_columns.contains(column)
            }
            Notice::NoHeader
            | Notice::LeftOut(_)
            | Notice::ColumnNumbers(_)
            | Notice::OtherSheets(_) => true,
        };
        if is_relevant {
            warnings.push(("reading", lang.notice(notice, &import.table)));
        }
    }
    warnings
}
