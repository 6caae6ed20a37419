//! `cutbench daq read`: reads a number of samples from an instrument, and prints them.

use clap::{ArgAction, ArgMatches, Command};
use serde_json::{Value, json};

use super::{chosen, protocol_option};
use crate::cli::arguments::{self, choice, flag, option};
use crate::cli::{Report, Status, output, print_error};
use crate::daq::{
    ChannelRequest, Connection, Flow, InstrumentError, Parity, Protocol, Register, Sample,
    SerialLink, Settings, Word,
};
use crate::text::{Lang, tr};
use crate::units::{Span, number};
use crate::variants::ids;

const MOST_SAMPLES: usize = 1_000_000;

// These are the seconds that `--period` and `--timeout` accept.
const PERIOD_RANGE: Span = Span::new(0.0, 3600.0);
const TIMEOUT_RANGE: Span = Span::new(0.1, 3600.0);

pub fn command(lang: Lang) -> Command {
    let register_syntax = "FUNCTION:ADDRESS:TYPE[:GAIN[:OFFSET]]";
    arguments::command("read", lang).args([
        option("port", "PATH", lang.t("cli-daq-port")).required(true),
        protocol_option(lang),
        option("count", "N", lang.t("cli-daq-count")).required(true),
        option("channels", "0,1", lang.t("cli-daq-channels")),
        option("address", "N", lang.t("cli-daq-address")),
        option("baud", "N", lang.t("cli-daq-baud")),
        choice("parity", ids::<Parity>(), lang.t("daq-parity")),
        option("stop-bits", "1|2", lang.t("daq-stop-bits")),
        choice("flow", ids::<Flow>(), lang.t("daq-flow")),
        flag("checksum", lang.t("cli-daq-checksum")),
        option("register", register_syntax, lang.t("cli-daq-register")).action(ArgAction::Append),
        option("period", "SECONDS", lang.t("cli-daq-period")),
        option("timeout", "SECONDS", lang.t("cli-daq-timeout")),
    ])
}

pub fn run(matches: &ArgMatches, lang: Lang) -> Result<Report, String> {
    let settings = parse_settings(matches, lang)?;
    let count = arguments::whole(matches, "count", 1..=MOST_SAMPLES, lang)?.unwrap_or(1);
    let channels = parse_channels(matches, &settings, lang)?;
    let acquisition = acquire(&settings, &channels, count);

    let mut status = Status::Done;
    let mut warnings = Vec::new();
    if acquisition.is_simulated {
        warnings.push(("simulated", lang.t("daq-is-simulated").to_owned()));
    }
    if acquisition.rejected > 0 {
        let message = tr!(lang, "daq-rejected", count = acquisition.rejected);
        warnings.push(("rejected", message));
    }
    if let Some(trouble) = &acquisition.trouble {
        let message = lang.instrument_error(trouble, &settings.port);
        print_error(&message);
        warnings.push(("instrument", message));
        status = Status::InstrumentFailed;
    }

    let report = Report {
        text: to_text(&acquisition.samples, &channels, lang),
        json: to_json(&acquisition.samples),
        status,
    };
    Ok(report.with_warnings(warnings))
}

fn parse_settings(matches: &ArgMatches, lang: Lang) -> Result<Settings, String> {
    let mut settings = Settings::default_for(chosen(matches, "protocol", Protocol::from_id));
    settings.port = arguments::text(matches, "port")
        .unwrap_or_default()
        .to_owned();
    settings.parity = chosen(matches, "parity", Parity::from_id);
    settings.flow = chosen(matches, "flow", Flow::from_id);
    settings.checksum = matches.get_flag("checksum");

    let bauds = Settings::BAUD_RANGE.low as usize..=Settings::BAUD_RANGE.high as usize;
    if let Some(baud) = arguments::whole(matches, "baud", bauds, lang)? {
        settings.baud = baud as u32;
    }
    settings.two_stop_bits = arguments::whole(matches, "stop-bits", 1..=2, lang)? == Some(2);
    if let Some(address) = arguments::whole(matches, "address", 0..=u8::MAX.into(), lang)? {
        settings.address = address as u8;
    }

    // Unlike the window, the command line polls without pausing unless it is told otherwise.
    settings.period = arguments::within(matches, "period", PERIOD_RANGE, lang)?.unwrap_or(0.0);
    if let Some(timeout) = arguments::within(matches, "timeout", TIMEOUT_RANGE, lang)? {
        settings.timeout = timeout;
    }

    if let Some(typed_registers) = matches.get_many::<String>("register") {
        settings.registers.clear();
        for typed in typed_registers {
            let Some(register) = parse_register(typed) else {
                return Err(tr!(lang, "cli-daq-bad-register", found = typed));
            };
            settings.registers.push(register);
        }
    }
    Ok(settings)
}

/// Parses `FUNCTION:ADDRESS:TYPE[:GAIN[:OFFSET]]`.
fn parse_register(typed: &str) -> Option<Register> {
    let mut fields = typed.split(':');
    let register = Register {
        function: fields.next()?.parse().ok()?,
        address: fields.next()?.parse().ok()?,
        word: Word::from_id(fields.next()?)?,
        gain: number::parse(fields.next().unwrap_or("1"))?,
        offset: number::parse(fields.next().unwrap_or("0"))?,
    };

    let has_extra_field = fields.next().is_some();
    if has_extra_field || !Register::FUNCTIONS.contains(&register.function) {
        return None;
    }
    Some(register)
}

/// Returns the listed channels. Without a list, they are all the given registers, or else the reference and the pair.
fn parse_channels(
    matches: &ArgMatches,
    settings: &Settings,
    lang: Lang,
) -> Result<Vec<u16>, String> {
    if let Some(list) = arguments::text(matches, "channels") {
        let numbers: Result<Vec<u16>, _> = list
            .split(',')
            .map(|number| number.trim().parse())
            .collect();
        numbers.map_err(|_| tr!(lang, "cli-daq-bad-channels", found = list))
    } else if matches.contains_id("register") {
        Ok((0..settings.registers.len() as u16).collect())
    } else {
        Ok(vec![settings.reference.number, settings.pair.number])
    }
}

/// An acquisition is all that came of reading the instrument.
#[derive(Default)]
struct Acquisition {
    samples: Vec<Sample>,
    is_simulated: bool,
    /// The number of lines and replies that made no sense.
    rejected: usize,
    /// The trouble that ended the reading early, if any did.
    trouble: Option<InstrumentError>,
}

/// Reads `count` samples, or as many as arrive before the first trouble.
fn acquire(settings: &Settings, channels: &[u16], count: usize) -> Acquisition {
    let mut acquisition = Acquisition::default();
    let link = match SerialLink::open(&settings.port, settings) {
        Ok(link) => link,
        Err(trouble) => {
            acquisition.trouble = Some(trouble);
            return acquisition;
        }
    };

    let requests: Vec<_> = channels.iter().copied().map(ChannelRequest::raw).collect();
    let never_stopped = Default::default();
    let mut connection = Connection::new(Box::new(link), settings, &requests, never_stopped);
    while acquisition.samples.len() < count && acquisition.trouble.is_none() {
        match connection.read() {
            Ok(samples) => acquisition.samples.extend(samples),
            Err(trouble) => acquisition.trouble = Some(trouble),
        }
    }

    acquisition.samples.truncate(count);
    acquisition.is_simulated = connection.wire.is_simulated();
    acquisition.rejected = connection.wire.rejected;
    acquisition
}

fn to_text(samples: &[Sample], channels: &[u16], lang: Lang) -> String {
    let mut heading = vec![lang.titled(lang.t("daq-time"), "s")];
    heading.extend(channels.iter().map(u16::to_string));

    let mut rows = vec![heading];
    for sample in samples {
        let mut row = vec![lang.fixed(sample.time, 3)];
        for reading in &sample.values {
            row.push(match reading {
                Ok(value) => lang.given(*value),
                Err(fault) => lang.of("fault", fault.id()).to_owned(),
            });
        }
        rows.push(row);
    }
    output::table(&rows)
}

fn to_json(samples: &[Sample]) -> Value {
    let mut json_samples = Vec::new();
    for sample in samples {
        let mut values = Vec::new();
        for reading in &sample.values {
            values.push(match reading {
                Ok(value) => json!(value),
                Err(fault) => json!(fault.id()),
            });
        }
        json_samples.push(json!({ "time": sample.time, "values": values }));
    }
    json!({ "samples": json_samples })
}
