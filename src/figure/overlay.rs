//! The markers and labels that lie over a chart's curves. The window and the page share this layout.

use ecolor::Color32;
use emath::{Pos2, Rect};

use super::labels::{self, PlacedLine, PlacedPoint};
use super::{Canvas, Chart, Curve, Mark, Marker, Point, Viewport};

/// A marker with a smaller radius is part of the background: it has no rim, and labels may cover it.
const BACKGROUND_RADIUS: f32 = 2.0;

/// A marker with at most this radius, such as a corner of the feasible region, is a minor one.
const MINOR_RADIUS: f32 = 3.0;

/// An overlay holds where a chart's curves and markers lie on the screen or the page.
pub struct Overlay<'a> {
    /// There is one line for each of the chart's curves, in the same order.
    pub lines: Vec<PlacedLine<'a>>,
    /// There is one point for each of the chart's markers, in the same order.
    pub points: Vec<PlacedPoint<'a>>,
    markers: &'a [Marker],
}

/// A marker's layer decides what it is drawn over.
#[derive(Clone, Copy, PartialEq)]
enum Layer {
    Background,
    Minor,
    Major,
}

impl Layer {
    fn of(radius: f32) -> Self {
        if radius < BACKGROUND_RADIUS {
            Self::Background
        } else if radius <= MINOR_RADIUS {
            Self::Minor
        } else {
            Self::Major
        }
    }
}

impl<'a> Overlay<'a> {
    /// Places a chart's curves and markers. `position` maps plot coordinates to the screen or page.
    pub fn new(chart: &'a Chart, view: Viewport, position: &dyn Fn(Point) -> Pos2) -> Self {
        let lines = chart
            .curves
            .iter()
            .map(|curve| place_curve(chart, curve, view, position));
        let points = chart.markers.iter().map(|marker| PlacedPoint {
            label: &marker.label,
            colour: marker.colour,
            at: position(chart.to_plot(marker.at)),
            radius: marker.radius,
        });
        Self {
            lines: lines.collect(),
            points: points.collect(),
            markers: &chart.markers,
        }
    }

    /// Draws the markers that are inside `frame`, and the labels of markers and curves.
    pub fn draw(&self, canvas: Canvas, frame: Rect) -> Vec<Mark> {
        let foreground: Vec<PlacedPoint> = self
            .points
            .iter()
            .filter(|point| Layer::of(point.radius) != Layer::Background)
            .cloned()
            .collect();

        let mut marks = Vec::new();
        self.draw_layer(Layer::Background, canvas, frame, &mut marks);
        marks.extend(labels::place(canvas, frame, &foreground, &self.lines));
        // Minor markers go first, so that the rim of a corner does not cut into the optimum.
        self.draw_layer(Layer::Minor, canvas, frame, &mut marks);
        self.draw_layer(Layer::Major, canvas, frame, &mut marks);
        marks
    }

    fn draw_layer(&self, layer: Layer, canvas: Canvas, frame: Rect, marks: &mut Vec<Mark>) {
        let rim = match layer {
            Layer::Background => Color32::TRANSPARENT,
            Layer::Minor | Layer::Major => canvas.palette.paper,
        };
        for (marker, point) in self.markers.iter().zip(&self.points) {
            if Layer::of(point.radius) == layer && frame.contains(point.at) {
                marks.push(Mark::Dot {
                    at: point.at,
                    radius: point.radius,
                    glyph: marker.glyph,
                    fill: marker.colour,
                    rim,
                });
            }
        }
    }
}

fn place_curve<'a>(
    chart: &Chart,
    curve: &'a Curve,
    view: Viewport,
    position: &dyn Fn(Point) -> Pos2,
) -> PlacedLine<'a> {
    let mut pieces: Vec<Vec<Pos2>> = chart
        .visible_pieces(curve, view)
        .into_iter()
        .map(|piece| piece.into_iter().map(position).collect())
        .collect();
    // Values near the end of `f64` leave an axis with no finite width.
    pieces.retain(|piece| piece.iter().all(|at| at.is_finite()));

    // The legend already names some curves, so their labels are optional.
    let is_in_legend = chart.legend.iter().any(|key| key.name == curve.name);
    let arrow = if is_in_legend {
        None
    } else {
        chart.arrow_towards(curve, view)
    };

    PlacedLine {
        label: &curve.name,
        colour: curve.pen.colour,
        pieces,
        arrow,
    }
}
