//! How to talk to an instrument. The window remembers these between runs.

use serde::{Deserialize, Serialize};

use crate::units::Span;

/// An enum whose members have names for the command line and for messages.
macro_rules! named {
    ($(#[$doc:meta])* $name:ident { $($member:ident $id:literal),* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum $name { $($member),* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$member),*];

            pub fn id(self) -> &'static str {
                match self { $(Self::$member => $id),* }
            }
        }
    };
}
pub(super) use named;

named!(Protocol { Lines "lines", Dcon "dcon", Mv110 "mv110", Modbus "modbus", Scpi "scpi" });
named!(Parity { None "none", Even "even", Odd "odd" });
named!(Flow { None "none", Software "software", Hardware "hardware" });
named!(Unit { Millivolts "mV", Volts "V", Microvolts "µV", Celsius "°C" });
named!(
    /// How a value lies in Modbus registers. `Saturating` is signed, with its two end values meaning out of range.
    Word { Signed "i16", Saturating "i16-limits", Unsigned "u16", Float "f32", FloatSwapped "f32-swapped" }
);

impl Unit {
    /// The unit that `factor` leads to.
    pub fn scaled(self) -> Self {
        if self == Self::Celsius {
            self
        } else {
            Self::Millivolts
        }
    }

    /// To mV, or for a temperature to °C.
    pub fn factor(self) -> f64 {
        [1.0, 1000.0, 0.001, 1.0][self as usize]
    }
}

/// The value is the number read, times the gain, plus the offset, in this unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    pub number: u16,
    pub unit: Unit,
    pub gain: f64,
    pub offset: f64,
}

/// One channel of a Modbus instrument.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Register {
    /// 3 for holding registers, 4 for input registers.
    pub function: u8,
    pub address: u16,
    pub word: Word,
    pub gain: f64,
    pub offset: f64,
}

impl Register {
    /// The ICP DAS M-7018 on its ±50 mV range: eight inputs, and then the cold junction in °C.
    pub fn m7018() -> Vec<Self> {
        let input = |address| Self {
            function: 4,
            address,
            word: Word::Saturating,
            gain: 50.0 / 32767.0,
            offset: 0.0,
        };
        (0..8)
            .map(input)
            .chain([Self {
                word: Word::Signed,
                gain: 0.01,
                ..input(128)
            }])
            .collect()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub port: String,
    pub simulated: bool,
    pub protocol: Protocol,
    pub baud: u32,
    pub parity: Parity,
    pub two_stop_bits: bool,
    pub flow: Flow,
    pub address: u8,
    /// For DCON.
    pub checksum: bool,
    /// Seconds between one poll and the next.
    pub period: f64,
    /// Seconds of silence after which a stream of lines counts as lost. A board may take three to restart.
    pub patience: f64,
    pub registers: Vec<Register>,
    /// For SCPI: commands parted by semicolons, and the two queries, with `{channel}` and `{type}` to be filled in.
    pub setup: String,
    pub voltage_query: String,
    pub temperature_query: String,
    pub reference: Channel,
    pub pair: Channel,
    pub cold: Channel,
    /// For lines: the part that holds the instrument's own clock, in milliseconds.
    pub clock: Option<u16>,
}

impl Default for Settings {
    fn default() -> Self {
        Self::usual(Protocol::Lines)
    }
}

impl Settings {
    /// The number that stands for a DCON module's own cold junction.
    pub const DCON_COLD: u16 = 99;

    pub const BAUDS: Span = Span::new(50.0, 4e6);
    pub const PERIODS: Span = Span::new(0.01, 60.0);
    pub const PATIENCES: Span = Span::new(0.5, 600.0);

    /// Each number that has bounds, under its name in the file.
    pub fn bounded(&self) -> Vec<(&'static str, f64, Span)> {
        let finite = Span::new(f64::MIN, f64::MAX);
        let channels = [self.reference, self.pair, self.cold].map(|it| (it.gain, it.offset));
        let scales = channels
            .into_iter()
            .chain(self.registers.iter().map(|it| (it.gain, it.offset)));
        let line = [
            ("baud", self.baud.into(), Self::BAUDS),
            ("period", self.period, Self::PERIODS),
            ("patience", self.patience, Self::PATIENCES),
        ];
        scales
            .flat_map(|(gain, offset)| [("gain", gain, finite), ("offset", offset, finite)])
            .chain(line)
            .collect()
    }

    pub fn usual(protocol: Protocol) -> Self {
        let channel = |number, unit| Channel {
            number,
            unit,
            gain: 1.0,
            offset: 0.0,
        };
        let (reference, pair, cold) = match protocol {
            Protocol::Lines => (channel(0, Unit::Celsius), channel(1, Unit::Millivolts), 2),
            Protocol::Dcon => (
                channel(0, Unit::Millivolts),
                channel(1, Unit::Millivolts),
                Self::DCON_COLD,
            ),
            // Its ±50 mV input comes scaled from 0 to 100.
            Protocol::Mv110 => (
                channel(0, Unit::Celsius),
                Channel {
                    offset: -50.0,
                    ..channel(1, Unit::Millivolts)
                },
                2,
            ),
            Protocol::Modbus => (
                channel(0, Unit::Millivolts),
                channel(1, Unit::Millivolts),
                8,
            ),
            Protocol::Scpi => (
                channel(101, Unit::Celsius),
                channel(102, Unit::Millivolts),
                103,
            ),
        };
        Self {
            port: String::new(),
            simulated: false,
            protocol,
            baud: 9600,
            parity: Parity::None,
            two_stop_bits: false,
            flow: Flow::None,
            address: if protocol == Protocol::Mv110 { 16 } else { 1 },
            checksum: false,
            period: 0.2,
            patience: 5.0,
            registers: Register::m7018(),
            setup: "SYST:REM".to_owned(),
            voltage_query: "MEAS:VOLT:DC? (@{channel})".to_owned(),
            temperature_query: "MEAS:TEMP? TC,{type},(@{channel})".to_owned(),
            reference,
            pair,
            cold: channel(cold, Unit::Celsius),
            clock: None,
        }
    }

    /// Another protocol's usual channels, on the same line.
    pub fn switch_to(&mut self, protocol: Protocol) {
        let Self {
            port,
            simulated,
            baud,
            parity,
            two_stop_bits,
            flow,
            registers,
            ..
        } = self.clone();
        *self = Self {
            port,
            simulated,
            baud,
            parity,
            two_stop_bits,
            flow,
            registers,
            ..Self::usual(protocol)
        };
    }
}
