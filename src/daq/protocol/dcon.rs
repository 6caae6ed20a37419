//! DCON, the ASCII protocol of Advantech ADAM and ICP DAS I-7000 modules.
//!
//! In the commands below, `AA` is the module's address and `N` a channel's number, both in hex.
//!
//! | Request | Reply | Meaning |
//! |---|---|---|
//! | `$AA2` | `!AATTCCFF` | The range code `TT` and the data format `FF` |
//! | `$AA8CN` | `!AACNRTT` | The range code of one channel |
//! | `$AA3` | `>+0022.0` | The cold junction's temperature |
//! | `#AAN` | `>+12.345` | The value of one channel |
//! | `#AA` | `>+12.345-01.000…` | The values of all channels |
//!
//! A module refuses a request with `?AA`.

use super::{ATTEMPTS, Driver, complete_lines, in_base_unit, reply_timeout};
use crate::daq::wire::Wire;
use crate::daq::{Fault, InstrumentError, Reading, Settings, Unit};

/// The timeout allows for a reply of this many bytes, which is enough for all eight channels.
const LONGEST_REPLY: usize = 70;

/// A value is a sign, five digits and a point. Any other length means that a character was lost.
const VALUE_LENGTH: usize = 7;

/// A channel's number is one hex digit.
const LAST_CHANNEL: u16 = 15;

/// These bits of the data format are zero when the module sends engineering units.
const DATA_FORMAT_BITS: u8 = 0b11;

/// Some modules never answer a request for one channel's range, so that is retried only once.
const RANGE_ATTEMPTS: usize = 2;

/// This setting says whether frames end in a checksum.
#[derive(Clone, Copy, PartialEq)]
pub enum Checksum {
    On,
    Off,
}

/// Returns the sum of the text's bytes, modulo 256, as two hex digits.
fn checksum_of(text: &str) -> String {
    let sum = text.bytes().fold(0, u8::wrapping_add);
    format!("{sum:02X}")
}

/// Makes the frame that carries a text.
pub fn frame(text: &str, checksum: Checksum) -> Vec<u8> {
    let frame = match checksum {
        Checksum::On => format!("{text}{}\r", checksum_of(text)),
        Checksum::Off => format!("{text}\r"),
    };
    frame.into_bytes()
}

/// Returns the text of each complete frame, without its checksum. Frames with a wrong checksum are skipped.
pub fn frames(bytes: &[u8], checksum: Checksum) -> impl Iterator<Item = &str> {
    complete_lines(bytes).filter_map(move |line| match checksum {
        Checksum::On => strip_checksum(line),
        Checksum::Off => Some(line),
    })
}

fn strip_checksum(line: &str) -> Option<&str> {
    let text_length = line.len().checked_sub(2)?;
    let (text, received_sum) = line.split_at_checked(text_length)?;
    if checksum_of(text).eq_ignore_ascii_case(received_sum) {
        Some(text)
    } else {
        None
    }
}

/// Parses the values that follow `>` in a reply. Nothing separates them but their signs.
pub fn parse_values(text: &str) -> Option<Vec<Reading>> {
    const SIGNS: [char; 2] = ['+', '-'];
    if !text.starts_with(SIGNS) {
        return None;
    }

    let mut values = Vec::new();
    let mut start = 0;
    for (next_start, _) in text.match_indices(SIGNS).skip(1) {
        values.push(parse_value(&text[start..next_start])?);
        start = next_start;
    }
    values.push(parse_value(&text[start..])?);
    Some(values)
}

/// Parses one field, which starts with its sign. Faults look like numbers, so they are matched as text first.
fn parse_value(field: &str) -> Option<Reading> {
    match field {
        "+888888" => Some(Err(Fault::Open)),
        "+999999" | "+9999" | "+9999.9" => Some(Err(Fault::Over)),
        "-999999" | "-0000" | "-9999.9" => Some(Err(Fault::Under)),
        _ if is_whole_value(field) => field.parse().ok().map(Ok),
        _ => None,
    }
}

fn is_whole_value(field: &str) -> bool {
    let mut after_sign = field.bytes().skip(1);
    field.len() == VALUE_LENGTH
        && field.contains('.')
        && after_sign.all(|byte| byte == b'.' || byte.is_ascii_digit())
}

fn unit_of_range(code: u8) -> Result<Unit, InstrumentError> {
    match code {
        0x00..=0x03 => Ok(Unit::Millivolts),
        0x04 | 0x05 => Ok(Unit::Volts),
        0x0e..=0x14 => Ok(Unit::Celsius),
        _ => Err(InstrumentError::UnknownRange(code)),
    }
}

/// Parses the two hex digits that begin at `start`.
fn hex_byte(text: &str, start: usize) -> Option<u8> {
    let digits = text.get(start..start + 2)?;
    u8::from_str_radix(digits, 16).ok()
}

/// The configuration is what a module reports about itself as a whole.
struct Configuration {
    range_code: u8,
    data_format: u8,
}

impl Configuration {
    /// Parses the `TTCCFF` of a reply.
    fn parse(digits: &str) -> Option<Self> {
        if digits.len() != 6 {
            return None;
        }
        Some(Self {
            range_code: hex_byte(digits, 0)?,
            data_format: hex_byte(digits, 4)?,
        })
    }
}

enum Reply<T> {
    Accepted(T),
    Refused,
}

/// This driver polls a DCON module, one channel at a time.
pub struct Dcon {
    /// The module's address, as two hex digits.
    address: String,
    checksum: Checksum,
    /// The seconds to wait for each reply.
    timeout: f64,
    channels: Vec<u16>,
    /// The unit of each of `channels`, known once the driver is initialised.
    units: Vec<Unit>,
}

impl Dcon {
    pub fn new(settings: &Settings, channels: Vec<u16>) -> Self {
        let checksum = if settings.checksum {
            Checksum::On
        } else {
            Checksum::Off
        };
        Self {
            address: format!("{:02X}", settings.address),
            checksum,
            timeout: reply_timeout(settings.baud, LONGEST_REPLY),
            channels,
            units: Vec::new(),
        }
    }

    /// Sends a request, and waits for a refusal or for a frame that `parse` accepts.
    fn ask<T>(
        &self,
        wire: &mut Wire,
        request: &str,
        attempts: usize,
        parse: impl Fn(&str) -> Option<T>,
    ) -> Result<Reply<T>, InstrumentError> {
        let refusal = format!("?{}", self.address);
        let parse_frame = |text: &str| {
            if text == refusal {
                Some(Reply::Refused)
            } else {
                parse(text).map(Reply::Accepted)
            }
        };
        let find_reply = |received: &[u8]| frames(received, self.checksum).find_map(parse_frame);

        let request = frame(request, self.checksum);
        wire.ask(&request, self.timeout, attempts, find_reply)
    }

    fn ask_values(
        &self,
        wire: &mut Wire,
        request: &str,
    ) -> Result<Reply<Vec<Reading>>, InstrumentError> {
        let parse = |text: &str| parse_values(text.strip_prefix('>')?);
        self.ask(wire, request, ATTEMPTS, parse)
    }

    fn read_configuration(&self, wire: &mut Wire) -> Result<Configuration, InstrumentError> {
        let request = format!("${}2", self.address);
        let prefix = format!("!{}", self.address);
        let parse = |text: &str| Configuration::parse(text.strip_prefix(&prefix)?);

        match self.ask(wire, &request, ATTEMPTS, parse)? {
            Reply::Accepted(configuration) => Ok(configuration),
            Reply::Refused => Err(InstrumentError::Refused(request)),
        }
    }

    /// Reads one channel's range code. It gives `None` for a module with one range for all its channels, which
    /// refuses the request or does not answer it.
    fn read_range_code(&self, wire: &mut Wire, number: u16) -> Result<Option<u8>, InstrumentError> {
        let request = format!("${}8C{number:X}", self.address);
        let prefix = format!("!{}C{number:X}R", self.address);
        let parse = |text: &str| hex_byte(text.strip_prefix(&prefix)?, 0);

        match self.ask(wire, &request, RANGE_ATTEMPTS, parse) {
            Ok(Reply::Accepted(code)) => Ok(Some(code)),
            Ok(Reply::Refused) | Err(InstrumentError::Silence) => Ok(None),
            Err(trouble) => Err(trouble),
        }
    }

    fn read_cold_junction(&self, wire: &mut Wire) -> Result<Reading, InstrumentError> {
        let request = format!("${}3", self.address);
        match self.ask_values(wire, &request)? {
            Reply::Accepted(values) => Ok(values[0]),
            Reply::Refused => Err(InstrumentError::Refused(request)),
        }
    }

    fn read_input(&self, wire: &mut Wire, number: u16) -> Result<Reading, InstrumentError> {
        let one_channel = format!("#{}{number:X}", self.address);
        if let Reply::Accepted(values) = self.ask_values(wire, &one_channel)?
            && let [value] = values[..]
        {
            return Ok(value);
        }

        // Some modules give only all their channels at once.
        let all_channels = format!("#{}", self.address);
        if let Reply::Accepted(values) = self.ask_values(wire, &all_channels)?
            && let Some(value) = values.get(usize::from(number))
        {
            return Ok(*value);
        }

        Err(InstrumentError::NoSuchChannel(number))
    }
}

impl Driver for Dcon {
    /// Checks that the module sends engineering units, and learns the unit of each channel.
    fn initialise(&mut self, wire: &mut Wire) -> Result<(), InstrumentError> {
        let configuration = self.read_configuration(wire)?;
        if configuration.data_format & DATA_FORMAT_BITS != 0 {
            return Err(InstrumentError::NotEngineeringUnits);
        }

        self.units.clear();
        let mut has_range_per_channel = true;
        for &number in &self.channels {
            if number == Settings::DCON_COLD {
                self.units.push(Unit::Celsius);
                continue;
            }
            if number > LAST_CHANNEL {
                return Err(InstrumentError::NoSuchChannel(number));
            }

            let mut range_code = configuration.range_code;
            if has_range_per_channel {
                match self.read_range_code(wire, number)? {
                    Some(own_code) => range_code = own_code,
                    None => has_range_per_channel = false,
                }
            }
            self.units.push(unit_of_range(range_code)?);
        }
        Ok(())
    }

    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, InstrumentError> {
        let mut row = Vec::new();
        for (&number, &unit) in self.channels.iter().zip(&self.units) {
            let reading = if number == Settings::DCON_COLD {
                self.read_cold_junction(wire)?
            } else {
                self.read_input(wire, number)?
            };
            row.push(in_base_unit(reading, unit));
        }
        Ok(vec![row])
    }

    fn unit(&self, index: usize) -> Option<Unit> {
        self.units.get(index).map(|unit| unit.base())
    }
}
