//! `cutbench adapt`: simulates a pass under feed control, or controls a real one from within a pipe.

use std::io::{BufRead, Read, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use clap::{ArgMatches, Command};
use serde_json::{Value, json};

use super::arguments::{self, option};
use super::{Report, Status, complain, output, plan};
use crate::adaptive::{Comparison, Controller, Plant, Run, State, Tuning};
use crate::plan::Sequence;
use crate::text::{Lang, tr};
use crate::units::{Span, number};

const STALL: Duration = Duration::from_secs(1);
const LONGEST_LINE: u64 = 256;

pub fn command(lang: Lang) -> Command {
    let live = arguments::command("live", lang).args([
        option("target", "LOAD", lang.t("cli-adapt-target")).required(true),
        option("idle", "LOAD", lang.t("cli-adapt-idle")),
        option("period", "SECONDS", lang.t("cli-adapt-period")),
        option("floor", "FACTOR", lang.t("cli-adapt-floor")),
        option("response", "SECONDS", lang.t("cli-adapt-response")),
    ]);
    let simulate = Command::about(
        arguments::command("simulate", lang),
        lang.t("cli-adapt-simulate"),
    )
    .args(plan::arguments(lang));
    arguments::command("adapt", lang)
        .subcommand_required(true)
        .subcommand_help_heading(lang.t("cli-commands"))
        .subcommands([simulate, live])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    match matches.subcommand() {
        Some(("live", matches)) => live(matches, lang),
        other => simulate(other.map_or(matches, |(_, matches)| matches), lang),
    }
}

fn figures(run: &Run) -> Value {
    let Run {
        time,
        peak_force,
        spread,
        worst_roughness,
        feeds,
        life_used,
        stopped_at,
        ..
    } = run;
    json!({
        "time": time, "peak_force": peak_force, "force_spread": spread, "worst_ra": worst_roughness,
        "feeds": feeds, "life_used": life_used, "stopped_at": stopped_at,
    })
}

fn simulate(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let (mut text, mut operations, mut warnings, mut status) =
        (String::new(), Vec::new(), Vec::new(), Status::Done);
    for operation in plan::operations(matches, lang)? {
        let (sequence, name) = (Sequence::solve(&operation), lang.pick(&operation.name));
        let pass = &sequence.passes[sequence.foremost()];
        match Plant::new(pass, None) {
            Ok(plant) => {
                let found = Comparison::new(&plant, &pass.operation);
                let table = output::table(&lang.comparison(&found, &plant));
                text += &format!("{name}\n\n{table}\n  {}\n\n", lang.control_verdict(&found));
                operations.push(json!({
                    "name": name, "floor": plant.floor, "cap": plant.cap, "capped_by": plant.capped_by.key(),
                    "constant": figures(&found.constant), "adaptive": figures(&found.adaptive),
                    "equal_peak": figures(&found.equal_peak), "time_saved": found.time_saved(),
                }));
                warnings.extend(
                    lang.control_notes(&plant, pass)
                        .into_iter()
                        .map(|(code, _, note)| (code, format!("{name}: {note}"))),
                );
            }
            Err(unfit) => {
                warnings.push(("not_simulated", format!("{name}: {}", lang.unfit(unfit))));
                status = Status::Infeasible;
            }
        }
    }
    Ok(Report {
        text,
        json: json!({ "operations": operations }),
        status,
    }
    .with_warnings(warnings))
}

/// The number in the next line, if it is one. `None` at the end of the input.
fn next_load(input: &mut impl BufRead) -> Option<Option<f64>> {
    let mut line = Vec::new();
    input
        .by_ref()
        .take(LONGEST_LINE)
        .read_until(b'\n', &mut line)
        .ok()
        .filter(|count| *count > 0)?;
    if line.len() as u64 == LONGEST_LINE && !line.ends_with(b"\n") {
        return input.skip_until(b'\n').ok().map(|_| None);
    }
    let text = std::str::from_utf8(&line)
        .unwrap_or_default()
        .trim_start_matches('\u{feff}')
        .trim();
    // Two numbers, as from a sampler with two pins, must not be joined into one.
    Some(number::parse(text).filter(|_| !text.contains(char::is_whitespace)))
}

fn live(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let within = |name, low, high| arguments::within(matches, name, Span::new(low, high), lang);
    let usual = Tuning::new(
        within("target", -1e12, 1e12)?.unwrap_or(0.0),
        within("idle", -1e12, 1e12)?.unwrap_or(0.0),
    );
    let (floor, response) = (
        within("floor", 0.01, 1.0)?.unwrap_or(usual.floor),
        within("response", 0.0, 60.0)?.unwrap_or(usual.response),
    );
    let (period, mut controller) = (
        within("period", 1e-4, 1.0)?.unwrap_or(0.05),
        Controller::new(Tuning {
            floor,
            response,
            ..usual
        }),
    );
    if usual.target <= usual.idle {
        return Err(format!(
            "--target: {}",
            tr!(lang, "control-above-idle", idle = lang.given(usual.idle))
        ));
    }
    let (sender, loads) = mpsc::sync_channel(1024);
    std::thread::spawn(move || {
        let mut input = std::io::stdin().lock();
        while next_load(&mut input).is_some_and(|load| sender.send(load).is_ok()) {}
    });
    let mut out = std::io::stdout().lock();
    loop {
        let (before, load) = match loads.recv_timeout(STALL) {
            Err(RecvTimeoutError::Disconnected) => break,
            received => (controller.state, received.ok().flatten()),
        };
        controller = controller.step(load, period);
        if writeln!(out, "{:.4}", controller.factor)
            .and_then(|()| out.flush())
            .is_err()
        {
            break;
        }
        if controller.state != before && matches!(controller.state, State::Blind | State::Stopped) {
            complain(lang.of("control", controller.state.id()));
        }
    }
    Ok(Report {
        text: String::new(),
        json: Value::Null,
        status: Status::Done,
    })
}
