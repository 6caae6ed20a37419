//! A quantity as a function of speed and feed.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::model::PowerLaw;

/// How a quantity responds to the speed v and the feed s.
#[derive(Clone)]
pub struct Response {
    /// The power law that it is, or the several of which it is the least. With none, its limit is a curve.
    pub pieces: SmallVec<[PowerLaw; 1]>,
    /// The function itself, unless it is the one power law of `pieces`.
    exact: Option<Arc<dyn Fn(f64, f64) -> f64 + Send + Sync>>,
}

impl From<PowerLaw> for Response {
    fn from(law: PowerLaw) -> Self {
        Self {
            pieces: [law].into(),
            exact: None,
        }
    }
}

impl Response {
    /// Any function of v and s.
    pub fn curve(function: impl Fn(f64, f64) -> f64 + Send + Sync + 'static) -> Self {
        Self {
            pieces: SmallVec::new(),
            exact: Some(Arc::new(function)),
        }
    }

    /// The same function, known to be close to the least of these power laws.
    pub fn in_pieces(self, pieces: Vec<PowerLaw>) -> Self {
        Self {
            pieces: pieces.into(),
            ..self
        }
    }

    /// `None` unless it is exactly one power law.
    pub fn power_law(&self) -> Option<PowerLaw> {
        match self.exact {
            Some(_) => None,
            None => self.pieces.first().copied(),
        }
    }

    /// The speed at which it falls to this value, at one feed. `None` if no speed of cutting has that value.
    pub fn speed_at(&self, value: f64, s: f64) -> Option<f64> {
        // The branches of a law share their exponent of speed, so its value at 1 m/min gives the rest.
        if let Some(first) = self.pieces.first() {
            let speed = (value / self.at(1.0, s)).powf(1.0 / first.speed);
            return speed.is_normal().then_some(speed);
        }

        // The speeds searched, in m/min.
        let mut slow: f64 = 1e-3;
        let mut fast: f64 = 1e6;
        let is_above = |v: f64| self.at(v, s) > value;
        for _ in 0..60 {
            let middle = (slow * fast).sqrt();
            if is_above(middle) {
                slow = middle;
            } else {
                fast = middle;
            }
        }
        let has_that_value = (self.at(slow, s) / value - 1.0).abs() < 1e-6;
        has_that_value.then_some(slow)
    }

    /// NaN where its model gives what cannot be. That passes through later arithmetic, as a search needs.
    pub fn at(&self, v: f64, s: f64) -> f64 {
        match &self.exact {
            Some(exact) => exact(v, s),
            None => self.pieces[0].at(v, s),
        }
    }
}
