//! Other units that a lab's table may be in, and what its headers probably mean.

use super::{Quantity, number};

/// value in our unit = factor × value + offset.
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

/// Our unit, another, how else that is written, and its conversion. All are exact by definition.
const OTHERS: &[(&str, &str, &str, Conversion)] = &[
    ("m/min", "m/s", "м/с", times(60.0)),
    ("m/min", "ft/min", "sfm fpm", times(0.3048)),
    ("mm/rev", "in/rev", "ipr", times(25.4)),
    ("mm/rev", "thou/rev", "", times(0.0254)),
    ("mm/tooth", "in/tooth", "ipt", times(25.4)),
    ("mm", "in", "inch", times(25.4)),
    ("mm/min", "in/min", "ipm", times(25.4)),
    ("cm³/min", "in³/min", "", times(16.387064)),
    ("mm", "µm", "um μm мкм", times(0.001)),
    ("µm", "µin", "uin", times(0.0254)),
    ("N", "kN", "кн", times(1000.0)),
    ("N", "kgf", "кгс", times(9.80665)),
    ("N", "lbf", "", times(4.4482216152605)),
    ("kW", "W", "вт", times(0.001)),
    ("min", "s", "sec с сек", times(1.0 / 60.0)),
    ("min", "h", "hr ч", times(60.0)),
    ("MPa", "kgf/mm²", "кгс/мм²", times(9.80665)),
    ("mV", "V", "volts в", times(1000.0)),
    ("mV", "µV", "uv μv мкв", times(0.001)),
    // A bare "K" after a temperature is more often the thermocouple's type.
    (
        "°C",
        "kelvin",
        "°k",
        Conversion {
            factor: 1.0,
            offset: -273.15,
        },
    ),
    (
        "°C",
        "°F",
        "f",
        Conversion {
            factor: 1.0 / 1.8,
            offset: -32.0 / 1.8,
        },
    ),
];

/// Words that name a quantity in a header. Those of up to three letters must match in case too.
const WORDS: &[(Quantity, &str)] = &[
    (Quantity::ToolLife, "life стойкость"),
    (Quantity::FeedPerTooth, "fz sz Sz"),
    (Quantity::SpindleSpeed, "n rpm spindle частота"),
    (Quantity::Speed, "v V vc Vc speed скорость"),
    (Quantity::Feed, "s S f fn feed подача"),
    (Quantity::Depth, "t ap d DOC doc depth глубина"),
    (Quantity::Roughness, "Ra ra roughness шероховатость"),
    (Quantity::Spacing, "Sm RSm"),
    (Quantity::Temperature, "Θ temp temperature температура"),
    (Quantity::Force, "Pz Fz Fc pz force сила"),
    (Quantity::FeedForce, "Px px"),
    (Quantity::RadialForce, "Py py"),
    (Quantity::Power, "power мощность"),
    (Quantity::Hardness, "HB hb hardness твёрдость твердость"),
    (Quantity::VickersHardness, "HV hv"),
    (Quantity::FlankWear, "VB wear износ"),
];

/// The inch system's counterpart of one of our units, and what a value is multiplied by to be in it.
pub fn in_inches(unit: &str) -> Option<(&'static str, f64)> {
    let is_it = |(ours, other, ..): &&(&str, &str, &str, Conversion)| {
        *ours == unit && ["in", "µin", "ft"].iter().any(|it| other.starts_with(it))
    };
    OTHERS
        .iter()
        .find(is_it)
        .map(|(_, other, _, conversion)| (*other, 1.0 / conversion.factor))
}

impl Conversion {
    pub const NONE: Self = times(1.0);

    pub fn apply(self, value: f64) -> f64 {
        if self == Self::NONE {
            value
        } else {
            number::round(self.factor * value + self.offset, 14)
        }
    }

    /// The formula that converts `formula`.
    pub fn applied(self, formula: &str) -> String {
        let scaled = if self.factor == 1.0 {
            formula.to_owned()
        } else {
            format!("{} * ({formula})", self.factor)
        };
        if self.offset == 0.0 {
            scaled
        } else {
            format!("{scaled} + {}", self.offset)
        }
    }

    /// The formula that takes `name` back to the other unit.
    pub fn undone(self, name: &str) -> String {
        let shifted = if self.offset == 0.0 {
            name.to_owned()
        } else {
            format!("({name} + {})", -self.offset)
        };
        if self.factor == 1.0 {
            shifted
        } else {
            format!("({shifted}/{})", self.factor)
        }
    }
}

impl Quantity {
    /// Its own unit first.
    pub fn units(self) -> impl Iterator<Item = (&'static str, Conversion)> {
        let others = OTHERS
            .iter()
            .filter(move |(ours, ..)| *ours == self.unit())
            .map(|(_, other, _, conversion)| (*other, *conversion));
        [(self.unit(), Conversion::NONE)].into_iter().chain(others)
    }

    /// A guess, for the user to confirm.
    pub fn guess(header: &str) -> Option<Self> {
        let fits = |known: &str, word: &str| {
            known == word || (known.chars().count() > 3 && known == word.to_lowercase())
        };
        let words = || header.split(|it: char| !it.is_alphanumeric());
        words()
            .find_map(|word| {
                WORDS
                    .iter()
                    .find(|(_, known)| known.split(' ').any(|known| fits(known, word)))
            })
            .map(|it| it.0)
    }

    /// The place in `units` of one other than its own that is written so.
    pub fn other_unit(self, written: &str) -> Option<usize> {
        let is_it = |(_, other, spellings, _): &(&str, &str, &str, Conversion)| {
            spellings
                .split_whitespace()
                .chain([*other])
                .any(|it| it.to_lowercase() == written.to_lowercase())
        };
        OTHERS
            .iter()
            .filter(|(ours, ..)| *ours == self.unit())
            .position(is_it)
            .map(|place| place + 1)
    }
}
