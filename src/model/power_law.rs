//! c·vᵖ·sᑫ as a kind of number. Evaluating any formula over it tells whether that formula is a power law of
//! speed and feed, and with which exponents, so no model has to declare it.

use super::formula::{Function, Scalar};

/// A law with an exponent this large is treated as a curve, since rounding would put the corners of its
/// half-plane far on the wrong side.
const EXPONENT_LIMIT: f64 = 1e3;

/// The function c·vᵖ·sᑫ of the cutting speed v and the feed s.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PowerLaw {
    /// The constant c.
    pub factor: f64,
    /// The exponent p of the speed.
    pub speed: f64,
    /// The exponent q of the feed.
    pub feed: f64,
}

impl PowerLaw {
    /// The speed itself.
    pub const SPEED: Self = Self {
        factor: 1.0,
        speed: 1.0,
        feed: 0.0,
    };

    /// The feed itself.
    pub const FEED: Self = Self {
        factor: 1.0,
        speed: 0.0,
        feed: 1.0,
    };

    /// The result of an operation that gives no power law, such as a sum of unlike terms.
    /// It is made of NaN so that arithmetic carries it through every later operation, at no cost.
    const NOT_A_POWER_LAW: Self = Self {
        factor: f64::NAN,
        speed: f64::NAN,
        feed: f64::NAN,
    };

    /// Gives its value at the speed `v` and the feed `s`.
    pub fn at(self, v: f64, s: f64) -> f64 {
        self.factor * (self.speed * v.ln() + self.feed * s.ln()).exp()
    }

    /// Whether it is a true power law with a usable logarithm, so that a limit on it is a half-plane in
    /// ln v and ln s.
    pub fn is_positive(self) -> bool {
        self.factor.is_normal()
            && self.factor > 0.0
            && self.speed.abs() < EXPONENT_LIMIT
            && self.feed.abs() < EXPONENT_LIMIT
    }

    fn is_constant(self) -> bool {
        self.speed == 0.0 && self.feed == 0.0
    }
}

impl Scalar for PowerLaw {
    fn constant(factor: f64) -> Self {
        Self {
            factor,
            speed: 0.0,
            feed: 0.0,
        }
    }

    fn as_number(self) -> Option<f64> {
        if self.is_constant() {
            self.factor.as_number()
        } else {
            None
        }
    }

    fn plus(self, other: Self) -> Self {
        let same_exponents = self.speed == other.speed && self.feed == other.feed;
        if !same_exponents {
            return Self::NOT_A_POWER_LAW;
        }
        Self {
            factor: self.factor + other.factor,
            ..self
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            factor: self.factor * other.factor,
            speed: self.speed + other.speed,
            feed: self.feed + other.feed,
        }
    }

    fn over(self, other: Self) -> Self {
        Self {
            factor: self.factor / other.factor,
            speed: self.speed - other.speed,
            feed: self.feed - other.feed,
        }
    }

    fn raised(self, exponent: Self) -> Self {
        if !exponent.is_constant() {
            return Self::NOT_A_POWER_LAW;
        }
        let power = exponent.factor;
        Self {
            factor: self.factor.powf(power),
            speed: self.speed * power,
            feed: self.feed * power,
        }
    }

    fn apply(self, function: Function) -> Self {
        if function == Function::Sqrt {
            self.raised(Self::constant(0.5))
        } else if self.is_constant() {
            Self::constant(function.of(self.factor))
        } else {
            Self::NOT_A_POWER_LAW
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::formula::Formula;

    fn law(text: &str) -> PowerLaw {
        let formula = Formula::parse(text, &["v", "s"]).unwrap();
        formula.evaluate(&[PowerLaw::SPEED, PowerLaw::FEED])
    }

    #[test]
    fn finds_the_exponents_however_the_formula_is_written() {
        assert_eq!(
            law("(2/(v*sqrt(s)))^(1/0.25)"),
            PowerLaw {
                factor: 16.0,
                speed: -4.0,
                feed: -2.0
            }
        );
        assert_eq!(
            law("v*s + 2*s*v"),
            PowerLaw {
                factor: 3.0,
                speed: 1.0,
                feed: 1.0
            }
        );
    }

    #[test]
    fn rejects_what_is_no_power_law() {
        for text in ["v + s", "2^v", "exp(s)", "(v + 1)^0", "-v", "v/0", "s^1e19"] {
            assert!(!law(text).is_positive(), "{text}");
        }
    }
}
