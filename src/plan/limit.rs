//! A limit as it stands in one plan.

use super::solver::{Constraint, Curve, HalfPlane, Point};
use super::{Bound, LimitId, Regime};

/// A line passes through a point if their logarithms differ by less than this.
pub const ON_THE_LINE: f64 = 1e-6;

/// The bounds that one limit sets in one operation.
#[derive(Clone)]
pub struct Limit {
    pub id: LimitId,
    /// There is at least one.
    pub bounds: Vec<Bound>,
}

impl Limit {
    pub fn planes(&self) -> impl Iterator<Item = HalfPlane> {
        self.bounds.iter().filter_map(Bound::plane)
    }

    pub fn curves(&self) -> impl Iterator<Item = &Bound> {
        self.bounds.iter().filter(|bound| bound.law().is_none())
    }

    pub fn is_curved(&self) -> bool {
        self.curves().next().is_some()
    }

    /// The bound that is nearest to being broken at a point, or is broken most.
    pub fn tightest(&self, at: Point) -> &Bound {
        let tightest = self
            .bounds
            .iter()
            .max_by(|one, other| one.excess(at).total_cmp(&other.excess(at)));
        tightest.unwrap_or(&self.bounds[0])
    }

    /// The logarithm of its use.
    pub fn excess(&self, at: Point) -> f64 {
        self.bounds
            .iter()
            .map(|bound| bound.excess(at))
            .fold(f64::MIN, f64::max)
    }

    /// The use is 1 on the limit's line, and more beyond it.
    pub fn use_at(&self, regime: Regime) -> f64 {
        self.excess(regime.point()).exp()
    }

    pub fn binds(&self, regime: Regime) -> bool {
        self.excess(regime.point()).abs() < ON_THE_LINE
    }

    pub fn is_broken_by(&self, regime: Regime) -> bool {
        self.excess(regime.point()) > 1e-9
    }

    /// The half-plane that touches it nearest to a point.
    pub fn tangent(&self, at: Point) -> HalfPlane {
        let bound = self.tightest(at);
        if let Some(plane) = bound.plane() {
            return plane;
        }

        const STEP: f64 = 1e-6;
        let [x1, x2] = at;
        let here = bound.excess(at);
        let a1 = (bound.excess([x1 + STEP, x2]) - here) / STEP;
        let a2 = (bound.excess([x1, x2 + STEP]) - here) / STEP;
        HalfPlane {
            a1,
            a2,
            b: a1 * x1 + a2 * x2 - here,
        }
    }

    /// The same limit with another allowed value for each bound.
    pub(super) fn with_allowed(&self, allowed: impl Fn(&Bound) -> f64) -> Self {
        let bounds = self
            .bounds
            .iter()
            .map(|bound| bound.allowing(allowed(bound)));
        Self {
            id: self.id,
            bounds: bounds.collect(),
        }
    }
}

impl Constraint for Limit {
    fn straight_sides(&self) -> impl Iterator<Item = HalfPlane> {
        self.planes()
    }

    fn curved_sides(&self) -> impl Iterator<Item = &dyn Curve> {
        self.curves().map(|bound| bound as &dyn Curve)
    }

    fn worst_excess(&self, at: Point) -> f64 {
        self.excess(at)
    }
}
