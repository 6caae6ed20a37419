//! A number with its derivative. Evaluating a formula over these gives the derivative exactly.

use super::formula::{Function, Scalar};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dual {
    pub value: f64,
    pub slope: f64,
}

impl Dual {
    /// The values as constants, except the one to differentiate by.
    pub fn seeded(values: &[f64], by: usize) -> impl Iterator<Item = Self> {
        values.iter().enumerate().map(move |(index, &value)| Self {
            value,
            slope: f64::from(index == by),
        })
    }

    /// The chain rule. A part that does not vary adds nothing, even where its own derivative is infinite.
    fn times_slope(self, derivative: impl FnOnce() -> f64) -> f64 {
        if self.slope == 0.0 {
            0.0
        } else {
            self.slope * derivative()
        }
    }
}

impl Scalar for Dual {
    fn constant(value: f64) -> Self {
        Self { value, slope: 0.0 }
    }

    fn plain(self) -> Option<f64> {
        self.value.plain()
    }

    fn plus(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            slope: self.slope + other.slope,
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            slope: self.times_slope(|| other.value) + other.times_slope(|| self.value),
        }
    }

    fn over(self, other: Self) -> Self {
        let value = self.value / other.value;
        Self {
            value,
            slope: self.times_slope(|| 1.0 / other.value)
                - other.times_slope(|| value / other.value),
        }
    }

    fn raised(self, exponent: Self) -> Self {
        let value = self.value.raised(exponent.value);
        let by_base = self.times_slope(|| exponent.value * self.value.powf(exponent.value - 1.0));
        Self {
            value,
            slope: by_base
                + exponent.times_slope(|| {
                    if value == 0.0 {
                        0.0
                    } else {
                        value * self.value.ln()
                    }
                }),
        }
    }

    fn through(self, function: Function) -> Self {
        let (x, value, degree) = (self.value, function.of(self.value), 1f64.to_radians());
        let slope = self.times_slope(|| match function {
            Function::Exp => value,
            Function::Ln => 1.0 / x,
            Function::Log10 => 1.0 / (x * std::f64::consts::LN_10),
            Function::Sqrt => 0.5 / value,
            Function::Sin => x.cos(),
            Function::Cos => -x.sin(),
            Function::Tan => 1.0 + value * value,
            Function::Atan => 1.0 / (1.0 + x * x),
            Function::Abs => x.signum(),
            Function::Asinh => 1.0 / x.hypot(1.0),
            Function::SinDegrees => degree * x.to_radians().cos(),
            Function::CosDegrees => -degree * x.to_radians().sin(),
            Function::TanDegrees => degree * (1.0 + value * value),
        });
        Self { value, slope }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::formula::Formula;

    #[test]
    fn derivatives_agree_with_differences() {
        let functions = "exp ln log10 sqrt sin cos tan atan abs asinh sind cosd tand"
            .split(' ')
            .map(|name| format!("{name}(2*x)"));
        for text in functions.chain(["x^x", "1/(1 + x)", "(-x)^3 - x", "0^x + x"].map(String::from))
        {
            let formula = Formula::parse(&text, &["x"]).unwrap();
            let difference = (formula.evaluate(&[0.600001]) - formula.evaluate(&[0.599999])) / 2e-6;
            crate::testing::assert_close(
                formula
                    .evaluate(&[Dual {
                        value: 0.6,
                        slope: 1.0,
                    }])
                    .slope,
                difference,
                1e-6,
            );
        }
    }
}
