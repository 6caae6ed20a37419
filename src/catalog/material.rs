//! The material of the work.

use std::fmt;

use super::{About, ModelUse, Speeds};
use crate::field::Numbers;

/// A work material, with the models that hold for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub about: About,
    /// `None` if nobody has said which group it belongs to.
    pub group: Option<VdiGroup>,
    /// The fields of `Group::Material`: its strength, hardness and so on.
    pub properties: Numbers,
    /// Whether it forms a built-up edge.
    pub ductile: bool,
    pub speeds: Speeds,
    /// For each quantity, a plan takes the first of these that suits the operation.
    pub models: Vec<ModelUse>,
}

/// A group of materials that machine alike, numbered from 1 to 41 by VDI 3323.
/// It is written with the letter of ISO 513, as P2 or M14.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct VdiGroup(u8);

impl VdiGroup {
    pub fn all() -> impl Iterator<Item = Self> {
        (1..=41).map(Self)
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::all().find(|group| group.to_string() == id)
    }

    /// Whether it is a steel, an iron, or an alloy of nickel or cobalt. Hot diamond dissolves in these.
    pub fn dissolves_diamond(self) -> bool {
        !matches!(self.0, 21..=30 | 36 | 37)
    }

    /// Whether it is a steel or an iron that is not hardened, whose speed goes with its Brinell hardness.
    pub fn follows_hardness(self) -> bool {
        self.0 <= 20
    }

    pub fn is_hardened(self) -> bool {
        self.letter() == 'H'
    }

    /// P is steel, M stainless steel, K cast iron, N non-ferrous, S superalloys and titanium, H hardened.
    pub fn letter(self) -> char {
        match self.0 {
            ..=13 => 'P',
            14 => 'M',
            15..=20 => 'K',
            21..=30 => 'N',
            31..=37 => 'S',
            38.. => 'H',
        }
    }
}

impl fmt::Display for VdiGroup {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.letter(), self.0)
    }
}
