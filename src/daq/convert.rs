//! Converts an instrument's raw readings into the reference's temperature, the pair's EMF and the cold junction's
//! temperature.

use super::{Channel, Fault, Reading, Unit};
use crate::thermocouple::{OutOfRange, ThermocoupleType};

/// A value of this magnitude or more, in mV or °C, is treated as invalid.
const IMPLAUSIBLE_MAGNITUDE: f64 = 1e6;

/// A signal is a reading after its channel's gain, offset and unit have been applied.
#[derive(Clone, Copy)]
pub enum Signal {
    Millivolts(Reading),
    Celsius(Reading),
}

impl Signal {
    /// Scales a raw reading. A unit that the protocol reports overrides the one that is set for the channel.
    pub fn new(raw: Reading, channel: &Channel, reported_unit: Option<Unit>) -> Self {
        let unit = reported_unit.unwrap_or(channel.unit);
        let reading = scale(raw, channel, unit);
        match unit {
            Unit::Millivolts | Unit::Volts | Unit::Microvolts => Self::Millivolts(reading),
            Unit::Celsius => Self::Celsius(reading),
        }
    }

    /// Returns the pair's EMF in mV. A temperature is invalid here.
    pub fn pair_emf(self) -> Reading {
        match self {
            Self::Millivolts(emf) => emf,
            Self::Celsius(_) => Err(Fault::Invalid),
        }
    }

    /// Returns the cold junction's temperature in °C. A voltage is invalid here.
    pub fn cold_temperature(self) -> Reading {
        match self {
            Self::Celsius(celsius) => celsius,
            Self::Millivolts(Ok(_)) => Err(Fault::Invalid),
            Self::Millivolts(Err(fault)) => Err(fault),
        }
    }

    /// Returns the reference's temperature in °C, and linearises it if the instrument gave its EMF.
    pub fn reference_temperature(self, thermocouple: ThermocoupleType, cold: Reading) -> Reading {
        match self {
            Self::Celsius(celsius) => celsius,
            Self::Millivolts(emf) => linearise(thermocouple, emf?, cold?),
        }
    }
}

fn scale(raw: Reading, channel: &Channel, unit: Unit) -> Reading {
    let value = unit.to_base(raw? * channel.gain + channel.offset);
    if value.abs() < IMPLAUSIBLE_MAGNITUDE {
        Ok(value)
    } else {
        Err(Fault::Invalid)
    }
}

fn linearise(thermocouple: ThermocoupleType, emf: f64, cold: f64) -> Reading {
    match thermocouple.celsius(emf, cold) {
        Ok(celsius) => Ok(celsius),
        Err(OutOfRange::Emf(range)) if emf > range.high => Err(Fault::Over),
        Err(OutOfRange::Emf(_)) => Err(Fault::Under),
        Err(OutOfRange::Celsius(_) | OutOfRange::ColdJunction(_)) => Err(Fault::Invalid),
    }
}
