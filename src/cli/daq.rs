//! `cutbench daq`: lists ports, reads an instrument, or plays one.

use std::io::Write;

use clap::{ArgAction, ArgMatches, Command};
use serde_json::json;

use super::arguments::{self, choice, flag, option};
use super::{Report, Status, complain, output};
use crate::daq::simulator::{Activity, Mishap, Simulator, Terminal};
use crate::daq::{
    self, Connection, Flow, Parity, Protocol, Register, Sample, SerialLink, Settings, Trouble,
    Wanted, Word,
};
use crate::text::{Lang, tr};
use crate::thermocouple::Kind;
use crate::units::{Span, number};

pub fn command(lang: Lang) -> Command {
    let protocol = || {
        choice(
            "protocol",
            Protocol::ALL.iter().map(|it| it.id()),
            lang.t("cli-daq-protocol"),
        )
        .required(true)
    };
    let read = arguments::command("read", lang).args([
        option("port", "PATH", lang.t("cli-daq-port")).required(true),
        protocol(),
        option("count", "N", lang.t("cli-daq-count")).required(true),
        option("channels", "0,1", lang.t("cli-daq-channels")),
        option("address", "N", lang.t("cli-daq-address")),
        option("baud", "N", lang.t("cli-daq-baud")),
        choice(
            "parity",
            Parity::ALL.iter().map(|it| it.id()),
            lang.t("daq-parity"),
        ),
        option("stop-bits", "1|2", lang.t("daq-stop-bits")),
        choice(
            "flow",
            Flow::ALL.iter().map(|it| it.id()),
            lang.t("daq-flow"),
        ),
        flag("checksum", lang.t("cli-daq-checksum")),
        option(
            "register",
            "FUNCTION:ADDRESS:TYPE[:GAIN[:OFFSET]]",
            lang.t("cli-daq-register"),
        )
        .action(ArgAction::Append),
        option("period", "SECONDS", lang.t("cli-daq-period")),
        option("timeout", "SECONDS", lang.t("cli-daq-timeout")),
    ]);
    let simulate = arguments::command("simulate", lang).args([
        protocol(),
        option("speed", "X", lang.t("cli-daq-speed")),
        choice(
            "fault",
            Mishap::ALL.iter().map(|it| it.id()),
            lang.t("cli-daq-fault"),
        ),
    ]);
    let commands = [arguments::command("ports", lang), read, simulate];
    arguments::command("daq", lang)
        .subcommand_required(true)
        .subcommand_help_heading(lang.t("cli-commands"))
        .subcommands(commands)
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    match matches.subcommand() {
        Some(("read", matches)) => read(matches, lang),
        Some(("simulate", matches)) => simulate(matches, lang),
        _ => {
            let ports = daq::ports();
            let rows: Vec<Vec<String>> = ports
                .iter()
                .map(|port| vec![port.path.clone(), port.description.clone()])
                .collect();
            let text = if rows.is_empty() {
                lang.t("daq-no-ports").to_owned()
            } else {
                output::table(&rows)
            };
            let ports: Vec<_> = ports
                .iter()
                .map(|port| json!({ "path": port.path, "description": port.description }))
                .collect();
            Ok(Report {
                text,
                json: json!({ "ports": ports }),
                status: Status::Done,
            }
            .with_warnings(Vec::new()))
        }
    }
}

fn named<T: Copy>(matches: &ArgMatches, name: &str, all: &[T], id: fn(T) -> &'static str) -> T {
    all.iter()
        .copied()
        .find(|it| Some(id(*it)) == arguments::text(matches, name))
        .unwrap_or(all[0])
}

fn register(typed: &str) -> Option<Register> {
    let parts: Vec<&str> = typed.split(':').collect();
    let ([function, address, word], scale) = parts
        .split_first_chunk()
        .filter(|(_, scale)| scale.len() <= 2)?;
    Some(Register {
        function: function
            .parse()
            .ok()
            .filter(|function| matches!(function, 3 | 4))?,
        address: address.parse().ok()?,
        word: Word::ALL.iter().copied().find(|it| it.id() == *word)?,
        gain: scale
            .first()
            .map_or(Some(1.0), |gain| number::parse(gain))?,
        offset: scale
            .get(1)
            .map_or(Some(0.0), |offset| number::parse(offset))?,
    })
}

fn settings(matches: &ArgMatches, lang: Lang) -> Result<Settings, String> {
    let usual = Settings::usual(named(matches, "protocol", Protocol::ALL, Protocol::id));
    let whole = |name, range| arguments::whole(matches, name, range, lang);
    let registers = matches.get_many::<String>("register").map(|typed| {
        typed
            .map(|it| register(it).ok_or_else(|| tr!(lang, "cli-daq-bad-register", found = it)))
            .collect::<Result<Vec<_>, _>>()
    });
    Ok(Settings {
        port: arguments::text(matches, "port")
            .unwrap_or_default()
            .to_owned(),
        baud: whole("baud", 50..=4_000_000)?.map_or(usual.baud, |baud| baud as u32),
        parity: named(matches, "parity", Parity::ALL, Parity::id),
        two_stop_bits: whole("stop-bits", 1..=2)? == Some(2),
        flow: named(matches, "flow", Flow::ALL, Flow::id),
        address: whole("address", 0..=255)?.map_or(usual.address, |address| address as u8),
        checksum: matches.get_flag("checksum"),
        period: arguments::within(matches, "period", Span::new(0.0, 3600.0), lang)?.unwrap_or(0.0),
        patience: arguments::within(matches, "timeout", Span::new(0.1, 3600.0), lang)?
            .unwrap_or(usual.patience),
        registers: registers.transpose()?.unwrap_or_else(Register::m7018),
        ..usual
    })
}

fn read(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let (settings, count) = (
        settings(matches, lang)?,
        arguments::whole(matches, "count", 1..=1_000_000, lang)?.unwrap_or(1),
    );
    let numbers: Vec<u16> = match arguments::text(matches, "channels") {
        Some(list) => list
            .split(',')
            .map(|it| it.trim().parse())
            .collect::<Result<_, _>>()
            .map_err(|_| tr!(lang, "cli-daq-bad-channels", found = list))?,
        None if matches.contains_id("register") => (0..settings.registers.len() as u16).collect(),
        None => vec![settings.reference.number, settings.pair.number],
    };
    let channels: Vec<Wanted> = numbers
        .iter()
        .map(|&number| Wanted {
            number,
            thermocouple: None,
        })
        .collect();
    let (mut samples, mut warnings) = (Vec::<Sample>::new(), Vec::new());
    let outcome = SerialLink::open(&settings.port, &settings).and_then(|link| {
        let (mut connection, mut outcome) = (
            Connection::new(Box::new(link), &settings, &channels, Default::default()),
            Ok::<_, Trouble>(()),
        );
        while samples.len() < count && outcome.is_ok() {
            outcome = connection.read().map(|more| samples.extend(more));
        }
        warnings.extend(
            connection
                .wire
                .link()
                .is_simulated()
                .then(|| ("simulated", lang.t("daq-is-simulated").to_owned())),
        );
        warnings.extend((connection.wire.rejected > 0).then(|| {
            (
                "rejected",
                tr!(lang, "daq-rejected", count = connection.wire.rejected),
            )
        }));
        outcome
    });
    samples.truncate(count);
    if let Err(trouble) = &outcome {
        let message = lang.trouble(trouble, &settings.port);
        complain(&message);
        warnings.push(("instrument", message));
    }

    let heading = [lang.titled(lang.t("daq-time"), "s")]
        .into_iter()
        .chain(numbers.iter().map(u16::to_string))
        .collect();
    let cell = |reading: &daq::Reading| {
        reading.map_or_else(|_| lang.reading(*reading, 0, ""), |value| lang.given(value))
    };
    let rows = samples.iter().map(|sample| {
        [lang.fixed(sample.time, 3)]
            .into_iter()
            .chain(sample.values.iter().map(cell))
            .collect()
    });
    let value = |reading: &daq::Reading| {
        reading.map_or_else(|fault| json!(fault.id()), |value| json!(value))
    };
    let listed: Vec<_> = samples
        .iter()
        .map(|it| json!({ "time": it.time, "values": it.values.iter().map(value).collect::<Vec<_>>() }))
        .collect();
    let text = output::table(&[heading].into_iter().chain(rows).collect::<Vec<_>>());
    let status = if outcome.is_ok() {
        Status::Done
    } else {
        Status::InstrumentFailed
    };
    Ok(Report {
        text,
        json: json!({ "samples": listed }),
        status,
    }
    .with_warnings(warnings))
}

fn simulate(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let simulator = Simulator::default();
    {
        let mut bench = simulator.bench();
        bench.speed =
            arguments::within(matches, "speed", Span::new(0.1, 1000.0), lang)?.unwrap_or(1.0);
        bench.mishap = named(matches, "fault", Mishap::ALL, Mishap::id);
        bench.start_programme();
    }
    let terminal =
        Terminal::open().map_err(|error| tr!(lang, "cli-daq-no-terminal", reason = error))?;
    let path = if matches.get_flag("json") {
        json!({ "path": terminal.path, "warnings": [] }).to_string()
    } else {
        terminal.path.clone()
    };
    // A reader that has gone away after the first line is no reason to stop serving.
    _ = writeln!(std::io::stdout(), "{path}");
    let words = Mishap::ALL
        .iter()
        .map(|it| it.id())
        .chain(["cut", "programme", "spindle"])
        .collect::<Vec<_>>()
        .join(", ");
    complain(&tr!(lang, "cli-daq-serving", words = words));

    let steered = simulator.clone();
    std::thread::spawn(move || {
        for word in std::io::stdin().lines().map_while(Result::ok) {
            let mut bench = steered.bench();
            match (
                word.trim(),
                Mishap::ALL.iter().find(|it| it.id() == word.trim()),
            ) {
                (_, Some(mishap)) => bench.mishap = *mishap,
                ("cut", _) => bench.start_cut(650.0),
                ("spindle", _) => bench.activity = Activity::Spindle(1.0),
                ("programme", _) => bench.start_programme(),
                (other, _) => complain(&tr!(lang, "syntax-unknown", name = other, known = words)),
            }
        }
    });
    let served = terminal.serve(
        &simulator,
        named(matches, "protocol", Protocol::ALL, Protocol::id),
        Kind::K,
    );
    served.map_err(|error| tr!(lang, "cli-daq-no-terminal", reason = error))?;
    Ok(Report {
        text: String::new(),
        json: serde_json::Value::Null,
        status: Status::Done,
    })
}
