//! A least-squares straight line that keeps only its sums, so it takes any number of points in fixed memory.

/// A line fit holds the sums from which a straight line of y on x follows.
#[derive(Clone, Copy, Debug, Default)]
pub struct LineFit {
    count: f64,
    mean_x: f64,
    mean_y: f64,
    /// Σ(x − x̄)²
    sum_xx: f64,
    /// Σ(x − x̄)(y − ȳ)
    sum_xy: f64,
    /// Σ(y − ȳ)²
    sum_yy: f64,
}

impl LineFit {
    pub fn add(&mut self, x: f64, y: f64) {
        self.merge(&Self {
            count: 1.0,
            mean_x: x,
            mean_y: y,
            ..Self::default()
        });
    }

    /// Takes in another fit's points by Chan's update, which loses no digits to a large mean.
    pub fn merge(&mut self, other: &Self) {
        let count = self.count + other.count;
        let dx = other.mean_x - self.mean_x;
        let dy = other.mean_y - self.mean_y;
        let weight = self.count * other.count / count;
        *self = Self {
            count,
            mean_x: self.mean_x + dx * other.count / count,
            mean_y: self.mean_y + dy * other.count / count,
            sum_xx: self.sum_xx + other.sum_xx + weight * (dx * dx),
            sum_xy: self.sum_xy + other.sum_xy + weight * (dx * dy),
            sum_yy: self.sum_yy + other.sum_yy + weight * (dy * dy),
        };
    }

    pub fn count(&self) -> usize {
        self.count as usize
    }

    pub fn mean_y(&self) -> f64 {
        self.mean_y
    }

    /// Returns the line's slope, or zero while x has not varied.
    pub fn slope(&self) -> f64 {
        if self.sum_xx > 0.0 {
            self.sum_xy / self.sum_xx
        } else {
            0.0
        }
    }

    /// Returns the standard deviation of y about the line.
    pub fn scatter(&self) -> f64 {
        let residual_squares = (self.sum_yy - self.slope() * self.sum_xy).max(0.0);
        let degrees_of_freedom = (self.count - 2.0).max(1.0);
        (residual_squares / degrees_of_freedom).sqrt()
    }

    /// Returns the share of y's variation that the line explains, or zero while y has not varied.
    pub fn r_squared(&self) -> f64 {
        if self.sum_yy > 0.0 {
            self.slope() * self.sum_xy / self.sum_yy
        } else {
            0.0
        }
    }
}
