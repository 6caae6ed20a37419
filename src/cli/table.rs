//! The arguments of a command that reads a table.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, value_parser};

use super::arguments::{self, option};
use crate::table::{Decimal, Import, Notice, Options, Separator, Source, Table};
use crate::text::{Lang, tr};

pub fn arguments(lang: Lang) -> [Arg; 6] {
    [
        Arg::new("table")
            .value_name("TABLE")
            .required(true)
            .value_parser(value_parser!(PathBuf))
            .help(lang.t("cli-table")),
        option("sheet", "NAME", lang.t("cli-table-sheet")),
        option("header-row", "N", lang.t("cli-table-header")),
        arguments::choice(
            "separator",
            Separator::ALL.map(Separator::id),
            lang.t("cli-table-separator"),
        ),
        arguments::choice(
            "decimal",
            Decimal::ALL.map(Decimal::id),
            lang.t("cli-table-decimal"),
        ),
        option("encoding", "NAME", lang.t("cli-table-encoding")),
    ]
}

pub fn read(matches: &ArgMatches, lang: Lang) -> Result<Import, String> {
    let text = |name| arguments::text(matches, name);
    let encoding = text("encoding").map(|name| {
        encoding_rs::Encoding::for_label(name.as_bytes())
            .ok_or_else(|| tr!(lang, "project-unknown", name = name))
    });
    let options = Options {
        encoding: encoding.transpose()?,
        separator: Separator::ALL
            .into_iter()
            .find(|it| Some(it.id()) == text("separator")),
        decimal: Decimal::ALL
            .into_iter()
            .find(|it| Some(it.id()) == text("decimal")),
        header_row: arguments::whole(matches, "header-row", 0..=100_000, lang)?,
        sheet: text("sheet").map(str::to_owned),
    };
    let path = matches
        .get_one::<PathBuf>("table")
        .cloned()
        .unwrap_or_default();
    Source::open(&path)
        .and_then(|source| source.read(&options))
        .map_err(|fault| lang.read_error(&path, &fault))
}

pub fn column(table: &Table, asked: &str, lang: Lang) -> Result<usize, String> {
    table
        .find(asked)
        .map_err(|fault| lang.name_fault(&fault, asked, table))
}

/// Splits "v,s,t" into names. A comma inside a header, as in "v, m/min", is kept.
pub fn split_names(table: &Table, list: &str) -> Vec<String> {
    let (pieces, mut names) = (list.split(',').collect::<Vec<_>>(), Vec::new());
    let tight = |text: &str| text.split_whitespace().collect::<String>();
    let mut rest = &pieces[..];
    while !rest.is_empty() {
        let is_header = |count: &usize| {
            table
                .columns
                .iter()
                .any(|column| tight(&column.name) == tight(&rest[..*count].join(",")))
        };
        let count = (2..=rest.len().min(4)).rfind(is_header).unwrap_or(1);
        names.push(rest[..count].join(",").trim().to_owned());
        rest = &rest[count..];
    }
    names
}

/// What the reader chose, where that touches the columns in use.
pub fn warnings(import: &Import, used: &[usize], lang: Lang) -> Vec<(&'static str, String)> {
    let matters = |notice: &&Notice| match notice {
        Notice::Ambiguous { column, .. } | Notice::ReadAs { column, .. } => used.contains(column),
        _ => true,
    };
    import
        .notices
        .iter()
        .filter(matters)
        .map(|notice| ("reading", lang.notice(notice, &import.table)))
        .collect()
}
