//! A closed range of values.

/// `Span::contains` accepts a value that is outside an end by this share of that end.
const ROUNDING_SLACK: f64 = 1e-9;

/// The values from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub low: f64,
    pub high: f64,
}

impl Span {
    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    /// Gives the smallest span that holds every finite value, or `None` if no value is finite.
    pub fn enclosing(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let mut finite = values.into_iter().filter(|value| value.is_finite());
        let first = finite.next()?;
        Some(finite.fold(Self::new(first, first), Self::with))
    }

    /// Whether the value is inside. It forgives rounding, so that a computed value on the border counts.
    pub fn contains(self, value: f64) -> bool {
        let low = self.low - ROUNDING_SLACK * self.low.abs();
        let high = self.high + ROUNDING_SLACK * self.high.abs();
        (low..=high).contains(&value)
    }

    /// Gives the span widened, if need be, to hold `value`.
    pub fn with(self, value: f64) -> Self {
        Self::new(self.low.min(value), self.high.max(value))
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    /// Gives the value this far from `low` (0) to `high` (1). A fraction outside that range extrapolates.
    pub fn at(self, fraction: f64) -> f64 {
        self.low + fraction * self.width()
    }
}
