//! A number with its derivative. Evaluating a formula over these gives the derivative exactly.

use std::f64::consts::LN_10;

use super::formula::{Function, Scalar};

/// A dual number, for forward-mode automatic differentiation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dual {
    pub value: f64,
    /// The derivative of `value` with respect to the chosen variable.
    pub slope: f64,
}

impl Dual {
    /// Turns `values` into constants, except the one at index `variable`, which is differentiated by.
    pub fn seeded(values: &[f64], variable: usize) -> impl Iterator<Item = Self> {
        values.iter().enumerate().map(move |(index, &value)| {
            let slope = if index == variable { 1.0 } else { 0.0 };
            Self { value, slope }
        })
    }

    /// Applies the chain rule, given the derivative of the outer function with respect to this number.
    ///
    /// A number that does not vary contributes nothing, even where that derivative is infinite.
    fn chain_rule(self, outer_derivative: impl FnOnce() -> f64) -> f64 {
        if self.slope == 0.0 {
            0.0
        } else {
            self.slope * outer_derivative()
        }
    }
}

impl Scalar for Dual {
    fn constant(value: f64) -> Self {
        Self { value, slope: 0.0 }
    }

    fn as_number(self) -> Option<f64> {
        self.value.as_number()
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
            slope: self.chain_rule(|| other.value) + other.chain_rule(|| self.value),
        }
    }

    fn over(self, other: Self) -> Self {
        let value = self.value / other.value;
        let from_numerator = self.chain_rule(|| 1.0 / other.value);
        let from_denominator = other.chain_rule(|| value / other.value);
        Self {
            value,
            slope: from_numerator - from_denominator,
        }
    }

    fn raised(self, exponent: Self) -> Self {
        let value = self.value.raised(exponent.value);
        let from_base = self.chain_rule(|| exponent.value * self.value.powf(exponent.value - 1.0));
        let from_exponent = exponent.chain_rule(|| {
            // 0ˣ stays zero as x changes, though ln 0 is infinite.
            if value == 0.0 {
                0.0
            } else {
                value * self.value.ln()
            }
        });
        Self {
            value,
            slope: from_base + from_exponent,
        }
    }

    fn apply(self, function: Function) -> Self {
        let value = function.of(self.value);
        let slope = self.chain_rule(|| derivative(function, self.value, value));
        Self { value, slope }
    }
}

/// Gives dy/dx for y = `function`(x). It takes y too, since several derivatives are simplest in terms of it.
fn derivative(function: Function, x: f64, y: f64) -> f64 {
    let radians_per_degree = 1f64.to_radians();
    match function {
        Function::Exp => y,
        Function::Ln => 1.0 / x,
        Function::Log10 => 1.0 / (x * LN_10),
        Function::Sqrt => 0.5 / y,
        Function::Sin => x.cos(),
        Function::Cos => -x.sin(),
        Function::Tan => 1.0 + y * y,
        Function::Atan => 1.0 / (1.0 + x * x),
        Function::Abs => x.signum(),
        Function::Asinh => 1.0 / x.hypot(1.0),
        Function::SinDegrees => radians_per_degree * x.to_radians().cos(),
        Function::CosDegrees => -radians_per_degree * x.to_radians().sin(),
        Function::TanDegrees => radians_per_degree * (1.0 + y * y),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::formula::Formula;
    use crate::testing::assert_close;

    /// Compares the exact derivative at x = 0.6 with a central difference.
    #[track_caller]
    fn assert_derivative_agrees(text: &str) {
        let formula = Formula::parse(text, &["x"]).unwrap();
        let difference = (formula.evaluate(&[0.600001]) - formula.evaluate(&[0.599999])) / 2e-6;
        let x = Dual {
            value: 0.6,
            slope: 1.0,
        };
        assert_close(formula.evaluate(&[x]).slope, difference, 1e-6);
    }

    #[test]
    fn derivatives_agree_with_differences() {
        for function in "exp ln log10 sqrt sin cos tan atan abs asinh sind cosd tand".split(' ') {
            assert_derivative_agrees(&format!("{function}(2*x)"));
        }
        assert_derivative_agrees("x^x");
        assert_derivative_agrees("1/(1 + x)");
        assert_derivative_agrees("(-x)^3 - x");
        assert_derivative_agrees("0^x + x");
    }
}
