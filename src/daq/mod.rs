//! Reading serial instruments. Codecs are functions over bytes; a `Connection` drives one over any `Link`, real or
//! simulated; and in the window one worker thread owns the port. No request here changes an instrument's configuration.

mod adviser;
mod connection;
mod port;
mod protocol;
mod settings;
pub mod simulator;
mod station;
mod wire;
mod worker;

pub use adviser::Adviser;
pub use connection::{Connection, Wanted};
pub use port::{Port, SerialLink, ports};
use settings::Channel;
pub use settings::{Flow, Parity, Protocol, Register, Settings, Unit, Word};
pub use station::{MOST_POINTS, Station, Status};
use wire::Link;
pub use worker::Worker;

/// Why a channel has no number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Open,
    Over,
    Under,
    Invalid,
}

impl Fault {
    pub fn id(self) -> &'static str {
        ["open", "over", "under", "invalid"][self as usize]
    }
}

/// A finite number, or a named fault.
pub type Reading = Result<f64, Fault>;

#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    /// Seconds, by the link's clock.
    pub time: f64,
    pub values: Vec<Reading>,
}

/// Why there is no sample.
#[derive(Clone, Debug, PartialEq)]
pub enum Trouble {
    NoPort,
    Busy,
    Denied,
    /// In the system's own words.
    CannotOpen(String),
    Unplugged,
    Silence,
    /// Bytes arrive, but make no sense.
    Junk,
    /// Lines of numbers arrive, but with only this many in each.
    ShortLines(usize),
    NoSuchChannel(u16),
    /// The instrument turned down this request.
    Refused(String),
    NotEngineeringUnits,
    UnknownRange(u8),
    Exception(u8),
    /// An SCPI instrument's own report.
    Reported(String),
    /// The reader was asked to stop.
    Stopped,
}

#[cfg(test)]
mod tests;
