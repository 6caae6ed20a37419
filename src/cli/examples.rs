//! `cutbench examples` lists the built-in projects, and writes them out for other commands to read.

use std::path::{Path, PathBuf};

use clap::{ArgMatches, Command, value_parser};
use serde_json::json;

use super::arguments::{self, option};
use super::{Report, Status, output};
use crate::files;
use crate::project::builtin::{EXAMPLES, Example};
use crate::text::{Lang, tr};

/// No example is this large, so a larger file is taken for an edited one without being read.
const LARGEST_MEGABYTES: u64 = 1;

pub fn command(lang: Lang) -> Command {
    let folder = option("output", "FOLDER", lang.t("cli-examples-output"))
        .short('o')
        .value_parser(value_parser!(PathBuf));
    arguments::command("examples", lang).arg(folder)
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let folder = matches.get_one::<PathBuf>("output");
    if let Some(folder) = folder {
        write_examples(folder, lang)?;
    }

    let mut rows = Vec::new();
    let mut examples = Vec::new();
    for example in EXAMPLES.iter() {
        let name = lang.of("example", example.id);
        let path = folder.map(|folder| path_in(folder, example).display().to_string());
        examples.push(json!({ "id": example.id, "name": name, "path": path }));
        rows.push(vec![path.unwrap_or(example.id.into()), name.into()]);
    }

    let report = Report {
        text: output::table(&rows),
        json: json!({ "examples": examples }),
        status: Status::Done,
    };
    Ok(report.with_warnings(Vec::new()))
}

/// Writes every example into `folder`, or none if that would replace a file that was edited.
fn write_examples(folder: &Path, lang: Lang) -> Result<(), String> {
    for example in EXAMPLES.iter() {
        let path = path_in(folder, example);
        if path.exists() && !holds_example(&path, example) {
            return Err(tr!(lang, "cli-examples-edited", path = path.display()));
        }
    }

    for example in EXAMPLES.iter() {
        let contents = Ok(example.text.as_bytes().to_vec());
        files::save_with_folder(&path_in(folder, example), contents)
            .map_err(|error| lang.write_error(&error))?;
    }
    Ok(())
}

fn holds_example(path: &Path, example: &Example) -> bool {
    files::read(path, LARGEST_MEGABYTES).is_ok_and(|bytes| bytes == example.text.as_bytes())
}

fn path_in(folder: &Path, example: &Example) -> PathBuf {
    folder.join(example.id).with_extension("ron")
}
