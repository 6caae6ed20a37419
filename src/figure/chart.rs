//! A flat chart, described in the units of its axes.

use std::f64::consts::FRAC_PI_4;

use ecolor::Color32;

use super::clip::clip_segment;
use super::{Axis, Glyph, Pen};
use crate::units::Span;

/// A point is its x and its y.
pub type Point = [f64; 2];

/// A viewport is the part of a chart that is in view: a span of x and a span of y, in plot
/// coordinates (see [`Axis`]).
pub type Viewport = [Span; 2];

/// A chart is two axes and what is drawn between them: regions first, then curves, then markers.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub regions: Vec<Region>,
    pub curves: Vec<Curve>,
    pub markers: Vec<Marker>,
    pub legend: Vec<LegendEntry>,
}

/// One entry of a chart's legend.
#[derive(Clone, Debug, PartialEq)]
pub struct LegendEntry {
    pub name: String,
    pub colour: Color32,
    /// The shape of the markers that the entry explains, or `None` if it explains a line.
    pub glyph: Option<Glyph>,
}

/// A region is a convex, shaded area.
#[derive(Clone, Debug, PartialEq)]
pub struct Region {
    pub corners: Vec<Point>,
    pub colour: Color32,
}

/// A curve is a line through points.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// The name is written on the line. It may be empty.
    pub name: String,
    /// A point that is not finite leaves a gap in the line.
    pub points: Vec<Point>,
    pub pen: Pen,
}

/// A marker is a single point of a chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Marker {
    pub at: Point,
    pub glyph: Glyph,
    /// The radius is in points of the screen or the page.
    pub radius: f32,
    pub colour: Color32,
    /// The label is written beside the marker. It may be empty.
    pub label: String,
}

impl Marker {
    /// Makes a marker with no label, for a point that is one of many.
    pub fn dot(at: Point, glyph: Glyph, colour: Color32) -> Self {
        Self {
            at,
            glyph,
            radius: 4.0,
            colour,
            label: String::new(),
        }
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            regions: Vec::new(),
            curves: Vec::new(),
            markers: Vec::new(),
            legend: Vec::new(),
        }
    }

    /// Returns the points of all the curves and markers.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        let of_curves = self
            .curves
            .iter()
            .flat_map(|curve| curve.points.iter().copied());
        let of_markers = self.markers.iter().map(|marker| marker.at);
        of_curves.chain(of_markers)
    }

    /// Returns the viewport that shows both axes from end to end.
    pub fn whole_view(&self) -> Viewport {
        [self.x.plot_span(), self.y.plot_span()]
    }

    /// Converts a point from the units of the axes to plot coordinates.
    pub fn to_plot(&self, [x, y]: Point) -> Point {
        [self.x.to_plot(x), self.y.to_plot(y)]
    }

    /// Returns the corners of a region in plot coordinates.
    pub fn plot_corners(&self, region: &Region) -> Vec<Point> {
        region
            .corners
            .iter()
            .map(|corner| self.to_plot(*corner))
            .collect()
    }

    /// Returns the segments of a curve, cut to a viewport, in plot coordinates.
    pub(super) fn visible_segments(
        &self,
        curve: &Curve,
        view: Viewport,
    ) -> impl Iterator<Item = [Point; 2]> {
        curve.points.windows(2).filter_map(move |ends| {
            clip_segment([self.to_plot(ends[0]), self.to_plot(ends[1])], view)
        })
    }

    /// Returns the unbroken pieces of a curve that lie in a viewport, in plot coordinates.
    pub fn visible_pieces(&self, curve: &Curve, view: Viewport) -> Vec<Vec<Point>> {
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for [from, to] in self.visible_segments(curve, view) {
            match pieces.last_mut() {
                Some(piece) if piece.last() == Some(&from) => piece.push(to),
                _ => pieces.push(vec![from, to]),
            }
        }
        pieces
    }

    /// Returns the arrow that points from the middle of a viewport to the nearest part of a curve.
    /// The curve is taken to run straight between its ends.
    pub(super) fn arrow_towards(&self, curve: &Curve, [x_span, y_span]: Viewport) -> Option<char> {
        /// The arrows go anticlockwise, an eighth of a turn apart.
        const ARROWS: [char; 8] = ['→', '↗', '↑', '↖', '←', '↙', '↓', '↘'];

        // An offset is measured from the middle, in widths and heights of the viewport.
        let finite_offset = |point: &Point| {
            let [x, y] = self.to_plot(*point);
            let x = (x - x_span.at(0.5)) / x_span.width();
            let y = (y - y_span.at(0.5)) / y_span.width();
            (x.is_finite() && y.is_finite()).then_some([x, y])
        };
        let [first_x, first_y] = curve.points.iter().find_map(finite_offset)?;
        let [last_x, last_y] = curve.points.iter().rev().find_map(finite_offset)?;

        let run = last_x - first_x;
        let rise = last_y - first_y;
        let fraction = -(first_x * run + first_y * rise) / (run * run + rise * rise);
        let fraction = fraction.clamp(0.0, 1.0);
        let nearest_x = first_x + fraction * run;
        let nearest_y = first_y + fraction * rise;

        // The angle is NaN for a curve whose ends coincide.
        let eighths = nearest_y.atan2(nearest_x) / FRAC_PI_4;
        if !eighths.is_finite() {
            return None;
        }
        Some(ARROWS[eighths.round().rem_euclid(8.0) as usize % ARROWS.len()])
    }
}
