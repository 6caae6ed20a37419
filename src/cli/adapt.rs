//! `cutbench adapt`: simulates a pass under feed control, or controls a real one from within a pipe.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use clap::{ArgMatches, Command};
use serde_json::{Value, json};

use super::arguments::{self, option};
use super::{Report, Status, output, plan, print_error};
use crate::adaptive::{Comparison, Controller, Plant, Run, Tuning};
use crate::plan::Sequence;
use crate::text::{Lang, tr};
use crate::units::{Span, number};

/// When no line comes for this long, the reading counts as missing.
const READING_TIMEOUT: Duration = Duration::from_secs(1);

/// A longer line of input is a bad reading, and is not kept in memory.
const MAX_LINE_BYTES: u64 = 256;

/// How many readings may wait for the controller before the reading of the input pauses.
const MAX_QUEUED_READINGS: usize = 1024;

/// The time between readings if `--period` is not given, s.
const DEFAULT_PERIOD: f64 = 0.05;

pub fn command(lang: Lang) -> Command {
    let simulate = arguments::command("simulate", lang)
        .about(lang.t("cli-adapt-simulate"))
        .args(plan::arguments(lang));
    let live = arguments::command("live", lang).args([
        option("target", "LOAD", lang.t("cli-adapt-target")).required(true),
        option("idle", "LOAD", lang.t("cli-adapt-idle")),
        option("period", "SECONDS", lang.t("cli-adapt-period")),
        option("floor", "FACTOR", lang.t("cli-adapt-floor")),
        option("response", "SECONDS", lang.t("cli-adapt-response")),
    ]);

    arguments::command("adapt", lang)
        .subcommand_required(true)
        .subcommand_help_heading(lang.t("cli-commands"))
        .subcommands([simulate, live])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    match matches.subcommand() {
        Some(("live", matches)) => live(matches, lang),
        Some((_, matches)) => simulate(matches, lang),
        None => simulate(matches, lang),
    }
}

/// Runs `adapt simulate`, which compares constant and controlled feed in each operation of a project.
fn simulate(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let mut text = String::new();
    let mut operations = Vec::new();
    let mut warnings = Vec::new();
    let mut status = Status::Done;

    for operation in plan::operations(matches, lang)? {
        let name = lang.pick(&operation.name);
        let sequence = Sequence::solve(&operation);
        let pass = &sequence.passes[sequence.foremost()];
        let plant = match Plant::new(pass, None) {
            Ok(plant) => plant,
            Err(error) => {
                let reason = lang.plant_error(error);
                warnings.push(("not_simulated", format!("{name}: {reason}")));
                status = Status::Infeasible;
                continue;
            }
        };

        let comparison = Comparison::new(&plant, &pass.operation);
        let table = output::table(&lang.comparison_table(&comparison, &plant));
        let verdict = lang.control_verdict(&comparison);
        text += &format!("{name}\n\n{table}\n  {verdict}\n\n");
        operations.push(comparison_json(name, &plant, &comparison));
        for note in lang.control_notes(&plant, pass) {
            warnings.push((note.code, format!("{name}: {}", note.text)));
        }
    }

    let report = Report {
        text,
        json: json!({ "operations": operations }),
        status,
    };
    Ok(report.with_warnings(warnings))
}

fn comparison_json(name: &str, plant: &Plant, comparison: &Comparison) -> Value {
    json!({
        "name": name,
        "floor": plant.min_feed,
        "cap": plant.max_feed,
        "capped_by": plant.max_feed_limit.key(),
        "constant": run_json(&comparison.constant),
        "adaptive": run_json(&comparison.adaptive),
        "equal_peak": run_json(&comparison.equal_peak),
        "time_saved": comparison.time_saved(),
    })
}

fn run_json(run: &Run) -> Value {
    json!({
        "time": run.time,
        "peak_force": run.peak_force,
        "force_spread": run.force_spread,
        "worst_ra": run.worst_roughness,
        "feeds": [run.min_feed, run.max_feed],
        "life_used": run.life_used,
        "stopped_at": run.stopped_at,
    })
}

/// Runs `adapt live`, which reads a load from each line of its input and writes a feed factor for it.
fn live(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let LiveSettings { tuning, period } = LiveSettings::parse(matches, lang)?;
    let mut controller = Controller::new(tuning);
    let loads = read_loads_in_background();
    let mut stdout = io::stdout().lock();

    loop {
        let load = match loads.recv_timeout(READING_TIMEOUT) {
            Ok(load) => load,
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => break,
        };

        let previous_state = controller.state;
        controller = controller.step(load, period);
        if write_factor(&mut stdout, controller.factor).is_err() {
            break;
        }
        if controller.state != previous_state && controller.state.is_fault() {
            print_error(lang.of("control", controller.state.id()));
        }
    }

    Ok(Report {
        text: String::new(),
        json: Value::Null,
        status: Status::Done,
    })
}

/// The options of `adapt live`.
struct LiveSettings {
    tuning: Tuning,
    /// The time between readings, s.
    period: f64,
}

impl LiveSettings {
    fn parse(matches: &ArgMatches, lang: Lang) -> Result<Self, String> {
        let within = |name, low, high| arguments::within(matches, name, Span::new(low, high), lang);

        let target = within("target", -1e12, 1e12)?.unwrap_or(0.0);
        let idle = within("idle", -1e12, 1e12)?.unwrap_or(0.0);
        let mut tuning = Tuning::new(target, idle);
        if let Some(floor) = within("floor", 0.01, 1.0)? {
            tuning.floor = floor;
        }
        if let Some(response_time) = within("response", 0.0, 60.0)? {
            tuning.response_time = response_time;
        }
        let period = within("period", 1e-4, 1.0)?.unwrap_or(DEFAULT_PERIOD);

        if target <= idle {
            let reason = tr!(lang, "control-above-idle", idle = lang.given(idle));
            return Err(format!("--target: {reason}"));
        }
        Ok(Self { tuning, period })
    }
}

fn write_factor(output: &mut impl Write, factor: f64) -> io::Result<()> {
    writeln!(output, "{factor:.4}")?;
    output.flush()
}

/// Reads the standard input on a thread of its own, so that a silence can be noticed. A line that is not a number
/// arrives as `None`.
fn read_loads_in_background() -> Receiver<Option<f64>> {
    let (sender, receiver) = mpsc::sync_channel(MAX_QUEUED_READINGS);
    std::thread::spawn(move || {
        let mut stdin = io::stdin().lock();
        while let Ok(load) = read_load(&mut stdin) {
            if sender.send(load).is_err() {
                break;
            }
        }
    });
    receiver
}

/// Reads a line, and returns the number in it if it is one. The end of the input is an error.
fn read_load(input: &mut impl BufRead) -> io::Result<Option<f64>> {
    let mut line = Vec::new();
    let mut capped = input.by_ref().take(MAX_LINE_BYTES);
    if capped.read_until(b'\n', &mut line)? == 0 {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }

    let is_too_long = line.len() as u64 == MAX_LINE_BYTES && !line.ends_with(b"\n");
    if is_too_long {
        input.skip_until(b'\n')?;
        return Ok(None);
    }
    Ok(parse_load(&line))
}

fn parse_load(line: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(line).ok()?;
    let text = text.trim_start_matches('\u{feff}').trim();

    // Two numbers, as from a sampler with two pins, must not be joined into one.
    if text.contains(char::is_whitespace) {
        return None;
    }
    number::parse(text)
}
