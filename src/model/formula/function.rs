//! The functions that a formula may call.

use strum::{EnumString, IntoStaticStr};

/// A function of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr)]
#[strum(serialize_all = "snake_case")]
pub enum Function {
    Exp,
    Ln,
    Log10,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Atan,
    Abs,
    Asinh,
    #[strum(serialize = "sind")]
    SinDegrees,
    #[strum(serialize = "cosd")]
    CosDegrees,
    #[strum(serialize = "tand")]
    TanDegrees,
}

impl Function {
    /// Gives its name in a formula.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Finds a function by its name in a formula.
    pub(super) fn from_name(name: &str) -> Option<Self> {
        name.parse().ok()
    }

    /// Gives the same function with its angle in radians. One that takes no degrees stays as it is.
    pub fn in_radians(self) -> Self {
        match self {
            Self::SinDegrees => Self::Sin,
            Self::CosDegrees => Self::Cos,
            Self::TanDegrees => Self::Tan,
            Self::Exp
            | Self::Ln
            | Self::Log10
            | Self::Sqrt
            | Self::Sin
            | Self::Cos
            | Self::Tan
            | Self::Atan
            | Self::Abs
            | Self::Asinh => self,
        }
    }

    /// Gives its value at `x`.
    pub fn of(self, x: f64) -> f64 {
        match self {
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
            Self::Log10 => x.log10(),
            Self::Sqrt => x.sqrt(),
            Self::Sin => x.sin(),
            Self::Cos => x.cos(),
            Self::Tan => x.tan(),
            Self::Atan => x.atan(),
            Self::Abs => x.abs(),
            Self::Asinh => x.asinh(),
            Self::SinDegrees => x.to_radians().sin(),
            Self::CosDegrees => x.to_radians().cos(),
            Self::TanDegrees => x.to_radians().tan(),
        }
    }
}
