//! SCPI, as scanning multimeters such as the Keysight 34970A and the Keithley 2700 speak it.

use std::ops::Range;

use super::{Driver, complete_lines, in_base_unit};
use crate::daq::wire::Wire;
use crate::daq::{ChannelRequest, Fault, InstrumentError, Reading, Settings, Unit};

/// A measurement may take this many seconds, because a relay must switch and settle.
const MEASUREMENT_TIMEOUT: f64 = 3.0;

/// An error report may take this many seconds.
const REPORT_TIMEOUT: f64 = 1.5;

/// A query is not retried. If it fails, the instrument is asked for its error report instead.
const ATTEMPTS: usize = 1;

/// SCPI sends 9.91e37 for "not a number".
const NOT_A_NUMBER: Range<f64> = 9.905e37..9.915e37;

/// SCPI sends ±9.9e37 for an overload, so any magnitude above this is one.
const OVERLOAD: f64 = 9e37;

/// Parses the first field of a reply, which may end in a unit such as `VDC`.
pub fn parse_value(reply: &str) -> Option<Reading> {
    let is_unit = |character: char| character.is_alphabetic() || matches!(character, '°' | ' ');
    let first_field = reply.split(',').next()?;
    let digits = first_field.trim().trim_end_matches(is_unit);

    // A bare integer is the start of an error report, such as -113,"Undefined header".
    if !digits.contains(['.', 'e', 'E']) {
        return None;
    }

    let value: f64 = digits.parse().ok()?;
    let reading = if NOT_A_NUMBER.contains(&value) {
        Err(Fault::Invalid)
    } else if value > OVERLOAD {
        Err(Fault::Over)
    } else if value < -OVERLOAD {
        Err(Fault::Under)
    } else {
        Ok(value)
    };
    Some(reading)
}

fn find_value(received: &[u8]) -> Option<Reading> {
    complete_lines(received).find_map(parse_value)
}

/// Finds a line that starts with an integer error code and a comma.
fn find_error_report(received: &[u8]) -> Option<String> {
    for line in complete_lines(received) {
        if let Some((code, _)) = line.split_once(',')
            && code.parse::<i32>().is_ok()
        {
            return Some(line.to_owned());
        }
    }
    None
}

/// Ends a command with both CR and LF, since some instruments wait for one and some for the other.
fn frame(command: &str) -> Vec<u8> {
    format!("{}\r\n", command.trim()).into_bytes()
}

/// A query is the command that measures one channel.
struct Query {
    command: String,
    /// The unit of the instrument's answer.
    unit: Unit,
}

impl Query {
    fn new(settings: &Settings, channel: &ChannelRequest) -> Self {
        let number = channel.number.to_string();
        match channel.thermocouple {
            Some(thermocouple) => Self {
                command: settings
                    .temperature_query
                    .replace("{type}", thermocouple.letter())
                    .replace("{channel}", &number),
                unit: Unit::Celsius,
            },
            None => Self {
                command: settings.voltage_query.replace("{channel}", &number),
                unit: Unit::Volts,
            },
        }
    }

    fn ask(&self, wire: &mut Wire) -> Result<Reading, InstrumentError> {
        match wire.ask(
            &frame(&self.command),
            MEASUREMENT_TIMEOUT,
            ATTEMPTS,
            find_value,
        ) {
            Ok(reading) => Ok(in_base_unit(reading, self.unit)),
            Err(trouble @ (InstrumentError::Silence | InstrumentError::Junk)) => {
                Err(diagnose(wire, trouble))
            }
            Err(trouble) => Err(trouble),
        }
    }
}

/// Asks the instrument why a query failed. If it does not say, the query's own trouble stands.
fn diagnose(wire: &mut Wire, query_trouble: InstrumentError) -> InstrumentError {
    match wire.ask(
        &frame("SYST:ERR?"),
        REPORT_TIMEOUT,
        ATTEMPTS,
        find_error_report,
    ) {
        Ok(report) => InstrumentError::Reported(report),
        Err(InstrumentError::Silence | InstrumentError::Junk) => query_trouble,
        Err(trouble) => trouble,
    }
}

/// This driver polls an SCPI instrument, with one query for each channel.
pub struct Scpi {
    /// The commands that are sent first, separated by semicolons.
    setup: String,
    queries: Vec<Query>,
}

impl Scpi {
    pub fn new(settings: &Settings, channels: &[ChannelRequest]) -> Self {
        let queries = channels.iter().map(|channel| Query::new(settings, channel));
        Self {
            setup: settings.setup.clone(),
            queries: queries.collect(),
        }
    }
}

impl Driver for Scpi {
    fn initialise(&mut self, wire: &mut Wire) -> Result<(), InstrumentError> {
        for command in self.setup.split(';') {
            if !command.trim().is_empty() {
                wire.send(&frame(command))?;
            }
        }
        Ok(())
    }

    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, InstrumentError> {
        let mut row = Vec::new();
        for query in &self.queries {
            row.push(query.ask(wire)?);
        }
        Ok(vec![row])
    }

    /// Gives the front panel back to the user.
    fn release(&mut self, wire: &mut Wire) {
        // If this fails the cable is gone, and nothing more can be done.
        _ = wire.send(&frame("SYST:LOC"));
    }

    fn unit(&self, index: usize) -> Option<Unit> {
        self.queries.get(index).map(|query| query.unit.base())
    }
}
