//! The functions that a formula may call.

/// A function of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    SinDegrees,
    CosDegrees,
    TanDegrees,
}

impl Function {
    /// Gives its name in a formula.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exp => "exp",
            Self::Ln => "ln",
            Self::Log10 => "log10",
            Self::Sqrt => "sqrt",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
            Self::Atan => "atan",
            Self::Abs => "abs",
            Self::Asinh => "asinh",
            Self::SinDegrees => "sind",
            Self::CosDegrees => "cosd",
            Self::TanDegrees => "tand",
        }
    }

    /// Finds a function by its name in a formula.
    pub(super) fn from_name(name: &str) -> Option<Self> {
        match name {
            "exp" => Some(Self::Exp),
            "ln" => Some(Self::Ln),
            "log10" => Some(Self::Log10),
            "sqrt" => Some(Self::Sqrt),
            "sin" => Some(Self::Sin),
            "cos" => Some(Self::Cos),
            "tan" => Some(Self::Tan),
            "atan" => Some(Self::Atan),
            "abs" => Some(Self::Abs),
            "asinh" => Some(Self::Asinh),
            "sind" => Some(Self::SinDegrees),
            "cosd" => Some(Self::CosDegrees),
            "tand" => Some(Self::TanDegrees),
            _ => None,
        }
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
