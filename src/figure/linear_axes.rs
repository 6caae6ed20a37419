//! Redraws a log-log chart on linear axes, where its straight lines bend.

use super::clip::{clip_polygon, lerp};
use super::{Axis, Chart, Curve, Point, Region, Viewport};
use crate::units::Span;

/// Zero has no logarithm, so drawing starts this many natural logarithms below the end of each
/// axis, at about a thousandth of it.
const LOG_RANGE: f64 = 7.0;

/// Each straight segment of a curve is bent in this many steps.
const STEPS_PER_SEGMENT: u8 = 160;

/// A region is cut into this many level strips.
const STRIPS: u8 = 80;

impl Chart {
    /// Returns this log-log chart on linear axes that run from zero to `max_x` and `max_y`.
    pub fn with_linear_axes(&self, max_x: f64, max_y: f64) -> Self {
        let x_span = Span::new(max_x.ln() - LOG_RANGE, max_x.ln());
        let y_span = Span::new(max_y.ln() - LOG_RANGE, max_y.ln());

        let mut chart = self.clone();
        for curve in &mut chart.curves {
            curve.points = self.bent_points(curve, [x_span, y_span]);
        }
        chart.regions = self
            .regions
            .iter()
            .flat_map(|region| self.strips(region, x_span, max_y))
            .collect();
        make_linear(&mut chart.x, max_x);
        make_linear(&mut chart.y, max_y);
        chart
    }

    /// Returns enough points of a curve for it to look smooth on linear axes.
    fn bent_points(&self, curve: &Curve, view: Viewport) -> Vec<Point> {
        let mut points = Vec::new();
        for [from, to] in self.visible_segments(curve, view) {
            for step in 0..=STEPS_PER_SEGMENT {
                let fraction = f64::from(step) / f64::from(STEPS_PER_SEGMENT);
                points.push(lerp(from, to, fraction).map(f64::exp));
            }
        }
        points
    }

    /// Cuts a region, which is not convex on linear axes, into strips that are.
    fn strips(&self, region: &Region, x_span: Span, max_y: f64) -> impl Iterator<Item = Region> {
        (0..STRIPS).map(move |strip| {
            // The 0.01 keeps the lowest strip off zero.
            let bottom = max_y * (f64::from(strip) + 0.01) / f64::from(STRIPS);
            let top = max_y * (f64::from(strip) + 1.0) / f64::from(STRIPS);
            let y_span = Span::new(bottom.ln(), top.ln());
            let corners = clip_polygon(self.plot_corners(region), [x_span, y_span]);
            Region {
                corners: corners
                    .into_iter()
                    .map(|corner| corner.map(f64::exp))
                    .collect(),
                colour: region.colour,
            }
        })
    }
}

fn make_linear(axis: &mut Axis, max: f64) {
    axis.log = false;
    axis.span = Span::new(0.0, max);
}
