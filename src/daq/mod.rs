//! Reading serial instruments.
//!
//! Codecs are functions over bytes. A `Connection` drives one over any `Link`, real or simulated, and in the window
//! one worker thread owns the port. No request here changes an instrument's configuration.

mod adviser;
mod connection;
mod convert;
mod port;
mod protocol;
mod settings;
pub mod simulator;
mod station;
mod wire;
mod worker;

pub use adviser::Adviser;
pub use connection::{ChannelRequest, Connection};
pub use port::{Port, SerialLink, ports};
pub use settings::{Channel, Flow, Parity, Protocol, Register, Settings, Unit, Word};
pub use station::{CutTrace, MOST_POINTS, Station, Status};
use wire::Link;

use strum::{IntoStaticStr, VariantArray};
pub use wire::{Direction, Transfer};
pub use worker::Worker;

/// A fault says why one channel has no number, although the instrument answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Fault {
    /// The sensor's circuit is open.
    Open,
    /// The input is above the instrument's range.
    Over,
    /// The input is below the instrument's range.
    Under,
    Invalid,
}

impl Fault {
    /// Returns the fault's name in JSON, in the journal and in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }
}

/// A reading of one channel is a finite number or a named fault.
pub type Reading = Result<f64, Fault>;

/// The readings of the three channels at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Readings {
    /// The reference thermocouple, in °C.
    pub reference: Reading,
    /// The tool and workpiece pair, in mV.
    pub pair: Reading,
    /// The cold junction, in °C.
    pub cold: Reading,
}

/// A sample holds the readings of all the requested channels at one time.
#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    /// The time in seconds, by the link's clock.
    pub time: f64,
    /// The readings, in the order in which the channels were requested.
    pub values: Vec<Reading>,
}

/// The reason why the instrument gave no sample at all.
#[derive(Clone, Debug, PartialEq)]
pub enum InstrumentError {
    NoPort,
    /// Another program has the port open.
    Busy,
    /// The user has no permission to open the port.
    Denied,
    /// The port did not open for another reason, given in the operating system's own words.
    CannotOpen(String),
    Unplugged,
    /// Nothing arrived before the timeout.
    Silence,
    /// Bytes arrive, but make no sense.
    Junk,
    /// Lines of numbers arrive, but with only this many in each.
    ShortLines(usize),
    NoSuchChannel(u16),
    /// The instrument refused this request.
    Refused(String),
    /// A DCON module is set to send per cent or hex.
    NotEngineeringUnits,
    /// A DCON module's input range has this code, which is not a known range of voltage or temperature.
    UnknownRange(u8),
    /// A Modbus instrument answered with this exception code.
    Exception(u8),
    /// An SCPI instrument did not answer, and gave this error report.
    Reported(String),
    /// The reader was asked to stop.
    Stopped,
}

#[cfg(test)]
mod tests;
