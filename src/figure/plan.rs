//! The figures of a plan: its feasible polygon, and a response surface with that polygon on it.

use super::axis::round_step;
use super::surface::{Level, Pin, Surface};
use super::{Axis, Chart, Curve, Glyph, Marker, Palette, Pen, Region};
use crate::plan::{HalfPlane, LimitId, Operation, Plan, Regime};
use crate::text::{Lang, plain};
use crate::units::{Quantity, Span, number};

/// Around the polygon's view, in natural logarithms.
const MARGIN: f64 = 0.5;

/// What the polygon is drawn with, beside the plan itself.
#[derive(Clone, Copy)]
pub struct Drawn<'a> {
    pub operation: &'a Operation,
    pub plan: &'a Plan,
    pub lang: Lang,
    pub palette: &'a Palette,
}

impl Drawn<'_> {
    fn axis(&self, quantity: Quantity, span: Span, log: bool) -> Axis {
        let name = format!("{} {}", self.lang.quantity(quantity), plain(quantity.symbol()));
        Axis::new(name, quantity.unit(), span, log)
    }

    /// Over n, or over v if `by_speed`. Curve number i is the plan's limit number i.
    pub fn polygon(&self, by_speed: bool, lit: Option<LimitId>, trial: Option<Regime>) -> Chart {
        let Self { operation, plan, lang, palette } = *self;
        let scale = if by_speed { operation.speed_per_rpm() } else { 1.0 };
        let at = |regime: Regime| [regime.n * scale, regime.s];
        let [n_span, s_span] = self.polygon_view();
        let across = if by_speed { Quantity::Speed } else { Quantity::SpindleSpeed };
        let mut chart = Chart::new(
            self.axis(across, Span::new(n_span.low * scale, n_span.high * scale), true),
            self.axis(Quantity::Feed, s_span, true),
        );
        let line = |plane: HalfPlane| {
            plane.border().into_iter().flatten().map(|[x1, x2]| [x1.exp() * scale, x2.exp()]).collect()
        };

        chart.regions.push(Region {
            corners: plan.corners.iter().copied().map(at).collect(),
            colour: palette.wash(palette.good),
        });
        for limit in &plan.limits {
            let decides = plan.optimum.is_some_and(|optimum| limit.binds(optimum))
                || plan.conflict.as_ref().is_some_and(|conflict| conflict.involves(limit.id));
            let width = match () {
                () if lit == Some(limit.id) => 4.0,
                () if decides || trial.is_some_and(|trial| limit.is_broken_by(trial)) => 2.6,
                () => 1.3,
            };
            let pen = Pen::solid(width, palette.limit(limit.id));
            chart.curves.push(Curve { name: lang.limit(limit.id).to_owned(), points: line(limit.plane), pen });
        }
        if let Some(optimum) = plan.optimum {
            let points = line(HalfPlane { a1: 1.0, a2: 1.0, b: (optimum.n * optimum.s).ln() });
            chart.curves.push(Curve {
                name: lang.t("figure-objective").to_owned(),
                points,
                pen: Pen::dashed(1.2, palette.text),
            });
        }

        let mut mark = |regime, glyph, radius, colour, label| {
            chart.markers.push(Marker { at: at(regime), glyph, radius, colour, label })
        };
        let mut corners: Vec<(char, Regime)> = ('A'..).zip(plan.corners.iter().copied()).collect();
        // The optimum goes first, to get the best place for its label.
        corners.sort_by_key(|(_, corner)| Some(*corner) != plan.optimum);
        for (letter, corner) in corners {
            if Some(corner) == plan.optimum {
                mark(corner, Glyph::Circle, 6.0, palette.text, format!("{letter}: {}", lang.t("figure-optimum")));
            } else {
                mark(corner, Glyph::Circle, 3.0, palette.text, letter.to_string());
            }
        }
        if let Some(setting) = plan.setting.filter(|setting| Some(*setting) != plan.optimum) {
            mark(setting, Glyph::Square, 4.5, palette.accent, lang.t("figure-setting").to_owned());
        }
        if let Some(trial) = trial {
            mark(trial, Glyph::Diamond, 8.0, self.trial_colour(trial), lang.t("figure-trial").to_owned());
        }
        chart
    }

    pub fn trial_colour(&self, trial: Regime) -> ecolor::Color32 {
        if self.plan.limits.iter().any(|limit| limit.is_broken_by(trial)) {
            self.palette.danger
        } else {
            self.palette.good
        }
    }

    /// The machine's ranges with a margin, widened to show a good stretch of each limit that passes not too far off.
    fn polygon_view(&self) -> [Span; 2] {
        let (machine, plan) = (&self.operation.machine, self.plan);
        let ranges = [[machine.n_min, machine.n_max], [machine.s_min, machine.s_max]].map(|ends| ends.map(f64::ln));
        let corners = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(n, s)| [ranges[0][n], ranges[1][s]]);
        let mut points = corners.to_vec();
        for limit in &plan.limits {
            let excesses = corners.map(|corner| limit.plane.excess(corner));
            if excesses.iter().any(|excess| *excess >= 0.0) && excesses.iter().any(|excess| *excess <= 0.0) {
                continue;
            }
            let closest = (0..4)
                .min_by(|&p, &q| excesses[p].abs().total_cmp(&excesses[q].abs()))
                .map_or(corners[0], |at| corners[at]);
            let in_conflict = plan.conflict.as_ref().is_some_and(|conflict| conflict.involves(limit.id));
            let reach = if in_conflict { 12.0 } else { 2.0 };
            let nearest =
                limit.plane.nearest(closest).filter(|at| (at[0] - closest[0]).hypot(at[1] - closest[1]) < reach);
            points.extend(nearest);
            // It only cuts a corner of the view, and needs more of it to carry its name.
            points.extend(nearest.filter(|_| in_conflict).map(|at| at.map(|value| value - MARGIN)));
        }
        [0, 1].map(|axis| {
            let span = Span::around(points.iter().map(|point| point[axis])).unwrap_or(Span::new(0.0, 0.0));
            Span::new((span.low - MARGIN).exp(), (span.high + MARGIN).exp())
        })
    }

    /// `None` if the material has no model of the quantity.
    pub fn surface(&self, quantity: Quantity, trial: Option<Regime>) -> Option<Surface> {
        let Self { operation, plan, lang, palette } = *self;
        let law = plan.law(quantity)?;
        let machine = &operation.machine;
        let focus = plan.optimum.unwrap_or_else(|| operation.regime(3.0 * machine.n_min, 3.0 * machine.s_min));
        // Round ends keep the box still while a slider moves the optimum about.
        let around = |value: f64| {
            let step = round_step(value / 2.5);
            let high = number::round((1.3 * value / step).ceil() * step, 6);
            Span::new((high / 20.0).min(value / 2.0), high)
        };
        let z = self.axis(quantity, Span::new(f64::NAN, f64::NAN), quantity == Quantity::ToolLife);
        let (x, y) =
            (self.axis(Quantity::Speed, around(focus.v), false), self.axis(Quantity::Feed, around(focus.s), false));
        let mut surface = Surface::sample(x, y, z, move |v, s| law.at(v, s));

        let per_rpm = operation.speed_per_rpm();
        surface.fade_where(|v, s| {
            let point = [(v / per_rpm).ln(), s.ln()];
            plan.limits.iter().any(|limit| limit.plane.excess(point) > 1e-9)
        });
        // A side is straight in logarithms, and so curved here.
        let sides = plan.corners.iter().zip(plan.corners.iter().cycle().skip(1));
        let bend = |from: f64, to: f64, step: u8| from * (to / from).powf(f64::from(step) / 40.0);
        surface.outline =
            sides.flat_map(|(p, q)| (0..=40).map(move |step| [bend(p.v, q.v, step), bend(p.s, q.s, step)])).collect();
        surface.caption = lang.t("figure-faded-infeasible").to_owned();

        let limits = plan.limits.iter().filter(|limit| limit.demand == law && limit.id.quantity() == quantity);
        surface.level = limits.map(|limit| Level { value: limit.allowed, colour: palette.limit(limit.id) }).next();
        let mut pin = |regime: Regime, glyph, colour, key| {
            let (at, z) = ([regime.v, regime.s], law.at(regime.v, regime.s));
            surface.pins.push(Pin { at, z, glyph, colour, label: lang.t(key).to_owned() });
        };
        if let Some(optimum) = plan.optimum {
            pin(optimum, Glyph::Circle, palette.text, "figure-optimum");
        }
        if let Some(setting) = plan.setting.filter(|setting| Some(*setting) != plan.optimum) {
            pin(setting, Glyph::Square, palette.accent, "figure-setting");
        }
        if let Some(trial) = trial {
            pin(trial, Glyph::Diamond, self.trial_colour(trial), "figure-trial");
        }
        Some(surface)
    }
}
