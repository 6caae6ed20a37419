//! `cutbench daq`: lists the serial ports, reads an instrument, or simulates one.

mod read;
mod simulate;

use clap::{Arg, ArgMatches, Command};
use serde_json::json;

use super::{Report, Status, arguments, output};
use crate::daq::{self, Protocol};
use crate::text::Lang;
use crate::variants::ids;

pub fn command(lang: Lang) -> Command {
    arguments::command("daq", lang)
        .subcommand_required(true)
        .subcommand_help_heading(lang.t("cli-commands"))
        .subcommand(arguments::command("ports", lang))
        .subcommand(read::command(lang))
        .subcommand(simulate::command(lang))
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    match matches.subcommand() {
        Some(("read", matches)) => read::run(matches, lang),
        Some(("simulate", matches)) => simulate::run(matches, lang),
        // A subcommand is required, so this is `ports`.
        _ => Ok(list_ports(lang)),
    }
}

fn list_ports(lang: Lang) -> Report {
    let mut rows = Vec::new();
    let mut json_ports = Vec::new();
    for port in daq::ports() {
        json_ports.push(json!({ "path": port.path, "description": port.description }));
        rows.push(vec![port.path, port.description]);
    }

    let text = if rows.is_empty() {
        lang.t("daq-no-ports").to_owned()
    } else {
        output::table(&rows)
    };
    let report = Report {
        text,
        json: json!({ "ports": json_ports }),
        status: Status::Done,
    };
    report.with_warnings(Vec::new())
}

fn protocol_option(lang: Lang) -> Arg {
    let ids = ids::<Protocol>();
    arguments::choice("protocol", ids, lang.t("cli-daq-protocol")).required(true)
}

/// Returns the variant that an option names, or the default if the option was left out.
fn chosen<T: Default>(matches: &ArgMatches, name: &str, from_id: fn(&str) -> Option<T>) -> T {
    arguments::text(matches, name)
        .and_then(from_id)
        .unwrap_or_default()
}
