//! How to talk to an instrument.
//!
//! The window saves these settings between runs, so the names that serde sees must not change.

use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::units::Span;

/// The protocol is the language that the instrument speaks on the serial line.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "snake_case")]
pub enum Protocol {
    /// Lines of numbers that the instrument sends unasked.
    #[default]
    Lines,
    Dcon,
    /// Modbus RTU with the fixed register layout of the OWEN МВ110-8А.
    Mv110,
    /// Modbus RTU with the user's register map.
    Modbus,
    Scpi,
}

impl Protocol {
    /// Returns the protocol's name on the command line and in message keys.
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }

    /// Says whether the traffic consists of binary Modbus frames. All other traffic is text.
    pub fn is_modbus(self) -> bool {
        match self {
            Self::Mv110 | Self::Modbus => true,
            Self::Lines | Self::Dcon | Self::Scpi => false,
        }
    }
}

/// The parity is the check bit of each character on the serial line.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "snake_case")]
pub enum Parity {
    #[default]
    None,
    Even,
    Odd,
}

impl Parity {
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }
}

/// Flow control lets either end of the serial line ask the other to pause.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "snake_case")]
pub enum Flow {
    #[default]
    None,
    /// XON/XOFF.
    Software,
    /// RTS/CTS.
    Hardware,
}

impl Flow {
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }
}

/// A unit says what a channel's numbers mean. Cutbench itself works in the base units, mV and °C.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Unit {
    Millivolts,
    Volts,
    Microvolts,
    Celsius,
}

impl Unit {
    pub const VOLTAGES: &[Self] = &[Self::Millivolts, Self::Volts, Self::Microvolts];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Millivolts => "mV",
            Self::Volts => "V",
            Self::Microvolts => "µV",
            Self::Celsius => "°C",
        }
    }

    /// Returns the base unit: mV for a voltage, and °C for a temperature.
    pub fn base(self) -> Self {
        match self {
            Self::Millivolts | Self::Volts | Self::Microvolts => Self::Millivolts,
            Self::Celsius => Self::Celsius,
        }
    }

    /// Converts a value in this unit to the base unit.
    pub fn to_base(self, value: f64) -> f64 {
        match self {
            Self::Millivolts | Self::Celsius => value,
            Self::Volts => value * 1000.0,
            Self::Microvolts => value * 0.001,
        }
    }
}

/// The word format says how a value is stored in Modbus registers.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Serialize,
    Deserialize,
    EnumString,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "snake_case")]
pub enum Word {
    #[strum(serialize = "i16")]
    Signed,
    /// A signed integer whose two extreme values mean that the input is out of range.
    #[strum(serialize = "i16-limits")]
    Saturating,
    #[strum(serialize = "u16")]
    Unsigned,
    /// A float in two registers, with the high word first.
    #[strum(serialize = "f32")]
    Float,
    /// A float in two registers, with the low word first.
    #[strum(serialize = "f32-swapped")]
    FloatSwapped,
}

impl Word {
    pub fn id(self) -> &'static str {
        self.into()
    }

    pub fn from_id(id: &str) -> Option<Self> {
        id.parse().ok()
    }
}

/// A channel is one input of the instrument. Its value, in `unit`, is the number read × `gain` + `offset`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Channel {
    pub number: u16,
    pub unit: Unit,
    pub gain: f64,
    pub offset: f64,
}

impl Channel {
    fn unscaled(number: u16, unit: Unit) -> Self {
        Self {
            number,
            unit,
            gain: 1.0,
            offset: 0.0,
        }
    }
}

/// A register is one row of the register map, which defines one channel of a Modbus instrument.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Register {
    /// The Modbus function that reads it, which is one of `FUNCTIONS`.
    pub function: u8,
    pub address: u16,
    pub word: Word,
    pub gain: f64,
    pub offset: f64,
}

impl Register {
    /// The Modbus function that reads holding registers.
    pub const READ_HOLDING: u8 = 3;
    /// The Modbus function that reads input registers.
    pub const READ_INPUT: u8 = 4;
    pub const FUNCTIONS: [u8; 2] = [Self::READ_HOLDING, Self::READ_INPUT];

    /// The M-7018 keeps its cold junction's temperature at this address, in hundredths of a °C.
    pub const M7018_COLD_ADDRESS: u16 = 128;

    /// Returns the map of the ICP DAS M-7018 on its ±50 mV range: eight inputs, and then the cold junction in °C.
    pub fn m7018() -> Vec<Self> {
        let mut registers: Vec<Self> = (0..8).map(Self::m7018_input).collect();
        registers.push(Self {
            function: Self::READ_INPUT,
            address: Self::M7018_COLD_ADDRESS,
            word: Word::Signed,
            gain: 0.01,
            offset: 0.0,
        });
        registers
    }

    /// Returns one input of the M-7018, on which the largest signed integer stands for 50 mV.
    pub fn m7018_input(address: u16) -> Self {
        Self {
            function: Self::READ_INPUT,
            address,
            word: Word::Saturating,
            gain: 50.0 / f64::from(i16::MAX),
            offset: 0.0,
        }
    }
}

/// The settings describe one instrument: its port, its serial line, its protocol and its channels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub port: String,
    /// Whether to read the window's own simulator in place of the port.
    pub simulated: bool,
    pub protocol: Protocol,
    pub baud: u32,
    pub parity: Parity,
    pub two_stop_bits: bool,
    pub flow: Flow,
    /// The instrument's address on a DCON or Modbus line.
    pub address: u8,
    /// Whether DCON frames carry a checksum.
    pub checksum: bool,
    /// The seconds between one poll and the next.
    pub period: f64,
    /// The seconds of silence after which a stream of lines counts as lost. A board may take three to restart.
    #[serde(rename = "patience")]
    pub timeout: f64,
    /// The Modbus register map. A channel's number is an index into it.
    pub registers: Vec<Register>,
    /// The SCPI commands that are sent first, separated by semicolons.
    pub setup: String,
    /// The SCPI query for a voltage, with `{channel}` to be filled in.
    pub voltage_query: String,
    /// The SCPI query for a temperature, with `{channel}` and the thermocouple's `{type}` to be filled in.
    pub temperature_query: String,
    /// The channel of the reference thermocouple.
    pub reference: Channel,
    /// The channel of the tool-work pair.
    pub pair: Channel,
    /// The channel of the cold junction.
    pub cold: Channel,
    /// In lines of numbers, the channel that holds the instrument's own clock, in milliseconds.
    pub clock: Option<u16>,
}

impl Default for Settings {
    fn default() -> Self {
        Self::default_for(Protocol::default())
    }
}

impl Settings {
    /// This channel number stands for a DCON module's own cold junction.
    pub const DCON_COLD: u16 = 99;

    pub const BAUD_RANGE: Span = Span::new(50.0, 4e6);
    pub const PERIOD_RANGE: Span = Span::new(0.01, 60.0);
    pub const TIMEOUT_RANGE: Span = Span::new(0.5, 600.0);

    /// Lists each number that has bounds, as its name in the settings file, its value and its allowed range.
    pub fn bounded(&self) -> Vec<(&'static str, f64, Span)> {
        let finite = Span::new(f64::MIN, f64::MAX);
        let mut numbers = Vec::new();
        for channel in [self.reference, self.pair, self.cold] {
            numbers.push(("gain", channel.gain, finite));
            numbers.push(("offset", channel.offset, finite));
        }
        for register in &self.registers {
            numbers.push(("gain", register.gain, finite));
            numbers.push(("offset", register.offset, finite));
        }
        numbers.push(("baud", self.baud.into(), Self::BAUD_RANGE));
        numbers.push(("period", self.period, Self::PERIOD_RANGE));
        numbers.push(("patience", self.timeout, Self::TIMEOUT_RANGE));
        numbers
    }

    /// Returns the settings that suit the usual instrument of a protocol.
    pub fn default_for(protocol: Protocol) -> Self {
        let mut settings = Self::common(protocol);
        match protocol {
            Protocol::Lines => {}
            Protocol::Dcon => {
                settings.reference.unit = Unit::Millivolts;
                settings.cold.number = Self::DCON_COLD;
            }
            Protocol::Mv110 => {
                settings.address = 16;
                // The module scales its ±50 mV input to run from 0 to 100.
                settings.pair.offset = -50.0;
            }
            Protocol::Modbus => {
                settings.reference.unit = Unit::Millivolts;
                // In the M-7018's map, the cold junction follows the eight inputs.
                settings.cold.number = 8;
            }
            Protocol::Scpi => {
                settings.reference.number = 101;
                settings.pair.number = 102;
                settings.cold.number = 103;
            }
        }
        settings
    }

    /// Returns the defaults that every protocol starts from.
    fn common(protocol: Protocol) -> Self {
        Self {
            port: String::new(),
            simulated: false,
            protocol,
            baud: 9600,
            parity: Parity::None,
            two_stop_bits: false,
            flow: Flow::None,
            address: 1,
            checksum: false,
            period: 0.2,
            timeout: 5.0,
            registers: Register::m7018(),
            setup: "SYST:REM".to_owned(),
            voltage_query: "MEAS:VOLT:DC? (@{channel})".to_owned(),
            temperature_query: "MEAS:TEMP? TC,{type},(@{channel})".to_owned(),
            reference: Channel::unscaled(0, Unit::Celsius),
            pair: Channel::unscaled(1, Unit::Millivolts),
            cold: Channel::unscaled(2, Unit::Celsius),
            clock: None,
        }
    }

    /// Changes to another protocol and its defaults, but keeps the port, the serial line and the register map.
    pub fn switch_to(&mut self, protocol: Protocol) {
        *self = Self {
            port: self.port.clone(),
            simulated: self.simulated,
            baud: self.baud,
            parity: self.parity,
            two_stop_bits: self.two_stop_bits,
            flow: self.flow,
            registers: self.registers.clone(),
            ..Self::default_for(protocol)
        };
    }
}
