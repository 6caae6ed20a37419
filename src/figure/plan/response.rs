use super::Drawn;
use crate::figure::surface::{Level, Pin, Surface};
use crate::figure::{Glyph, round_step};
use crate::plan::{LimitId, Regime};
use crate::units::{Quantity, Span, number};

impl Drawn<'_> {
    /// `None` if the material has no model of the quantity.
    pub fn surface(&self, quantity: Quantity, trial: Option<Regime>) -> Option<Surface> {
        let Self {
            operation,
            plan,
            lang,
            palette,
        } = *self;
        let (law, [across, up], height) = (
            plan.law(quantity)?.clone(),
            self.scales(true),
            self.factor(quantity),
        );
        let (per_speed, edges) = (self.factor(Quantity::Speed), &plan.outline().edges);
        let [x, y] = self.surface_spans(quantity);
        let z = self.axis(
            quantity,
            Span::new(f64::NAN, f64::NAN),
            quantity == Quantity::ToolLife,
        );
        let (x, y) = (
            self.axis(Quantity::Speed, x, false),
            self.axis(operation.feed(), y, false),
        );
        let mut surface =
            Surface::sample(x, y, z, move |v, s| height * law.at(v / per_speed, s / up));

        let planes: Vec<_> = plan
            .limits
            .iter()
            .flat_map(|limit| limit.planes())
            .collect();
        let is_curved = plan
            .limits
            .iter()
            .any(|limit| limit.curves().next().is_some());
        surface.fade_where(|v, s| {
            let at = [(v / across).ln(), (s / up).ln()];
            planes.iter().any(|plane| plane.excess(at) > 1e-9)
                || (is_curved && !edges.iter().any(|edge| encloses(edge, at)))
        });
        // A side is straight in logarithms, and so curved here.
        for edge in edges {
            let (sides, steps) = (
                edge.iter().zip(edge.iter().cycle().skip(1)),
                (200 / edge.len().max(5)).max(1),
            );
            let bend = move |p: &[f64; 2], q: &[f64; 2], axis: usize, step| {
                Span::new(p[axis], q[axis])
                    .at(step as f64 / steps as f64)
                    .exp()
            };
            surface.outline.extend(sides.flat_map(|(p, q)| {
                (0..=steps)
                    .map(move |step| [across * bend(p, q, 0, step), up * bend(p, q, 1, step)])
            }));
            surface.outline.push([f64::NAN; 2]);
        }
        surface.caption = lang.t("figure-faded-infeasible").to_owned();

        let limit = plan.limit(match quantity {
            Quantity::Temperature => LimitId::Temperature,
            Quantity::ToolLife => LimitId::ToolLife,
            Quantity::Power => LimitId::Power,
            Quantity::Roughness => LimitId::Roughness,
            _ => LimitId::HolderStrength,
        });
        surface.level = limit.map(|limit| Level {
            value: height * limit.bounds[0].allowed,
            colour: palette.limit(limit.id),
        });
        let pins = [
            (plan.optimum, Glyph::Circle, palette.text, "figure-optimum"),
            (
                plan.setting
                    .filter(|setting| Some(*setting) != plan.optimum),
                Glyph::Square,
                palette.accent,
                "figure-setting",
            ),
            (
                trial,
                Glyph::Diamond,
                trial.map_or(palette.text, |trial| self.trial_colour(trial)),
                "figure-trial",
            ),
        ];
        for (regime, glyph, colour, key) in pins {
            let at = regime.map(|regime| [regime.n * across, regime.s * up]);
            surface.pins.extend(at.map(|at| Pin {
                at,
                z: surface.value_at(at),
                glyph,
                colour,
                label: lang.t(key).to_owned(),
            }));
        }
        Some(surface)
    }

    /// The model's tested ranges if it has them, and otherwise a box around the optimum.
    fn surface_spans(&self, quantity: Quantity) -> [Span; 2] {
        let (operation, machine) = (self.operation, &self.operation.machine);
        let focus = self
            .plan
            .optimum
            .unwrap_or_else(|| operation.regime(3.0 * machine.n_min, 3.0 * machine.s_min));
        let inputs = self
            .plan
            .model(operation, quantity)
            .map_or(&[][..], |(used, _)| &used.model.inputs);
        let set = self.plan.setting.unwrap_or(focus);
        [
            (Quantity::Speed, focus.v, set.v),
            (operation.feed(), focus.s, set.s),
        ]
        .map(|(axis, value, set)| {
            let tested = inputs
                .iter()
                .find(|input| input.variable.quantity == Some(axis))
                .and_then(|input| input.tested);
            let (factor, tested) = (
                self.factor(axis),
                tested.filter(|it| it.low > 0.0 && it.width() > 0.0),
            );
            // Round ends keep the box still while a slider moves the optimum about.
            let step = round_step(factor * value / 2.5);
            let high = number::round(
                (factor * (1.3 * value).max(1.05 * set) / step).ceil() * step,
                6,
            );
            let around = Span::new((high / 20.0).min(factor * value / 2.0), high);
            let tested = tested.map(|tested| {
                if self.plan.optimum.is_some() {
                    tested.with(value).with(set)
                } else {
                    tested
                }
            });
            tested.map_or(around, |tested| {
                Span::new(factor * tested.low, factor * tested.high)
            })
        })
    }
}

/// By the number of sides that a ray from the point crosses.
fn encloses(edge: &[[f64; 2]], [x, y]: [f64; 2]) -> bool {
    let sides = edge.iter().zip(edge.iter().cycle().skip(1));
    sides
        .filter(|(p, q)| {
            (p[1] > y) != (q[1] > y) && x < p[0] + (y - p[1]) / (q[1] - p[1]) * (q[0] - p[0])
        })
        .count()
        % 2
        == 1
}
