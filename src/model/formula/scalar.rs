use super::Function;

/// Something a formula can be evaluated over: plain numbers, or numbers that carry more, such as their exponents.
pub trait Scalar: Copy {
    fn constant(value: f64) -> Self;
    /// Its value, if it has just one. A table cannot be looked up otherwise.
    fn plain(self) -> Option<f64>;
    fn plus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    fn over(self, other: Self) -> Self;
    fn raised(self, exponent: Self) -> Self;
    fn through(self, function: Function) -> Self;
}

impl Scalar for f64 {
    fn constant(value: f64) -> Self {
        value
    }

    fn plain(self) -> Option<f64> {
        (!self.is_nan()).then_some(self)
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
        if exponent == 2.0 {
            self * self
        } else {
            self.powf(exponent)
        }
    }

    fn through(self, function: Function) -> Self {
        function.of(self)
    }
}
