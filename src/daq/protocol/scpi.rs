//! SCPI, as scanning multimeters such as the Keysight 34970A and the Keithley 2700 speak it.

use super::{Driver, whole_lines};
use crate::daq::wire::Wire;
use crate::daq::{Fault, Reading, Settings, Trouble, Unit, Wanted};

/// Seconds: a relay must switch and settle.
const WAIT: f64 = 3.0;

/// The first field of a reply, which may end in a unit such as `VDC`.
pub fn value(reply: &str) -> Option<Reading> {
    let field = reply
        .split(',')
        .next()?
        .trim()
        .trim_end_matches(|it: char| it.is_alphabetic() || it == '°' || it == ' ');
    // A bare integer is the start of an error report such as -113,"Undefined header".
    match field
        .parse::<f64>()
        .ok()
        .filter(|_| field.contains(['.', 'e', 'E']))?
    {
        // 9.91e37 is SCPI's "not a number".
        value if (9.905e37..9.915e37).contains(&value) => Some(Err(Fault::Invalid)),
        value if value > 9e37 => Some(Err(Fault::Over)),
        value if value < -9e37 => Some(Err(Fault::Under)),
        value => Some(Ok(value)),
    }
}

/// Both marks, since some instruments end a line on one and some on the other.
fn line(command: &str) -> Vec<u8> {
    format!("{}\r\n", command.trim()).into_bytes()
}

pub struct Scpi {
    setup: String,
    /// Each with the unit of its answer.
    queries: Vec<(String, Unit)>,
}

impl Scpi {
    pub fn new(settings: &Settings, channels: &[Wanted]) -> Self {
        let query = |Wanted {
                         number,
                         thermocouple,
                     }: &Wanted| {
            let (text, unit) = match thermocouple {
                Some(kind) => (
                    settings.temperature_query.replace("{type}", kind.letter()),
                    Unit::Celsius,
                ),
                None => (settings.voltage_query.clone(), Unit::Volts),
            };
            (text.replace("{channel}", &number.to_string()), unit)
        };
        Self {
            setup: settings.setup.clone(),
            queries: channels.iter().map(query).collect(),
        }
    }

    fn ask(wire: &mut Wire, query: &str) -> Result<Reading, Trouble> {
        let trouble = match wire.ask(&line(query), WAIT, 1, |bytes| {
            whole_lines(bytes).find_map(value)
        }) {
            Err(trouble @ (Trouble::Silence | Trouble::Junk)) => trouble,
            other => return other,
        };
        let is_report = |text: &&str| {
            text.split_once(',')
                .is_some_and(|(code, _)| code.parse::<i32>().is_ok())
        };
        match wire.ask(&line("SYST:ERR?"), WAIT / 2.0, 1, |bytes| {
            whole_lines(bytes).find(is_report).map(str::to_owned)
        }) {
            Ok(report) => Err(Trouble::Reported(report)),
            Err(Trouble::Silence | Trouble::Junk) => Err(trouble),
            Err(other) => Err(other),
        }
    }
}

impl Driver for Scpi {
    fn greet(&mut self, wire: &mut Wire) -> Result<(), Trouble> {
        self.setup
            .split(';')
            .filter(|command| !command.trim().is_empty())
            .try_for_each(|command| wire.send(&line(command)))
    }

    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, Trouble> {
        let read = |(query, unit): &(String, Unit)| {
            Ok(Self::ask(wire, query)?
                .map(|value| crate::units::number::round(value * unit.factor(), 12)))
        };
        Ok(vec![
            self.queries.iter().map(read).collect::<Result<_, _>>()?,
        ])
    }

    fn leave(&mut self, wire: &mut Wire) {
        // If the cable is gone, so is the chance to give the front panel back.
        _ = wire.send(&line("SYST:LOC"));
    }

    fn unit(&self, place: usize) -> Option<Unit> {
        self.queries.get(place).map(|(_, unit)| unit.scaled())
    }
}
