//! `cutbench daq simulate`: serves the simulated instrument on a pseudo-terminal, steered from standard input.

use std::io::{self, Write};

use clap::{ArgMatches, Command};
use serde_json::{Value, json};

use super::{chosen, protocol_option};
use crate::cli::arguments::{self, choice, option};
use crate::cli::{Report, Status, print_error};
use crate::daq::Protocol;
use crate::daq::simulator::{Activity, InjectedFault, Simulator, Terminal};
use crate::text::{Lang, tr};
use crate::thermocouple::ThermocoupleType;
use crate::units::Span;
use crate::variants::ids;

/// The simulator may run this many times as fast as real time.
const SPEED_RANGE: Span = Span::new(0.1, 1000.0);

/// The word `cut` starts a cut that settles at this temperature, in °C.
const CUT_TEMPERATURE: f64 = 650.0;

pub fn command(lang: Lang) -> Command {
    arguments::command("simulate", lang).args([
        protocol_option(lang),
        option("speed", "X", lang.t("cli-daq-speed")),
        choice("fault", ids::<InjectedFault>(), lang.t("cli-daq-fault")),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let simulator = start_simulator(matches, lang)?;
    let no_terminal =
        |error: io::Error| tr!(lang, "cli-daq-no-terminal", reason = error.to_string());
    let terminal = Terminal::open().map_err(no_terminal)?;

    let first_line = if matches.get_flag("json") {
        json!({ "path": terminal.path, "warnings": [] }).to_string()
    } else {
        terminal.path.clone()
    };
    // A reader that has gone away after the first line is no reason to stop serving.
    _ = writeln!(io::stdout(), "{first_line}");
    print_error(&tr!(lang, "cli-daq-serving", words = steering_words()));

    let steered = simulator.clone();
    std::thread::spawn(move || {
        for line in io::stdin().lines().map_while(Result::ok) {
            steer(&steered, line.trim(), lang);
        }
    });

    let protocol = chosen(matches, "protocol", Protocol::from_id);
    terminal
        .serve(&simulator, protocol, ThermocoupleType::K)
        .map_err(no_terminal)?;

    // All the output has been printed already.
    Ok(Report {
        text: String::new(),
        json: Value::Null,
        status: Status::Done,
    })
}

fn start_simulator(matches: &ArgMatches, lang: Lang) -> Result<Simulator, String> {
    let simulator = Simulator::default();
    let mut bench = simulator.bench();
    bench.speed = arguments::within(matches, "speed", SPEED_RANGE, lang)?.unwrap_or(1.0);
    bench.mishap = chosen(matches, "fault", InjectedFault::from_id);
    bench.start_programme();
    drop(bench);
    Ok(simulator)
}

/// Lists the words that `steer` understands.
fn steering_words() -> String {
    let mut words: Vec<&str> = ids::<InjectedFault>();
    words.extend(["cut", "programme", "spindle"]);
    words.join(", ")
}

/// Obeys one word from standard input, which names an activity or a mishap.
fn steer(simulator: &Simulator, word: &str, lang: Lang) {
    let mut bench = simulator.bench();
    match word {
        "cut" => bench.start_cut(CUT_TEMPERATURE),
        "programme" => bench.start_programme(),
        "spindle" => bench.activity = Activity::Spindle(1.0),
        _ => match InjectedFault::from_id(word) {
            Some(mishap) => bench.mishap = mishap,
            None => print_error(&tr!(
                lang,
                "syntax-unknown",
                name = word,
                known = steering_words()
            )),
        },
    }
}
