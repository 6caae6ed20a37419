//! What all figures of a plan are drawn from, and how the plan's values are placed on their axes.

use ecolor::Color32;

use crate::figure::{Axis, Palette};
use crate::plan::{Operation, Pass, Plan, Regime};
use crate::text::{Lang, plain};
use crate::units::{Quantity, Span};

/// A solved pass, with the language and the colours to draw it in. Its methods make the figures.
#[derive(Clone, Copy)]
pub struct Drawn<'a> {
    pub operation: &'a Operation,
    pub plan: &'a Plan,
    pub lang: Lang,
    pub palette: &'a Palette,
}

/// The speed that runs along the horizontal axis of a figure.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum SpeedAxis {
    #[default]
    SpindleSpeed,
    CuttingSpeed,
}

impl SpeedAxis {
    pub fn quantity(self) -> Quantity {
        match self {
            Self::SpindleSpeed => Quantity::SpindleSpeed,
            Self::CuttingSpeed => Quantity::Speed,
        }
    }
}

/// The factors that take the plan's spindle speed to a figure's x axis, and its feed to the y axis.
#[derive(Clone, Copy)]
pub struct Scales {
    pub x: f64,
    pub y: f64,
}

impl Scales {
    pub(super) fn place(self, regime: Regime) -> [f64; 2] {
        [regime.n * self.x, regime.s * self.y]
    }

    /// Places a point of the plan's geometry, which is in ln n and ln s.
    pub(super) fn place_logarithms(self, [ln_n, ln_s]: [f64; 2]) -> [f64; 2] {
        [ln_n.exp() * self.x, ln_s.exp() * self.y]
    }

    /// Places a line or a polygon of the plan's geometry.
    pub(super) fn place_path(self, path: &[[f64; 2]]) -> Vec<[f64; 2]> {
        path.iter()
            .map(|&point| self.place_logarithms(point))
            .collect()
    }
}

impl<'a> Drawn<'a> {
    pub fn new(pass: &'a Pass, lang: Lang, palette: &'a Palette) -> Self {
        Self {
            operation: &pass.operation,
            plan: &pass.plan,
            lang,
            palette,
        }
    }

    /// The best point is called an optimum only if it is advice.
    pub(super) fn optimum_label(&self) -> &'static str {
        if self.plan.is_a_recommendation() {
            self.lang.t("figure-optimum")
        } else {
            self.lang.t("figure-no-advice")
        }
    }

    /// Returns the scales of a figure of feed against `speed_axis`, in the units that are shown.
    pub fn scales(&self, speed_axis: SpeedAxis) -> Scales {
        let x = match speed_axis {
            SpeedAxis::SpindleSpeed => 1.0,
            SpeedAxis::CuttingSpeed => {
                self.operation.geometry().speed_per_rpm() * self.unit_factor(Quantity::Speed)
            }
        };
        let y = self.unit_factor(self.operation.feed());
        Scales { x, y }
    }

    /// Returns the colour of a trial point, which tells whether it breaks any limit.
    pub fn trial_colour(&self, trial: Regime) -> Color32 {
        let mut limits = self.plan.limits.iter();
        if limits.any(|limit| limit.is_broken_by(trial)) {
            self.palette.danger
        } else {
            self.palette.good
        }
    }

    /// Returns the factor that takes a value to the unit that is shown, which may be one of inches.
    pub(super) fn unit_factor(&self, quantity: Quantity) -> f64 {
        let (_, factor) = self.lang.shown(quantity.unit());
        factor
    }

    /// Makes an axis over `span`, which is in the unit that is shown.
    pub(super) fn linear_axis(&self, quantity: Quantity, span: Span) -> Axis {
        let name = self.lang.quantity(quantity);
        let symbol = plain(quantity.symbol());
        let (unit, _) = self.lang.shown(quantity.unit());
        Axis::linear(format!("{name} {symbol}"), unit, span)
    }

    pub(super) fn log_axis(&self, quantity: Quantity, span: Span) -> Axis {
        Axis {
            log: true,
            ..self.linear_axis(quantity, span)
        }
    }
}
