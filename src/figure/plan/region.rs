//! The chart of the feasible region: feed against speed on logarithmic axes, with a line for each limit.

use ecolor::Color32;

use super::drawn::{Drawn, Scales, SpeedAxis};
use super::pinned;
use super::view::View;
use crate::figure::{Chart, Curve, Glyph, Marker, Pen, Region};
use crate::plan::{
    BUILT_UP_EDGE, HalfPlane, Limit, LimitId, Objective, Pass, Regime, WORST_BUILT_UP_EDGE,
};
use crate::units::Span;

/// The widths of a limit's line, in points.
const HIGHLIGHTED_WIDTH: f32 = 4.0;
const DECISIVE_WIDTH: f32 = 2.6;
const ORDINARY_WIDTH: f32 = 1.3;

/// A band of speeds runs from minus this to plus this in ln s, which is far beyond any feed.
const BAND_REACH: f64 = 20.0;

/// How the feasible region is drawn, and what is drawn with it. The default is the region alone, over spindle speed.
#[derive(Clone, Copy, Default)]
pub struct RegionOptions<'a> {
    pub speed_axis: SpeedAxis,
    /// A limit whose line is drawn thickest.
    pub highlighted: Option<LimitId>,
    /// The user's trial point.
    pub trial: Option<Regime>,
    /// An earlier result to draw behind this one.
    pub pinned: Option<&'a Pass>,
    /// Whether the range of the makers' speeds is drawn.
    pub shows_makers: bool,
}

impl Drawn<'_> {
    /// Draws the feasible region. The chart's first curves are the plan's limits, in their order.
    pub fn feasible_region(&self, options: RegionOptions) -> Chart {
        let mut builder = RegionChart::new(*self, options);
        builder.shade(
            &self.plan.outline().parts,
            self.palette.wash(self.palette.good),
        );
        builder.add_limits();
        builder.add_equal_output_line();
        if options.shows_makers {
            builder.add_makers_band();
        }
        builder.add_built_up_edge_bands();
        builder.add_markers();
        if let Some(pinned) = options.pinned {
            pinned::draw(&mut builder.chart, *self, pinned, options.speed_axis);
        }
        builder.add_safe_region();
        builder.add_machine_steps();
        builder.chart
    }
}

/// The chart while it is being built. Lines and polygons are handed to it in ln n and ln s.
struct RegionChart<'a> {
    drawn: Drawn<'a>,
    options: RegionOptions<'a>,
    scales: Scales,
    chart: Chart,
}

impl<'a> RegionChart<'a> {
    fn new(drawn: Drawn<'a>, options: RegionOptions<'a>) -> Self {
        let scales = drawn.scales(options.speed_axis);
        let view = View::of(drawn.operation, drawn.plan);
        let scaled = |span: Span, factor: f64| Span::new(span.low * factor, span.high * factor);

        let speeds = scaled(view.spindle_speeds, scales.x);
        let feeds = scaled(view.feeds, scales.y);
        let chart = Chart::new(
            drawn.log_axis(options.speed_axis.quantity(), speeds),
            drawn.log_axis(drawn.operation.feed(), feeds),
        );
        Self {
            drawn,
            options,
            scales,
            chart,
        }
    }

    fn shade(&mut self, polygons: &[Vec<[f64; 2]>], colour: Color32) {
        for polygon in polygons {
            let corners = self.scales.place_path(polygon);
            self.chart.regions.push(Region { corners, colour });
        }
    }

    fn add_line(&mut self, name: &str, path: &[[f64; 2]], pen: Pen) {
        self.chart.curves.push(Curve {
            name: name.to_owned(),
            points: self.scales.place_path(path),
            pen,
        });
    }

    fn add_limits(&mut self) {
        let Drawn {
            plan,
            lang,
            palette,
            ..
        } = self.drawn;
        for (limit, path) in plan.limits.iter().zip(&plan.outline().lines) {
            let pen = Pen::solid(self.line_width(limit), palette.limit(limit.id));
            self.add_line(lang.limit(limit.id), path, pen);
        }
    }

    fn line_width(&self, limit: &Limit) -> f32 {
        if self.options.highlighted == Some(limit.id) {
            return HIGHLIGHTED_WIDTH;
        }
        let plan = self.drawn.plan;

        let trial = self.options.trial;
        let is_decisive = plan.optimum.is_some_and(|optimum| limit.binds(optimum))
            || plan.is_in_conflict(limit.id)
            || trial.is_some_and(|trial| limit.is_broken_by(trial));
        if is_decisive {
            DECISIVE_WIDTH
        } else {
            ORDINARY_WIDTH
        }
    }

    /// Adds the line through the optimum on which n·s is constant, if that product is what the plan maximises.
    fn add_equal_output_line(&mut self) {
        let Drawn {
            plan,
            lang,
            palette,
            ..
        } = self.drawn;
        if plan.objective != Objective::Productivity {
            return;
        }
        let Some(optimum) = plan.optimum else {
            return;
        };
        let equal_output = HalfPlane {
            a1: 1.0,
            a2: 1.0,
            b: (optimum.n * optimum.s).ln(),
        };
        let path = equal_output.border().unwrap_or_default();
        let pen = Pen::dashed(1.2, palette.text);
        self.add_line(lang.t("figure-objective"), &path, pen);
    }

    /// Tints the speeds that makers give for this cut, along the line of tool life.
    fn add_makers_band(&mut self) {
        let Drawn {
            operation,
            plan,
            lang,
            palette,
        } = self.drawn;
        let Some(strips) = plan.makers_band(operation) else {
            return;
        };
        let colour = palette.limit(LimitId::ToolLife);
        self.shade(&strips, colour.gamma_multiply(0.11));

        // A region has no name, so a line along its fast side carries it.
        let mut fast_side: Vec<[f64; 2]> = strips
            .iter()
            .flat_map(|strip| [strip[3], strip[2]])
            .collect();
        fast_side.dedup();
        self.add_line(
            lang.t("figure-makers"),
            &fast_side,
            Pen::dashed(0.8, colour),
        );
    }

    /// Tints the speeds at which a built-up edge may form. The worst of them are tinted twice, and so are darker.
    fn add_built_up_edge_bands(&mut self) {
        let Drawn {
            operation,
            lang,
            palette,
            ..
        } = self.drawn;
        if !operation.can_have(LimitId::BuiltUpEdge) {
            return;
        }
        let whole_band = self.band(BUILT_UP_EDGE);
        let worst_band = self.band(WORST_BUILT_UP_EDGE);
        for band in [whole_band, worst_band] {
            self.chart.regions.push(Region {
                corners: self.scales.place_path(&band),
                colour: palette.caution.gamma_multiply(0.09),
            });
        }

        // A region has no name, so a line along the left side carries it.
        let pen = Pen::dashed(0.8, palette.caution);
        self.add_line(lang.t("figure-built-up-edge"), &worst_band[..2], pen);
    }

    /// Returns the corners of an upright band of cutting speeds, those of its left side first.
    fn band(&self, cutting_speeds: Span) -> [[f64; 2]; 4] {
        let speed_per_rpm = self.drawn.operation.geometry().speed_per_rpm();
        let left = (cutting_speeds.low / speed_per_rpm).ln();
        let right = (cutting_speeds.high / speed_per_rpm).ln();
        [
            [left, -BAND_REACH],
            [left, BAND_REACH],
            [right, BAND_REACH],
            [right, -BAND_REACH],
        ]
    }

    /// Marks the optimum, the machine's nearest setting, the lettered corners and the trial point.
    fn add_markers(&mut self) {
        let Drawn {
            plan,
            lang,
            palette,
            ..
        } = self.drawn;
        let lettered_corners = || ('A'..).zip(plan.corners.iter().copied());

        // The optimum goes first, to get the best place for its label.
        if let Some(optimum) = plan.optimum {
            let name = self.drawn.optimum_label();
            let label = match lettered_corners().find(|&(_, corner)| corner == optimum) {
                Some((letter, _)) => format!("{letter}: {name}"),
                None => name.to_owned(),
            };
            self.mark(optimum, Glyph::Circle, 6.0, palette.text, label);
        }
        if let Some(setting) = plan.setting
            && plan.setting != plan.optimum
        {
            let label = lang.t("figure-setting").to_owned();
            self.mark(setting, Glyph::Square, 4.5, palette.accent, label);
        }
        for (letter, corner) in lettered_corners() {
            if Some(corner) != plan.optimum {
                self.mark(corner, Glyph::Circle, 3.0, palette.text, letter.to_string());
            }
        }
        if let Some(trial) = self.options.trial {
            let label = lang.t("figure-trial").to_owned();
            let colour = self.drawn.trial_colour(trial);
            self.mark(trial, Glyph::Diamond, 8.0, colour, label);
        }
    }

    fn mark(&mut self, regime: Regime, glyph: Glyph, radius: f32, colour: Color32, label: String) {
        self.chart.markers.push(Marker {
            at: self.scales.place(regime),
            glyph,
            radius,
            colour,
            label,
        });
    }

    /// Adds the smaller region in which all limits hold with the probability that the user asked for.
    fn add_safe_region(&mut self) {
        let Drawn {
            operation,
            plan,
            lang,
            palette,
        } = self.drawn;
        let Some(scatter) = plan.scatter(operation) else {
            return;
        };
        let Some(safe) = &scatter.safe else {
            return;
        };

        let colour = palette.paper.lerp_to_gamma(palette.good, 0.36);
        self.shade(&safe.plan.outline().parts, colour);
        if let Some(setting) = safe.plan.setting {
            self.chart.markers.push(Marker {
                at: self.scales.place_logarithms(setting.point()),
                glyph: Glyph::Circle,
                radius: 5.0,
                colour: palette.good,
                label: lang.t("figure-safe").to_owned(),
            });
        }
    }

    /// Adds what a stepped machine can be set to: dots if both speed and feed are in steps, and lines if only one is.
    fn add_machine_steps(&mut self) {
        let Drawn { plan, palette, .. } = self.drawn;
        for &[from, to] in &plan.settable {
            if from == to {
                let at = self.scales.place_logarithms(from);
                self.chart.markers.push(Marker {
                    radius: 1.4,
                    ..Marker::dot(at, Glyph::Square, palette.accent)
                });
            } else {
                let pen = Pen::solid(0.8, palette.accent.gamma_multiply(0.5));
                self.add_line("", &[from, to], pen);
            }
        }
    }
}
