//! Other units that a lab's table may be in, and converting from them to ours.

use std::iter;

use super::{Quantity, number};

/// A converted value is rounded to this many significant digits, which removes the error of binary arithmetic.
const CONVERTED_DIGITS: usize = 14;

/// A linear change of unit: the value in our unit is `factor` × value + `offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    pub factor: f64,
    pub offset: f64,
}

const fn times(factor: f64) -> Conversion {
    Conversion {
        factor,
        offset: 0.0,
    }
}

const FROM_KELVIN: Conversion = Conversion {
    factor: 1.0,
    offset: -273.15,
};

const FROM_FAHRENHEIT: Conversion = Conversion {
    factor: 1.0 / 1.8,
    offset: -32.0 / 1.8,
};

/// A unit that values may come in, other than the one in which they are kept.
struct OtherUnit {
    name: &'static str,
    /// The other ways in which it is written, in any case.
    aliases: &'static [&'static str],
    /// The unit of ours that it converts to.
    our_unit: &'static str,
    conversion: Conversion,
}

impl OtherUnit {
    const fn new(
        name: &'static str,
        aliases: &'static [&'static str],
        our_unit: &'static str,
        conversion: Conversion,
    ) -> Self {
        Self {
            name,
            aliases,
            our_unit,
            conversion,
        }
    }

    fn is_written_as(&self, text: &str) -> bool {
        let text = text.to_lowercase();
        let is_text = |spelling: &str| spelling.to_lowercase() == text;
        is_text(self.name) || self.aliases.iter().any(|alias| is_text(alias))
    }

    /// Whether it is based on the inch or the foot.
    fn is_inch_unit(&self) -> bool {
        ["in", "µin", "ft"]
            .iter()
            .any(|length| self.name.starts_with(length))
    }
}

/// Every conversion here is exact by definition.
const OTHER_UNITS: &[OtherUnit] = &[
    OtherUnit::new("m/s", &["м/с"], "m/min", times(60.0)),
    OtherUnit::new("ft/min", &["sfm", "fpm"], "m/min", times(0.3048)),
    OtherUnit::new("in/rev", &["ipr"], "mm/rev", times(25.4)),
    OtherUnit::new("thou/rev", &[], "mm/rev", times(0.0254)),
    OtherUnit::new("in/tooth", &["ipt"], "mm/tooth", times(25.4)),
    OtherUnit::new("in", &["inch"], "mm", times(25.4)),
    OtherUnit::new("in/min", &["ipm"], "mm/min", times(25.4)),
    OtherUnit::new("in³/min", &[], "cm³/min", times(16.387064)),
    OtherUnit::new("µm", &["um", "μm", "мкм"], "mm", times(0.001)),
    OtherUnit::new("µin", &["uin"], "µm", times(0.0254)),
    OtherUnit::new("kN", &["кн"], "N", times(1000.0)),
    OtherUnit::new("kgf", &["кгс"], "N", times(9.80665)),
    OtherUnit::new("lbf", &[], "N", times(4.4482216152605)),
    OtherUnit::new("W", &["вт"], "kW", times(0.001)),
    OtherUnit::new("s", &["sec", "с", "сек"], "min", times(1.0 / 60.0)),
    OtherUnit::new("h", &["hr", "ч"], "min", times(60.0)),
    OtherUnit::new("kgf/mm²", &["кгс/мм²"], "MPa", times(9.80665)),
    OtherUnit::new("V", &["volts", "в"], "mV", times(1000.0)),
    OtherUnit::new("µV", &["uv", "μv", "мкв"], "mV", times(0.001)),
    // A bare "K" is no alias, since after a temperature it is more often the thermocouple's type.
    OtherUnit::new("kelvin", &["°k"], "°C", FROM_KELVIN),
    OtherUnit::new("°F", &["f"], "°C", FROM_FAHRENHEIT),
];

fn alternatives_to(our_unit: &str) -> impl Iterator<Item = &'static OtherUnit> {
    OTHER_UNITS
        .iter()
        .filter(move |other| other.our_unit == our_unit)
}

/// Gives the inch system's counterpart of one of our units, and what a value is multiplied by to be in it.
pub fn in_inches(unit: &str) -> Option<(&'static str, f64)> {
    let inch_unit = alternatives_to(unit).find(|other| other.is_inch_unit())?;
    Some((inch_unit.name, 1.0 / inch_unit.conversion.factor))
}

impl Conversion {
    /// The conversion that changes nothing.
    pub const NONE: Self = times(1.0);

    /// Converts a value to our unit.
    pub fn apply(self, value: f64) -> f64 {
        if self == Self::NONE {
            return value;
        }
        number::round(self.factor * value + self.offset, CONVERTED_DIGITS)
    }

    /// Writes the formula that converts the result of `formula` to our unit.
    pub fn applied(self, formula: &str) -> String {
        let mut text = formula.to_owned();
        if self.factor != 1.0 {
            text = format!("{} * ({text})", self.factor);
        }
        if self.offset != 0.0 {
            text = format!("{text} + {}", self.offset);
        }
        text
    }

    /// Writes the formula that takes the variable `name` from our unit back to the other one.
    pub fn undone(self, name: &str) -> String {
        let mut text = name.to_owned();
        if self.offset != 0.0 {
            text = format!("({text} + {})", -self.offset);
        }
        if self.factor != 1.0 {
            text = format!("({text}/{})", self.factor);
        }
        text
    }
}

impl Quantity {
    /// Lists the units that it can be given in, each with its conversion. Its own unit comes first.
    pub fn units(self) -> impl Iterator<Item = (&'static str, Conversion)> {
        let own = (self.unit(), Conversion::NONE);
        let others = alternatives_to(self.unit()).map(|other| (other.name, other.conversion));
        iter::once(own).chain(others)
    }

    /// Finds the index in `units` of the unit that is `written` so. Its own unit gives `None`.
    pub fn other_unit(self, written: &str) -> Option<usize> {
        let among_others =
            alternatives_to(self.unit()).position(|other| other.is_written_as(written))?;
        Some(among_others + 1)
    }
}
