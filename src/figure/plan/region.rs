use super::Drawn;
use crate::figure::{Chart, Curve, Glyph, Marker, Pen, Region};
use crate::plan::{
    BUILT_UP_EDGE, HalfPlane, LimitId, Objective, Pass, Regime, WORST_BUILT_UP_EDGE,
};
use crate::units::{Quantity, Span};

/// Around the view, in natural logarithms.
const MARGIN: f64 = 0.5;

impl Drawn<'_> {
    /// Over n, or over v if `by_speed`. Curve number i is the plan's limit number i.
    pub fn polygon(
        &self,
        by_speed: bool,
        lit: Option<LimitId>,
        trial: Option<Regime>,
        pinned: Option<&Pass>,
    ) -> Chart {
        let Self {
            operation,
            plan,
            lang,
            palette,
        } = *self;
        let ([across, up], [n_span, s_span], outline) =
            (self.scales(by_speed), self.view(), plan.outline());
        let mut chart = Chart::new(
            self.axis(
                if by_speed {
                    Quantity::Speed
                } else {
                    Quantity::SpindleSpeed
                },
                Span::new(n_span.low * across, n_span.high * across),
                true,
            ),
            self.axis(
                operation.feed(),
                Span::new(s_span.low * up, s_span.high * up),
                true,
            ),
        );
        let placed = |points: &[[f64; 2]]| {
            points
                .iter()
                .map(|[x1, x2]| [x1.exp() * across, x2.exp() * up])
                .collect::<Vec<_>>()
        };
        let line = |name: &str, points: &[[f64; 2]], pen| Curve {
            name: name.to_owned(),
            points: placed(points),
            pen,
        };

        let band = |speeds: Span| {
            let [from, to] =
                [speeds.low, speeds.high].map(|v| (v / operation.speed_per_rpm()).ln());
            [[from, -20.0], [from, 20.0], [to, 20.0], [to, -20.0]]
        };
        chart
            .regions
            .extend(outline.parts.iter().map(|part| Region {
                corners: placed(part),
                colour: palette.wash(palette.good),
            }));
        for (limit, points) in plan.limits.iter().zip(&outline.lines) {
            let decides = plan.optimum.is_some_and(|optimum| limit.binds(optimum))
                || plan
                    .conflict
                    .as_ref()
                    .is_some_and(|conflict| conflict.involves(limit.id));
            let width = match () {
                () if lit == Some(limit.id) => 4.0,
                () if decides || trial.is_some_and(|trial| limit.is_broken_by(trial)) => 2.6,
                () => 1.3,
            };
            chart.curves.push(line(
                lang.limit(limit.id),
                points,
                Pen::solid(width, palette.limit(limit.id)),
            ));
        }
        if let Some(optimum) = plan
            .optimum
            .filter(|_| plan.objective == Objective::Productivity)
        {
            let level = HalfPlane {
                a1: 1.0,
                a2: 1.0,
                b: (optimum.n * optimum.s).ln(),
            }
            .border()
            .unwrap_or_default();
            chart.curves.push(line(
                lang.t("figure-objective"),
                &level,
                Pen::dashed(1.2, palette.text),
            ));
        }
        chart.curves.extend(plan.advice.iter().map(|advice| {
            line(
                lang.t("figure-advice"),
                &advice.border(),
                Pen::dashed(1.2, palette.limit(advice.id)),
            )
        }));
        if operation.knows(LimitId::BuiltUpEdge) {
            let colour = palette.caution.gamma_multiply(0.09);
            chart
                .regions
                .extend([BUILT_UP_EDGE, WORST_BUILT_UP_EDGE].map(|speeds| Region {
                    corners: placed(&band(speeds)),
                    colour,
                }));
            chart.curves.push(line(
                lang.t("figure-built-up-edge"),
                &band(WORST_BUILT_UP_EDGE)[..2],
                Pen::dashed(0.8, palette.caution),
            ));
        }
        self.mark(&mut chart, [across, up], trial);
        pinned
            .into_iter()
            .for_each(|pinned| self.compare(&mut chart, pinned, by_speed));
        if let Some((safe, _)) = plan
            .scatter(operation)
            .and_then(|scatter| scatter.safe.as_ref())
        {
            let (outline, colour) = (
                safe.outline(),
                palette.paper.lerp_to_gamma(palette.good, 0.36),
            );
            chart
                .regions
                .extend(outline.parts.iter().map(|part| Region {
                    corners: placed(part),
                    colour,
                }));
            let label = lang.t("figure-safe").to_owned();
            let marker = |at: Regime| Marker {
                at: placed(&[at.point()])[0],
                glyph: Glyph::Circle,
                radius: 5.0,
                colour: palette.good,
                label,
            };
            chart.markers.extend(safe.setting.map(marker));
        }
        for [from, to] in &plan.settable {
            if from == to {
                chart.markers.push(Marker {
                    radius: 1.4,
                    ..Marker::dot(placed(&[*from])[0], Glyph::Square, palette.accent)
                });
            } else {
                chart.curves.push(line(
                    "",
                    &[*from, *to],
                    Pen::solid(0.8, palette.accent.gamma_multiply(0.5)),
                ));
            }
        }
        chart
    }

    fn mark(&self, chart: &mut Chart, [across, up]: [f64; 2], trial: Option<Regime>) {
        let Self {
            plan,
            lang,
            palette,
            ..
        } = *self;
        let mut mark = |regime: Regime, glyph, radius, colour, label| {
            chart.markers.push(Marker {
                at: [regime.n * across, regime.s * up],
                glyph,
                radius,
                colour,
                label,
            })
        };
        let corners = || ('A'..).zip(plan.corners.iter().copied());
        // The optimum goes first, to get the best place for its label.
        if let Some(optimum) = plan.optimum {
            let letter = corners()
                .find(|(_, corner)| *corner == optimum)
                .map(|(letter, _)| format!("{letter}: "));
            mark(
                optimum,
                Glyph::Circle,
                6.0,
                palette.text,
                letter.unwrap_or_default() + lang.t("figure-optimum"),
            );
        }
        if let Some(setting) = plan
            .setting
            .filter(|setting| Some(*setting) != plan.optimum)
        {
            mark(
                setting,
                Glyph::Square,
                4.5,
                palette.accent,
                lang.t("figure-setting").to_owned(),
            );
        }
        for (letter, corner) in corners().filter(|(_, corner)| Some(*corner) != plan.optimum) {
            mark(corner, Glyph::Circle, 3.0, palette.text, letter.to_string());
        }
        if let Some(trial) = trial {
            mark(
                trial,
                Glyph::Diamond,
                8.0,
                self.trial_colour(trial),
                lang.t("figure-trial").to_owned(),
            );
        }
    }

    /// The machine's ranges with a margin, widened to show a good stretch of each limit that passes not too far off.
    /// A tested range is much smaller than a machine's, and then the view closes in on it.
    fn view(&self) -> [Span; 2] {
        let (machine, plan) = (&self.operation.machine, self.plan);
        let ranges = [
            [machine.n_min, machine.n_max],
            [machine.s_min, machine.s_max],
        ]
        .map(|ends| ends.map(f64::ln));
        let corners = [(0, 0), (0, 1), (1, 0), (1, 1)].map(|(n, s)| [ranges[0][n], ranges[1][s]]);
        let tested = plan.limit(LimitId::TestedRange).map(|limit| limit.border());
        let tested = tested.filter(|corners| {
            plan.optimum.is_some()
                && !corners.is_empty()
                && corners.iter().flatten().all(|it| it.abs() < 30.0)
        });
        let mut points = tested.clone().unwrap_or(corners.to_vec());
        for (id, plane) in plan
            .limits
            .iter()
            .filter(|_| tested.is_none())
            .flat_map(|limit| limit.planes().map(|plane| (limit.id, plane)))
        {
            let excesses = corners.map(|corner| plane.excess(corner));
            if excesses.iter().any(|excess| *excess >= 0.0)
                && excesses.iter().any(|excess| *excess <= 0.0)
            {
                continue;
            }
            let closest = (0..4)
                .min_by(|&p, &q| excesses[p].abs().total_cmp(&excesses[q].abs()))
                .map_or(corners[0], |at| corners[at]);
            let in_conflict = plan
                .conflict
                .as_ref()
                .is_some_and(|conflict| conflict.involves(id));
            let reach = if in_conflict { 12.0 } else { 2.0 };
            let nearest = plane
                .nearest(closest)
                .filter(|at| (at[0] - closest[0]).hypot(at[1] - closest[1]) < reach);
            points.extend(nearest);
            // It only cuts a corner of the view, and needs more of it to carry its name.
            points.extend(
                nearest
                    .filter(|_| in_conflict)
                    .map(|at| at.map(|value| value - MARGIN)),
            );
        }
        [0, 1].map(|axis| {
            let span =
                Span::around(points.iter().map(|point| point[axis])).unwrap_or(Span::new(0.0, 0.0));
            Span::new((span.low - MARGIN).exp(), (span.high + MARGIN).exp())
        })
    }
}
