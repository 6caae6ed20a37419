//! The arithmetic that a formula needs of the numbers it is evaluated over.

use super::Function;

/// Something a formula can be evaluated over: a plain number, or one that carries more, such as its derivative
/// or its exponents.
pub trait Scalar: Copy {
    fn constant(value: f64) -> Self;

    /// Gives its value, if it has one definite value. Only then can it choose a branch or a table's cell.
    fn as_number(self) -> Option<f64>;

    fn plus(self, other: Self) -> Self;

    fn times(self, other: Self) -> Self;

    /// Divides it by `other`.
    fn over(self, other: Self) -> Self;

    /// Raises it to a power.
    fn raised(self, exponent: Self) -> Self;

    /// Gives `function` of it.
    fn apply(self, function: Function) -> Self;
}

impl Scalar for f64 {
    fn constant(value: f64) -> Self {
        value
    }

    fn as_number(self) -> Option<f64> {
        if self.is_nan() { None } else { Some(self) }
    }

    fn plus(self, other: Self) -> Self {
        self + other
    }

    fn times(self, other: Self) -> Self {
        self * other
    }

    fn over(self, other: Self) -> Self {
        self / other
    }

    fn raised(self, exponent: Self) -> Self {
        // Squares are common, and a product is much faster than `powf`.
        if exponent == 2.0 {
            self * self
        } else {
            self.powf(exponent)
        }
    }

    fn apply(self, function: Function) -> Self {
        function.of(self)
    }
}
