//! The response surface of one quantity over cutting speed and feed, in full colour where the plan is feasible.

use ecolor::Color32;

use super::drawn::{Drawn, Scales, SpeedAxis};
use crate::figure::surface::{Grid, Level, Pin, Surface};
use crate::figure::{Glyph, round_step};
use crate::plan::{HalfPlane, LimitId, Regime};
use crate::units::{Quantity, Span, number};

type Point = [f64; 2];

/// For each quantity that has a surface, the limit whose allowed value is drawn on it as a level.
const LEVELS: [(Quantity, LimitId); 5] = [
    (Quantity::Temperature, LimitId::Temperature),
    (Quantity::Force, LimitId::HolderStrength),
    (Quantity::ToolLife, LimitId::ToolLife),
    (Quantity::Power, LimitId::Power),
    (Quantity::Roughness, LimitId::Roughness),
];

/// The approximate number of points in the outline of one piece of the feasible region.
const OUTLINE_POINTS: usize = 200;
/// A point that is not finite breaks a plotted line.
const LINE_BREAK: Point = [f64::NAN; 2];
/// An excess over a limit that is no greater than this is only rounding.
const TOLERANCE: f64 = 1e-9;

impl Drawn<'_> {
    /// Samples the surface of `quantity`. Returns `None` if the material has no model of it.
    pub fn surface(
        &self,
        quantity: Quantity,
        trial: Option<Regime>,
        grid: Grid,
    ) -> Option<Surface> {
        let scales = self.scales(SpeedAxis::CuttingSpeed);
        let mut surface = self.sample_surface(quantity, grid)?;

        self.fade_infeasible_part(&mut surface, scales);
        surface.caption = self.lang.t("figure-faded-infeasible").to_owned();
        for edge in &self.plan.outline().edges {
            add_outline(&mut surface, edge, scales);
        }
        surface.level = self.allowed_level(quantity);
        self.add_pins(&mut surface, scales, trial);
        Some(surface)
    }

    fn sample_surface(&self, quantity: Quantity, grid: Grid) -> Option<Surface> {
        let law = self.plan.law(quantity)?.clone();
        let feed = self.operation.feed();

        // With no optimum to look at, a point well inside the machine's ranges stands in for it.
        let focus = match self.plan.optimum {
            Some(optimum) => optimum,
            None => {
                let slowest = self.operation.slowest_regime();
                self.operation.regime(3.0 * slowest.n, 3.0 * slowest.s)
            }
        };
        let setting = self.plan.setting.unwrap_or(focus);
        let speeds = self.surface_span(quantity, Quantity::Speed, focus.v, setting.v);
        let feeds = self.surface_span(quantity, feed, focus.s, setting.s);
        let x_axis = self.linear_axis(Quantity::Speed, speeds);
        let y_axis = self.linear_axis(feed, feeds);

        // Sampling widens the span to hold the values and ignores NaN, so this one takes its ends from them alone.
        let heights = Span::new(f64::NAN, f64::NAN);
        let z_axis = if quantity == Quantity::ToolLife {
            self.log_axis(quantity, heights)
        } else {
            self.linear_axis(quantity, heights)
        };

        let speed_factor = self.unit_factor(Quantity::Speed);
        let feed_factor = self.unit_factor(feed);
        let height_factor = self.unit_factor(quantity);
        let height_at = move |x, y| height_factor * law.at(x / speed_factor, y / feed_factor);
        Some(Surface::sample(x_axis, y_axis, z_axis, grid, height_at))
    }

    /// Returns the span of the axis of `input` under the surface of `output`, in the unit that is shown.
    ///
    /// That is the model's tested range if it has one, and otherwise a stretch that holds the input's values at the
    /// optimum (`focus`) and at the machine's `setting`.
    fn surface_span(&self, output: Quantity, input: Quantity, focus: f64, setting: f64) -> Span {
        let factor = self.unit_factor(input);
        if let Some(mut tested) = self.tested_span(output, input) {
            if self.plan.optimum.is_some() {
                tested = tested.with(focus).with(setting);
            }
            return Span::new(factor * tested.low, factor * tested.high);
        }

        // Round ends keep the box still while a slider moves the optimum about.
        let step = round_step(factor * focus / 2.5);
        let least_high = factor * (1.3 * focus).max(1.05 * setting);
        let high = number::round((least_high / step).ceil() * step, 6);
        let low = (high / 20.0).min(factor * focus / 2.0);
        Span::new(low, high)
    }

    /// Returns the range of `input` over which the model of `output` was tested, if it can serve as an axis.
    fn tested_span(&self, output: Quantity, input: Quantity) -> Option<Span> {
        let (used, _) = self.plan.model(self.operation, output)?;
        let mut inputs = used.model.inputs.iter();
        let model_input = inputs.find(|known| known.variable.quantity == Some(input))?;
        let tested = model_input.tested?;
        (tested.low > 0.0 && tested.width() > 0.0).then_some(tested)
    }

    fn fade_infeasible_part(&self, surface: &mut Surface, scales: Scales) {
        let limits = &self.plan.limits;
        let edges = &self.plan.outline().edges;
        let planes: Vec<HalfPlane> = limits.iter().flat_map(|limit| limit.planes()).collect();
        let has_curved_limit = limits.iter().any(|limit| limit.curves().next().is_some());

        surface.fade_where(|x, y| {
            let point = [(x / scales.x).ln(), (y / scales.y).ln()];
            if planes.iter().any(|plane| plane.excess(point) > TOLERANCE) {
                return true;
            }
            has_curved_limit && !edges.iter().any(|edge| encloses(edge, point))
        });
    }

    fn allowed_level(&self, quantity: Quantity) -> Option<Level> {
        let (_, id) = LEVELS.into_iter().find(|&(known, _)| known == quantity)?;
        let limit = self.plan.limit(id)?;
        Some(Level {
            value: self.unit_factor(quantity) * limit.bounds[0].allowed,
            colour: self.palette.limit(id),
        })
    }

    /// Marks the optimum, the machine's nearest setting and the trial point.
    fn add_pins(&self, surface: &mut Surface, scales: Scales, trial: Option<Regime>) {
        let Self {
            plan,
            lang,
            palette,
            ..
        } = *self;
        let mut add_pin = |regime: Regime, glyph: Glyph, colour: Color32, label: &str| {
            let at = scales.place(regime);
            surface.pins.push(Pin {
                at,
                z: surface.value_at(at),
                glyph,
                colour,
                label: label.to_owned(),
            });
        };

        if let Some(optimum) = plan.optimum {
            add_pin(optimum, Glyph::Circle, palette.text, self.optimum_label());
        }
        if let Some(setting) = plan.setting
            && plan.setting != plan.optimum
        {
            add_pin(
                setting,
                Glyph::Square,
                palette.accent,
                lang.t("figure-setting"),
            );
        }
        if let Some(trial) = trial {
            let colour = self.trial_colour(trial);
            add_pin(trial, Glyph::Diamond, colour, lang.t("figure-trial"));
        }
    }
}

/// Outlines one piece of the feasible region. A side is straight in logarithms, so on these axes it is a curve.
fn add_outline(surface: &mut Surface, polygon: &[Point], scales: Scales) {
    let steps_per_side = (OUTLINE_POINTS / polygon.len().max(5)).max(1);
    for (from, to) in sides(polygon) {
        for step in 0..=steps_per_side {
            let share = step as f64 / steps_per_side as f64;
            let ln_n = Span::new(from[0], to[0]).at(share);
            let ln_s = Span::new(from[1], to[1]).at(share);
            surface.outline.push(scales.place_logarithms([ln_n, ln_s]));
        }
    }
    surface.outline.push(LINE_BREAK);
}

/// Lists the two ends of each side of a polygon, the closing side too.
fn sides(polygon: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let corners = polygon.iter().copied();
    corners.clone().zip(corners.cycle().skip(1))
}

/// A point is inside a polygon if a ray from it to the right crosses an odd number of sides.
fn encloses(polygon: &[Point], [x, y]: Point) -> bool {
    let mut is_inside = false;
    for ([from_x, from_y], [to_x, to_y]) in sides(polygon) {
        if (from_y > y) == (to_y > y) {
            continue;
        }
        let crossing_x = from_x + (y - from_y) / (to_y - from_y) * (to_x - from_x);
        if x < crossing_x {
            is_inside = !is_inside;
        }
    }
    is_inside
}
