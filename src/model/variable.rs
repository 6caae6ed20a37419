use super::{Band, Law};
use crate::bilingual::Bilingual;
use crate::units::{InputFault, Quantity, Span, check_range};

#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// In formulas and on the command line.
    pub name: String,
    /// In mathematics; what follows `_` is a subscript.
    pub symbol: String,
    pub unit: String,
    /// `None` for something that only this model knows.
    pub quantity: Option<Quantity>,
    /// Shown in place of the quantity's name.
    pub label: Option<Bilingual>,
}

impl Variable {
    /// Whether two models mean the same thing by them.
    pub fn corresponds_to(&self, other: &Self) -> bool {
        self.quantity == other.quantity
            && (self.quantity.is_some() || (self.name == other.name && self.unit == other.unit))
    }

    /// A negative roughness cannot be; a negative heat flux can.
    pub fn can_be(&self, value: f64) -> bool {
        value.is_finite() && (value > 0.0 || !self.quantity.is_some_and(Quantity::is_positive))
    }

    pub fn check(&self, value: f64) -> Result<(), InputFault> {
        match self.can_be(value) {
            true => Ok(()),
            false => Err(if value.is_finite() {
                InputFault::NotPositive
            } else {
                InputFault::NotANumber
            }),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub variable: Variable,
    /// Where its slider starts.
    pub typical: f64,
    /// Whether it may be left out, and then is `typical`.
    pub optional: bool,
    /// Whether no source gives `typical`.
    pub assumed: bool,
    /// `None` when the source gives no range. A span of one value marks a property that the model was fitted with.
    pub tested: Option<Span>,
    /// What sliders and plots cover, if not the tested range with a margin.
    pub shown: Option<Span>,
    /// Beyond this a value is refused, and not merely warned of.
    pub accepted: Option<Span>,
}

impl Input {
    pub fn check(&self, value: f64) -> Result<(), InputFault> {
        self.accepted.map_or_else(
            || self.variable.check(value),
            |range| check_range(value, range),
        )
    }

    pub fn is_tested_at(&self, value: f64) -> bool {
        self.tested.is_none_or(|tested| tested.contains(value))
    }

    pub fn is_fixed(&self) -> bool {
        self.tested.is_some_and(|tested| tested.width() == 0.0)
    }

    pub fn span(&self) -> Span {
        self.shown.unwrap_or_else(|| {
            let known = self.tested.unwrap_or(Span::new(self.typical, self.typical));
            let margin = if known.width() > 0.0 {
                known.width() / 5.0
            } else {
                known.low.abs().max(1e-30) / 2.0
            };
            let low = if known.low > 0.0 {
                (known.low - margin).max(known.low / 2.0)
            } else {
                known.low - margin
            };
            Span::new(low, known.high + margin)
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Output {
    pub variable: Variable,
    pub law: Law,
    /// A step of the working, and no result in itself.
    pub working: bool,
    /// How far off it is known to be.
    pub error: Option<Bilingual>,
    /// The model applies only while this output is positive; the text says why.
    pub guard: Option<Bilingual>,
    /// For an output that was fitted here.
    pub band: Option<Band>,
}
