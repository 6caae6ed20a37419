//! Arithmetic in doubled precision, for residuals that would otherwise cancel away.

/// A sum of products kept in twice the precision of `f64`, as a value and its rounding error.
#[derive(Clone, Copy)]
pub struct Exact(f64, f64);

impl Exact {
    pub fn new(value: f64) -> Self {
        Self(value, 0.0)
    }

    pub fn times(self, factor: f64) -> Self {
        let product = self.0 * factor;
        Self(product, self.0.mul_add(factor, -product) + self.1 * factor)
    }

    /// Knuth's two-sum.
    pub fn plus(self, other: Self) -> Self {
        let sum = self.0 + other.0;
        let taken = sum - self.0;
        Self(
            sum,
            (self.0 - (sum - taken)) + (other.0 - taken) + self.1 + other.1,
        )
    }

    pub fn rounded(self) -> f64 {
        self.0 + self.1
    }
}
