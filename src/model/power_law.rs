//! c·vᵖ·sᑫ as a kind of number. Evaluating any formula over it tells whether that formula is a power law of
//! speed and feed, and with which exponents, so no model has to declare it.

use super::formula::{Function, Scalar};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PowerLaw {
    pub factor: f64,
    pub speed: f64,
    pub feed: f64,
}

impl PowerLaw {
    pub const SPEED: Self = Self {
        factor: 1.0,
        speed: 1.0,
        feed: 0.0,
    };
    pub const FEED: Self = Self {
        factor: 1.0,
        speed: 0.0,
        feed: 1.0,
    };
    /// What a sum of unlike terms gives. It spreads through every later operation.
    const NONE: Self = Self {
        factor: f64::NAN,
        speed: f64::NAN,
        feed: f64::NAN,
    };

    pub fn at(self, v: f64, s: f64) -> f64 {
        self.factor * (self.speed * v.ln() + self.feed * s.ln()).exp()
    }

    /// Whether it has a logarithm, and so gives a half-plane. One with a wild exponent is left to be a curve, since
    /// rounding would put the corners of its half-plane far on the wrong side.
    pub fn is_positive(self) -> bool {
        self.factor.is_normal()
            && self.factor > 0.0
            && self.speed.abs() < 1e3
            && self.feed.abs() < 1e3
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

    fn plain(self) -> Option<f64> {
        self.factor.plain().filter(|_| self.is_constant())
    }

    fn plus(self, other: Self) -> Self {
        let alike = self.speed == other.speed && self.feed == other.feed;
        if alike {
            Self {
                factor: self.factor + other.factor,
                ..self
            }
        } else {
            Self::NONE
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
            return Self::NONE;
        }
        let power = exponent.factor;
        Self {
            factor: self.factor.powf(power),
            speed: self.speed * power,
            feed: self.feed * power,
        }
    }

    fn through(self, function: Function) -> Self {
        match function {
            Function::Sqrt => self.raised(Self::constant(0.5)),
            _ if self.is_constant() => Self::constant(function.of(self.factor)),
            _ => Self::NONE,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::formula::Formula;

    fn law(text: &str) -> PowerLaw {
        Formula::parse(text, &["v", "s"])
            .unwrap()
            .evaluate(&[PowerLaw::SPEED, PowerLaw::FEED])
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
