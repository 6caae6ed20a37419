//! Arithmetic in doubled precision, for residuals that would otherwise cancel away.

/// A number kept in twice the precision of `f64`, as a value and the error of rounding it.
#[derive(Clone, Copy)]
pub struct DoubleDouble {
    value: f64,
    error: f64,
}

impl DoubleDouble {
    pub fn new(value: f64) -> Self {
        Self { value, error: 0.0 }
    }

    pub fn times(self, factor: f64) -> Self {
        let product = self.value * factor;
        // A fused multiply-add rounds only once, so it gives just what the product lost.
        let lost = self.value.mul_add(factor, -product);
        Self {
            value: product,
            error: lost + self.error * factor,
        }
    }

    /// Adds by Knuth's two-sum.
    pub fn plus(self, other: Self) -> Self {
        let sum = self.value + other.value;
        let kept_of_other = sum - self.value;
        let lost_of_self = self.value - (sum - kept_of_other);
        let lost_of_other = other.value - kept_of_other;
        Self {
            value: sum,
            error: lost_of_self + lost_of_other + self.error + other.error,
        }
    }

    pub fn rounded(self) -> f64 {
        self.value + self.error
    }
}
