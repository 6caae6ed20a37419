//! A file for each protocol: its codec as functions over bytes, and a driver that runs it over a wire.

pub mod dcon;
pub mod lines;
pub mod modbus;
pub mod scpi;

use super::wire::Wire;
use super::{Protocol, Reading, Settings, Trouble, Unit, Wanted};

/// A request is sent once, and then retried twice.
const TRIES: usize = 3;

pub trait Driver: Send {
    fn greet(&mut self, _: &mut Wire) -> Result<(), Trouble> {
        Ok(())
    }

    /// At least one row, with a reading for each channel.
    fn read(&mut self, wire: &mut Wire) -> Result<Vec<Vec<Reading>>, Trouble>;

    fn leave(&mut self, _: &mut Wire) {}

    fn is_polled(&self) -> bool {
        true
    }

    fn unit(&self, _place: usize) -> Option<Unit> {
        None
    }
}

pub fn driver(settings: &Settings, channels: &[Wanted]) -> Box<dyn Driver> {
    let numbers = channels.iter().map(|channel| channel.number).collect();
    match settings.protocol {
        Protocol::Lines => Box::new(lines::Lines::new(numbers, settings.patience)),
        Protocol::Dcon => Box::new(dcon::Dcon::new(settings, numbers)),
        Protocol::Mv110 | Protocol::Modbus => Box::new(modbus::Modbus::new(settings, numbers)),
        Protocol::Scpi => Box::new(scpi::Scpi::new(settings, channels)),
    }
}

/// Seconds to wait for a reply of so many bytes, with time for the instrument to think.
fn reply_time(settings: &Settings, bytes: usize) -> f64 {
    0.6 + 11.0 * bytes as f64 / f64::from(settings.baud.max(50))
}

/// The lines that are complete, as text.
fn whole_lines(bytes: &[u8]) -> impl Iterator<Item = &str> {
    let whole = bytes
        .split_inclusive(|byte| matches!(byte, b'\r' | b'\n'))
        .filter(|line| matches!(line.last(), Some(b'\r' | b'\n')));
    whole
        .filter_map(|line| std::str::from_utf8(line.trim_ascii()).ok())
        .filter(|line| !line.is_empty())
}
