//! A quantity as a function of speed and feed.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::model::PowerLaw;
use crate::model::formula::Scalar;

type Function = Arc<dyn Fn(f64, f64) -> f64 + Send + Sync>;

#[derive(Clone)]
pub struct Response {
    /// The power law that it is, or the several of which it is the least. With none, its limit is a curve.
    pub pieces: SmallVec<[PowerLaw; 1]>,
    exact: Option<Function>,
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
    pub fn new(
        pieces: Vec<PowerLaw>,
        exact: impl Fn(f64, f64) -> f64 + Send + Sync + 'static,
    ) -> Self {
        Self {
            pieces: pieces.into(),
            exact: Some(Arc::new(exact)),
        }
    }

    /// NaN where its model gives what cannot be.
    pub fn at(&self, v: f64, s: f64) -> f64 {
        self.exact
            .as_ref()
            .map_or_else(|| self.pieces[0].at(v, s), |exact| exact(v, s))
    }

    pub fn times(&self, factor: PowerLaw) -> Self {
        let exact = self
            .exact
            .clone()
            .map(|exact| Arc::new(move |v, s| exact(v, s) * factor.at(v, s)) as Function);
        Self {
            pieces: self
                .pieces
                .iter()
                .map(|piece| piece.times(factor))
                .collect(),
            exact,
        }
    }

    pub fn mapped(self, change: impl Fn(f64, f64) -> f64 + Send + Sync + 'static) -> Self {
        Self::new(Vec::new(), move |v, s| change(self.at(v, s), v))
    }
}
