//! `cutbench examples`: lists the built-in projects, and writes them out for the other commands to read.

use std::path::PathBuf;

use clap::{ArgMatches, Command, value_parser};
use serde_json::json;

use super::arguments::{self, option};
use super::{Report, Status, output};
use crate::files;
use crate::project::builtin::{EXAMPLES, Example};
use crate::text::{Lang, tr};

pub fn command(lang: Lang) -> Command {
    let folder = option("output", "FOLDER", lang.t("cli-examples-output")).short('o');
    arguments::command("examples", lang).arg(folder.value_parser(value_parser!(PathBuf)))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let folder = matches.get_one::<PathBuf>("output");
    let path =
        |example: &Example| folder.map(|folder| folder.join(example.id).with_extension("ron"));
    let written = || {
        EXAMPLES
            .iter()
            .filter_map(|example| Some((path(example)?, example.text.as_bytes())))
    };
    let is_edited = |(path, text): &(PathBuf, &[u8])| {
        path.exists() && files::read(path, 1).as_deref() != Ok(text)
    };
    if let Some((path, _)) = written().find(is_edited) {
        return Err(tr!(lang, "cli-examples-edited", path = path.display()));
    }
    for (path, text) in written() {
        files::save_with_folder(&path, Ok(text.to_vec()))
            .map_err(|error| lang.write_error(&error))?;
    }
    let (name, shown) = (
        |it: &Example| lang.of("example", it.id),
        |it| path(it).map(|path| path.display().to_string()),
    );
    let rows: Vec<_> = EXAMPLES
        .iter()
        .map(|it| vec![shown(it).unwrap_or(it.id.into()), name(it).into()])
        .collect();
    let examples: Vec<_> = EXAMPLES
        .iter()
        .map(|it| json!({ "id": it.id, "name": name(it), "path": shown(it) }))
        .collect();
    let report = Report {
        text: output::table(&rows),
        json: json!({ "examples": examples }),
        status: Status::Done,
    };
    Ok(report.with_warnings(Vec::new()))
}
