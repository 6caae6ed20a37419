//! The protocols. Each has a file, with its codec as functions over bytes and a driver that runs it over a wire.

pub mod dcon;
pub mod lines;
pub mod modbus;
pub mod scpi;

use super::wire::Wire;
use super::{ChannelRequest, InstrumentError, Protocol, Reading, Settings, Unit};
use crate::units::number;

/// A request is sent once, and then retried twice.
const ATTEMPTS: usize = 3;

/// An instrument may take this many seconds before it starts to reply.
const RESPONSE_TIME: f64 = 0.6;

/// A character on the line has a start bit, eight data bits, a parity bit and a stop bit.
const BITS_PER_CHARACTER: f64 = 11.0;

/// Waiting times are worked out for at least this baud rate.
const LOWEST_BAUD: u32 = 50;

/// A driver speaks one protocol to an instrument.
pub trait Driver: Send {
    /// Prepares to read. It is called before the first read, and again after every trouble.
    fn initialise(&mut self, _wire: &mut Wire) -> Result<(), InstrumentError> {
        Ok(())
    }

    /// Reads at least one row, with a reading for each requested channel.
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, InstrumentError>;

    /// Hands the instrument back to its user when the connection closes.
    fn release(&mut self, _wire: &mut Wire) {}

    /// Says whether the instrument must be asked for each sample.
    fn is_polled(&self) -> bool {
        true
    }

    /// Returns the unit of the requested channel with this index, if the protocol determines it.
    fn unit(&self, _index: usize) -> Option<Unit> {
        None
    }
}

/// Makes the driver of the protocol that the settings name.
pub fn driver(settings: &Settings, channels: &[ChannelRequest]) -> Box<dyn Driver> {
    let numbers = channels.iter().map(|channel| channel.number).collect();
    match settings.protocol {
        Protocol::Lines => Box::new(lines::Lines::new(numbers, settings.timeout)),
        Protocol::Dcon => Box::new(dcon::Dcon::new(settings, numbers)),
        Protocol::Mv110 => Box::new(modbus::Mv110::new(settings, numbers)),
        Protocol::Modbus => Box::new(modbus::RegisterMap::new(settings, numbers)),
        Protocol::Scpi => Box::new(scpi::Scpi::new(settings, channels)),
    }
}

/// Returns the seconds to wait for a reply, when `byte_count` bytes must cross the line.
fn reply_timeout(baud: u32, byte_count: usize) -> f64 {
    let bits = BITS_PER_CHARACTER * byte_count as f64;
    RESPONSE_TIME + bits / f64::from(baud.max(LOWEST_BAUD))
}

/// Converts a reading to mV or °C, and rounds away the binary error of that conversion.
fn in_base_unit(reading: Reading, unit: Unit) -> Reading {
    const SIGNIFICANT_DIGITS: usize = 12;
    Ok(number::round(unit.to_base(reading?), SIGNIFICANT_DIGITS))
}

fn is_line_end(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Returns the trimmed text of each line that is complete, valid UTF-8 and not blank.
fn complete_lines(bytes: &[u8]) -> impl Iterator<Item = &str> {
    bytes
        .split_inclusive(is_line_end)
        .filter(|line| line.last().is_some_and(is_line_end))
        .filter_map(|line| std::str::from_utf8(line.trim_ascii()).ok())
        .filter(|line| !line.is_empty())
}
