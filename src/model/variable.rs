//! The inputs and outputs of a model: what they mean, and which values they may take.

use super::{Band, Law};
use crate::bilingual::Bilingual;
use crate::units::{InputFault, Quantity, Span, check_range};

/// The name, symbol and meaning of one input or output.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// The name used in formulas and on the command line.
    pub name: String,
    /// The symbol used in typeset mathematics. What follows `_` is a subscript.
    pub symbol: String,
    pub unit: String,
    /// The physical quantity, or `None` for something that only this model knows.
    pub quantity: Option<Quantity>,
    /// A label to show in place of the quantity's name.
    pub label: Option<Bilingual>,
}

impl Variable {
    /// Whether two models mean the same thing by these variables.
    pub fn corresponds_to(&self, other: &Self) -> bool {
        if self.quantity.is_none() && other.quantity.is_none() {
            self.name == other.name && self.unit == other.unit
        } else {
            self.quantity == other.quantity
        }
    }

    /// Whether the value is physically possible. A negative roughness is not; a negative heat flux is.
    pub fn is_possible(&self, value: f64) -> bool {
        value.is_finite() && (value > 0.0 || !self.must_be_positive())
    }

    fn must_be_positive(&self) -> bool {
        self.quantity.is_some_and(Quantity::is_positive)
    }

    /// Refuses a value that is physically impossible, with the reason.
    pub fn check(&self, value: f64) -> Result<(), InputFault> {
        if self.is_possible(value) {
            Ok(())
        } else if value.is_finite() {
            Err(InputFault::NotPositive)
        } else {
            Err(InputFault::NotANumber)
        }
    }
}

/// A value that a model is given, with the ranges that go with it.
#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub variable: Variable,
    /// The value at which its slider starts.
    pub typical: f64,
    /// Whether it may be left out, in which case `typical` is used.
    pub optional: bool,
    /// Whether `typical` is an assumption that no source gives.
    pub assumed: bool,
    /// The range that the model was tested over, or `None` when the source gives none.
    /// A span of one value marks a property that was held fixed when the model was fitted.
    pub tested: Option<Span>,
    /// The range that sliders and plots cover, if it is not the tested range with a margin.
    pub shown: Option<Span>,
    /// The range beyond which a value is refused, and not merely warned of.
    pub accepted: Option<Span>,
}

impl Input {
    /// Refuses a value outside the accepted range or, where there is none, one that is physically impossible.
    pub fn check(&self, value: f64) -> Result<(), InputFault> {
        match self.accepted {
            Some(accepted) => check_range(value, accepted),
            None => self.variable.check(value),
        }
    }

    /// Whether the value is in the tested range. With no such range, every value passes.
    pub fn is_tested_at(&self, value: f64) -> bool {
        self.tested.is_none_or(|tested| tested.contains(value))
    }

    /// Whether the model was tested at one value of this input only.
    pub fn is_fixed(&self) -> bool {
        self.tested.is_some_and(|tested| tested.width() == 0.0)
    }

    /// Gives the range that sliders and plots cover.
    pub fn span(&self) -> Span {
        if let Some(shown) = self.shown {
            return shown;
        }

        // The margin is a fifth of a range, or half of a single value. The floor gives zero a margin too.
        let known = self.tested.unwrap_or(Span::new(self.typical, self.typical));
        let margin = if known.width() > 0.0 {
            known.width() / 5.0
        } else {
            known.low.abs().max(1e-30) / 2.0
        };

        // A positive range stays positive.
        let mut low = known.low - margin;
        if known.low > 0.0 {
            low = low.max(known.low / 2.0);
        }
        Span::new(low, known.high + margin)
    }
}

/// A value that a model computes.
#[derive(Clone, Debug, PartialEq)]
pub struct Output {
    pub variable: Variable,
    pub law: Law,
    /// Whether it is only an intermediate step of the working, and no result in itself.
    pub working: bool,
    /// A statement of how far off it is known to be.
    pub error: Option<Bilingual>,
    /// If set, the model applies only while this output is positive, and the text says why.
    pub guard: Option<Bilingual>,
    /// The statistical uncertainty of an output that was fitted in Cutbench.
    pub band: Option<Band>,
}
