//! The figures of a plan: its feasible region, a response surface with that region on it, time against cost, and
//! the spread of tool lives.

mod lives;
mod pinned;
mod region;
mod response;
mod trade;

use super::{Axis, Palette};
use crate::plan::{Operation, Plan, Regime};
use crate::text::{Lang, plain};
use crate::units::{Quantity, Span};

/// What the figures are drawn with, beside the plan itself.
#[derive(Clone, Copy)]
pub struct Drawn<'a> {
    pub operation: &'a Operation,
    pub plan: &'a Plan,
    pub lang: Lang,
    pub palette: &'a Palette,
}

impl Drawn<'_> {
    /// `span` is in the unit that is shown.
    fn axis(&self, quantity: Quantity, span: Span, log: bool) -> Axis {
        let name = format!(
            "{} {}",
            self.lang.quantity(quantity),
            plain(quantity.symbol())
        );
        Axis::new(name, self.lang.shown(quantity.unit()).0, span, log)
    }

    /// What takes a value to the unit that is shown.
    fn factor(&self, quantity: Quantity) -> f64 {
        self.lang.shown(quantity.unit()).1
    }

    /// What takes n and s to the axes, the first of which is of v if `by_speed`.
    pub fn scales(&self, by_speed: bool) -> [f64; 2] {
        let across = if by_speed {
            self.operation.speed_per_rpm() * self.factor(Quantity::Speed)
        } else {
            1.0
        };
        [across, self.factor(self.operation.feed())]
    }

    pub fn trial_colour(&self, trial: Regime) -> ecolor::Color32 {
        if self
            .plan
            .limits
            .iter()
            .any(|limit| limit.is_broken_by(trial))
        {
            self.palette.danger
        } else {
            self.palette.good
        }
    }
}
